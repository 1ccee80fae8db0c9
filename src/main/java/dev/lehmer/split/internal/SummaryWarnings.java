package dev.lehmer.split.internal;

import static dev.lehmer.internal.check.Messages.quote;
import static dev.lehmer.internal.text.Phrases.count;

import dev.lehmer.internal.text.Spellings;
import dev.lehmer.notice.Warning;
import dev.lehmer.notice.Warning.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the ways in which a split is probably not what its user meant. */
final class SummaryWarnings {
  private static final int MOST_NAMED = 3;

  /** Fewer classes than this are taken for real ones, however few rows they have. */
  private static final int MANY_CLASSES = 20;

  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?");

  private static final Pattern USUAL_SEPARATOR = Pattern.compile("[,;|/ ]");

  /** The start of a list that is not JSON, as Java, SQL and R print them; or a JSON object. */
  private static final Pattern OPEN_LIST = Pattern.compile("\\[[^]]*|\\{[^}]*|c?\\([^)]*|\\{\".*");

  private static final Pattern FLAG = Pattern.compile("(?i)[01](\\.0)?|true|false");

  private final List<String> partNames;
  private final long[] rows;
  private final WholeWeights weights;
  private final int rest;
  private final long total;
  private final List<Warning> warnings = new ArrayList<>();

  /** Checks the sizes of the parts. {@code rest} is the part that counts leave the rest, or -1. */
  SummaryWarnings(List<String> partNames, long[] rows, WholeWeights weights, int rest) {
    this.partNames = partNames;
    this.rows = rows;
    this.weights = weights;
    this.rest = rest;
    total = Arrays.stream(rows).sum();
    int[] empty = parts(part -> rows[part] == 0);
    if (empty.length > 0) {
      warn(Kind.PARTS, names(empty) + (empty.length == 1 ? " is empty" : " are empty"));
    }
  }

  /** What was found, followed by the others. */
  List<Warning> with(List<Warning> others) {
    return Stream.concat(warnings.stream(), others.stream()).toList();
  }

  void checkLargestGroup(long largest) {
    // A group of one row outweighs only a part that has the warning about empty parts.
    int[] outweighed = parts(part -> largest > Math.max(1, weights.floor(total, part)));
    if (outweighed.length > 0) {
      warn(
          Kind.PARTS,
          ("one group has " + count((double) largest) + " of the " + count(total, "row"))
              + (", more than the whole share of " + names(outweighed)));
    }
  }

  /** Checks the values that make the classes. */
  void checkValues(List<String> names) {
    int classes = names.size();
    long fractions = names.stream().limit(MANY_CLASSES).filter(FRACTION.asMatchPredicate()).count();
    if (classes >= MANY_CLASSES
        && (classes > total / 2 || (classes > 5 * MANY_CLASSES && fractions > MANY_CLASSES / 2))) {
      warn(
          Kind.VALUES,
          ("there are " + count(classes) + " classes in " + count(total, "row"))
              + ", so the column looks continuous; --stratify-number cuts it into ranges");
    }
    checkSpellings("classes", names);
  }

  void checkGroups(List<String> names, long ofOneRow) {
    checkSpellings("groups", names);
    if (names.contains("")) {
      warn(Kind.VALUES, "the rows whose group is empty count as one group");
    }
    if (names.size() >= MANY_CLASSES && 20 * ofOneRow >= 19L * names.size()) {
      warn(
          Kind.COLUMNS,
          (count((double) ofOneRow) + " of " + count(names.size()) + " groups have one row, so")
              + " grouping keeps almost nothing together; check the column and the delimiter");
    }
  }

  /** Checks that the cells were cut into labels as meant. */
  void checkLabels(List<String> names, int mostInRow) {
    checkSpellings("labels", names);
    Optional<String> piece = names.stream().filter(OPEN_LIST.asMatchPredicate()).findFirst();
    if (piece.isPresent()) {
      warn(
          Kind.VALUES,
          ("the label " + quote(piece.get()) + " looks like a piece of a list; save labels as a")
              + " JSON array, or with no brackets");
    } else if (names.isEmpty() && total > 0) {
      warn(Kind.VALUES, "no row has a label, so the split is not stratified by them");
    } else if (mostInRow == 1) {
      names.stream()
          .filter(USUAL_SEPARATOR.asPredicate())
          .findFirst()
          .map(name -> "no row has two labels, and " + quote(name) + " counts as one")
          .ifPresent(
              text -> warn(Kind.VALUES, text + "; if it is several, give --label-separator"));
    } else if (mostInRow == 2 && names.stream().allMatch(FLAG.asMatchPredicate())) {
      warn(
          Kind.VALUES,
          ("the only labels are " + quote(names.get(0)) + " and " + quote(names.get(1)))
              + "; list the labels that a row has, not a flag for each label");
    }
  }

  /** Checks that each class or label, as the noun says, is in each part. */
  void checkMissing(String noun, ClassCounts counts, IntFunction<String> names) {
    IntFunction<int[]> without = type -> parts(p -> rows[p] > 0 && counts.get(type, p) == 0);
    int[] lacking =
        IntStream.range(0, counts.classes()).filter(t -> without.apply(t).length > 0).toArray();
    if (lacking.length > 0) {
      int first = lacking[0];
      long size = Arrays.stream(counts.ofClass(first)).sum();
      int more = lacking.length - 1;
      warn(
          Kind.PARTS,
          (noun + " " + quote(names.apply(first)) + " (" + count(size, "row") + ")")
              + (" is missing from " + names(without.apply(first)))
              + (more == 0 ? "" : "; " + count(more) + " more missing from some part"));
    }
  }

  private void checkSpellings(String kind, List<String> names) {
    Spellings.twins(names).ifPresent(twins -> warn(Kind.VALUES, "the " + kind + " " + twins));
  }

  private void warn(Kind kind, String message) {
    warnings.add(new Warning(kind, message));
  }

  /** The parts that pass the test, of those that are meant to have rows. */
  private int[] parts(IntPredicate test) {
    return IntStream.range(0, partNames.size())
        .filter(part -> (weights.weight(part) > 0 || part == rest) && test.test(part))
        .toArray();
  }

  private String names(int[] parts) {
    int named = Math.min(parts.length - 1, MOST_NAMED);
    String first =
        Arrays.stream(parts, 0, named).mapToObj(partNames::get).collect(Collectors.joining(", "));
    String last =
        named < parts.length - 1 ? (parts.length - named) + " more" : partNames.get(parts[named]);
    return named == 0 ? last : first + " and " + last;
  }
}

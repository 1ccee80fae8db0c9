package dev.lehmer.split.internal;

import static dev.lehmer.internal.check.Messages.quote;
import static dev.lehmer.internal.text.Phrases.count;

import dev.lehmer.internal.text.Spellings;
import dev.lehmer.notice.Warning;
import dev.lehmer.notice.Warning.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the ways in which a split is probably not what its user meant. */
final class SummaryWarnings {
  private static final int MOST_NAMED = 3;

  /** Fewer classes than this are taken for real ones, however few rows they have. */
  private static final int MANY_CLASSES = 20;

  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?");

  private final PartCounts held;
  private final WholeWeights weights;
  private final List<String> partNames;
  private final List<String> classNames;
  private final long[] rows;
  private final long total;
  private final List<Warning> warnings = new ArrayList<>();

  private SummaryWarnings(
      PartCounts held, WholeWeights weights, List<String> partNames, List<String> classNames) {
    this.held = held;
    this.weights = weights;
    this.partNames = partNames;
    this.classNames = classNames;
    rows = held.rows();
    total = Arrays.stream(rows).sum();
  }

  /** One line for each kind of warning. Classes and groups have no names if there are none. */
  static List<Warning> of(
      PartCounts held,
      WholeWeights weights,
      List<String> partNames,
      List<String> classNames,
      List<String> groupNames) {
    SummaryWarnings found = new SummaryWarnings(held, weights, partNames, classNames);
    found.checkEmptyParts();
    found.checkLargestGroup();
    found.checkContinuous();
    found.checkSpellings("classes", classNames);
    found.checkSpellings("groups", groupNames);
    found.checkEmptyGroup(groupNames);
    found.checkMissingClasses();
    return found.warnings;
  }

  private void checkEmptyParts() {
    int[] empty = parts(part -> rows[part] == 0);
    if (empty.length > 0) {
      warn(Kind.PARTS, names(empty) + (empty.length == 1 ? " is empty" : " are empty"));
    }
  }

  private void checkLargestGroup() {
    long largest = held.largestGroup();
    // A group of one row outweighs only a part that has the warning about empty parts.
    int[] outweighed = parts(part -> largest > Math.max(1, weights.floor(total, part)));
    if (outweighed.length > 0) {
      warn(
          Kind.PARTS,
          ("one group has " + count((double) largest) + " of the " + count(total, "row"))
              + (", more than the whole share of " + names(outweighed)));
    }
  }

  private void checkContinuous() {
    int classes = classNames.size();
    if (classes < MANY_CLASSES) {
      return;
    }
    long fractions =
        classNames.stream().limit(MANY_CLASSES).filter(FRACTION.asMatchPredicate()).count();
    if (classes > total / 2 || (classes > 5 * MANY_CLASSES && fractions > MANY_CLASSES / 2)) {
      warn(
          Kind.VALUES,
          ("there are " + count(classes) + " classes in " + count(total, "row"))
              + ", so the column looks continuous; stratify by ranges of it instead");
    }
  }

  private void checkEmptyGroup(List<String> groupNames) {
    if (groupNames.contains("")) {
      warn(Kind.VALUES, "the rows whose group is empty count as one group");
    }
  }

  private void checkSpellings(String kind, List<String> names) {
    Spellings.twins(names).ifPresent(twins -> warn(Kind.VALUES, "the " + kind + " " + twins));
  }

  private void checkMissingClasses() {
    int[] lacking =
        IntStream.range(0, classNames.size()).filter(type -> without(type).length > 0).toArray();
    if (lacking.length > 0) {
      int first = lacking[0];
      long size = Arrays.stream(held.classes().ofClass(first)).sum();
      int more = lacking.length - 1;
      warn(
          Kind.PARTS,
          ("class " + quote(classNames.get(first)) + " (" + count(size, "row") + ")")
              + (" is missing from " + names(without(first)))
              + (more == 0 ? "" : "; " + count(more) + " more missing from some part"));
    }
  }

  private void warn(Kind kind, String message) {
    warnings.add(new Warning(kind, message));
  }

  private int[] without(int type) {
    return parts(part -> rows[part] > 0 && held.classes().get(type, part) == 0);
  }

  /** The parts that pass the test, of those that are meant to have rows. */
  private int[] parts(IntPredicate test) {
    return IntStream.range(0, rows.length)
        .filter(part -> weights.weight(part) > 0 && test.test(part))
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

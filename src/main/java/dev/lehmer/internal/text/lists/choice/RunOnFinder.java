package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.ItemCutter;
import dev.lehmer.internal.text.lists.candidates.ItemSpelling;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.TextStart;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Gap;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds samples that run on over several lines without brackets: wrapped at some width, or with one
 * item on each line. Their length is that at which the same items come again and again.
 */
final class RunOnFinder implements SampleFinder {
  private static final int COMPARED_SAMPLES = 12;

  /** Short stretches of few kinds agree by chance. */
  private static final int COMPARED_MULTISETS = 64;

  /** What a line of a sample holds, in the order in which they are tried. */
  private enum LineForm {
    INDEX_AND_NUMBER,
    NUMBERS,
    INDEX_AND_NAME,
    NAME,
    WORDS
  }

  private final LineForm form;
  private final Vocabulary vocabulary;
  private final ItemCutter cutter;

  /** The shapes of lines that only look like items, such as "Trial 7". */
  private final Set<String> headings = new HashSet<>();

  private final List<String> names = new ArrayList<>();

  /** Lines that come with every sample and never change, and so could be items too. */
  private List<String> constants = List.of();

  private List<Span> parts = List.of();
  private int length;
  private int count;
  private @Nullable Source firstLine;

  private RunOnFinder(LineForm form, Expected expected) {
    this.form = form;
    vocabulary = expected.vocabulary();
    cutter = new ItemCutter(vocabulary);
  }

  /** The finder if the lines of numbers are parts of samples of distinct items, else null. */
  static @Nullable RunOnFinder ofNumbers(TextStart start, Expected expected) {
    return expected.shape() == Shape.MULTISET
        ? null
        : of(start.lines(), expected, LineForm.INDEX_AND_NUMBER, LineForm.NUMBERS);
  }

  /** The finder if the lines make up samples in any way, else null. */
  static @Nullable RunOnFinder ofAny(TextStart start, Expected expected) {
    return of(start.lines(), expected, LineForm.values());
  }

  private static @Nullable RunOnFinder of(List<Span> lines, Expected expected, LineForm... forms) {
    if (expected.isSelection() || lines.size() < 2 * TextForm.CONVINCING_SAMPLES) {
      return null;
    }
    return Stream.of(forms)
        .map(form -> new RunOnFinder(form, expected))
        .filter(finder -> finder.fits(lines, expected.shape()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Span> firstSamples() {
    return parts;
  }

  @Override
  public int firstCount() {
    return count;
  }

  @Override
  public void addConditions(TextAccount account) {
    constants.forEach(account::assumeLabel);
  }

  @Override
  public @Nullable Row inLine(Span line, SkippedLines skipped) {
    List<String> more = itemsIn(line);
    if (more.isEmpty()) {
      skipped.skip(line);
    }
    firstLine = names.isEmpty() ? line.source() : firstLine;
    names.addAll(more);
    return names.size() < length ? null : atEnd();
  }

  @Override
  public @Nullable Row atEnd() {
    Row row = names.isEmpty() || firstLine == null ? null : cutter.ofNames(names, firstLine);
    names.clear();
    return row;
  }

  /** The line's items, or none if it has another form. */
  private List<String> itemsIn(Span line) {
    List<Token> tokens = line.tokens();
    int start = (int) tokens.stream().takeWhile(token -> "-".equals(token.written())).count();
    if (form == LineForm.INDEX_AND_NUMBER || form == LineForm.INDEX_AND_NAME) {
      start = tokens.get(0).number() >= 0 || tokens.get(0).index() >= 0 ? 1 : tokens.size();
      start += start < tokens.size() && tokens.get(start).isMark() ? 1 : 0;
    }
    List<Token> rest = tokens.subList(start, tokens.size());
    if (!rest.stream().allMatch(isNumeric() ? Token::isNumeric : Token::isScalar)
        || (form == LineForm.INDEX_AND_NUMBER && rest.size() != 1)
        || (!headings.isEmpty() && headings.contains(Span.shapeOf(line.excerpt())))) {
      return List.of();
    } else if (isNumeric() || form == LineForm.WORDS) {
      return rest.stream().map(Token::name).toList();
    }
    String name = ItemCutter.nameOf(rest);
    return name.codePoints().anyMatch(Character::isLetterOrDigit) ? List.of(name) : List.of();
  }

  private boolean isNumeric() {
    return form == LineForm.NUMBERS || form == LineForm.INDEX_AND_NUMBER;
  }

  /** Learns the length and the headings, and tells whether the lines are samples in this form. */
  private boolean fits(List<Span> lines, Shape shape) {
    List<String> texts = isNumeric() ? List.of() : lines.stream().map(Span::excerpt).toList();
    for (List<String> alike : Candidate.partition(texts, Span::shapeOf)) {
      if (alike.size() >= TextForm.CONVINCING_SAMPLES && Set.copyOf(alike).size() == alike.size()) {
        headings.add(Span.shapeOf(alike.get(0)));
      }
    }
    List<List<String>> held = lines.stream().map(this::itemsIn).toList();
    List<List<String>> filled = held.stream().filter(line -> !line.isEmpty()).toList();
    List<String> all = filled.stream().flatMap(List::stream).toList();
    length = lengthOfSample(filled, all, shape);
    if (length == 0
        || (shape != Shape.MULTISET && Set.copyOf(all.subList(0, length)).size() < length)
        || (form == LineForm.INDEX_AND_NUMBER && length == 2)) {
      return false;
    }
    count = all.size() / length;
    List<Token> stuck = new ArrayList<>();
    List<Token> moving = new ArrayList<>();
    for (int k = 0; k < length; k++) {
      int at = k;
      boolean stays =
          IntStream.range(1, count).allMatch(i -> all.get(i * length + at).equals(all.get(at)));
      (stays ? stuck : moving).add(Token.of(Kind.WORD, Gap.SPACE, all.get(k)));
    }
    // Lines that move about whole, as the rows of a table do, are the items themselves.
    int width = filled.get(0).size();
    boolean moveWhole =
        width > 1 && length / width > 2 && Set.copyOf(filled).size() == length / width;
    if ((moveWhole && !moving.isEmpty()) || losesItems(lines, held)) {
      return false;
    }
    List<Token> labels = stuck.stream().filter(new ItemSpelling(moving)::isOdd).toList();
    if (!isNumeric() && !labels.isEmpty()) {
      return headings.addAll(labels.stream().map(label -> Span.shapeOf(label.name())).toList())
          && fits(lines, shape);
    }
    parts = lines.stream().filter(line -> !itemsIn(line).isEmpty()).toList();
    List<Span> others =
        lines.stream().filter(line -> itemsIn(line).isEmpty() && mayBeItem(line, width)).toList();
    constants =
        vocabulary.isGiven()
            ? List.of()
            : Candidate.partition(others, Span::excerpt).stream()
                .filter(same -> same.size() >= count - 1)
                .map(same -> same.get(0).excerpt())
                .toList();
    return true;
  }

  private static boolean mayBeItem(Span line, int itemsOnLine) {
    return (itemsOnLine == 1 || line.tokens().size() == 1)
        && line.tokens().stream().allMatch(Token::isScalar)
        && !line.excerpt().matches("([-=_*~#])\\1\\1+");
  }

  /** The fewest items, in more than one line, that are followed by their rearrangements; or 0. */
  private static int lengthOfSample(List<List<String>> lines, List<String> all, Shape shape) {
    long[] sums = Row.runningHashes(all);
    BitSet endsLine = new BitSet();
    lines.forEach(line -> endsLine.set(Math.max(0, endsLine.length() - 1) + line.size()));
    int compared = shape == Shape.MULTISET ? COMPARED_MULTISETS : COMPARED_SAMPLES;
    IntPredicate recurs =
        n ->
            IntStream.rangeClosed(2, Math.min(all.size() / n, compared))
                .allMatch(k -> endsLine.get(k * n) && sums[k * n] - sums[k * n - n] == sums[n]);
    return endsLine.stream()
        .skip(1)
        .filter(n -> n <= all.size() / TextForm.CONVINCING_SAMPLES && recurs.test(n))
        .findFirst()
        .orElse(0);
  }

  /** Whether a line that would be left out moves about, as K does among the cards 2 to 10. */
  private boolean losesItems(List<Span> lines, List<List<String>> held) {
    Map<String, List<Integer>> positions = new HashMap<>();
    for (int k = 0, items = 0; k < lines.size(); items += held.get(k++).size()) {
      List<Token> tokens = lines.get(k).tokens();
      if (held.get(k).isEmpty()) {
        String last = tokens.get(tokens.size() - 1).name();
        positions.computeIfAbsent(last, text -> new ArrayList<>()).add(items % length);
      }
    }
    // A heading within a sample is at its place in each.
    return positions.values().stream()
        .filter(same -> same.size() >= count)
        .flatMap(same -> Candidate.partition(same, position -> position).stream())
        .anyMatch(placed -> placed.get(0) > 0 && placed.size() < count);
  }
}

package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Token;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Lines with equally many tokens, seen as a table: which of its columns are the items? */
final class MarginSearch {
  private static final int MOST_LABEL_TOKENS = 32;

  /** Fewer or shorter lines than these could agree by chance once a column is ignored. */
  private static final int CONVINCING_LINES = 3;

  private static final int CONVINCING_ITEMS = 8;

  /** So many columns may be dropped for their style alone, even if they outnumber the items. */
  private static final int SHORT_LABEL = 4;

  private final List<List<Token>> lines;
  private final boolean afterMark;
  private final Expected expected;
  private final int width;

  MarginSearch(List<List<Token>> lines, boolean afterMark, Expected expected) {
    this.lines = lines;
    this.afterMark = afterMark;
    this.expected = expected;
    width = lines.get(0).size();
  }

  /** The narrowest margins within which most lines are different orders of the same words. */
  List<Margins> aroundRearranged() {
    if (IntStream.range(0, width).allMatch(this::isConstant)) {
      return List.of();
    }
    long[][] sums =
        lines.stream()
            .map(line -> Row.runningHashes(line.stream().map(Token::name).toList()))
            .toArray(long[][]::new);
    List<Integer> all = IntStream.range(0, lines.size()).boxed().toList();
    boolean mayTrim = lines.size() >= CONVINCING_LINES || width >= CONVINCING_ITEMS;
    for (int cut = 0; cut <= (mayTrim ? Math.min(MOST_LABEL_TOKENS, width - 2) : 0); cut++) {
      for (int lead = cut; lead >= 0; lead--) {
        int from = lead;
        int to = width - (cut - lead);
        for (List<Integer> same : Candidate.partition(all, i -> sums[i][to] - sums[i][from])) {
          if (2 * same.size() > lines.size()) {
            var agreeing =
                new MarginSearch(same.stream().map(lines::get).toList(), afterMark, expected);
            if (!IntStream.range(from, to).allMatch(agreeing::isConstant)) {
              return List.of(agreeing.withoutLabels(from, to));
            }
          }
        }
      }
    }
    return List.of();
  }

  /** The margins around each word that might be a list without separators. */
  List<Margins> aroundWords() {
    return IntStream.range(0, width <= MOST_LABEL_TOKENS ? width : 0)
        .filter(at -> width == 1 || !isConstant(at))
        .filter(at -> most(line -> line.get(at).name().length() > 1))
        .mapToObj(at -> new Margins(afterMark, at, width - at - 1, true))
        .toList();
  }

  /** The margins around the longest run of known items, for lines that are no rearrangements. */
  List<Margins> bySpelling() {
    int from = 0;
    int to = 0;
    for (int start = 0, at = 0; at < width; at++) {
      int column = at;
      if (!most(line -> expected.vocabulary().knows(line.get(column)))) {
        start = at + 1;
      } else if (at + 1 - start >= to - from) {
        from = start;
        to = at + 1;
      }
    }
    if (to - from < expected.fewestItems()) {
      from = width == expected.length() ? 0 : endOfLabelBeforeNames();
      to = width;
    }
    while (to - from > Math.max(expected.length(), expected.fewestItems()) && countsUp(from)) {
      from++;
    }
    // On a single line, an odd word is more likely a slip than a label.
    boolean marked = from == 0 || !lines.get(0).get(from - 1).isScalar();
    return List.of(
        lines.size() > 1 || (marked && to == width) ? margins(from, to) : margins(0, width));
  }

  /**
   * Narrows columns in which all lines have the same words. One that never changes is a label if it
   * is written unlike those that do, and else an item that the shuffle leaves in place.
   */
  private Margins withoutLabels(int from, int to) {
    int first = from;
    int last = to;
    while (isConstant(first)) {
      first++;
    }
    while (isConstant(last - 1)) {
      last--;
    }
    List<Token> line = lines.get(0);
    List<Token> moving = line.subList(first, last);
    ItemSpelling spelling = new ItemSpelling(moving);
    Predicate<Token> isStrayNumber = outsideRun(moving, line.subList(from, to));
    Vocabulary vocabulary = expected.vocabulary();
    Predicate<Token> isForeign =
        token ->
            (vocabulary.isGiven() && !token.isGroup())
                ? !vocabulary.knows(token)
                : spelling.isForeign(token) || isStrayNumber.test(token);
    int reach = vocabulary.isGiven() ? 0 : Math.max(SHORT_LABEL, moving.size());
    while (first > from
        && !isForeign.test(line.get(first - 1))
        && !(first - from <= reach
            && isOdd(spelling, moving, line.get(first - 1), line.get(first)))) {
      first--;
    }
    while (last < to
        && !isForeign.test(line.get(last))
        && !(to - last <= reach && isOdd(spelling, moving, line.get(last), line.get(last)))) {
      last++;
    }
    return margins(first, last);
  }

  /**
   * Where the moving numbers can be part of a run such as 0 to 9, tells those that cannot: one that
   * is too far off, or the count before the numbers from 1.
   */
  private Predicate<Token> outsideRun(List<Token> moving, List<Token> all) {
    IntSummaryStatistics run = moving.stream().mapToInt(Token::number).summaryStatistics();
    long count = all.stream().filter(Token::isNumeric).count();
    if (expected.shape() == Shape.MULTISET
        || run.getMin() < 0
        || run.getMax() - run.getMin() >= count) {
      return token -> false;
    }
    return token -> {
      double value = Token.valueOf(token.name());
      boolean isCount = value == run.getMax() && value == moving.size();
      return isCount || value - run.getMin() >= count || run.getMax() - value >= count;
    };
  }

  private int endOfLabelBeforeNames() {
    int start = Math.max(0, width - Math.max(expected.length(), (width + 2) / 3));
    ItemSpelling spelling =
        new ItemSpelling(
            lines.stream()
                .skip(lines.size() > 2 ? 1 : 0)
                .flatMap(line -> line.stream().skip(start))
                .toList());
    for (int at = Math.min(MOST_LABEL_TOKENS, start); at > 0; at--) {
      int end = at;
      if (most(
          line -> isOdd(spelling, line.subList(start, width), line.get(end - 1), line.get(end)))) {
        return end;
      }
    }
    return 0;
  }

  /** Whether a token is spelled unlike the items, or parted from them by the gap of another. */
  private static boolean isOdd(ItemSpelling spelling, List<Token> items, Token token, Token after) {
    List<Separator> used = Token.separatorsIn(items);
    return spelling.isOdd(token) || (used.size() == 1 && used.get(0) != after.gap().separator());
  }

  private boolean countsUp(int column) {
    int[] numbers = lines.stream().skip(1).mapToInt(line -> line.get(column).number()).toArray();
    return lines.size() >= CONVINCING_LINES
        && IntStream.range(0, numbers.length)
            .allMatch(i -> numbers[i] == Math.max(0, numbers[0]) + i);
  }

  private boolean isConstant(int column) {
    String first = lines.get(0).get(column).name();
    return lines.stream().allMatch(line -> line.get(column).name().equals(first));
  }

  private boolean most(Predicate<List<Token>> holds) {
    return 2 * lines.stream().filter(holds).count() > lines.size();
  }

  private Margins margins(int from, int to) {
    return new Margins(afterMark, from, width - to, false);
  }
}

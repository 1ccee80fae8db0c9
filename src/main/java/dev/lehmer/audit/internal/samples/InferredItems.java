package dev.lehmer.audit.internal.samples;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.lists.PrintedLists;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Row;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads selections from N items that were not named. No one sample shows them all, so it reads
 * ahead: numbers until a 0 or an N tells where they start, and other names until all have come up.
 */
final class InferredItems {
  private static final int MOST_AHEAD = 1 << 22;
  private static final int CONVINCING_ROWS = 40;
  private static final int UNKNOWN = -1;

  private final PrintedLists lists;
  private final int n;
  private final int k;

  /** For each name, its number in the order of appearance; null if the items are counted. */
  private final @Nullable Map<String, Integer> names;

  /** For each code, the last line that had it. A code is a counted item, or a name's number. */
  private final long[] seenIn;

  private final ItemNames items;
  private final IntUnaryOperator itemOfCode;
  private int[] ahead = new int[0];
  private int read;
  private int given;
  private long rows;
  private int base = UNKNOWN;

  InferredItems(PrintedLists lists, Hypothesis hypothesis) throws IOException {
    this.lists = lists;
    n = hypothesis.size();
    k = hypothesis.drawn();
    seenIn = new long[n + 1];
    Row first = lists.preview().get(0);
    // A slip in the first row alone must not turn all numbers into names.
    List<Row> others = lists.preview().subList(1, lists.preview().size());
    boolean counted =
        isCounted(first)
            || (k > 1
                && others.size() >= CONVINCING_ROWS
                && others.stream().allMatch(this::isCounted));
    Map<String, Integer> found = new LinkedHashMap<>();
    names = counted ? null : found;
    for (Row row;
        (counted ? base == UNKNOWN : found.size() < n)
            && read < MOST_AHEAD
            && (row = lists.next()) != null;
        read += k) {
      ahead =
          read + k > ahead.length
              ? Arrays.copyOf(ahead, Math.min(2 * read, MOST_AHEAD) + k)
              : ahead;
      encode(row, ahead, read);
    }
    if (counted) {
      items = ItemNames.countedFrom(base == UNKNOWN ? likelierBase(hypothesis.weights()) : base, n);
      // A 0 that comes too late takes the place of N, which leaves a fair draw fair.
      int start = items.base();
      itemOfCode = code -> Math.floorMod(code - start, n);
    } else if (found.size() == n) {
      // Their order of appearance would depend on the samples.
      items = ItemNames.sorted(List.copyOf(found.keySet()));
      int[] sorted = found.keySet().stream().mapToInt(items.indexByName()::get).toArray();
      itemOfCode = code -> sorted[code];
    } else {
      throw first.error(
          "the items are not the numbers up to "
              + n
              + ", and only "
              + found.size()
              + " of their "
              + n
              + " names come up; give them all with --items, or their columns with --columns");
    }
  }

  /** Without a 0 or an N, the numbers start at 1, unless the weights make 0 likelier. */
  private int likelierBase(@Nullable Weights weights) {
    if (weights == null) {
      return 1;
    }
    double logOddsOfZero =
        Arrays.stream(ahead, 0, read)
            .mapToDouble(code -> Math.log(weights.chance(code) / weights.chance(code - 1)))
            .sum();
    return logOddsOfZero > 0 ? 0 : 1;
  }

  private boolean isCounted(Row row) {
    return IntStream.range(0, row.size()).allMatch(i -> row.number(i) >= 0 && row.number(i) <= n);
  }

  ItemNames items() {
    return items;
  }

  boolean next(int[] sample) throws IOException {
    if (given < read) {
      System.arraycopy(ahead, given, sample, 0, k);
      given += k;
    } else {
      Row row = lists.next();
      if (row == null) {
        return false;
      }
      encode(row, sample, 0);
    }
    for (int i = 0; i < k; i++) {
      sample[i] = itemOfCode.applyAsInt(sample[i]);
    }
    return true;
  }

  /**
   * After the last sample: the warning if the numbers were taken to start at 1 without a sign of
   * it. A start at 0 that only the weights suggest could hide a bug, and is a condition.
   */
  Optional<String> doubt(TextAccount account) {
    if (names != null || base == items.base()) {
      return Optional.empty();
    }
    if (items.base() == 0) {
      account.assume(
          "the items count from 0",
          "no 0 comes up, but the weights suggest that the items count from 0; --items settles it");
      return Optional.empty();
    }
    return Optional.of(
        base == UNKNOWN
            ? "neither 0 nor "
                + n
                + " comes up, so the items were taken to count from 1; if they count from 0, read 0"
                + " for "
                + n
            : "the items were taken to count from 1 before a 0 came up; read 0 for " + n);
  }

  private void encode(Row row, int[] codes, int from) {
    if (row.size() != k) {
      throw misfit(row, SampleFile.wrongLength(row, k));
    }
    rows++;
    for (int i = 0; i < k; i++) {
      int code = names == null ? number(row, i) : name(row, i, names);
      if (seenIn[code] == rows) {
        throw misfit(row, Messages.quote(row.name(i)) + " is there twice");
      }
      seenIn[code] = rows;
      codes[from + i] = code;
    }
  }

  private int number(Row row, int i) {
    int number = row.number(i);
    if (number < 0 || number > n) {
      throw misfit(row, Messages.quote(row.name(i)) + " is not a number up to " + n);
    }
    if (number == 0 || number == n) {
      int implied = number == 0 ? 0 : 1;
      if (base == 1 - implied) {
        throw misfit(row, "both 0 and " + n + " come up, which makes " + (n + 1) + " items");
      }
      base = implied;
    }
    return number;
  }

  private int name(Row row, int i, Map<String, Integer> known) {
    int code = known.computeIfAbsent(row.name(i), first -> known.size());
    if (code == n) {
      throw misfit(row, Messages.quote(row.name(i)) + " makes " + (n + 1) + " different items");
    }
    return code;
  }

  private IllegalArgumentException misfit(Row row, String fault) {
    return row.error(
        (k == 1 ? "not one" : "not " + k)
            + " of "
            + n
            + " items: "
            + fault
            + SampleFile.READING_HINT);
  }
}

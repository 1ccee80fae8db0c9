package dev.lehmer.split.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Function;

/**
 * One pass of a radix selection, which finds exact quantiles of any number of doubles in 4 MB. Each
 * pass counts the numbers by their next bits, within the intervals known to hold a quantile.
 * Immutable: the counts of several stretches of the numbers can be added up.
 */
public final class NumberHistogram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_COUNTS = 1 << 19;

  /** The least key of each interval, ascending. */
  private final long[] lows;

  // A key's offset in its interval has digitBits + shift bits, and is counted by the top ones.
  private final int digitBits;
  private final int shift;

  /** The key of the number at some rank, and how many numbers are below it and equal to it. */
  record Quantile(long key, long below, long equal) {}

  private NumberHistogram(long[] lows, int unknownBits) {
    this.lows = lows;
    int affordable = 31 - Integer.numberOfLeadingZeros(MOST_COUNTS / lows.length);
    digitBits = Math.min(unknownBits, affordable);
    shift = unknownBits - digitBits;
  }

  public long[] newCounts() {
    return new long[lows.length << digitBits];
  }

  /** Counts a number. NaN stands for a missing one, and is passed over. */
  public void add(long[] counts, double number) {
    long key = key(number);
    int interval = countAtMost(lows, key) - 1;
    if (interval >= 0 && !Double.isNaN(number)) {
      long digit = (key - lows[interval]) >>> shift;
      if (digit >>> digitBits == 0) {
        counts[interval << digitBits | (int) digit]++;
      }
    }
  }

  /**
   * The least number, those at the ranks {@code j * m / bins} of all m, and the greatest; or none
   * if m is 0.
   *
   * @param pass counts all the numbers; it is called 5 times for 10 bins, and at most 7
   */
  static Quantile[] select(int bins, Function<NumberHistogram, long[]> pass) {
    NumberHistogram histogram = new NumberHistogram(new long[] {Long.MIN_VALUE}, Long.SIZE);
    long[] counts = pass.apply(histogram);
    long m = Arrays.stream(counts).sum();
    Quantile[] found = new Quantile[m == 0 ? 0 : bins + 1];
    Arrays.fill(found, new Quantile(Long.MIN_VALUE, 0, m));
    while (true) {
      for (int j = 0; j < found.length; j++) {
        found[j] = histogram.narrow(found[j], Math.min(m - 1, j * m / bins), counts);
      }
      if (histogram.shift == 0 || m == 0) {
        return found;
      }
      long[] lows = Arrays.stream(found).mapToLong(Quantile::key).distinct().toArray();
      histogram = new NumberHistogram(lows, histogram.shift);
      counts = pass.apply(histogram);
    }
  }

  /** Keys are ordered as their numbers are. Adding 0 turns -0 into 0. */
  static long key(double number) {
    return flipNegative(Double.doubleToRawLongBits(number + 0.0));
  }

  static double number(long key) {
    return Double.longBitsToDouble(flipNegative(key));
  }

  /** How many of the sorted keys are at most this one, with no branch that depends on them. */
  static int countAtMost(long[] sorted, long key) {
    int base = 0;
    for (int length = sorted.length; length > 1; length -= length / 2) {
      base += sorted[base + length / 2 - 1] <= key ? length / 2 : 0;
    }
    return base + (sorted.length > 0 && sorted[base] <= key ? 1 : 0);
  }

  /** The piece of an interval that holds the rank. Before the last pass its key is its least. */
  private Quantile narrow(Quantile interval, long rank, long[] counts) {
    int first = Arrays.binarySearch(lows, interval.key) << digitBits;
    long below = interval.below;
    for (int digit = 0; digit < 1 << digitBits; digit++) {
      long count = counts[first + digit];
      if (rank < below + count) {
        return new Quantile(interval.key + ((long) digit << shift), below, count);
      }
      below += count;
    }
    throw new IllegalStateException("the numbers changed between two passes over them");
  }

  private static long flipNegative(long bits) {
    return bits ^ (bits >> 63 & Long.MAX_VALUE);
  }
}

package dev.lehmer.split.internal;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Finds the terms whose sum is nearest to a target, by listing the sums of ever more of them. The
 * answer is exact for up to 19 terms, and for more while their sums are few. It takes up to 12 MB.
 */
final class SubsetSum {
  private static final int EFFORT = 1 << 18;

  private SubsetSum() {}

  /** The indices of those terms, of {@code count}. Terms of 0 are passed over. */
  static int[] nearest(int count, IntToLongFunction terms, long target) {
    PairNumbers sums = new PairNumbers();
    int best = sums.numberOf(0L);
    // For each sum, the index of the term that made it.
    int[] lastTerms = new int[1];
    for (int i = 0, formed = 0; i < count && formed < EFFORT && sums.get(best) != target; i++) {
      long term = terms.applyAsLong(i);
      if (term == 0) {
        continue;
      }
      int before = sums.size();
      for (int s = 0; s < before; s++) {
        int sum = sums.numberOf(sums.get(s) + term);
        best = Math.abs(sums.get(sum) - target) < Math.abs(sums.get(best) - target) ? sum : best;
      }
      formed += before;
      lastTerms = Arrays.copyOf(lastTerms, sums.size());
      Arrays.fill(lastTerms, before, sums.size(), i);
    }
    IntStream.Builder chosen = IntStream.builder();
    for (long left = sums.get(best); left != 0; ) {
      int index = lastTerms[sums.numberOf(left)];
      chosen.add(index);
      left -= terms.applyAsLong(index);
    }
    return chosen.build().toArray();
  }
}

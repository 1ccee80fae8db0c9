package dev.lehmer.internal.words;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Chooses with exact probabilities, as "A weighted choice" in docs/seeded-order.md defines. Only
 * the weights' proportions matter, so callers may cancel whatever factors they like.
 */
public final class WeightedChoice {
  private WeightedChoice() {}

  /** An index, with a probability in proportion to its weight. */
  public static int among(Words words, BigInteger[] weights) {
    return outOf(words, Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add), weights);
  }

  /** Index i with probability {@code weights[i] / total}, or else {@code weights.length}. */
  public static int outOf(Words words, BigInteger total, BigInteger... weights) {
    // The words so far put u · total in [low, low + total) / 2^bits.
    BigInteger low = BigInteger.ZERO;
    BigInteger sum = BigInteger.ZERO;
    int bits = 0;
    for (int i = 0; i < weights.length; i++) {
      sum = sum.add(weights[i]);
      while (low.compareTo(sum.shiftLeft(bits)) < 0) {
        if (low.add(total).compareTo(sum.shiftLeft(bits)) <= 0) {
          return i;
        }
        low = low.shiftLeft(Long.SIZE).add(unsigned(words.next()).multiply(total));
        bits += Long.SIZE;
      }
    }
    return weights.length;
  }

  private static BigInteger unsigned(long word) {
    BigInteger low = BigInteger.valueOf(word & Long.MAX_VALUE);
    return word < 0 ? low.setBit(Long.SIZE - 1) : low;
  }
}

package dev.lehmer.internal.words;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Chooses with exact probabilities, as "A weighted choice" in docs/seeded-order.md defines. Only
 * the weights' proportions matter, so callers may cancel whatever factors they like.
 */
public final class WeightedChoice {
  private WeightedChoice() {}

  /** An index, with a probability in proportion to its weight. */
  public static int among(Words words, BigInteger[] weights) {
    return outOf(words, sum(weights), weights);
  }

  /**
   * As {@link #among} for positive weights, of which only estimates are at hand. Their errors add
   * up to at most {@code error}, which is less than their sum. The exact weights are asked for only
   * if the first word falls too close to a border.
   */
  public static int amongEstimates(
      Words words, BigInteger[] estimates, BigInteger error, Supplier<BigInteger[]> exact) {
    if (estimates.length == 1) {
      return 0;
    }
    BigInteger word = unsigned(words.next());
    BigInteger total = sum(estimates);
    // Then u · total lies in [low, high), whatever the true total and the later words.
    BigInteger low = word.multiply(total.subtract(error)).shiftRight(Long.SIZE);
    BigInteger high =
        word.add(BigInteger.ONE)
            .multiply(total.add(error))
            .shiftRight(Long.SIZE)
            .add(BigInteger.ONE);
    BigInteger start = BigInteger.ZERO;
    for (int i = 0; i < estimates.length; i++) {
      BigInteger end = start.add(estimates[i]);
      if (start.add(error).compareTo(low) <= 0 && high.compareTo(end.subtract(error)) <= 0) {
        return i;
      }
      start = end;
    }
    BigInteger[] weights = exact.get();
    return goOn(words, word, Long.SIZE, sum(weights), weights);
  }

  /** Index i with probability {@code weights[i] / total}, or else {@code weights.length}. */
  public static int outOf(Words words, BigInteger total, BigInteger... weights) {
    return goOn(words, BigInteger.ZERO, 0, total, weights);
  }

  /** Makes the choice, given the first bits of u. */
  private static int goOn(
      Words words, BigInteger first, int firstBits, BigInteger total, BigInteger[] weights) {
    // The words so far put u · total in [low, low + total) / 2^bits.
    BigInteger low = first.multiply(total);
    BigInteger sum = BigInteger.ZERO;
    int bits = firstBits;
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

  private static BigInteger sum(BigInteger[] weights) {
    return Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static BigInteger unsigned(long word) {
    BigInteger low = BigInteger.valueOf(word & Long.MAX_VALUE);
    return word < 0 ? low.setBit(Long.SIZE - 1) : low;
  }
}

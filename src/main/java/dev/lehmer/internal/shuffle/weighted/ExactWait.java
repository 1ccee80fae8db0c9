package dev.lehmer.internal.shuffle.weighted;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.lehmer.internal.words.Words;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Bounds on {@code -ln(U)} in whole numbers, which close in as more words of U are read. They are
 * proved here because Commons Math states no error for the logarithm of its {@code Dfp}.
 */
final class ExactWait {
  private final Words laterWords;

  /** U is in {@code [digits, digits + 1] / 2^bits}. */
  private BigInteger digits = ZERO;

  private int bits;

  /** The wait is in {@code [low, high] / 2^bits}. */
  private BigInteger low = ZERO;

  private BigInteger high = ZERO;

  ExactWait(long firstWord, Words laterWords) {
    this.laterWords = laterWords;
    append(firstWord);
    refine();
  }

  /** Compares {@code a / aWeight} with {@code b / bWeight}, which differ with probability 1. */
  static int compareTimes(ExactWait a, double aWeight, ExactWait b, double bWeight) {
    while (true) {
      if (a.isSurelyBefore(aWeight, b, bWeight)) {
        return -1;
      } else if (b.isSurelyBefore(bWeight, a, aWeight)) {
        return 1;
      }
      (a.bits <= b.bits ? a : b).refine();
    }
  }

  /** The {@link TimeCode} of this wait and a weight. */
  long code(double weight) {
    while (high.subtract(low).shiftLeft(50).compareTo(low) >= 0) {
      refine();
    }
    int dropped = low.bitLength() - 60;
    return TimeCode.of(low.shiftRight(dropped).doubleValue(), dropped - bits, weight);
  }

  private boolean isSurelyBefore(double weight, ExactWait other, double otherWeight) {
    return times(high.shiftLeft(other.bits), otherWeight)
            .compareTo(times(other.low.shiftLeft(bits), weight))
        < 0;
  }

  private static BigDecimal times(BigInteger number, double weight) {
    return new BigDecimal(number).multiply(new BigDecimal(weight));
  }

  private void append(long word) {
    digits = digits.shiftLeft(Long.SIZE).add(new BigInteger(Long.toUnsignedString(word)));
    bits += Long.SIZE;
  }

  private void refine() {
    do {
      append(laterWords.next());
    } while (digits.signum() == 0);
    // digits / 2^bits = (1 - t) / 2^halvings, with t in (0, 1/2].
    int halvings = bits - digits.bitLength();
    BigInteger one = ONE.shiftLeft(bits);
    BigInteger wait = series(one.subtract(digits.shiftLeft(halvings)));
    if (halvings > 0) {
      wait = wait.add(series(one.shiftRight(1)).multiply(BigInteger.valueOf(halvings)));
    }
    high = wait.add(BigInteger.valueOf(4L * bits * (halvings + 1)));
    // The unread words can lower the wait by ln(1 + 1/digits), which is under 1/digits.
    low = wait.subtract(one.divide(digits)).subtract(ONE);
  }

  /**
   * {@code -ln(1 - t) = Σ t^j / j} for t ≤ 1/2, with t and the sum in units of 2^-bits. A power is
   * under 2 too small and a term under 3. There are at most {@code bits} terms, and those left out
   * add up to under 4, so the result is too small by under {@code 4 · bits}.
   */
  private BigInteger series(BigInteger t) {
    BigInteger sum = ZERO;
    BigInteger power = t;
    for (int j = 1; power.signum() > 0; j++) {
      sum = sum.add(power.divide(BigInteger.valueOf(j)));
      power = power.multiply(t).shiftRight(bits);
    }
    return sum;
  }
}

package dev.lehmer.keyed;

import java.math.BigInteger;

/**
 * How many rounds of swap-or-not a deck needs. After r rounds on m cards, the places of any q cards
 * are within {@code 2·m^(3/2) / (r+2) · ((q+m) / 2m)^(r/2+1)} of uniform in total variation (Hoang,
 * Morris and Rogaway). Sometimes-Recurse needs that for q = ⌈m/2⌉, and its decks' errors add up.
 */
final class RoundCount {
  /** The whole permutation is within 1 / INVERSE_ERROR of uniform. */
  static final long INVERSE_ERROR = 1L << 40;

  /** Far above the rounding error of the thousand or so multiplications below. */
  private static final double MARGIN = 1e-9;

  private RoundCount() {}

  /** The least r whose bound for a deck of m ≥ 2 cards is at most {@code 1 / inverseError}. */
  static int least(long m, long inverseError) {
    long q = m - m / 2;
    double step = Math.sqrt(0.5 + q / (2.0 * m));
    double excess = 2.0 * m * Math.sqrt((double) m) * inverseError * step * step;
    for (int r = 1; ; r++) {
      excess *= step;
      double ratio = excess / (r + 2);
      // The count is part of every result, so rounding must never decide it.
      if (ratio < 1 - MARGIN || (ratio < 1 + MARGIN && sufficesExactly(m, r, inverseError))) {
        return r;
      }
    }
  }

  // The bound squared, with its fractions multiplied out.
  private static boolean sufficesExactly(long size, int r, long inverseError) {
    BigInteger m = BigInteger.valueOf(size);
    BigInteger twice = m.shiftLeft(1);
    BigInteger left =
        twice
            .subtract(m.shiftRight(1))
            .pow(r + 2)
            .multiply(m.pow(3))
            .multiply(BigInteger.valueOf(inverseError).shiftLeft(1).pow(2));
    return left.compareTo(twice.pow(r + 2).multiply(BigInteger.valueOf(r + 2L).pow(2))) <= 0;
  }
}

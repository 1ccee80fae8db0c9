package dev.lehmer.internal.shuffle.weighted;

/**
 * An item's time, {@code wait / weight} with {@code wait = -ln(U)}, as a {@code long} that grows
 * with it. The time {@code m · 2^e}, for m in [1, 2), has the code {@code ⌊(e + m - 1) · 2^40⌋}: a
 * double's bits with a wider exponent, so that no weight makes it overflow or lose digits.
 *
 * <p>A time is computed with a relative error under 2^-42, which moves its code by under 1/2 before
 * the rounding down. So codes that differ by 2 or more are in the order of the exact times.
 */
final class TimeCode {
  private static final int FRACTION_BITS = 40;
  private static final long CODE_OF_ONE = (long) Double.MAX_EXPONENT << FRACTION_BITS;

  /** Puts items of weight 0 after all others. */
  private static final long WEIGHTLESS = 1L << 61;

  private TimeCode() {}

  /** Whether two codes leave the order of their times open. */
  static boolean areClose(long a, long b) {
    return Math.abs(a - b) < 2;
  }

  /** Whether U is at least 2^-19 from 0 and 1, so that later words move the wait by under 2^-45. */
  static boolean isEnough(long word) {
    return word >>> 45 != 0 && ~word >>> 45 != 0;
  }

  /**
   * The code of an item whose first word {@link #isEnough}. Java's logarithms are within an ulp,
   * which with the division makes a relative error under 2^-51. Rounding U adds under {@code 2^-53
   * / wait}, and dropping its last bits under 2^-44.
   */
  static long fromWord(long word, double weight) {
    // Within 2^-8 of 1, rounding U would cost more than 2^-45, so 1 - U is rounded in its place.
    double wait =
        ~word >>> 56 == 0 ? -Math.log1p(~word * -0x1p-64) : -Math.log((word >>> 1) * 0x1p-63);
    return of(wait, 0, weight);
  }

  /** The code of the time {@code wait · 2^scale / weight}, for a wait in [2^-64, 2^64]. */
  static long of(double wait, int scale, double weight) {
    if (weight == 0) {
      return WEIGHTLESS + of(wait, scale, 1);
    }
    // An exact scaling by a power of two keeps the quotient among the normal doubles.
    int shift = weight < 0x1p-512 ? 600 : weight > 0x1p512 ? -600 : 0;
    double time = wait / (shift == 0 ? weight : Math.scalb(weight, shift));
    long code = (Double.doubleToRawLongBits(time) >> (52 - FRACTION_BITS)) - CODE_OF_ONE;
    return code + ((long) (scale + shift) << FRACTION_BITS);
  }

  /** A double, perhaps infinite, above the exact time of an item with this code and some weight. */
  static double upperBound(long code) {
    long above = code + 2 + CODE_OF_ONE;
    long exponent = above >> FRACTION_BITS;
    if (exponent > 2 * Double.MAX_EXPONENT) {
      return Double.POSITIVE_INFINITY;
    }
    return exponent < 1
        ? Double.MIN_NORMAL
        : Double.longBitsToDouble(above << (52 - FRACTION_BITS));
  }
}

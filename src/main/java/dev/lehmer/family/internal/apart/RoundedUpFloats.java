package dev.lehmer.family.internal.apart;

import java.math.BigInteger;

/**
 * Floating-point arithmetic that rounds each result up to 31 significant bits, and never overflows.
 * A number is a {@code long}: a binary exponent above a mantissa in [2^30, 2^31], or {@link #ZERO}.
 */
final class RoundedUpFloats {
  static final long ZERO = 0;
  static final long ONE = round(1, 0);

  private static final int BITS = 31;

  private RoundedUpFloats() {}

  static long plus(long a, long b) {
    if (a == ZERO || b == ZERO) {
      return a | b;
    }
    long high = Math.max(a, b);
    long low = Math.min(a, b);
    int gap = Math.min(exponent(high) - exponent(low), Integer.SIZE);
    return round(mantissa(high) + shiftUp(mantissa(low), gap), exponent(high));
  }

  static long times(long a, long b) {
    return round(mantissa(a) * mantissa(b), exponent(a) + exponent(b));
  }

  static long timesInt(long a, int factor) {
    return round(mantissa(a) * factor, exponent(a));
  }

  static long overInt(long a, int divisor) {
    return round(((mantissa(a) << BITS) + divisor - 1) / divisor, exponent(a) - BITS);
  }

  /** Integers in exactly the proportions of the numbers. */
  static BigInteger[] proportions(long... numbers) {
    int least = Integer.MAX_VALUE;
    for (long number : numbers) {
      least = number == ZERO ? least : Math.min(least, exponent(number));
    }
    BigInteger[] integers = new BigInteger[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      integers[i] =
          BigInteger.valueOf(mantissa(numbers[i])).shiftLeft(exponent(numbers[i]) - least);
    }
    return integers;
  }

  private static long round(long mantissa, int exponent) {
    if (mantissa == 0) {
      return ZERO;
    }
    int excess = Long.SIZE - Long.numberOfLeadingZeros(mantissa) - BITS;
    long rounded = excess > 0 ? shiftUp(mantissa, excess) : mantissa << -excess;
    return (long) (exponent + excess) << Integer.SIZE | rounded;
  }

  private static long shiftUp(long positive, int bits) {
    return ((positive - 1) >> bits) + 1;
  }

  private static long mantissa(long number) {
    return number & 0xffff_ffffL;
  }

  private static int exponent(long number) {
    return (int) (number >> Integer.SIZE);
  }
}

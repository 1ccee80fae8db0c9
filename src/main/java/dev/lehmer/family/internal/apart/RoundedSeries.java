package dev.lehmer.family.internal.apart;

import dev.lehmer.internal.rank.BigMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A polynomial that is known up to a positive factor and a proved error. Its coefficients are
 * integers of about {@code precision} bits, and those at the end that round to 0 are dropped.
 * Immutable.
 */
final class RoundedSeries {
  /** A fraction with a positive denominator. */
  record Ratio(long above, long below) {
    /** Is less than 1 from the exact product, and no further from 0. */
    BigInteger times(BigInteger number) {
      return number.multiply(BigInteger.valueOf(above)).divide(BigInteger.valueOf(below));
    }
  }

  /**
   * A series that starts with 1, given by the ratio of term d+1 to term d. Once a ratio is at most
   * 1 in size, so are all later ones.
   */
  interface Ratios {
    Ratio after(int d);
  }

  /** Bounds the sum of the errors of all coefficients, also of the dropped ones. */
  final BigInteger error;

  private final List<BigInteger> coefficients = new ArrayList<>();
  private final int precision;

  /** Rounds coefficients that have the given error already. */
  private RoundedSeries(List<BigInteger> given, BigInteger givenError, int precision) {
    this.precision = precision;
    int excess = Math.max(0, norm(given).bitLength() - precision);
    for (BigInteger coefficient : given) {
      BigInteger size = coefficient.abs().shiftRight(excess);
      coefficients.add(coefficient.signum() < 0 ? size.negate() : size);
    }
    while (coefficients.size() > 1 && coefficients.get(coefficients.size() - 1).signum() == 0) {
      coefficients.remove(coefficients.size() - 1);
    }
    error = givenError.shiftRight(excess).add(BigInteger.valueOf(given.size() + 1L));
  }

  /** The first {@code length} terms of a series. */
  static RoundedSeries of(Ratios ratios, int length, int precision) {
    List<BigInteger> terms = new ArrayList<>();
    BigInteger term = BigInteger.ONE.shiftLeft(precision);
    for (int d = 0; d < length && term.signum() != 0; d++) {
      terms.add(term);
      term = ratios.after(d).times(term);
    }
    // Each rounding is magnified by at most the largest term, and reaches at most all terms.
    BigInteger largest = norm(terms).shiftRight(precision - 1).add(BigInteger.ONE);
    return new RoundedSeries(terms, largest.multiply(BigInteger.valueOf(length).pow(2)), precision);
  }

  /** The sieve, with coefficient d divided by {@code scale}^d. */
  static RoundedSeries of(Sieve sieve, long scale, int precision) {
    List<BigInteger> terms = new ArrayList<>();
    BigInteger power = BigInteger.ONE;
    for (BigInteger coefficient : sieve.coefficients()) {
      terms.add(coefficient.shiftLeft(precision).divide(power));
      power = power.multiply(BigInteger.valueOf(scale));
    }
    return new RoundedSeries(terms, BigInteger.valueOf(terms.size()), precision);
  }

  RoundedSeries times(RoundedSeries other) {
    return new RoundedSeries(
        product(coefficients, other.coefficients), errorWith(other), precision);
  }

  /** Coefficient j of the result is the sum over d of {@code this[d] · other[d + j]}. */
  RoundedSeries slidAlong(RoundedSeries other) {
    List<BigInteger> backwards = new ArrayList<>(other.coefficients);
    Collections.reverse(backwards);
    List<BigInteger> sums = product(coefficients, backwards).subList(0, backwards.size());
    Collections.reverse(sums);
    return new RoundedSeries(sums, errorWith(other), precision);
  }

  /**
   * The sum of {@code this[from + d]} times term d of a series, for d below {@code length}. It is
   * off by at most {@link #error} plus {@code length}, times the size of the largest term.
   */
  BigInteger dot(int from, Ratios ratios, int length) {
    BigInteger sum = BigInteger.ZERO;
    for (int d = Math.min(length, coefficients.size() - from) - 1; d >= 0; d--) {
      sum = ratios.after(d).times(sum).add(coefficients.get(from + d));
    }
    return sum;
  }

  private BigInteger errorWith(RoundedSeries other) {
    BigInteger mostOfOther = norm(other.coefficients).add(other.error);
    return norm(coefficients).multiply(other.error).add(error.multiply(mostOfOther));
  }

  private static BigInteger norm(List<BigInteger> coefficients) {
    return coefficients.stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** By Kronecker's substitution: the coefficients are the digits of one long product. */
  private static List<BigInteger> product(List<BigInteger> a, List<BigInteger> b) {
    int width = norm(a).bitLength() + norm(b).bitLength() + 1;
    List<BigInteger> digits = Arrays.asList(new BigInteger[a.size() + b.size() - 1]);
    unpack(BigMath.multiply(pack(a, width), pack(b, width)), width, digits);
    return digits;
  }

  private static BigInteger pack(List<BigInteger> digits, int width) {
    int half = digits.size() / 2;
    if (half == 0) {
      return digits.get(0);
    }
    BigInteger high = pack(digits.subList(half, digits.size()), width);
    return high.shiftLeft(half * width).add(pack(digits.subList(0, half), width));
  }

  /** Digits may be negative, so the upper half is rounded to the nearest. */
  private static void unpack(BigInteger number, int width, List<BigInteger> digits) {
    int half = digits.size() / 2;
    if (half == 0) {
      digits.set(0, number);
      return;
    }
    BigInteger high = number.shiftRight(half * width - 1).add(BigInteger.ONE).shiftRight(1);
    unpack(number.subtract(high.shiftLeft(half * width)), width, digits.subList(0, half));
    unpack(high, width, digits.subList(half, digits.size()));
  }
}

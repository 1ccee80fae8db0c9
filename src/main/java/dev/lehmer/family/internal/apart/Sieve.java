package dev.lehmer.family.internal.apart;

import dev.lehmer.internal.rank.Binomial;
import dev.lehmer.internal.rank.FactorialRadix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Counts orders by inclusion and exclusion. Coefficient d is the signed number of ways to tie down
 * d of the n items, to a neighbour or a place, which leaves (n-d)! orders. Kinds are tied down
 * independently, so their sieves multiply. All items count as different. Immutable.
 */
public final class Sieve {
  /** The sieve that excludes nothing. */
  static final Sieve OPEN = new Sieve(new BigInteger[] {BigInteger.ONE});

  /** The first is 1, and the last is not 0. */
  private final BigInteger[] coefficients;

  private Sieve(BigInteger[] coefficients) {
    int length = coefficients.length;
    while (coefficients[length - 1].signum() == 0) {
      length--;
    }
    this.coefficients = Arrays.copyOf(coefficients, length);
  }

  /** Keeps so many items out of so many places: their rook polynomial. */
  public static Sieve ofPlaces(int items, int places) {
    BigInteger[] rooks = new BigInteger[Math.min(items, places) + 1];
    rooks[0] = BigInteger.ONE;
    for (int d = 1; d < rooks.length; d++) {
      BigInteger squares = BigInteger.valueOf((items - d + 1L) * (places - d + 1));
      rooks[d] = rooks[d - 1].multiply(squares).divide(BigInteger.valueOf(-d));
    }
    return new Sieve(rooks);
  }

  /** Keeps the runs of a kind to {@code most} items. */
  public static Sieve ofRuns(int items, int most) {
    return ofRuns(items, most, most);
  }

  /**
   * The same, but a run at the very start has at most {@code mostAtStart}.
   *
   * <p>By Smirnov's substitution, the signed ways to tie c items into s bundles are c!/s! times the
   * coefficient of x^(c-s) in z(most - 1)^s · z(mostAtStart), where z(e) = (1 - x^(e+1)) / (1 -
   * x^(most+1)).
   */
  public static Sieve ofRuns(int items, int most, int mostAtStart) {
    if (items <= mostAtStart) {
      return OPEN;
    }
    BigInteger[] series = zeros(items + 1);
    series[0] = BigInteger.ONE;
    BigInteger[] ties = new BigInteger[items + 1];
    for (int d = items; d >= 0; d--) {
      int step = d == items ? mostAtStart + 1 : most;
      for (int i = d; i >= step; i--) {
        series[i] = series[i].subtract(series[i - step]);
      }
      for (int i = 1; i <= d - most; i++) {
        series[i + most] = series[i + most].add(series[i - 1]);
      }
      ties[d] = series[d];
    }
    BigInteger labellings = BigInteger.ONE;
    for (int d = 1; d <= items; d++) {
      labellings = labellings.multiply(BigInteger.valueOf(items - d + 1));
      ties[d] = ties[d].multiply(labellings);
    }
    return new Sieve(ties);
  }

  /** The sieve of all kinds, given that of each size. */
  public static Sieve ofKinds(int[] sizes, IntFunction<Sieve> ofSize) {
    // Small kinds first keep the coefficients short for longest.
    return Arrays.stream(sizes).sorted().mapToObj(ofSize).reduce(OPEN, Sieve::with);
  }

  List<BigInteger> coefficients() {
    return List.of(coefficients);
  }

  /** The sieve of both. */
  public Sieve with(Sieve other) {
    BigInteger[] product = zeros(coefficients.length + other.coefficients.length - 1);
    for (int d = 0; d < product.length; d++) {
      product[d] = convolution(coefficients, other.coefficients, d, 0);
    }
    return new Sieve(product);
  }

  /** Undoes {@link #with}. */
  public Sieve without(Sieve factor) {
    BigInteger[] quotient = new BigInteger[coefficients.length - factor.coefficients.length + 1];
    for (int d = 0; d < quotient.length; d++) {
      quotient[d] = coefficients[d].subtract(convolution(quotient, factor.coefficients, d, 1));
    }
    return new Sieve(quotient);
  }

  /** The number of orders of n items that pass. */
  public BigInteger orders(int n) {
    BigInteger sum = BigInteger.ONE;
    for (int d = 1; d < coefficients.length; d++) {
      sum = sum.multiply(BigInteger.valueOf(n - d + 1)).add(coefficients[d]);
    }
    return sum.multiply(FactorialRadix.factorial(n - coefficients.length + 1));
  }

  /**
   * For each b in [fewest, most], a number in proportion to the orders of n items and b equal
   * blocks that pass, and in which no two blocks touch.
   */
  BigInteger[] ordersWithBlocks(int n, int fewest, int most) {
    BigInteger[] sums = zeros(most - fewest + 1);
    BigInteger orders = BigInteger.ONE;
    for (int d = coefficients.length - 1; d >= 0; d--) {
      int gaps = n - d + 1;
      BigInteger term = coefficients[d].multiply(orders).multiply(Binomial.of(gaps, fewest));
      orders = orders.multiply(BigInteger.valueOf(gaps));
      for (int b = fewest; b <= Math.min(most, gaps); b++) {
        sums[b - fewest] = sums[b - fewest].add(term);
        term = term.multiply(BigInteger.valueOf(gaps - b)).divide(BigInteger.valueOf(b + 1));
      }
    }
    return sums;
  }

  /** The sum of {@code a[d-i] · b[i]} from {@code i = from} on. */
  private static BigInteger convolution(BigInteger[] a, BigInteger[] b, int d, int from) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = Math.max(from, d - a.length + 1); i <= d && i < b.length; i++) {
      sum = sum.add(a[d - i].multiply(b[i]));
    }
    return sum;
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }
}

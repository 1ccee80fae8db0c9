package dev.lehmer.split.internal;

import dev.lehmer.internal.check.Limits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** The weights of a split as whole numbers in lowest terms. Immutable. */
public final class WholeWeights implements Serializable {
  /** A row's part is held in one byte. */
  public static final int MAX_PARTS = 256;

  private static final long serialVersionUID = 1;
  private static final long MAX_TOTAL = 1L << 62;

  private final long[] weights;
  private final long total;

  /** Checks the weights. */
  public WholeWeights(double[] weights) {
    Limits.requireAtMost("the number of parts", weights.length, MAX_PARTS);
    BigDecimal[] exact = PartSizes.asWritten(weights);
    int scale = Arrays.stream(exact).mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger[] whole = new BigInteger[exact.length];
    Arrays.setAll(whole, part -> exact[part].setScale(scale).unscaledValue());
    BigInteger common = Arrays.stream(whole).reduce(BigInteger.ZERO, BigInteger::gcd);
    BigInteger sum = Arrays.stream(whole).reduce(BigInteger.ZERO, BigInteger::add).divide(common);
    this.weights =
        sum.compareTo(BigInteger.valueOf(MAX_TOTAL)) > 0
            ? PartSizes.sizes(MAX_TOTAL, weights)
            : Arrays.stream(whole).mapToLong(weight -> weight.divide(common).longValue()).toArray();
    total = Arrays.stream(this.weights).sum();
  }

  private WholeWeights(long[] weights) {
    this.weights = weights;
    total = Arrays.stream(weights).sum();
  }

  /** The weights whose exact shares are these sizes. If all are 0, any will do. */
  static WholeWeights ofSizes(long[] sizes) {
    long common =
        Arrays.stream(sizes)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    return new WholeWeights(
        Arrays.stream(sizes).map(size -> common == 0 ? 1 : size / common).toArray());
  }

  public int parts() {
    return weights.length;
  }

  long weight(int part) {
    return weights[part];
  }

  long total() {
    return total;
  }

  /** The whole part of a part's exact share of {@code n}. */
  long floor(long n, int part) {
    long low = n * weights[part];
    if (Math.multiplyHigh(n, weights[part]) == 0 && low >= 0) {
      return low / total;
    }
    BigInteger product = BigInteger.valueOf(n).multiply(BigInteger.valueOf(weights[part]));
    return product.divide(BigInteger.valueOf(total)).longValue();
  }

  /** The rest of that share, in units of {@code 1 / total}. */
  long remainder(long n, int part) {
    // The products may wrap, but their difference is below the total, so it is exact.
    return n * weights[part] - floor(n, part) * total;
  }
}

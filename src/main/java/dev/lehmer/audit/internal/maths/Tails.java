package dev.lehmer.audit.internal.maths;

import java.util.function.LongToDoubleFunction;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities as natural logarithms, which do not underflow. */
public final class Tails {
  private static final double SMALLEST = 1e-280;
  private static final double NEGLIGIBLE = 1e-17;

  private Tails() {}

  /** The upper tail of the chi-square distribution. */
  public static double chiSquare(double statistic, double degrees) {
    double a = degrees / 2;
    double x = Math.max(statistic, 0) / 2;
    double p = Gamma.regularizedGammaQ(a, x);
    if (p > SMALLEST) {
      return Math.log(p);
    }
    // Integration by parts; this far out, x is well above a and the terms fall fast.
    double sum = 1;
    double term = 1;
    for (int k = 1; Math.abs(term) > NEGLIGIBLE; k++) {
      term *= (a - k) / x;
      sum += term;
    }
    return (a - 1) * Math.log(x) - x - Gamma.logGamma(a) + Math.log(sum);
  }

  /** Twice the exact binomial tail on the side of the count, at most 1. */
  public static double binomial(long count, long trials, double p) {
    if (p <= 0 || p >= 1) {
      return count == (p <= 0 ? 0 : trials) ? 0 : Double.NEGATIVE_INFINITY;
    }
    double logMass =
        logFactorial(trials)
            - logFactorial(count)
            - logFactorial(trials - count)
            + count * Math.log(p)
            + (trials - count) * Math.log1p(-p);
    return twoSided(count, trials * p, logMass, k -> (trials - k) * p / ((k + 1) * (1 - p)));
  }

  /** Twice the exact Poisson tail on the side of the count, at most 1. */
  public static double poisson(long count, double mean) {
    double logMass = count * Math.log(mean) - mean - logFactorial(count);
    return twoSided(count, mean, logMass, k -> mean / (k + 1));
  }

  /** Bonferroni's correction of the smallest of so many p-values, however they are related. */
  public static double smallestOf(double tests, double logP) {
    return Math.min(0, logP + Math.log(tests));
  }

  // growth(k) is P(k + 1) / P(k).
  private static double twoSided(
      long count, double mean, double logMass, LongToDoubleFunction growth) {
    double sum = 1;
    double term = 1;
    if (count > mean) {
      for (long k = count; term > NEGLIGIBLE; k++) {
        term *= growth.applyAsDouble(k);
        sum += term;
      }
    } else {
      for (long k = count - 1; k >= 0 && term > NEGLIGIBLE; k--) {
        term /= growth.applyAsDouble(k);
        sum += term;
      }
    }
    return smallestOf(2, logMass + Math.log(sum));
  }

  public static double logFactorial(long n) {
    return Gamma.logGamma(n + 1.0);
  }
}

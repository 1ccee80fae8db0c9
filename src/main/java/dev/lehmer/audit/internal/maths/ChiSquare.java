package dev.lehmer.audit.internal.maths;

/**
 * Sums cells for a chi-square test whose p-value holds in the far tail.
 *
 * <p>Pearson's sum follows the chi-square curve well in the middle, but with ten expected in a cell
 * it passes the 1e-6 point several times too often, because counts are skewed. The likelihood-ratio
 * statistic G is not. So a p-value below 0.01 stands only as far as G confirms it.
 */
public final class ChiSquare {
  /** Cells are pooled until they expect this many; the slack is for rounding. */
  public static final double LEAST_EXPECTED = 10 - 1e-6;

  private static final double LOG_TAIL = Math.log(0.01);

  private final double damping;
  private double pearson;
  private double likelihoodRatio;
  private double excessOfMean;

  /** For multinomial counts. */
  public ChiSquare() {
    this(0);
  }

  /** For counts that G fits less well: its excess over its mean is divided by 1 + damping. */
  public ChiSquare(double damping) {
    this.damping = damping;
  }

  public void add(double observed, double expected) {
    pearson += (observed - expected) * (observed - expected) / expected;
    likelihoodRatio += deviance(observed, expected);
    // Williams's correction for the mean of G, with the next term rounded up.
    excessOfMean += (1 + 2 / expected) / (6 * expected);
  }

  public double pearson() {
    return pearson;
  }

  /** The log p-value of a statistic that is Pearson's sum, or that sum rescaled. */
  public double logP(double statistic, long degrees) {
    double logP = Tails.chiSquare(statistic, (double) degrees);
    if (logP >= LOG_TAIL) {
      return logP;
    }
    double g = statistic * (likelihoodRatio / pearson) / (1 + excessOfMean / degrees);
    g -= (g - degrees) * damping / (1 + damping);
    return Math.max(logP, Math.min(LOG_TAIL, Tails.chiSquare(g, (double) degrees)));
  }

  /** The count with Yates's correction: a 2 × 2 table has too few outcomes for a smooth curve. */
  public static double yates(double observed, double expected) {
    double gap = observed - expected;
    return observed - Math.copySign(Math.min(0.5, Math.abs(gap)), gap);
  }

  /** A cell's share of G: how surprising it is, in either direction. */
  public static double deviance(double observed, double expected) {
    double gap = observed - expected;
    return 2 * (observed == 0 ? expected : observed * Math.log1p(gap / expected) - gap);
  }
}

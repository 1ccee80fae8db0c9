package dev.lehmer.family.internal.apart;

import dev.lehmer.family.internal.apart.RoundedSeries.Ratio;
import dev.lehmer.family.internal.apart.RoundedSeries.Ratios;
import dev.lehmer.internal.rank.Binomial;
import java.math.BigInteger;
import java.util.List;

/**
 * Estimates N(r), the number of orders in which a kind has r runs, up to a common factor and with
 * proved errors. Exact counts have tens of thousands of bits, and a choice needs the first hundred.
 *
 * <p>The largest kind's b runs go between k other units in M(k) = k! C(k+1, b) ways. So N is the
 * sum of S[d] M(k - d), for the {@link Sieve} S of all other kinds. Coefficient d of each sieve is
 * divided by {@code scale}^d, and M multiplied by it, which brings all terms to like sizes. Not
 * thread-safe.
 */
final class RunEstimates {
  /** Keeps each {@link Ratio} within a {@code long}. */
  private static final long MOST_SCALE = 1 << 30;

  /** The true number is at most {@code error} from {@code value}. */
  record Estimate(BigInteger value, BigInteger error) {
    Estimate times(BigInteger factor) {
      return new Estimate(value.multiply(factor), error.multiply(factor));
    }
  }

  private final int fewestUnits;
  private final int blocks;
  private final long scale;
  private final int precision;

  /** Entry i is the sieve of the kinds before kind i. */
  private final RoundedSeries[] earlier;

  /** The sieve that keeps apart the runs of the kinds from {@link #firstFixed} on. */
  private RoundedSeries fixed;

  private int firstFixed;

  /**
   * @param sieves those of all kinds but the largest
   * @param blocks the largest kind's runs, or the fewest that it can have
   */
  RunEstimates(int loose, List<Sieve> sieves, int others, int blocks, int precision) {
    this.blocks = blocks;
    this.precision = precision;
    fewestUnits = loose + sieves.size();
    scale = scale(fewestUnits, others, blocks);
    fixed = RoundedSeries.of(apart(1), 1, precision);
    firstFixed = sieves.size();
    earlier = new RoundedSeries[sieves.size() + 1];
    earlier[0] = fixed;
    for (int i = 0; i < sieves.size(); i++) {
      earlier[i + 1] = earlier[i].times(RoundedSeries.of(sieves.get(i), scale, precision));
    }
  }

  /** The greatest scale at which no term of M, from k = most down, exceeds the one before. */
  static long scale(int fewestUnits, int mostUnits, int blocks) {
    long scale = MOST_SCALE;
    for (long k = Math.max(fewestUnits + 1, blocks); k <= mostUnits; k++) {
      scale = Math.min(scale, k * (k + 1) / (k + 1 - blocks));
    }
    return scale;
  }

  /** N(r) of the largest kind among so many other items, from its fewest runs to {@code most}. */
  Estimate[] ofLargest(int others, int most) {
    RoundedSeries sieve = earlier[earlier.length - 1];
    int length = others - fewestUnits + 1;
    BigInteger error = sieve.error.add(BigInteger.valueOf(length));
    BigInteger places = Binomial.of(others + 1L, blocks);
    Estimate[] orders = new Estimate[most - blocks + 1];
    for (int r = blocks; r <= most; r++) {
      orders[r - blocks] =
          new Estimate(sieve.dot(0, around(others, r), length), error).times(places);
      places = new Ratio(others + 1L - r, r + 1L).times(places);
    }
    return orders;
  }

  /**
   * N(r) of another kind, for r from {@code fewest} to {@code most}. Kinds must be asked for from
   * the last to the first.
   *
   * @param runs those of the later kinds
   * @param units the items and runs beside those of this kind and the largest
   */
  Estimate[] ofKind(int kind, int[] runs, int units, int fewest, int most) {
    while (firstFixed > kind + 1) {
      int count = runs[--firstFixed];
      fixed = fixed.times(RoundedSeries.of(apart(count), count, precision));
    }
    int all = units + most;
    RoundedSeries ways = RoundedSeries.of(around(all, blocks), all - fewestUnits + 1, precision);
    // Entry j counts the orders with most - j more units that may touch.
    RoundedSeries sums = earlier[kind].times(fixed).slidAlong(ways);
    // The runs are alike, which divides by r!, and entry j holds a factor of scale^j.
    BigInteger factor = Binomial.falling(most, most - fewest);
    Estimate[] orders = new Estimate[most - fewest + 1];
    for (int r = fewest; r <= most; r++) {
      // No term of apart(r) exceeds exp(r² / scale).
      int growth = (int) (3L * r * r / (2 * scale) + 1);
      BigInteger error = sums.error.add(BigInteger.valueOf(r)).shiftLeft(growth);
      orders[r - fewest] = new Estimate(sums.dot(most - r, apart(r), r), error).times(factor);
      factor = new Ratio(scale, r + 1L).times(factor);
    }
    return orders;
  }

  /** The sieve that keeps r units apart: (-1)^d C(r-1, d) r!/(r-d)!, scaled. */
  private Ratios apart(int r) {
    return d -> new Ratio(-(r - 1L - d) * (r - d), (d + 1) * scale);
  }

  /** M(units - d) / M(units) for so many runs of the largest kind, scaled. */
  private Ratios around(int units, int runs) {
    return d -> {
      long k = (long) units - d;
      return new Ratio(scale * Math.max(0, k + 1 - runs), Math.max(1, k * (k + 1)));
    };
  }
}

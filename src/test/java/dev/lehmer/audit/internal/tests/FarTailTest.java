package dev.lehmer.audit.internal.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lehmer.Permutation;
import dev.lehmer.audit.internal.maths.ChiSquare;
import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No simulation reaches the far tail, so these tests sum the chances of all possible counts. */
class FarTailTest {
  private static final double[] LEVELS = {1e-3, 1e-4, 1e-5, 1e-6, 1e-8, 1e-10};

  @ParameterizedTest
  @CsvSource({
    "30, 1 1 1",
    "100, 2 3 1",
    "100, 1 1 8",
    "1000, 1 1 98",
    "40, 1 1 1 1",
    "100, 1 1 1 7",
    "50, 1 1 1 1 1"
  })
  void histogramsAtTheSparsestKeepTheirLevel(int total, String weights) {
    double[] p = shares(weights);
    assertThat(worstExcess(total, p, counts -> logP(sum(counts, total, p), p.length - 1)))
        .isBetween(0.2, 1.0);
  }

  @Test
  void pearsonAloneWouldNot() {
    double[] p = shares("1 1 98");
    assertThat(worstExcess(1000, p, counts -> Tails.chiSquare(sum(counts, 1000, p).pearson(), 2)))
        .isGreaterThan(50);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"PERMUTATIONS, 3", "CYCLES, 4"})
  void thePositionTableAtItsSparsestKeepsItsLevel(AuditKind kind, int n) {
    List<Permutation> all = Exhaustive.outcomes(kind, n);
    ToDoubleFunction<int[]> logP =
        ofEach -> {
          long[] counts = new long[n * n];
          for (int i = 0; i < ofEach.length; i++) {
            for (int k = 0; k < n; k++) {
              counts[k * n + all.get(i).get(k)] += ofEach[i];
            }
          }
          PositionTable table = Exhaustive.table(kind, n, counts, 30);
          return table.test(Check.POSITIONS).orElseThrow().logP();
        };
    assertThat(worstExcess(30, shares("1 1 1 1 1 1"), logP)).isBetween(0.1, 1.0);
  }

  @Test
  void repeatsNeverExceedTheirLevel() {
    int orders = 5040;
    int draws = orders / 16;
    double[] chance = new double[draws + 1];
    chance[0] = 1;
    for (int drawn = 0; drawn < draws; drawn++) {
      for (int repeats = drawn; repeats >= 0; repeats--) {
        double again = chance[repeats] * (drawn - repeats) / orders;
        chance[repeats + 1] += again;
        chance[repeats] -= again;
      }
    }
    double mean = NullDistributions.expectedRepeats(draws, 1.0 / orders);
    for (double level : LEVELS) {
      double alarms = 0;
      for (int repeats = 0; repeats <= draws; repeats++) {
        alarms += Tails.poisson(repeats, mean) <= Math.log(level) ? chance[repeats] : 0;
      }
      assertThat(alarms).isBetween(level / 1000, level);
    }
  }

  @Test
  void tailsMatchClosedFormsBeyondTheRangeOfADouble() {
    assertThat(Tails.chiSquare(1e6, 2)).isCloseTo(-5e5, within(1e-6));
    assertThat(Tails.chiSquare(1e4, 4)).isCloseTo(-5e3 + Math.log(5001), within(1e-9));
    assertThat(Tails.binomial(0, 10_000, 0.5)).isCloseTo(-9999 * Math.log(2), within(1e-7));
    assertThat(Tails.binomial(10_000, 10_000, 0.5)).isCloseTo(-9999 * Math.log(2), within(1e-7));
    assertThat(Phrases.pValue(Math.log(3.14) - 4711 * Math.log(10))).isEqualTo("3.1e-4711");
    assertThat(Phrases.pValue(Math.log(9.99e-7))).isEqualTo("1.0e-6");
  }

  @Test
  void theChiSquareTailFallsSmoothlyWhereItsFormulaChanges() {
    for (double degrees : new double[] {1, 3, 2601, 2_000_000}) {
      double step = Math.sqrt(degrees) / 10 + 1;
      double before = Tails.chiSquare(degrees, degrees);
      for (double x = degrees + step; before > -1000; x += step) {
        double logP = Tails.chiSquare(x, degrees);
        assertThat(before - logP).isBetween(0.0, 4.0);
        before = logP;
      }
    }
  }

  @Test
  void discreteTailsMatchCommonsMath() {
    BinomialDistribution binomial = new BinomialDistribution(200, 0.1);
    PoissonDistribution poisson = new PoissonDistribution(20);
    for (int k = 0; k < 45; k++) {
      double tail =
          k <= 20 ? binomial.cumulativeProbability(k) : 1 - binomial.cumulativeProbability(k - 1);
      assertThat(Tails.binomial(k, 200, 0.1))
          .isCloseTo(Math.log(Math.min(1, 2 * tail)), within(1e-7));
      tail = k <= 20 ? poisson.cumulativeProbability(k) : 1 - poisson.cumulativeProbability(k - 1);
      assertThat(Tails.poisson(k, 20)).isCloseTo(Math.log(Math.min(1, 2 * tail)), within(1e-5));
    }
  }

  /** The most by which the true chance of a false alarm exceeds a level, as a ratio. */
  private static double worstExcess(int total, double[] p, ToDoubleFunction<int[]> logP) {
    double[] alarms = new double[LEVELS.length];
    double[] logFactorials = new double[total + 1];
    Arrays.setAll(logFactorials, CombinatoricsUtils::factorialLog);
    enumerate(
        new int[p.length],
        0,
        total,
        logFactorials[total],
        p,
        logFactorials,
        (counts, chance) -> {
          double value = Math.exp(logP.applyAsDouble(counts));
          for (int i = 0; i < LEVELS.length; i++) {
            alarms[i] += value <= LEVELS[i] ? chance / LEVELS[i] : 0;
          }
        });
    return Arrays.stream(alarms).max().orElseThrow();
  }

  private static void enumerate(
      int[] counts,
      int cell,
      int left,
      double logChance,
      double[] p,
      double[] logFactorials,
      ObjDoubleConsumer<int[]> visit) {
    if (cell == counts.length) {
      // All outcomes this unlikely together stay far below the lowest level.
      if (logChance > -45) {
        visit.accept(counts, Math.exp(logChance));
      }
      return;
    }
    for (int count = cell == counts.length - 1 ? left : 0; count <= left; count++) {
      counts[cell] = count;
      double next = logChance + count * Math.log(p[cell]) - logFactorials[count];
      enumerate(counts, cell + 1, left - count, next, p, logFactorials, visit);
    }
  }

  private static ChiSquare sum(int[] counts, int total, double[] p) {
    ChiSquare sum = new ChiSquare();
    for (int cell = 0; cell < p.length; cell++) {
      sum.add(counts[cell], total * p[cell]);
    }
    return sum;
  }

  private static double logP(ChiSquare sum, int degrees) {
    return sum.logP(sum.pearson(), degrees);
  }

  private static double[] shares(String weights) {
    double[] values = Arrays.stream(weights.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double sum = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> value / sum).toArray();
  }
}

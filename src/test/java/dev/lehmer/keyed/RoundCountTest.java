package dev.lehmer.keyed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundCountTest {
  /** Figure 2 of Morris and Rogaway has an error of 10^-10, and one round for a deck of two. */
  @Test
  void reproducesThePublishedCounts() {
    long n = 10_000_000_000L;
    int decksAboveTwo = 32;
    assertThat(n >> decksAboveTwo).isEqualTo(2);
    assertThat(cost(n, decksAboveTwo * 10_000_000_000L, 1)).containsExactly(386, 758, 8885);
    long ours = (decksAboveTwo + 1) * 10_000_000_000L;
    assertThat(cost(n, ours, RoundCount.least(2, ours))[2]).isEqualTo(9049);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 191, 344, 602",
    "1000, 245, 476, 2115",
    "1000000, 320, 626, 5043",
    "1000000000000, 467, 920, 13109",
    "9223372036854775807, 635, 1256, 26100"
  })
  void costsWhatTheManualSays(long n, long least, long mean, long most) {
    long inverseError = RoundCount.INVERSE_ERROR * (63 - Long.numberOfLeadingZeros(n));
    assertThat(cost(n, inverseError, RoundCount.least(2, inverseError)))
        .containsExactly(least, mean, most);
  }

  @Test
  void agreesWithExactArithmetic() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 400; trial++) {
      long m = trial < 100 ? trial + 2 : Math.max(2, random.nextLong() >>> random.nextInt(1, 60));
      long inverseError = RoundCount.INVERSE_ERROR * random.nextInt(1, 63);
      assertThat(RoundCount.least(m, inverseError))
          .isEqualTo(ObviousPermutation.rounds(m, inverseError));
    }
  }

  /** Here neighbouring sizes are the same double, but need different counts. */
  @ParameterizedTest
  @ValueSource(longs = {1L << 56, 1L << 59, 1L << 61})
  void isExactWhereTheCountSteps(long start) {
    long inverseError = 62 * RoundCount.INVERSE_ERROR;
    int rounds = RoundCount.least(start, inverseError);
    long low = start;
    for (long step = start; step >= 2; step /= 2) {
      low += RoundCount.least(low + step, inverseError) == rounds ? step : 0;
    }
    assertThat(ObviousPermutation.rounds(low, inverseError)).isEqualTo(rounds);
    assertThat(ObviousPermutation.rounds(low + 2, inverseError)).isEqualTo(rounds + 1);
  }

  /** With fair coins and pivots, the law of a few cards can be computed rather than bounded. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void theBoundHoldsForTheExactLaw(int n) {
    int decks = 31 - Integer.numberOfLeadingZeros(n);
    for (long inverseError : new long[] {10, 1000, 1 << 20, RoundCount.INVERSE_ERROR}) {
      assertThat(distance(n, m -> RoundCount.least(m, inverseError * decks)))
          .isLessThan(1.0 / inverseError);
    }
    assertThat(distance(n, m -> 8)).isGreaterThan(1e-3);
  }

  private static long[] cost(long n, long inverseError, int roundsForTwo) {
    double mean = 0;
    long most = 0;
    for (long m = n; m >= 2; m /= 2) {
      int rounds = m == 2 ? roundsForTwo : RoundCount.least(m, inverseError);
      mean += (double) m / n * rounds;
      most += rounds;
    }
    return new long[] {RoundCount.least(n, inverseError), Math.round(mean), most};
  }

  private static double distance(int n, IntUnaryOperator rounds) {
    List<List<Integer>> orders = new ArrayList<>(List.of(IntStream.range(0, n).boxed().toList()));
    Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(orders.get(0), 0));
    // swapped.get(s)[a * n + b] is order s with the cards at a and b exchanged.
    List<int[]> swapped = new ArrayList<>();
    for (int s = 0; s < orders.size(); s++) {
      swapped.add(new int[n * n]);
      for (int pair = 0; pair < n * n; pair++) {
        List<Integer> next = new ArrayList<>(orders.get(s));
        Collections.swap(next, pair / n, pair % n);
        if (numbers.putIfAbsent(next, orders.size()) == null) {
          orders.add(next);
        }
        swapped.get(s)[pair] = numbers.get(next);
      }
    }
    double[] law = new double[orders.size()];
    law[0] = 1;
    for (int m = n; m >= 2; m /= 2) {
      for (int r = rounds.applyAsInt(m); r > 0; r--) {
        law = afterRound(law, swapped, n, m);
      }
    }
    return Arrays.stream(law).map(p -> Math.abs(p - 1.0 / orders.size())).sum() / 2;
  }

  private static double[] afterRound(double[] law, List<int[]> swapped, int n, int m) {
    double[] mixed = new double[law.length];
    for (int pivot = 0; pivot < m; pivot++) {
      double[] tossed = law;
      for (int x = 0; x < m; x++) {
        int y = Math.floorMod(pivot - x, m);
        if (x < y) {
          double[] before = tossed;
          int pair = x * n + y;
          tossed = new double[law.length];
          Arrays.setAll(tossed, s -> (before[s] + before[swapped.get(s)[pair]]) / 2);
        }
      }
      for (int s = 0; s < law.length; s++) {
        mixed[s] += tossed[s] / m;
      }
    }
    return mixed;
  }
}

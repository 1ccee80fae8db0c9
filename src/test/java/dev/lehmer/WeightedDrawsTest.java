package dev.lehmer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Its ten statistical checks of good draws share 0.0001 of the error budget. */
class WeightedDrawsTest {
  private static final double LEVEL = 0.0001 / 10;
  private static final int SAMPLES = 6_000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2",
        "5 3 1",
        "1e-300 3e-300 2e-300 4e-300",
        "1e308 1.5e308 5e307",
        "4.9e-324 1e-323 2e-323",
        "0 2 0 1 0",
        "1e300 1e-300 2e300 1 3e-300",
        "2 3 4 5 6"
      })
  void everyOrderHasItsExactProbability(String text) {
    double[] weights = Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Shuffler shuffler = Shuffler.seeded("weights " + text);
    assertThat(fit(weights, () -> shuffler.weightedPermutation(weights))).isGreaterThan(LEVEL);
  }

  static Stream<Arguments> vectors() {
    return Vectors.rows("weighted-vectors.tsv").stream().map(row -> Arguments.of((Object) row));
  }

  /** A row's weights repeat up to its n, and its values are those of the last of its calls. */
  @ParameterizedTest
  @MethodSource("vectors")
  void drawsMatchTheIndependentImplementation(String[] row) {
    Shuffler shuffler = Vectors.shuffler(row[0], row[1]);
    String[] pattern = row[2].split(",", -1);
    double[] weights = new double[Integer.parseInt(row[3])];
    Arrays.setAll(weights, i -> Double.parseDouble(pattern[i % pattern.length]));
    int[] drawn = {};
    for (String call : row[4].split(" ", -1)) {
      String[] parts = call.split(":", -1);
      drawn =
          switch (parts[0]) {
            case "order" -> shuffler.weightedPermutation(weights).toArray();
            case "sample" -> shuffler.weightedSample(weights, Integer.parseInt(parts[1]));
            default -> shuffler.weightedChoices(weights).limit(Long.parseLong(parts[1])).toArray();
          };
    }
    assertThat(String.join(" ", IntStream.of(drawn).limit(12).mapToObj(i -> "" + i).toList()))
        .isEqualTo(row[5]);
    assertThat(Vectors.sha256(IntStream.of(drawn).boxed())).isEqualTo(row[6]);
  }

  @Test
  void theSameTestRejectsSortingByWeightTimesU() {
    SplittableRandom random = new SplittableRandom(1);
    for (double[] weights : new double[][] {{1, 2}, {3, 2, 2}, {2, 3, 4, 5, 6}}) {
      Supplier<Permutation> wrong =
          () ->
              Permutation.sorting(
                  DoubleStream.of(weights).mapToObj(w -> w * random.nextDouble()).toList(),
                  Comparator.reverseOrder());
      assertThat(fit(weights, wrong)).isLessThan(LEVEL);
    }
  }

  @Test
  void pairsOfChoicesAreIndependentAndInProportion() {
    double[] weights = {1, 0.25, 7};
    PrimitiveIterator.OfInt draws = Shuffler.seeded("choices").weightedChoices(weights).iterator();
    long[] pairs = new long[9];
    for (int i = 0; i < SAMPLES; i++) {
      pairs[3 * draws.nextInt() + draws.nextInt()]++;
    }
    double[] expected = new double[9];
    Arrays.setAll(expected, pair -> weights[pair / 3] * weights[pair % 3]);
    assertThat(TestUtils.chiSquareTest(expected, pairs)).isGreaterThan(LEVEL);
    Arrays.fill(expected, 1);
    assertThat(TestUtils.chiSquareTest(expected, pairs)).isLessThan(LEVEL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed", "key"})
  void everySampleIsTheStartOfTheOrder(String source) {
    List<Integer> items = Oracle.range(40);
    double[] weights = items.stream().mapToDouble(i -> i % 4).toArray();
    int[] order = Vectors.shuffler(source, "x").weightedPermutation(weights).toArray();
    List<Integer> listed = IntStream.of(order).boxed().toList();
    assertThat(Vectors.shuffler(source, "x").weightedOrder(items, i -> i % 4)).isEqualTo(listed);
    for (int k : new int[] {0, 1, 7, 30, 31, Integer.MAX_VALUE}) {
      assertThat(Vectors.shuffler(source, "x").weightedSample(weights, k))
          .isEqualTo(Arrays.copyOf(order, Math.min(k, 30)));
      assertThat(Vectors.shuffler(source, "x").weightedSample(items, k, i -> i % 4))
          .isEqualTo(listed.subList(0, Math.min(k, 30)));
    }
  }

  @Test
  void onlyRatiosMatter() {
    double[] weights = IntStream.range(0, 1000).mapToDouble(i -> i % 10).toArray();
    for (double factor : new double[] {3, Double.MIN_VALUE, 0x1p1020}) {
      double[] scaled = DoubleStream.of(weights).map(w -> w * factor).toArray();
      assertThat(Shuffler.seeded(1).weightedPermutation(scaled))
          .isEqualTo(Shuffler.seeded(1).weightedPermutation(weights));
      assertThat(Shuffler.seeded(1).weightedSample(scaled, 20))
          .isEqualTo(Shuffler.seeded(1).weightedSample(weights, 20));
      assertThat(Shuffler.seeded(1).weightedChoices(scaled).parallel().limit(500).toArray())
          .isEqualTo(Shuffler.seeded(1).weightedChoices(weights).limit(500).toArray());
    }
  }

  @Test
  void emptyAndWeightlessInputsAreDefined() {
    Shuffler shuffler = Shuffler.secure();
    assertThat(shuffler.weightedPermutation().size()).isZero();
    assertThat(shuffler.weightedSample(new double[] {0, -0.0}, 1)).isEmpty();
    assertThat(shuffler.weightedChoices(List.of("", "a"), String::length).limit(3))
        .containsExactly("a", "a", "a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shuffler.weightedChoices(0, 0))
        .withMessage("a weight must be above 0, but none of the 2 is");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void aBadWeightIsNamedAndTakesNoWords(double bad) {
    Shuffler shuffler = Shuffler.seeded(1);
    for (Runnable draw :
        List.<Runnable>of(
            () -> shuffler.weightedPermutation(1, bad),
            () -> shuffler.weightedSample(new double[] {1, bad}, 1),
            () -> shuffler.weightedChoices(1, bad).findFirst().orElseThrow(),
            () -> Shuffler.seeded(1).weightedSample(List.of(1.0, bad), 0, w -> w))) {
      assertThatIllegalArgumentException()
          .isThrownBy(draw::run)
          .withMessage("the weight of item 1 must be finite and at least 0, but was " + bad);
    }
    assertThat(shuffler.permutation(20)).isEqualTo(Shuffler.seeded(1).permutation(20));
  }

  /** The p-value of the counts of all orders. One that is all but impossible must never come. */
  private static double fit(double[] weights, Supplier<Permutation> draw) {
    int n = weights.length;
    long[] counts = new long[Oracle.factorial(n).intValueExact()];
    for (int i = 0; i < SAMPLES; i++) {
      counts[Order.SWAP.rank(draw.get()).intValueExact()]++;
    }
    double[] chances = new double[counts.length];
    Arrays.setAll(chances, rank -> chance(weights, Order.SWAP.unrank(n, rank).toArray()));
    int[] possible = IntStream.range(0, counts.length).filter(r -> chances[r] > 1e-99).toArray();
    long[] observed = IntStream.of(possible).mapToLong(rank -> counts[rank]).toArray();
    assertThat(Arrays.stream(observed).sum()).isEqualTo(SAMPLES);
    return TestUtils.chiSquareTest(
        IntStream.of(possible).mapToDouble(rank -> chances[rank]).toArray(), observed);
  }

  private static double chance(double[] weights, int[] order) {
    double chance = 1;
    for (int place = 0; place < order.length; place++) {
      double[] left = IntStream.of(order).skip(place).mapToDouble(i -> weights[i]).toArray();
      double most = DoubleStream.of(left).max().orElseThrow();
      chance *=
          most == 0
              ? 1.0 / left.length
              : left[0] / most / DoubleStream.of(left).map(w -> w / most).sum();
    }
    return chance;
  }
}

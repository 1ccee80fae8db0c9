package dev.lehmer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.inference.TestUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts every outcome of small draws. It names outcomes by their text, so it needs no ranking. */
@Tag("slow")
class ChiSquareTest {
  /** An error budget of 0.001, shared by the fewer than 100 tests of good shuffles here. */
  private static final double LEVEL = 0.001 / 100;

  private static final int PER_OUTCOME = 300;

  private final UniformRandomProvider random = RandomSource.L64_X128_MIX.create(1L);

  @ParameterizedTest
  @EnumSource
  void unrankingIsAsUniformAsFisherYates(Order order) {
    Shuffler shuffler = Shuffler.seeded("permutations in " + order);
    for (int n = 2; n <= 6; n++) {
      int size = n;
      long[] ours = tally(factorial(n), () -> shuffler.permutation(size, order));
      assertThat(againstUniform(ours)).isGreaterThan(LEVEL);
      assertThat(between(ours, fisherYates(n))).isGreaterThan(LEVEL);
    }
  }

  @ParameterizedTest
  @EnumSource
  void cyclesAreAsUniformAsSattolo(Order order) {
    Shuffler shuffler = Shuffler.seeded("cycles in " + order);
    for (int n = 3; n <= 7; n++) {
      int size = n;
      long[] ours = tally(factorial(n - 1), () -> shuffler.cycle(size, order));
      assertThat(againstUniform(ours)).isGreaterThan(LEVEL);
      assertThat(between(ours, sattolo(n))).isGreaterThan(LEVEL);
    }
  }

  @Test
  void theClassicShufflesAreUniform() {
    assertThat(againstUniform(fisherYates(5))).isGreaterThan(LEVEL);
    assertThat(againstUniform(sattolo(6))).isGreaterThan(LEVEL);
  }

  @Test
  void theClassicShufflesTreatListsLikeArrays() {
    List<Integer> list = Oracle.range(50);
    int[] array = Permutation.identity(50).toArray();
    ClassicShuffles.fisherYates(list, RandomSource.MT.create(1));
    ClassicShuffles.fisherYates(array, RandomSource.MT.create(1));
    ClassicShuffles.sattolo(list, RandomSource.MT.create(2));
    ClassicShuffles.sattolo(array, RandomSource.MT.create(2));
    assertThat(list).isEqualTo(Arrays.stream(array).boxed().toList());
  }

  @Test
  void theScatterIsUniform() {
    Shuffler shuffler = Vectors.withLayout(Shuffler.seeded("scatter"), 2, 8);
    assertThat(againstUniform(tally(24, () -> shuffler.permutation(4)))).isGreaterThan(LEVEL);
  }

  @Test
  void samplesAreUniformInContentAndOrder() {
    Shuffler shuffler = Shuffler.seeded("samples");
    assertThat(againstUniform(tally(7, () -> Arrays.toString(shuffler.sample(7, 1)))))
        .isGreaterThan(LEVEL);
    assertThat(againstUniform(tally(72, () -> Arrays.toString(shuffler.sample(9, 2)))))
        .isGreaterThan(LEVEL);
    assertThat(againstUniform(tally(60, () -> Arrays.toString(shuffler.sample(5, 3)))))
        .isGreaterThan(LEVEL);
  }

  @Test
  void theSameTestsRejectTheNaiveSwap() {
    for (int n = 4; n <= 6; n++) {
      int size = n;
      long[] naive = tally(factorial(n), () -> shuffled(size, this::naiveSwap));
      assertThat(againstUniform(naive)).isLessThan(LEVEL);
      assertThat(between(naive, fisherYates(n))).isLessThan(LEVEL);

      long[] naiveCycles = tally(factorial(n), () -> ring(shuffled(size, this::naiveSwap)));
      assertThat(againstUniform(naiveCycles)).isLessThan(LEVEL);
      assertThat(between(naiveCycles, sattolo(n + 1))).isLessThan(LEVEL);
    }
  }

  private void naiveSwap(int[] items) {
    for (int i = 0; i < items.length; i++) {
      int j = random.nextInt(items.length);
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  private static Permutation ring(Permutation tail) {
    return Permutation.parse("(" + tail.size() + " " + tail + ")");
  }

  private long[] fisherYates(int n) {
    return tally(factorial(n), () -> shuffled(n, a -> ClassicShuffles.fisherYates(a, random)));
  }

  private long[] sattolo(int n) {
    return tally(factorial(n - 1), () -> shuffled(n, a -> ClassicShuffles.sattolo(a, random)));
  }

  private static Permutation shuffled(int n, Consumer<int[]> shuffle) {
    int[] items = Permutation.identity(n).toArray();
    shuffle.accept(items);
    return Permutation.of(items);
  }

  /** The count of each outcome, in their natural order; every one of them must occur. */
  private static <T extends Comparable<T>> long[] tally(int outcomes, Supplier<T> draw) {
    Map<T, Long> counts = new TreeMap<>();
    for (int i = 0; i < outcomes * PER_OUTCOME; i++) {
      counts.merge(draw.get(), 1L, Long::sum);
    }
    assertThat(counts).hasSize(outcomes);
    return counts.values().stream().mapToLong(Long::longValue).toArray();
  }

  private static double againstUniform(long[] counts) {
    return TestUtils.chiSquareTest(
        LongStream.of(counts).mapToDouble(c -> PER_OUTCOME).toArray(), counts);
  }

  private static double between(long[] counts, long[] others) {
    return TestUtils.chiSquareTestDataSetsComparison(counts, others);
  }

  private static int factorial(int n) {
    return Oracle.factorial(n).intValueExact();
  }
}

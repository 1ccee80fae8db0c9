package dev.lehmer.audit.internal.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NullDistributionsTest {
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
  void allPermutationsGiveExactlyTheExpectedCounts(int n) {
    List<Tally<OrderCounts>> tallies =
        new ArrayList<>(OrderTests.perSampleTallies(n, ItemNames.numbered(n)));
    tallies.add(OrderTests.successiveMatches(n));
    StepTally steps = new StepTally(n, n);
    if (n > 4) {
      tallies.add(new PatternTally(Check.POSITION_PATTERNS, 1));
      tallies.add(new PatternTally(Check.ITEM_PATTERNS, 1));
    }
    int[] before = Shuffler.seeded(n).permutation(n).toArray();
    for (Permutation permutation : Exhaustive.permutations(n)) {
      OrderCounts sample = new OrderCounts(n);
      sample.load(before);
      sample.load(permutation.toArray());
      tallies.forEach(tally -> tally.add(sample));
      StepTally step = new StepTally(n, n);
      step.add(before);
      step.add(permutation.toArray());
      Arrays.setAll(steps.counts, cell -> steps.counts[cell] + step.counts[cell]);
    }
    for (Tally<?> tally : Stream.concat(tallies.stream(), Stream.of(steps)).toList()) {
      double total = NullDistributions.falling(n, n);
      assertThat(Arrays.stream(tally.counts).mapToDouble(count -> count / total).toArray())
          .as(tally.check.id())
          .containsExactly(tally.probabilities(), within(1e-13));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 63, 64, 65, 128, 129, 1000})
  void aSampleCountsAsThePlainDefinitionsDo(int n) {
    Shuffler shuffler = Shuffler.seeded(n);
    OrderCounts sample = new OrderCounts(n);
    Permutation previous = Permutation.identity(n);
    sample.load(previous.toArray());
    for (int i = 0; i < 50; i++) {
      Permutation p = shuffler.permutation(n);
      sample.load(p.toArray());
      assertThat(sample.inversions).isEqualTo(p.inversions());
      assertThat(sample.cycles).isEqualTo(p.cycleCount());
      assertThat(sample.inverse).isEqualTo(p.inverse().toArray());
      assertThat(sample.fixedPoints).isEqualTo(fixedPoints(p));
      assertThat(sample.matchesWithPrevious).isEqualTo(fixedPoints(previous.inverse().compose(p)));
      assertThat(sample.neighbours)
          .isEqualTo(
              IntStream.range(1, n).filter(k -> Math.abs(p.get(k) - p.get(k - 1)) == 1).count());
      previous = p;
    }
  }

  @Test
  void largeSizesHaveTheKnownMeansAndLimits() {
    int n = 1_000_000;
    double harmonic = IntStream.rangeClosed(1, n).mapToDouble(i -> 1.0 / i).sum();
    assertThat(mean(NullDistributions.cycles(n, 64))).isCloseTo(harmonic, within(1e-8));
    assertThat(NullDistributions.cycles(n, 48)[1]).isCloseTo(1e-6, within(1e-15));
    assertThat(NullDistributions.fixedPoints(n, 16)[0]).isCloseTo(1 / Math.E, within(1e-14));
    assertThat(mean(NullDistributions.neighbours(n, 30)))
        .isCloseTo(2.0 * (n - 1) / n, within(1e-11));
    assertThat(mean(NullDistributions.neighbours(52, 30))).isCloseTo(2.0 * 51 / 52, within(1e-11));
    assertThat(Arrays.stream(new StepTally(n + 1, 1).probabilities()).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void theSeriesForInversionsTakesOverWithoutAJump() {
    int n = NullDistributions.MAX_EXACT_INVERSIONS;
    double deviation = Math.sqrt(NullDistributions.varianceOfInversions(n));
    for (double z = -4; z <= 4; z += 0.25) {
      long bound = Math.round(NullDistributions.meanInversions(n) + z * deviation);
      assertThat(NullDistributions.fewerInversions(n, bound))
          .isCloseTo(NullDistributions.inversions(n, bound - 1, 1, 2)[0], within(1e-6));
    }
  }

  /**
   * The statistic is a quadratic form that does not change with the number of copies of a sample
   * but for scale. Its first two moments equal those of a chi-square only if every direction has
   * variance 1, which is what makes it one.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "PERMUTATIONS, 3, 3, 4",
    "PERMUTATIONS, 5, 5, 16",
    "PERMUTATIONS, 5, 3, 4",
    "PERMUTATIONS, 5, 4, 9",
    "CYCLES, 4, 4, 5",
    "CYCLES, 6, 6, 19",
    "CYCLES, 6, 4, 7",
    "CYCLES, 5, 3, 3",
    "DERANGEMENTS, 4, 4, 5",
    "DERANGEMENTS, 5, 5, 11",
    "DERANGEMENTS, 6, 4, 7"
  })
  void thePositionStatisticHasTheMomentsOfItsChiSquare(
      AuditKind kind, int n, int bins, int degrees) {
    List<Permutation> all = Exhaustive.outcomes(kind, n);
    double[] alone =
        all.stream().mapToDouble(p -> statistic(kind, bins, degrees, p, p) / 2).toArray();
    assertThat(Arrays.stream(alone).average().orElseThrow()).isCloseTo(degrees, within(1e-9));
    double squares = 0;
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < all.size(); j++) {
        double product =
            statistic(kind, bins, degrees, all.get(i), all.get(j)) - (alone[i] + alone[j]) / 2;
        squares += product * product;
      }
    }
    assertThat(squares / all.size() / all.size()).isCloseTo(degrees, within(1e-9));
  }

  @Test
  void expectedRepeatsAgreeWhereTheFormulaChanges() {
    assertThat(NullDistributions.expectedRepeats(2, 0.25)).isCloseTo(0.25, within(1e-14));
    assertThat(NullDistributions.expectedRepeats(3, 0.5)).isCloseTo(1.25, within(1e-14));
    assertThat(NullDistributions.expectedRepeats(1000, 1.0000001e-7))
        .isCloseTo(NullDistributions.expectedRepeats(1000, 0.9999999e-7), withinPercentage(1e-4));
  }

  // The statistic of two samples, from so many copies of each that no cell is sparse.
  private static double statistic(
      AuditKind kind, int bins, int degrees, Permutation one, Permutation other) {
    int n = one.size();
    int copies = 100;
    long[] counts = new long[n * n];
    for (int k = 0; k < n; k++) {
      counts[k * n + one.get(k)] += copies;
      counts[k * n + other.get(k)] += copies;
    }
    Outcome outcome =
        Exhaustive.table(kind, n, counts, 2L * copies)
            .merged(bins, bins)
            .test(Check.POSITIONS)
            .orElseThrow();
    assertThat(outcome.degrees()).isEqualTo(degrees);
    return outcome.statistic() / copies;
  }

  private static long fixedPoints(Permutation p) {
    return IntStream.range(0, p.size()).filter(k -> p.get(k) == k).count();
  }

  private static double mean(double[] p) {
    return IntStream.range(0, p.length).mapToDouble(k -> k * p[k]).sum();
  }
}

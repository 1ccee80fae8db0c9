package dev.lehmer.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Order;
import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.audit.internal.samples.AuditKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * All tests of the audit share an error budget of 0.001: at most 100 audits of good shuffles at
 * {@link #LEVEL}, and under 500 bounds of calibration at 1e-6 each.
 */
class AuditTest {
  static final double LEVEL = 5e-6;

  private static final Audit PERMUTATIONS = Audit.ofPermutations().withLevel(LEVEL);
  private static final Audit CYCLES = Audit.ofCycles().withLevel(LEVEL);
  private static final Set<Algorithm> GOOD = EnumSet.range(Algorithm.LEHMER, Algorithm.SATTOLO);

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"2, 1000", "3, 5000", "4, 5000", "6, 10000", "8, 10000", "52, 2000", "300, 400"})
  void goodShufflesPass(int n, int count) {
    for (Algorithm algorithm : GOOD) {
      boolean cycles =
          algorithm.compareTo(Algorithm.LEHMER_CYCLE) >= 0 && algorithm != Algorithm.FISHER_YATES;
      Report report = (cycles ? CYCLES : PERMUTATIONS).run(samples(algorithm, n, count));
      assertThat(report.verdict()).as("%s: %s", algorithm, report).isEqualTo(Verdict.PASS);
      assertThat(report.samples()).isEqualTo(count);
      assertThat(report.likelyCause()).isEmpty();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "SATTOLO, 2, 100, ranks, Sattolo",
    "SATTOLO, 52, 100, cycles, Sattolo",
    "NAIVE_SWAP, 3, 20000, ranks, naive",
    "NAIVE_SWAP, 52, 2000, regions, naive",
    "NAIVE_SWAP, 1000, 100, regions, naive",
    "RANDOM_COMPARATOR, 4, 2000, ranks, random comparator",
    "RANDOM_COMPARATOR, 52, 1000, neighbours, random comparator",
    "OFF_BY_ONE, 52, 100, worst-cell, item 51 never moves",
    "OFF_BY_ONE, 1000, 100, fixed-points, item 999 never moves",
    "MODULO_BIAS, 52, 10000, regions, modulo",
    "ROUNDED_FLOATS, 52, 2000, positions, rounds",
    "SEED_32_BIT, 20, 300000, repeats, orders are reached",
    "JAVA_RANDOM_SEEDS, 52, 1000, successive-steps, counter",
    "EVEN_ONLY, 52, 300, parity, one parity"
  })
  void badShufflesAreCaughtAndNamed(
      Algorithm algorithm, int n, int count, String test, String cause) {
    Report report = PERMUTATIONS.run(samples(algorithm, n, count));
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(failed(report)).contains(test);
    assertThat(report.likelyCause().orElseThrow()).contains(cause);
  }

  @Test
  void aBiasInTheLowBitsIsCaught() {
    Shuffler shuffler = Shuffler.seeded(1);
    int n = 1024;
    Samples evensStayEven =
        Samples.ofArrayShuffle(
            n,
            items -> {
              for (int odd = 0; odd < 2; odd++) {
                Permutation half = shuffler.permutation(n / 2);
                for (int k = 0; k < n / 2; k++) {
                  items[2 * k + odd] = 2 * half.get(k) + odd;
                }
              }
            });
    assertThat(failed(PERMUTATIONS.run(evensStayEven.withCount(100)))).contains("residues");
  }

  @Test
  void biasedCyclesAreCaughtByEveryTestThatShould() {
    Shuffler shuffler = Shuffler.seeded(2);
    Samples nearlySorted =
        Samples.ofDraws(
            20,
            () -> {
              int[] ring = Permutation.identity(20).toArray();
              shuffler.shuffle(ring, 0, 10);
              return Permutation.fromCycles(20, ring);
            });
    Report report = CYCLES.run(nearlySorted.withCount(2000));
    assertThat(failed(report))
        .contains(
            "positions", "ranks", "neighbours", "position-patterns", "item-patterns", "inversions")
        .doesNotContain("single-cycle");
  }

  @Test
  void oneSampleThatIsNoCycleIsProof() {
    Shuffler shuffler = Shuffler.seeded(3);
    Report report =
        CYCLES.run(
            Samples.ofSeeds(6, i -> i == 700 ? Permutation.identity(6) : shuffler.cycle(6))
                .withCount(2000));
    assertThat(failed(report)).containsExactly("single-cycle");
    assertThat(report.log10PValue()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(report.toString()).contains("1 of 2,000 samples is not", "after 700 good samples");
  }

  @Test
  void perfectCountsInAFixedOrderAreNotRandom() {
    Report report =
        PERMUTATIONS.run(
            Samples.ofSeeds(4, i -> Order.LEXICOGRAPHIC.unrank(4, i % 24)).withCount(2400));
    assertThat(failed(report)).containsExactlyInAnyOrder("successive-matches", "successive-steps");
  }

  @Test
  void aSmallSeedIsSized() {
    Random seeds = new Random(4);
    Samples samples =
        Samples.ofDraws(52, () -> Shuffler.seeded(seeds.nextInt(1 << 16)).permutation(52));
    assertThat(PERMUTATIONS.run(samples.withCount(5000)).likelyCause().orElseThrow())
        .contains("2^16");
  }

  @Test
  void aShuffleThatDoesNothingOrTheSameIsNamed() {
    assertThat(PERMUTATIONS.run(Samples.ofArrayShuffle(52, items -> {}).withCount(5)).toString())
        .contains("BIASED", "nothing is ever moved");
    Samples sameSeed = Samples.ofListShuffle(52, list -> Collections.shuffle(list, new Random(1)));
    assertThat(PERMUTATIONS.run(sameSeed.withCount(5)).toString()).contains("the same seed");
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "3, 100", "4, 240", "5, 1000", "100, 1000", "500, 200", "5000, 100"})
  void tooFewSamplesNeverPass(int n, int needed) {
    Report few = PERMUTATIONS.run(samples(Algorithm.LEHMER, n, needed - 1));
    assertThat(few.verdict()).isEqualTo(Verdict.NOT_ENOUGH_SAMPLES);
    assertThat(few.toString()).contains("not enough samples, about " + needed + " needed");
    assertThat(PERMUTATIONS.run(samples(Algorithm.LEHMER, n, needed)).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 52, 257})
  void everyFormatCopesWithAlmostNoSamples(int n) {
    for (int count = 1; count <= 2; count++) {
      Audit lowest = Audit.ofPermutations().withLevel(1e-9);
      Samples good = samples(Algorithm.LEHMER, n, count);
      List<Report> reports =
          List.of(
              lowest.run(good),
              lowest.compare(good, good),
              Audit.ofCycles().withLevel(1e-9).run(samples(Algorithm.SATTOLO, n, count)),
              Audit.ofCycles().run(Samples.ofArrayShuffle(n, items -> {}).withCount(count)));
      assertThat(reports.subList(0, 3)).allMatch(r -> r.verdict() == Verdict.NOT_ENOUGH_SAMPLES);
      assertThat(reports.get(3).verdict()).isEqualTo(Verdict.FAIL);
      for (Report report : reports) {
        assertThat(report + report.toJson() + report.toHtml()).doesNotContain("NaN", "Infinity");
      }
    }
  }

  @Tag("slow")
  @Test
  void threeSamplesOfAMillionItemsShowAGrossBiasAndNoFalseOne() {
    assertThat(PERMUTATIONS.run(samples(Algorithm.NAIVE_SWAP, 1_000_000, 3)).verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(PERMUTATIONS.run(samples(Algorithm.LEHMER, (1 << 20) + 1, 3)).verdict())
        .isEqualTo(Verdict.NOT_ENOUGH_SAMPLES);
  }

  @ParameterizedTest
  @CsvSource({
    "NAIVE_SWAP, NAIVE_SWAP, 6, PASS",
    "SATTOLO, LEHMER_CYCLE, 100, PASS",
    "LEHMER, FISHER_YATES, 2, PASS",
    "NAIVE_SWAP, LEHMER, 4, FAIL",
    "EVEN_ONLY, LEHMER, 100, FAIL",
    "SATTOLO, LEHMER, 2, FAIL"
  })
  void twoShufflesAreCompared(Algorithm first, Algorithm second, int n, Verdict verdict) {
    Samples other = second.samples(n, Shuffler.seeded("other")).withCount(5000);
    Report report = PERMUTATIONS.compare(samples(first, n, 12_000), other);
    assertThat(report.verdict()).isEqualTo(verdict);
    assertThat(report.samples()).isEqualTo(5000);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "PERMUTATIONS, LEHMER, 3, 100",
    "PERMUTATIONS, LEHMER, 7, 400",
    "PERMUTATIONS, LEHMER, 90, 30",
    "CYCLES, LEHMER_CYCLE, 5, 240",
    "CYCLES, LEHMER_CYCLE, 90, 30",
    "COMPARISON, ROUNDED_FLOATS, 6, 200"
  })
  void falseAlarmsStayWithinTheLevel(AuditKind kind, Algorithm algorithm, int n, int count) {
    Samples samples = samples(algorithm, n, count);
    assertCalibrated(
        kind == AuditKind.CYCLES ? CYCLES : PERMUTATIONS,
        audit ->
            kind == AuditKind.COMPARISON ? audit.compare(samples, samples) : audit.run(samples));
  }

  /** Runs an audit of fair samples 500 times, and counts the false alarms of each test. */
  static void assertCalibrated(Audit audit, Function<Audit, Report> run) {
    double level = 0.05;
    Map<String, Integer> alarms = new HashMap<>();
    for (int i = 0; i < 500; i++) {
      Report report = run.apply(audit.withLevel(level));
      alarms.merge("verdict", report.verdict() == Verdict.FAIL ? 1 : 0, Integer::sum);
      report
          .results()
          .forEach(r -> alarms.merge(r.name(), r.pValue() <= level ? 1 : 0, Integer::sum));
    }
    // More than 52 of 500 has a chance below 1e-6.
    assertThat(alarms).allSatisfy((test, low) -> assertThat(low).as(test).isLessThanOrEqualTo(52));
  }

  @Test
  void aResultThatIsNoPermutationIsAnError() {
    assertRefused(Samples.ofArrayShuffle(3, items -> items[0] = 1), "sample 0", "1 twice");
    assertRefused(Samples.ofArrayShuffle(3, items -> Arrays.fill(items, 3)), "not in [0, 3)");
    assertRefused(Samples.ofListShuffle(3, List::clear), "0 items, not 3");
    assertRefused(Samples.ofListShuffle(3, list -> list.set(1, null)), "null");
    assertRefused(Samples.ofSeeds(3, seed -> Permutation.identity(seed < 7 ? 3 : 4)), "sample 7");
    assertRefused(
        Samples.ofArrayShuffle(3, items -> {}).withItems(List.of("a", "b")), "3 item names");
  }

  @Test
  void argumentsOutOfRangeAreRefused() {
    for (double level : new double[] {0, -1, 0.6, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> CYCLES.withLevel(level));
    }
    for (int n : new int[] {-1, 0, 1, 2_000_001}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Samples.ofArrayShuffle(n, items -> {}));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> samples(Algorithm.LEHMER, 3, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> CYCLES.compare(samples(Algorithm.LEHMER, 3, 1), samples(Algorithm.LEHMER, 4, 1)))
        .withMessageContaining("3 and 4");
  }

  static Samples samples(Algorithm algorithm, int n, int count) {
    return algorithm.samples(n, Shuffler.seeded(algorithm + " " + n)).withCount(count);
  }

  static List<String> failed(Report report) {
    return report.results().stream().filter(TestResult::failed).map(TestResult::name).toList();
  }

  private static void assertRefused(Samples samples, String... parts) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PERMUTATIONS.run(samples))
        .withMessageContainingAll(parts);
  }
}

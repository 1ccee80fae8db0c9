package dev.lehmer.audit;

import static dev.lehmer.audit.AuditTest.failed;
import static dev.lehmer.audit.AuditTest.samples;
import static dev.lehmer.junit.ShuffleAssertions.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.Shuffler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each audit of a fair draw here is one of the bounds in the error budget of {@link AuditTest}. */
class FamilyAuditTest {
  private static final double LEVEL = 1e-6;

  @ParameterizedTest
  @CsvSource({
    "derangements, LEHMER_DERANGEMENT, 3, 200",
    "derangements, LEHMER_DERANGEMENT, 20, 1000",
    "multiset, LEHMER_MULTISET, 4, 200",
    "multiset, FISHER_YATES, 104, 1000",
    "combinations:6, LEHMER_SAMPLE, 49, 2000",
    "combinations:6, RESERVOIR_SLOTS, 49, 2000",
    "combinations:10, LEHMER_SAMPLE, 1000000, 1000",
    "arrangements:1, LEHMER_SAMPLE, 2, 200",
    "arrangements:5, FISHER_YATES, 5, 1000",
    "arrangements:10, LEHMER_SAMPLE, 1000000, 1000"
  })
  void fairDrawsPass(String expect, Algorithm algorithm, int n, int count) {
    Report report = audit(expect, n).run(samples(algorithm, n, count));
    assertThat(report.verdict()).as("%s", report).isEqualTo(Verdict.PASS);
    assertThat(report + report.toJson() + report.toHtml()).doesNotContain("NaN", "Infinity");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "combinations:3, RESERVOIR_ONE_SHORT, 10, 4000, items worst-item ends members,"
        + " reservoir-one-short",
    "combinations:6, LAST_NEVER_CHOSEN, 49, 500, worst-item ends, last-never-chosen",
    "combinations:6, FIXED_STRIDE, 49, 500, pairs gaps adjacent halves alternates, fixed-stride",
    "combinations:10, FIXED_STRIDE, 1000000, 200, gaps, fixed-stride",
    "combinations:6, CLOCK_SEED, 49, 500, successive-overlap repeats, clock-seed",
    "arrangements:6, RESERVOIR_SLOTS, 49, 500, in-place worst-cell, reservoir-slots",
    "arrangements:10, RESERVOIR_SLOTS, 10000, 3000, in-place, reservoir-slots",
    "derangements, SATTOLO, 12, 300, cycle-count swaps cycle-length, sattolo",
    "derangements, HAT, 5, 8000, positions members, hat",
    "derangements, REPAIR_BY_SWAP, 6, 8000, swaps, repair-by-swap",
    "multiset, HALVES_APART, 20, 300, halves, halves-apart",
    "multiset, EQUAL_TOGETHER, 20, 300, equal-neighbours adjacent successors, equal-together",
    "multiset, EQUAL_APART, 20, 300, equal-neighbours, equal-apart"
  })
  void badDrawsAreCaughtAndNamed(
      String expect, Algorithm algorithm, int n, int count, String tests, String cause) {
    Report report = audit(expect, n).run(samples(algorithm, n, count));
    assertThat(failed(report)).contains(tests.split(" "));
    assertThat(report.causeName()).contains(cause);
    // No two numbers touch, outside a sample in brackets; and no finding is given twice.
    List<String> findings =
        report.toString().lines().filter(line -> line.startsWith("- ")).toList();
    assertThat(findings).noneMatch(line -> line.replaceAll("\\[.*]", "").matches(".*\\d \\d.*"));
    assertThat(findings.stream().map(line -> line.substring(line.indexOf(':'))))
        .doesNotHaveDuplicates();
  }

  @Test
  void oneItemInPlaceIsNoDerangement() {
    Report report = Audit.ofDerangements().run(samples(Algorithm.LEHMER, 8, 100));
    assertThat(failed(report)).contains("derangement");
    assertThat(report.toString()).contains("use --expect permutations");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "derangements, LEHMER_DERANGEMENT, 5, 100",
    "multiset, LEHMER_MULTISET, 5, 100",
    "combinations:3, LEHMER_SAMPLE, 20, 200",
    "arrangements:3, LEHMER_SAMPLE, 7, 200"
  })
  void falseAlarmsStayWithinTheLevel(String expect, Algorithm algorithm, int n, int count) {
    Samples samples = samples(algorithm, n, count);
    AuditTest.assertCalibrated(audit(expect, n), audit -> audit.run(samples));
  }

  @Test
  void anAssertionTakesAnyFamilyOfNamedItems() {
    List<String> block = List.of("A", "A", "B", "B", "C", "C");
    Random random = new Random(1);
    Audit audit = Audit.ofMultiset().withLevel(LEVEL);
    assertUniform(
        audit, Samples.ofListDraws(block, () -> shuffled(block, 6, random)).withCount(1000));
    assertThatThrownBy(
            () ->
                assertUniform(
                    audit,
                    Samples.ofListDraws(block, () -> shuffled(block, 5, random)).withCount(1000)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("'C' always comes last");
  }

  @Test
  void samplesThatDoNotFitTheFamilyAreRefused() {
    Audit audit = Audit.ofCombinations(5, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> audit.run(Samples.ofArrayDraws(5, () -> new int[] {1, 1})))
        .withMessageContaining("1 twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> audit.run(Samples.ofArrayDraws(5, () -> new int[] {1})))
        .withMessageContaining("not 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> audit.run(Algorithm.LEHMER.samples(6, Shuffler.seeded(1))))
        .withMessageContaining("2 of 5");
    assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofCombinations(5, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofArrangements(5, 0));
  }

  private static List<String> shuffled(List<String> items, int front, Random random) {
    List<String> copy = new ArrayList<>(items);
    Collections.shuffle(copy.subList(0, front), random);
    return copy;
  }

  private static Audit audit(String expect, int n) {
    String[] parts = expect.split(":", -1);
    Audit audit =
        switch (parts[0]) {
          case "derangements" -> Audit.ofDerangements();
          case "multiset" -> Audit.ofMultiset();
          case "arrangements" -> Audit.ofArrangements(n, Integer.parseInt(parts[1]));
          default -> Audit.ofCombinations(n, Integer.parseInt(parts[1]));
        };
    return audit.withLevel(LEVEL);
  }
}

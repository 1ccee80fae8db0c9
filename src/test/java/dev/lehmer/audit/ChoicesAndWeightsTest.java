package dev.lehmer.audit;

import static dev.lehmer.audit.AuditTest.LEVEL;
import static dev.lehmer.audit.AuditTest.failed;
import static dev.lehmer.junit.ShuffleAssertions.assertPasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.WarningException;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each audit of a fair draw here is one of the bounds in the error budget of {@link AuditTest}. */
class ChoicesAndWeightsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** K is 0 for choices. The weights repeat up to n. */
  @ParameterizedTest
  @CsvSource({
    "0, 2, 1",
    "0, 6, 1",
    "0, 100000, 1",
    "0, 3, 0 7 0",
    "0, 5, 9000 900 90 1 0",
    "0, 3000, 1 50 0.001",
    "0, 3, 1e-300 1e300 2e300",
    "1, 3, 5 3 1",
    "3, 3, 5 3 1",
    "4, 4, 0 0 2 0",
    "6, 6, 1e-300 1e300 0 1.7e308 1.7e308 3e-300",
    "3, 40, 1 2 0 30",
    "70, 70, 1 2 3"
  })
  void ourOwnWeightedDrawsPass(int k, int n, String pattern) {
    double[] weights = weights(n, pattern);
    Report report = audit(k, weights).withLevel(LEVEL).run(fair(k, weights).withCount(1500));
    assertThat(report.verdict()).as("%s", report).isEqualTo(Verdict.PASS);
    assertThat(report + report.toJson() + report.toHtml()).doesNotContain("NaN", "Infinity");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0, 2, 1", "0, 6, 1", "0, 9, 900 90 9 1 0.1", "4, 4, 50 9 1 0.1", "2, 9, 30 1 2"})
  void falseAlarmsStayWithinTheLevel(int k, int n, String pattern) {
    double[] weights = weights(n, pattern);
    Samples samples = fair(k, weights).withCount(200);
    AuditTest.assertCalibrated(audit(k, weights), audit -> audit.run(samples));
  }

  @Test
  void dependenceIsFoundThoughTheFrequenciesAreRight() {
    Report neverTwice = choices(6, after(last -> (last + 1 + random.nextInt(5)) % 6));
    assertThat(failed(neverTwice)).contains("successive-repeats", "successive-pairs");
    assertThat(neverTwice.plainestFact().orElseThrow()).startsWith("a draw never repeats");
    Report oddThenEven = choices(1000, after(last -> 2 * random.nextInt(500) + 1 - last % 2));
    assertThat(failed(oddThenEven)).contains("successive-residues");
    // One draw in 200 is rare, but half of those come right after another.
    IntSupplier streaks = after(last -> random.nextInt(last == 0 ? 398 : 2) == 0 ? 1 : 0);
    Report rare = Audit.ofChoices(2).withWeights(199, 1).run(draws(2, streaks));
    assertThat(failed(rare)).contains("worst-successor");
    assertThat(rare.plainestFact().orElseThrow()).startsWith("item 1 follows item 1 too often");
  }

  @Test
  void wrongFrequenciesAreNoDependence() {
    Report report =
        Audit.ofChoices(3)
            .withWeights(5, 3, 1)
            .withLevel(LEVEL)
            .run(draws(3, () -> random.nextInt(3)));
    assertThat(failed(report)).containsExactly("worst-weight", "weights");
    assertThat(report.plainestFact().orElseThrow()).startsWith("item 2 comes up too often");
  }

  @Test
  void anItemOfWeightZeroIsImpossible() {
    IntSupplier once = after(last -> last == 0 && random.nextInt(500) == 0 ? 2 : random.nextInt(2));
    assertThatThrownBy(() -> assertPasses(Audit.ofChoices(3).withWeights(1, 1, 0), draws(3, once)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("item 2 weighs 0, yet is drawn");
  }

  @Test
  void wrongWeightedOrdersFail() {
    double[] weights = {2, 3, 4, 5, 6};
    Audit audit = audit(5, weights).withLevel(LEVEL);
    Samples weightTimesU =
        Samples.ofDraws(
            5,
            () ->
                Permutation.sorting(
                    DoubleStream.of(weights).mapToObj(w -> w * random.nextDouble()).toList(),
                    Comparator.reverseOrder()));
    assertThat(failed(audit.run(weightTimesU.withCount(1000)))).contains("weights");
    Shuffler shuffler = Shuffler.seeded(1);
    Samples onlyTheFirstByWeight =
        Samples.ofArrayShuffle(
            5,
            order -> {
              int first = shuffler.weightedSample(weights, 1)[0];
              shuffler.shuffle(order);
              int[] rest = IntStream.of(order).filter(item -> item != first).toArray();
              Arrays.setAll(order, place -> place == 0 ? first : rest[place - 1]);
            });
    assertThat(failed(audit.run(onlyTheFirstByWeight.withCount(1000))))
        .contains("weighted-pairs", "evened-out")
        .doesNotContain("weights");
    double[] many = weights(20, "1 2 3");
    Samples fewSeeds =
        Samples.ofDraws(20, () -> Shuffler.seeded(random.nextInt(9999)).weightedPermutation(many));
    assertThat(failed(audit(20, many).run(fewSeeds.withCount(1000)))).contains("repeats");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "6, 0, round, rounded-floats",
    "6, 1, round, rounded-floats",
    "20, 3, round, rounded-floats",
    "6, 0, round-up-from-0, rounded-floats",
    "6, 0, 16, modulo-bias",
    "100, 0, 256, modulo-bias",
    "49, 6, 256, modulo-bias",
    "6, 0, last, last-never-chosen",
    "6, 0, first, first-never-chosen",
    "6, 1, first, first-never-chosen",
    "20, 3, first, first-never-chosen"
  })
  void aWrongRangeIsNamed(int n, int k, String bug, String cause) {
    IntSupplier index =
        switch (bug) {
          case "round" -> () -> (int) Math.round(random.nextDouble() * (n - 1));
          case "round-up-from-0" ->
              () -> (int) Math.max(1, Math.round(random.nextDouble() * n)) - 1;
          case "last" -> () -> random.nextInt(n - 1);
          case "first" -> () -> 1 + random.nextInt(n - 1);
          default -> () -> random.nextInt(Integer.parseInt(bug)) % n;
        };
    Samples samples =
        Samples.ofArrayDraws(
            n, () -> IntStream.generate(index).distinct().limit(Math.max(1, k)).toArray());
    Audit audit = k == 0 ? Audit.ofChoices(n) : Audit.ofArrangements(n, k);
    assertThat(audit.run(samples.withCount(8000)).causeName()).contains(cause);
  }

  @Test
  void countsThatOnlyResembleModuloBiasGetNoName() {
    Samples feistel = Algorithm.FEISTEL.samples(8, Shuffler.seeded(12)).withCount(1000);
    Report report = Audit.ofCombinations(8, 2).run(feistel);
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.causeName()).isEmpty();
  }

  @Test
  void byDefaultEnoughChoicesAreDrawnToMissOneOfMany() {
    Report report =
        Audit.ofChoices(10_000).run(Samples.ofChoices(10_000, () -> random.nextInt(9999)));
    assertThat(report.causeName()).contains("last-never-chosen");
  }

  @Test
  void whereNoCauseIsKnownThePlainestFactIsGiven() {
    Map<String, IntSupplier> dice =
        Map.of(
            "item 3 is never drawn", () -> (4 + random.nextInt(7)) % 8,
            "items 0 and 7 are never drawn", () -> 1 + random.nextInt(6),
            "only item 0 is drawn", () -> 0,
            "only items 0 and 1 are drawn", () -> random.nextInt(2),
            "item 0 comes up too often", () -> random.nextInt(9) % 8,
            "item 7 comes up too often", () -> Math.min(7, random.nextInt(9)));
    dice.forEach(
        (fact, die) -> {
          Report report = choices(8, die);
          assertThat(report.toString()).contains("The cause is unknown. What was seen: " + fact);
          assertThat(report.toJson()).contains("\"plainestFact\": \"" + fact);
        });
    assertThat(choices(100_000, () -> random.nextInt(1 << 15)).plainestFact().orElseThrow())
        .matches("no item after 327\\d\\d is ever drawn");
  }

  /** The stated excess is given to item 0, as a draw or in the first place. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0, 20, 1", "0, 3, 1 30 9", "8, 8, 1"})
  void theStatedExcessIsCaught95TimesIn100(int k, int n, String pattern) {
    double[] weights = weights(n, pattern);
    Audit audit = audit(k, weights);
    String json = audit.run(fair(k, weights).withCount(1000)).toJson();
    double excess = Double.parseDouble(json.replaceAll("(?s).*Excess\": ([^,]*),.*", "$1"));
    // Fewer than 170 of 200 has a chance below 1e-6.
    assertThat(caughtOf200(audit, weights, excess)).isGreaterThanOrEqualTo(170);
    assertThat(caughtOf200(audit, weights, excess / 2)).isLessThan(170);
  }

  private static long caughtOf200(Audit audit, double[] weights, double excess) {
    double total = DoubleStream.of(weights).sum();
    double[] biased = weights.clone();
    biased[0] =
        weights[0] * (1 + excess) * (total - weights[0]) / (total - weights[0] * (1 + excess));
    PrimitiveIterator.OfInt firsts = Shuffler.seeded(1).weightedChoices(biased).iterator();
    Shuffler shuffler = Shuffler.seeded(2);
    Samples samples =
        Samples.ofListShuffle(
                weights.length,
                order -> {
                  Integer first = order.remove(firsts.nextInt());
                  shuffler.shuffle(order);
                  order.add(0, first);
                })
            .withCount(1000);
    return Stream.generate(() -> audit.run(samples).verdict())
        .limit(200)
        .filter(verdict -> verdict == Verdict.FAIL)
        .count();
  }

  @Test
  void namesInAGuessedOrderAreNeverCalledBiased() {
    List<String> names = List.of("sword", "coin", "gem");
    Shuffler shuffler = Shuffler.seeded(1);
    String text =
        Stream.generate(() -> shuffler.weightedPermutation(1, 9, 3).apply(names))
            .limit(300)
            .map(order -> String.join(" ", order) + "\n")
            .collect(Collectors.joining());
    Audit audit = Audit.ofPermutations().withLevel(LEVEL).withWeights(1, 9, 3);
    assertPasses(audit, text(text).withItems(names));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> audit.run(text(text)))
        .withMessageContaining("--items");
  }

  @Test
  void namedChoicesAreCalledBiasedIfNoOtherOrderFitsBetter() {
    String drops =
        Shuffler.seeded(1)
            .weightedChoices(6, 3, 1)
            .limit(1000)
            .mapToObj(List.of("coin\n", "gem\n", "sword\n")::get)
            .collect(Collectors.joining());
    Audit audit = Audit.ofChoices(3).withLevel(LEVEL);
    assertThat(audit.withWeights(90, 9, 1).run(text(drops)).verdict()).isEqualTo(Verdict.FAIL);
    for (double[] misplaced : new double[][] {{3, 6, 1}, {6, 0, 3}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> audit.withWeights(misplaced).run(text(drops)))
          .withMessageContaining("--items");
    }
  }

  @ParameterizedTest
  @CsvSource({"0 5 3, 0", "5 3 0, 1"})
  void weightsTellWhereNumbersStartIfNeitherEndComesUp(String pattern, int base) {
    double[] weights = weights(3, pattern);
    IntStream draws = Shuffler.seeded(1).weightedChoices(weights).limit(500);
    Samples text = text(draws.mapToObj(item -> item + base + "\n").collect(Collectors.joining()));
    Report report = audit(0, weights).withLevel(LEVEL).run(text);
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.conditions())
        .isEqualTo(base == 0 ? List.of("the items count from 0") : List.of());
  }

  @Test
  void aPassWithAConditionFailsTheAssertion() {
    Shuffler shuffler = Shuffler.seeded(1);
    Stream<String> lines = Stream.generate(() -> "A " + shuffler.permutation(3) + "\n").limit(200);
    Samples stuckAce = text(lines.collect(Collectors.joining()));
    assertThatThrownBy(() -> assertPasses(Audit.ofPermutations().withLevel(LEVEL), stuckAce))
        .hasMessageContainingAll("has a condition", "PASS", "'A'");
  }

  @Test
  void aStrictListenerRefusesADoubtfulReading() {
    Samples noZeroOrSix = text("1\n5\n3\n");
    assertThatThrownBy(() -> Audit.ofChoices(6).withListener(Listener.STRICT).run(noZeroOrSix))
        .isInstanceOf(WarningException.class);
  }

  @Test
  void weightsThatCannotBeMeantAreRefused() {
    assertThatIllegalStateException().isThrownBy(() -> Audit.ofCombinations(3, 2).withWeights(1));
    assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofChoices(2).withWeights(1, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofChoices(2).withWeights(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofChoices(3).withWeights(1, 2));
    Samples three = AuditTest.samples(Algorithm.LEHMER, 3, 100);
    assertThatIllegalStateException()
        .isThrownBy(() -> Audit.ofPermutations().withWeights(1, 2, 3).compare(three, three));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Audit.ofPermutations().withWeights(1, 1).run(three))
        .withMessageContaining("3 items");
  }

  private static Samples text(String text) {
    return Samples.ofStream(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
  }

  private static IntSupplier after(IntUnaryOperator next) {
    int[] last = {0};
    return () -> last[0] = next.applyAsInt(last[0]);
  }

  private static Report choices(int n, IntSupplier draw) {
    return Audit.ofChoices(n).run(draws(n, draw));
  }

  private static Samples draws(int n, IntSupplier draw) {
    return Samples.ofChoices(n, draw).withCount(6000);
  }

  private static double[] weights(int n, String pattern) {
    String[] cells = pattern.split(" ", -1);
    return IntStream.range(0, n)
        .mapToDouble(i -> Double.parseDouble(cells[i % cells.length]))
        .toArray();
  }

  private static Audit audit(int k, double[] weights) {
    int n = weights.length;
    return (k == 0
            ? Audit.ofChoices(n)
            : k == n ? Audit.ofPermutations() : Audit.ofArrangements(n, k))
        .withWeights(weights);
  }

  private static Samples fair(int k, double[] weights) {
    int n = weights.length;
    Shuffler shuffler = Shuffler.seeded(k + " of " + n);
    if (k == 0) {
      return Samples.ofChoices(n, shuffler.weightedChoices(weights).iterator()::nextInt);
    }
    return k == n
        ? Samples.ofDraws(n, () -> shuffler.weightedPermutation(weights))
        : Samples.ofArrayDraws(n, () -> shuffler.weightedSample(weights, k));
  }
}

package dev.lehmer.audit.internal.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lehmer.Permutation;
import dev.lehmer.audit.internal.maths.EqualNeighbours;
import dev.lehmer.audit.internal.models.CycleModel;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the null distributions of each family against all its members. */
class FamilyNullsTest {
  /** So many copies of a sample leave no cell of a small table sparse. */
  private static final int COPIES = 50;

  @ParameterizedTest
  @CsvSource({"2, 1", "5, 1", "5, 2", "6, 3", "7, 2", "7, 5", "7, 6"})
  void allChoicesGiveExactlyTheExpectedCounts(int n, int k) {
    Model model = Model.of(new Hypothesis(AuditKind.COMBINATIONS, n, k), ItemNames.numbered(n));
    List<int[]> choices = members(model);
    SubsetTests tests = new SubsetTests(model);
    // Each sample moves on to the next gap, and is the one that the next overlaps with.
    for (int turn = 0; turn <= k; turn++) {
      tests.add(choices.get(turn));
      for (Tally<int[]> tally : tests.tallies) {
        Arrays.fill(tally.counts, 0);
        choices.forEach(tally::add);
        assertExact(tally);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "5, 2", "6, 5", "7, 3"})
  void allArrangementsGiveExactlyTheExpectedItemsInPlace(int n, int k) {
    Tally<int[]> tally = ItemTests.inPlace(n, k);
    members(Model.of(new Hypothesis(AuditKind.ARRANGEMENTS, n, k), ItemNames.numbered(n)))
        .forEach(tally::add);
    assertExact(tally);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void allDerangementsGiveExactlyTheExpectedCycles(int n) {
    CycleModel model =
        (CycleModel) Model.of(Hypothesis.of(AuditKind.DERANGEMENTS), ItemNames.numbered(n));
    List<Tally<CycleModel>> tallies = CycleTypeTallies.of(n);
    for (int[] derangement : members(model)) {
      model.load(derangement);
      tallies.forEach(tally -> tally.add(model));
    }
    tallies.forEach(FamilyNullsTest::assertExact);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AAB", "AABB", "AAAAAB", "AAABBCD", "ABCABCA", "AAAABBB"})
  void allOrdersOfAMultisetGiveExactlyTheExpectedEqualNeighbours(String letters) {
    Model model = multiset(letters);
    Tally<int[]> tally = EqualNeighbourTally.of(model.items);
    members(model).forEach(tally::add);
    assertExact(tally);
  }

  @Test
  void aShoeOfEightDecksHasTheKnownMeanOfEqualNeighbours() {
    double[] p = EqualNeighbours.distribution(IntStream.generate(() -> 32).limit(13).toArray());
    assertThat(Arrays.stream(p).sum()).isCloseTo(1, within(1e-9));
    assertThat(IntStream.range(0, p.length).mapToDouble(count -> count * p[count]).sum())
        .isCloseTo(31, within(1e-8));
  }

  @Test
  void precedenceHasTheMomentsOfItsChiSquare() {
    Model model = Model.of(Hypothesis.of(AuditKind.PERMUTATIONS), ItemNames.numbered(4));
    assertChiSquare(model, () -> precedence(model.items), Check.PRECEDENCE, 6);
  }

  @ParameterizedTest
  @CsvSource({"ABCD, 11", "AABBC, 7", "AAABB, 3"})
  void successorsHaveTheMomentsOfTheirChiSquare(String letters, int degrees) {
    Model model = multiset(letters);
    assertChiSquare(model, () -> new Successors(model.items), Check.SUCCESSORS, degrees);
  }

  @Test
  void theTablesOfOtherFamiliesHaveTheMomentsOfTheirChiSquare() {
    Model shoe = multiset("AABBC");
    assertChiSquare(shoe, () -> new PositionTests(shoe), Check.POSITIONS, 8);
    Model ordered = Model.of(new Hypothesis(AuditKind.ARRANGEMENTS, 5, 2), ItemNames.numbered(5));
    assertChiSquare(ordered, () -> new PositionTests(ordered), Check.POSITIONS, 8);
    Model unordered = Model.of(new Hypothesis(AuditKind.COMBINATIONS, 6, 2), ItemNames.numbered(6));
    assertChiSquare(unordered, () -> new PositionTests(unordered), Check.ITEMS, 5);
  }

  /** As for the position table: these two moments match only if every direction has variance 1. */
  private static void assertChiSquare(
      Model model, Supplier<Detector<int[]>> detector, Check check, int degrees) {
    List<int[]> all = members(model);
    double[][] joint = new double[all.size()][all.size()];
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j <= i; j++) {
        Detector<int[]> fresh = detector.get();
        for (int copy = 0; copy < COPIES; copy++) {
          fresh.add(all.get(i));
          fresh.add(all.get(j));
        }
        Outcome outcome = fresh.outcomes().filter(o -> o.check() == check).findAny().orElseThrow();
        assertThat(outcome.degrees()).isEqualTo(degrees);
        joint[i][j] = outcome.statistic() / COPIES;
      }
    }
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < all.size(); i++) {
      mean += joint[i][i] / 2 / all.size();
      for (int j = 0; j < all.size(); j++) {
        double product = joint[Math.max(i, j)][Math.min(i, j)] - (joint[i][i] + joint[j][j]) / 4;
        squares += product * product / all.size() / all.size();
      }
    }
    assertThat(new double[] {mean, squares})
        .containsExactly(new double[] {degrees, degrees}, within(1e-9));
  }

  private static void assertExact(Tally<?> tally) {
    double total = (double) tally.total();
    assertThat(Arrays.stream(tally.counts).mapToDouble(count -> count / total).toArray())
        .as(tally.check.id())
        .containsExactly(tally.probabilities(), within(1e-12));
  }

  private static Model multiset(String letters) {
    return Model.of(
        Hypothesis.of(AuditKind.MULTISET), ItemNames.named(letters.chars().boxed().toList()));
  }

  /** Each member once: what is left of all shuffles of the items. */
  private static List<int[]> members(Model model) {
    int[] start = model.items.startingOrder();
    List<int[]> members =
        Exhaustive.permutations(start.length).stream()
            .map(Permutation::toArray)
            .map(order -> Arrays.stream(order, 0, model.length()).map(k -> start[k]).toArray())
            .filter(model::load)
            .map(sample -> Arrays.stream(sample).boxed().toList())
            .distinct()
            .map(sample -> sample.stream().mapToInt(item -> item).toArray())
            .toList();
    assertThat(members).hasSize((int) model.members());
    return members;
  }

  private static Detector<int[]> precedence(ItemNames items) {
    DetectorGroup<int[]> orders = new DetectorGroup<>("");
    orders.watch(new Precedence(items.size(), items), new OrderCounts(items.size())::load);
    return orders;
  }
}

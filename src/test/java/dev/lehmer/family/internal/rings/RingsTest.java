package dev.lehmer.family.internal.rings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lehmer.Shuffler;
import dev.lehmer.family.NoRingException;
import dev.lehmer.family.Oracle;
import dev.lehmer.family.Rings;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RingsTest {
  /** Uneven, with twins of both kinds: 0 and 1 are kept apart, and 5 and 6 are not. */
  private static boolean uneven(int i, int j) {
    return Math.max(i, j) <= 2
        || Set.of(23, 37, 45, 46).contains(10 * Math.min(i, j) + Math.max(i, j));
  }

  private static Rings<Integer> rings(int n, BiPredicate<Integer, Integer> apart) {
    return Rings.of(Oracle.range(n), Oracle.pairs(n, apart));
  }

  private static Exclusions exclusions(int n, BiPredicate<Integer, Integer> apart) {
    return new Exclusions(
        n, Oracle.pairs(n, apart).stream().map(p -> new int[] {p.get(0), p.get(1)}).toList());
  }

  private static boolean obeys(List<Integer> ring, BiPredicate<Integer, Integer> apart) {
    return IntStream.range(0, ring.size())
        .noneMatch(k -> apart.test(ring.get(k), ring.get((k + 1) % ring.size())));
  }

  private static List<Integer> closed(List<Integer> tail) {
    return Stream.concat(Stream.of(tail.size()), tail.stream()).toList();
  }

  private static List<List<Integer>> validTails(int n, BiPredicate<Integer, Integer> apart) {
    return Oracle.arrangements(n - 1, n - 1).stream()
        .filter(tail -> obeys(closed(tail), apart))
        .toList();
  }

  private static NoRingException failure(int n, BiPredicate<Integer, Integer> apart) {
    return catchThrowableOfType(
        NoRingException.class, () -> rings(n, apart).draw(Shuffler.seeded(1)));
  }

  @Test
  @Tag("slow")
  void eachStageIsUniform() {
    List<List<Integer>> tails = validTails(8, RingsTest::uneven);
    Shuffler shuffler = Shuffler.seeded("stages");
    Engine engine = Engine.behind(shuffler);
    Words words = engine.source().open('C', 8);
    WeightedRings weighted = new WeightedRings(exclusions(8, RingsTest::uneven));
    CountedRings counted = new CountedRings(exclusions(8, RingsTest::uneven));
    RingDraw all = new RingDraw(exclusions(8, RingsTest::uneven), String::valueOf);
    List<Supplier<int[]>> stages =
        List.of(
            () -> weighted.draw(words, 100_000),
            () -> counted.draw(engine, words),
            () -> all.tail(shuffler));
    for (Supplier<int[]> stage : stages) {
      assertThat(Oracle.uniformity(tails, () -> Oracle.boxed(stage.get())))
          .isGreaterThan(Oracle.ALPHA);
    }
  }

  @Test
  @Tag("slow")
  void theSameTestRejectsGrowingARingAtRandom() {
    Random random = new Random(1);
    Supplier<List<Integer>> grown =
        () -> {
          List<Integer> ring = new ArrayList<>(List.of(7));
          while (ring.size() < 8 || !obeys(ring, RingsTest::uneven)) {
            List<Integer> options =
                Oracle.range(7).stream()
                    .filter(i -> !ring.contains(i) && !uneven(i, ring.get(ring.size() - 1)))
                    .toList();
            if (options.isEmpty()) {
              ring.retainAll(List.of(7));
            } else {
              ring.add(options.get(random.nextInt(options.size())));
            }
          }
          return ring.subList(1, 8);
        };
    assertThat(Oracle.uniformity(validTails(8, RingsTest::uneven), grown)).isLessThan(Oracle.ALPHA);
  }

  @Test
  @Tag("slow")
  void isImpossibleExactlyWhenBruteForceFindsNoRing() {
    Random random = new Random(2);
    Shuffler shuffler = Shuffler.seeded(2);
    int impossible = 0;
    for (int trial = 0; trial < 400; trial++) {
      int n = 2 + trial % 7;
      int[] dice = random.ints(64, 0, 8).toArray();
      BiPredicate<Integer, Integer> apart = (i, j) -> dice[8 * Math.max(i, j) + Math.min(i, j)] < 3;
      List<List<Integer>> tails = validTails(n, apart);
      Engine engine = Engine.behind(shuffler);
      Words words = engine.source().open('C', n);
      Exclusions exclusions = exclusions(n, apart);
      if (tails.isEmpty()) {
        impossible++;
        assertThat(failure(n, apart).isProved()).isTrue();
        assertThatThrownBy(() -> new CountedRings(exclusions).draw(engine, words))
            .hasMessageContaining("impossible");
      } else {
        RingObstacles.check(exclusions, String::valueOf);
        assertThat(tails)
            .contains(
                Oracle.boxed(new CountedRings(exclusions).draw(engine, words)),
                Oracle.boxed(new WeightedRings(exclusions).draw(words, 100_000)));
      }
    }
    assertThat(impossible).isBetween(50, 350);
  }

  static Stream<Object[]> rareRings() {
    return Stream.of(
        rare("two families of ten", 20, (i, j) -> i / 10 == j / 10),
        rare("one family of half the people", 100, (i, j) -> i < 50 && j < 50),
        rare("five teams of twenty", 100, (i, j) -> i % 5 == j % 5),
        rare(
            "two teams, and last year's ring",
            100,
            (i, j) -> i % 2 == j % 2 || Oracle.distance(100, i, j) == 1),
        rare("only one ring and its reverse", 200, (i, j) -> Oracle.distance(200, i, j) > 1),
        rare("many small households", 2000, (i, j) -> i / 6 == j / 6));
  }

  private static Object[] rare(String name, int n, BiPredicate<Integer, Integer> apart) {
    return new Object[] {name, n, apart};
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rareRings")
  @Tag("slow")
  void findsRareRings(String name, int n, BiPredicate<Integer, Integer> apart) {
    List<Integer> ring = rings(n, apart).draw(Shuffler.seeded(name));
    assertThat(ring).startsWith(0);
    assertThat(ring.stream().sorted().toList()).isEqualTo(Oracle.range(n));
    assertThat(obeys(ring, apart)).isTrue();
  }

  @Test
  void saysWhyThereIsNoRing() {
    assertThat(failure(2, (i, j) -> true)).hasMessageContaining("'0' has no possible neighbour");
    assertThat(failure(3, (i, j) -> i + j == 3)).hasMessageContaining("'1' has only one");
    assertThat(failure(99, (i, j) -> i < 50 && j < 50))
        .hasMessageContaining("and 46 more need 50 different receivers, but have only 49");
    assertThat(failure(6, (i, j) -> i / 3 != j / 3))
        .hasMessageContaining("'3', '4', '5' are cut off");
    assertThat(failure(61, (i, j) -> i < 60 && i / 30 != j / 30))
        .hasMessageContaining("only through '60'");
  }

  @Test
  @Tag("slow")
  void givesUpWithoutClaimingAProof() {
    // The circle itself is a ring, but there are too many classes of twins to count.
    NoRingException failure = failure(1100, (i, j) -> Oracle.distance(1100, i, j) > 2);
    assertThat(failure.isProved()).isFalse();
    assertThat(failure).hasMessageStartingWith("gave up").hasMessageNotContaining("impossible");
  }

  @Test
  void withoutExclusionsItIsTheShufflersCycle() {
    List<Integer> ring = Rings.of(Oracle.range(6), List.of()).draw(Shuffler.seeded(42));
    assertThat(ring).containsExactly(0, 4, 2, 5, 3, 1);
  }

  @Test
  void aGroupKeepsEveryTwoOfItsMembersApart() {
    List<List<Integer>> families =
        List.of(Oracle.range(20).subList(0, 10), Oracle.range(20).subList(10, 20));
    assertThat(Rings.of(Oracle.range(20), families).draw(Shuffler.seeded(5)))
        .isEqualTo(rings(20, (i, j) -> i / 10 == j / 10).draw(Shuffler.seeded(5)));
  }

  @Test
  void refusesBadItems() {
    assertThatThrownBy(() -> Rings.of(List.of("a"), List.of())).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> Rings.of(List.of("a", "b", "a"), List.of()))
        .hasMessageContaining("'a' is repeated");
    assertThatThrownBy(() -> Rings.of(List.of("a", "b"), List.of(Set.of("a", "z"))))
        .hasMessageContainingAll("'z'", "unknown");
    assertThatThrownBy(() -> Rings.of(Oracle.range(5000), List.of(Oracle.range(5000))))
        .hasMessageContaining("10000000");
  }
}

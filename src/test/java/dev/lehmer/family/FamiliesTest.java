package dev.lehmer.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Notation;
import dev.lehmer.Order;
import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Known values, large sizes, limits and errors. */
class FamiliesTest {
  private static String digits(Family<Permutation> family) {
    return family.stream()
        .map(p -> Notation.ONE_LINE.format(p, 1).replace(" ", ""))
        .collect(Collectors.joining(" "));
  }

  private static String cycles(Family<Permutation> family) {
    return family.stream().map(p -> Notation.CYCLES.format(p, 1)).collect(Collectors.joining(" "));
  }

  private static void assertRefused(Runnable action, String... parts) {
    assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContainingAll(parts);
  }

  @Test
  void listsThePublishedOrders() {
    assertThat(digits(Families.permutations(4, Order.SWAP)))
        .isEqualTo(
            "4123 4213 4312 4321 4132 4231 3421 3412 2413 1423 2431 1432 "
                + "3142 3241 2341 1342 2143 1243 3124 3214 2314 1324 2134 1234");
    assertThat(digits(Families.permutations(3, Order.INSERTION)))
        .isEqualTo("321 231 213 312 132 123");
    assertThat(cycles(Families.cycles(3, Order.INSERTION))).isEqualTo("(3 2 1) (3 1 2)");
    assertThat(cycles(Families.cycles(4, Order.INSERTION)))
        .isEqualTo("(4 3 2 1) (4 2 3 1) (4 2 1 3) (4 3 1 2) (4 1 3 2) (4 1 2 3)");
    assertThat(Families.permutations(10).stream(BigInteger.valueOf(999_999)).limit(2))
        .containsExactly(
            Permutation.of(2, 7, 8, 3, 9, 1, 5, 4, 6, 0),
            Permutation.of(2, 7, 8, 3, 9, 1, 5, 6, 0, 4));
  }

  @Test
  void theTreeOfCyclesExtendsInsertionOrder() {
    assertThat(digits(Families.withCycles(6, 1)))
        .isEqualTo(digits(Families.cycles(6, Order.INSERTION)));
    Permutation cycle = Shuffler.seeded(1).cycle(200);
    assertThat(Families.withCycles(200, 1).rank(cycle)).isEqualTo(Order.INSERTION.rankCycle(cycle));
    assertThat(cycles(Families.withCycles(4, 2)))
        .isEqualTo(
            "(3)(4 2 1) (3)(4 1 2) (2)(4 3 1) (2)(4 1 3) (3 2)(4 1) (1)(4 3 2) (1)(4 2 3)"
                + " (3 1)(4 2) (2 1)(4 3) (3 2 1)(4) (3 1 2)(4)");
  }

  @Test
  void countsFollowTheirRecurrences() {
    assertThat(Families.withCycles(4, 2).count()).isEqualTo(11);
    BigInteger deranged = BigInteger.ONE;
    for (int n = 1; n <= 40; n++) {
      deranged =
          deranged.multiply(BigInteger.valueOf(n)).add(BigInteger.valueOf(n % 2 == 0 ? 1 : -1));
      assertThat(Families.derangements(n).count()).isEqualTo(deranged);
      for (int m = 1; m <= n; m++) {
        BigInteger joined =
            Families.withCycles(n - 1, m).count().multiply(BigInteger.valueOf(n - 1));
        assertThat(Families.withCycles(n, m).count())
            .isEqualTo(Families.withCycles(n - 1, m - 1).count().add(joined));
      }
    }
    assertThat(Families.multiset(List.of("MISSISSIPPI".split(""))).count()).isEqualTo(34_650);
    assertThat(Families.arrangements(Integer.MAX_VALUE, 2).count())
        .isEqualTo(Integer.MAX_VALUE * (Integer.MAX_VALUE - 1L));
  }

  static List<Family<?>> large() {
    List<Family<?>> families = new ArrayList<>();
    for (Order order : Order.values()) {
      families.add(Families.permutations(300, order));
      families.add(Families.cycles(300, order));
    }
    families.addAll(
        List.of(
            Families.derangements(301),
            Families.withCycles(300, 7),
            Families.withCycles(200, 100),
            Families.withCycles(3000, 2990),
            Families.arrangements(Integer.MAX_VALUE, 300),
            Families.arrangements(310, 300),
            Families.combinations(10_000, 5000),
            Families.combinations(Integer.MAX_VALUE, 60),
            Families.combinations(3000, 2990),
            Families.arrangements(Oracle.kinds(1, 1, 9, 30, 30, 70), 50),
            Families.derangements(Oracle.kinds(1, 1, 5, 12, 12, 20)),
            Families.maxRun(Oracle.kinds(1, 1, 5, 12, 12, 30), 1),
            Families.maxRun(Oracle.kinds(3, 14, 40), 3),
            Families.multiset(IntStream.range(0, 300).mapToObj(i -> i * i % 17).toList())));
    return families;
  }

  @ParameterizedTest
  @MethodSource("large")
  @Tag("slow")
  <T> void largeRanksAgreeWithTheWalk(Family<T> family) {
    Shuffler shuffler = Shuffler.seeded(2);
    for (int i = 0; i < 3; i++) {
      T member = family.draw(shuffler);
      BigInteger rank = family.rank(member);
      List<T> listed = family.stream(rank).limit(1000).toList();
      assertThat(listed.get(0)).isEqualTo(member);
      assertThat(family.unrank(rank.add(BigInteger.valueOf(999)))).isEqualTo(listed.get(999));
    }
    assertThat(family.rank(family.iterator().next())).isZero();
    assertThat(family.stream(family.count().subtract(BigInteger.TWO)).toList()).hasSize(2);
    assertThat(family.stream().parallel().limit(50).toList())
        .isEqualTo(family.stream().limit(50).toList());
  }

  @Test
  void aSplitAfterSomeStepsLosesNothing() {
    Family<Permutation> family = Families.derangements(5);
    List<Permutation> seen = new ArrayList<>();
    Spliterator<Permutation> rest = family.spliterator();
    for (int i = 0; i < 4; i++) {
      rest.tryAdvance(seen::add);
    }
    Spliterator<Permutation> front = rest.trySplit();
    assertThat(front.getExactSizeIfKnown()).isEqualTo(rest.getExactSizeIfKnown()).isEqualTo(20);
    front.forEachRemaining(seen::add);
    rest.forEachRemaining(seen::add);
    assertThat(seen).isEqualTo(family.stream().toList());
  }

  @Test
  void drawsHugeMembersWithoutATable() {
    Shuffler shuffler = Shuffler.seeded(3);
    assertThat(Oracle.movesAll(Families.derangements(1_000_000).draw(shuffler))).isTrue();
    for (int m : new int[] {1, 10, 5000, 9999, 10_000}) {
      assertThat(Families.withCycles(10_000, m).draw(shuffler).cycleCount()).isEqualTo(m);
    }
  }

  @ParameterizedTest
  @EnumSource
  void drawsAgreeWithTheShuffler(Order order) {
    Shuffler ours = Shuffler.keyed(Vectors.secret(), "agree");
    Shuffler theirs = Shuffler.keyed(Vectors.secret(), "agree");
    assertThat(Families.permutations(30, order).draw(ours))
        .isEqualTo(theirs.permutation(30, order));
    assertThat(Families.cycles(30, order).draw(ours)).isEqualTo(theirs.cycle(30, order));
    List<String> letters = Arrays.asList("MISSISSIPPI".split(""));
    assertThat(Families.multiset(letters).draw(ours))
        .isEqualTo(theirs.permutation(11).apply(letters));
    assertThat(Families.arrangements(Oracle.range(49), 6).draw(ours))
        .isEqualTo(theirs.sample(Oracle.range(49), 6));
  }

  @Test
  void itemsSortByTheReferenceOrder() {
    assertThat(Families.multiset(List.of("B", "A", "B")).stream().map(m -> String.join("", m)))
        .containsExactly("BBA", "BAB", "ABB");
    Family<List<String>> pairs = Families.arrangements(List.of("z", "y", "x"), 2);
    assertThat(pairs.stream().map(m -> String.join("", m)))
        .containsExactly("zy", "zx", "yz", "yx", "xz", "xy");
    assertThat(pairs.rank(List.of("x", "z"))).isEqualTo(4);
  }

  // A method added without a default would stop this from compiling, as it would a user's family.
  @Test
  void usersMayImplementAFamily() {
    Family<Permutation> mine =
        new Family<>() {
          private final Family<Permutation> pairs = Families.permutations(2);

          @Override
          public BigInteger count() {
            return pairs.count();
          }

          @Override
          public BigInteger rank(Permutation member) {
            return pairs.rank(member);
          }

          @Override
          public Permutation unrank(BigInteger rank) {
            return pairs.unrank(rank);
          }

          @Override
          public Permutation draw(Shuffler shuffler) {
            return pairs.draw(shuffler);
          }

          @Override
          public Stream<Permutation> stream(BigInteger from) {
            return pairs.stream(from);
          }

          @Override
          public Iterator<Permutation> iterator() {
            return pairs.iterator();
          }

          @Override
          public void visit(Consumer<int[]> visitor) {
            pairs.visit(visitor);
          }

          @Override
          public void visitWhile(BigInteger from, Predicate<int[]> visitor) {
            pairs.visitWhile(from, visitor);
          }
        };
    assertThat(mine.stream()).containsExactly(mine.unrank(0), Permutation.of(1, 0));
  }

  @Test
  void refusesWhatIsNoMember() {
    assertRefused(() -> Families.permutations(3).rank(Permutation.of(1, 0)), "3 items", "2");
    assertRefused(
        () -> Families.derangements(100).unrank(-1), "[0, the count of derangements of 100 items)");
    assertRefused(() -> Families.cycles(2).rank(Permutation.of(0, 1)), "single cycle");
    assertRefused(() -> Families.withCycles(2, 1).rank(Permutation.of(0, 1)), "1 cycle, but has 2");
    assertRefused(() -> Families.derangements(3).rank(Permutation.of(1, 0, 2)), "2 stays");
    assertRefused(() -> Families.arrangements(5, 2).rank(List.of(1, 5)), "[0, 5), but was 5");
    assertRefused(() -> Families.arrangements(5, 2).rank(List.of(3, 3)), "'3' is repeated");
    assertRefused(() -> Families.combinations(List.of("a", "a"), 1), "'a' is repeated");
    Family<List<String>> multiset = Families.multiset(List.of("a", "a", "b"));
    assertRefused(() -> multiset.rank(List.of("a", "b", "b")), "'b' must appear 1 time");
    assertRefused(() -> multiset.rank(List.of("a", "b", "c")), "'c'", "unknown");
  }

  @Test
  void refusesSizesBeyondTheLimits() {
    Shuffler shuffler = Shuffler.seeded(4);
    assertRefused(() -> Families.derangements(-1), "n must be at least 0");
    assertRefused(() -> Families.withCycles(1, -1), "m must be at least 0");
    assertRefused(() -> Families.arrangements(1, -1), "k must be at least 0");
    assertRefused(() -> Families.permutations(10_000_001).count(), "10000000");
    assertRefused(() -> Families.derangements(10_000_001).count(), "10000000");
    assertRefused(() -> Families.derangements(50_001).unrank(1), "50000");
    assertRefused(() -> Families.multiset(Collections.nCopies(50_001, 0)).unrank(0), "50000");
    assertRefused(() -> Families.arrangements(20_000_000, 10_000_001).count(), "10000000");
    assertRefused(() -> Families.withCycles(10_000, 5000).count(), "2e10", "10000", "5000");
    assertRefused(() -> Families.withCycles(10_000_000, 5_000_000).draw(shuffler), "1e9");
    assertRefused(() -> Families.withCycles(10_000_001, 2).draw(shuffler), "10000000");
  }
}

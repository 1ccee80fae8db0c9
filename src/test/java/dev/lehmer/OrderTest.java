package dev.lehmer;

import static dev.lehmer.Order.INSERTION;
import static dev.lehmer.Order.LEXICOGRAPHIC;
import static dev.lehmer.Order.SWAP;
import static java.math.BigInteger.ONE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OrderTest {
  @ParameterizedTest
  @CsvSource({
    "A B C D, C B D A, 2 1 1 0, 15",
    "A B C D, D B C A, 3 1 1 0, 21",
    "D C B A, A C B D, 3 1 1 0, 21",
    "0 1 2, 1 2 0, 1 1 0, 3",
    "1 2 3 4 5 6, 6 3 1 4 2 5, 5 2 0 1 0 0, 650",
    "0 1 2 3 4 5 6 7 8 9, 2 7 8 3 9 1 5 4 6 0, 2 6 6 2 5 1 2 1 1 0, 999999",
    "1 2 3 4 5 6 7 8 9 10, 3 8 9 4 10 2 6 7 1 5, 2 6 6 2 5 1 2 2 0 0, 1000000"
  })
  void knownLexicographicRanks(String reference, String arrangement, String code, BigInteger rank) {
    List<String> from = List.of(reference.split(" ", -1));
    List<String> to = List.of(arrangement.split(" ", -1));
    assertThat(LEXICOGRAPHIC.rank(from, to)).isEqualTo(rank);
    assertThat(LEXICOGRAPHIC.unrank(from, rank)).isEqualTo(to);
    assertThat(
            IntStream.of(Permutation.between(from, to).lehmerCode())
                .mapToObj(String::valueOf)
                .collect(joining(" ")))
        .isEqualTo(code);
  }

  @Test
  void knownSwapAndInsertionOrders() {
    assertThat(listing(SWAP, 4, 24))
        .isEqualTo(
            "4123 4213 4312 4321 4132 4231 3421 3412 2413 1423 2431 1432 "
                + "3142 3241 2341 1342 2143 1243 3124 3214 2314 1324 2134 1234");
    assertThat(listing(INSERTION, 3, 6)).isEqualTo("321 231 213 312 132 123");
    assertThat(insertionCycles(3, 2)).isEqualTo("(3 2 1) (3 1 2)");
    assertThat(insertionCycles(4, 6))
        .isEqualTo("(4 3 2 1) (4 2 3 1) (4 2 1 3) (4 3 1 2) (4 1 3 2) (4 1 2 3)");
  }

  @ParameterizedTest
  @EnumSource
  void isABijectionUpToEight(Order order) {
    for (int n = 0; n <= 8; n++) {
      int count = Oracle.factorial(n).intValueExact();
      Set<Permutation> cycles = new HashSet<>();
      for (int rank = 0; rank < count; rank++) {
        Permutation permutation = order.unrank(n, rank);
        assertThat(permutation).isEqualTo(Oracle.unrank(order, n, BigInteger.valueOf(rank)));
        assertThat(order.rankAsLong(permutation)).isEqualTo(rank);
        Permutation cycle = order.unrankCycle(n + 1, rank);
        assertThat(order.rankCycle(cycle)).isEqualTo(rank);
        cycles.add(cycle);
      }
      assertThat(cycles).hasSize(count).allMatch(Permutation::isSingleCycle);
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void agreesWithTheOracleAtEverySize(Order order) {
    Random random = new Random(2);
    for (int n : new int[] {11, 12, 13, 14, 19, 20, 21, 22, 63, 64, 65, 129, 1000, 9000}) {
      BigInteger count = Oracle.factorial(n);
      for (BigInteger rank :
          List.of(
              BigInteger.ZERO,
              ONE,
              count.subtract(ONE),
              count.shiftRight(1),
              new BigInteger(n - 1, random),
              new BigInteger(count.bitLength() + 64, random).mod(count))) {
        Permutation expected = Oracle.unrank(order, n, rank);
        assertThat(order.unrank(n, rank)).isEqualTo(expected);
        assertThat(order.rank(expected)).isEqualTo(rank);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void roundTripsAHundredThousandItems(Order order) {
    Permutation permutation = Shuffler.seeded(3).permutation(100_000);
    assertThat(order.unrank(100_000, order.rank(permutation))).isEqualTo(permutation);
  }

  @ParameterizedTest
  @EnumSource
  void neverWrapsARank(Order order) {
    for (int n : new int[] {0, 1, 5, 20, 21, 300}) {
      BigInteger count = Oracle.factorial(n);
      for (BigInteger rank : List.of(count, count.shiftLeft(4000), ONE.negate(), count.negate())) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> order.unrank(n, rank))
            .withMessageStartingWith("rank must be in [0, ");
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> order.unrankCycle(4, 6))
        .withMessage("rank must be in [0, 6), but was 6");
  }

  @Test
  void namesWhatIsWrong() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SWAP.unrank(-1, 0))
        .withMessage("n must be at least 0, but was -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SWAP.rankCycle(Permutation.identity(2)))
        .withMessageContaining("has 2 cycles");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SWAP.rankAsLong(Permutation.identity(21)))
        .withMessageContaining("at most 20");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SWAP.unrank(List.of("a", "a"), ONE))
        .withMessageContaining("'a' is repeated");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shuffler.seeded(1).index(10_000_001))
        .withMessageContaining("limited to 10000000");
  }

  private static String listing(Order order, int n, int count) {
    return IntStream.range(0, count)
        .mapToObj(rank -> Notation.ONE_LINE.format(order.unrank(n, rank), 1).replace(" ", ""))
        .collect(joining(" "));
  }

  private static String insertionCycles(int n, int count) {
    return IntStream.range(0, count)
        .mapToObj(rank -> Notation.CYCLES.format(INSERTION.unrankCycle(n, rank), 1))
        .collect(joining(" "));
  }
}

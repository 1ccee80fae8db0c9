package dev.lehmer.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Shuffler;
import java.math.BigInteger;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large sizes and draws. {@link FamilyContractTest} has every small case. */
class CombinationsTest {
  private final Shuffler shuffler = Shuffler.seeded("combinations");

  private static BigInteger choose(long n, int k) {
    BigInteger ways = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return ways;
  }

  @ParameterizedTest
  @CsvSource({
    "49, 6",
    "200, 100",
    "200, 190",
    "5000, 90",
    "1000000000000, 6",
    "9223372036854775807, 1",
    "9223372036854775807, 40"
  })
  void ranksCountTheCombinationsThatComeFirst(long n, int k) {
    Family<List<Long>> family = Families.combinationsOfLongs(n, k);
    assertThat(family.count()).isEqualTo(choose(n, k));
    for (int trial = 0; trial < 5; trial++) {
      List<Long> member = family.draw(shuffler);
      BigInteger rank = BigInteger.ZERO;
      for (int i = 0; i < k; i++) {
        long least = i == 0 ? 0 : member.get(i - 1) + 1;
        rank = rank.add(choose(n - least, k - i)).subtract(choose(n - member.get(i), k - i));
      }
      assertThat(family.rank(member)).isEqualTo(rank);
      assertThat(family.unrank(rank)).isEqualTo(member);
    }
    for (BigInteger from : List.of(BigInteger.ZERO, family.count().subtract(BigInteger.TEN))) {
      assertThat(
              family.stream(from).limit(10).map(family::rank).map(r -> r.subtract(from).intValue()))
          .containsExactlyElementsOf(Oracle.range(10));
    }
    assertThat(family.stream(family.count().subtract(BigInteger.ONE)).toList()).hasSize(1);
  }

  @Test
  void drawsAreUniformAndMovingOnFromARepeatIsNot() {
    Family<List<Integer>> family = Families.combinations(7, 3);
    List<List<Integer>> members = family.stream().toList();
    assertThat(Oracle.uniformity(members, () -> family.draw(shuffler)))
        .isGreaterThan(Oracle.ALPHA_OF_REPEATS);
    Supplier<List<Integer>> repaired =
        () -> {
          TreeSet<Integer> chosen = new TreeSet<>();
          while (chosen.size() < 3) {
            int value = (int) shuffler.sample(7, 1)[0];
            while (!chosen.add(value)) {
              value = (value + 1) % 7;
            }
          }
          return List.copyOf(chosen);
        };
    assertThat(Oracle.uniformity(members, repaired)).isLessThan(Oracle.ALPHA_OF_REPEATS);
  }

  @Test
  void itemsKeepTheirOrderAndAreRankedInAny() {
    Family<List<String>> pairs = Families.combinations(List.of("z", "y", "x"), 2);
    assertThat(pairs.stream().map(pair -> String.join("", pair))).containsExactly("zy", "zx", "yx");
    assertThat(pairs.rank(List.of("x", "z"))).isEqualTo(1);
  }

  @Test
  @SuppressWarnings("deprecation")
  void intsAndLongsGiveTheSameNumbers() {
    String ints = Families.combinations(49, 6).draw(Shuffler.seeded(1)).toString();
    assertThat(Families.combinationsOfLongs(49, 6).draw(Shuffler.seeded(1))).hasToString(ints);
    assertThat(Families.combinations(49L, 6).draw(Shuffler.seeded(1))).hasToString(ints);
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.combinationsOfLongs(1L << 31, 2).visit(values -> {}))
        .withMessageContaining("2147483647");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.combinationsOfLongs(1L << 40, 3000).unrank(0))
        .withMessageContaining("1e10");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.combinationsOfLongs(1L << 40, 1_000_001).count())
        .withMessageContaining("1000000");
  }
}

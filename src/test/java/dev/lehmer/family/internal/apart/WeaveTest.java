package dev.lehmer.family.internal.apart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.family.Oracle;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.WeightedChoice;
import dev.lehmer.internal.words.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weaves cases so small that a draw would shuffle them, where every outcome can be counted. */
class WeaveTest {
  private final Engine engine = Engine.behind(Shuffler.seeded("weave"));
  private final Words words = engine.source().open('X', 0);

  /** A longest run of 0 stands for derangements. Kinds of one item are loose. */
  @ParameterizedTest
  @CsvSource({"1 2 3, 1", "2 2 2, 1", "2 3, 2", "1 4, 3", "1 2 3, 0", "2 2 2, 0", "1 1 2 2, 0"})
  @Tag("slow")
  void everyOrderOfTheItemsIsEquallyLikely(String sizes, int most) {
    List<Integer> kinds =
        Oracle.kinds(Arrays.stream(sizes.split(" ")).mapToInt(Integer::parseInt).toArray());
    Grouping grouping = new Grouping(kinds.size(), kinds::get);
    KindsApartDraw.Rule rule =
        most == 0 ? new DerangementRule(grouping) : new MaxRunRule(grouping, most);
    KindsApartDraw.Attempt attempt =
        rule.weaving(new CrowdedKinds(grouping, size -> size == 1 ? 0 : 2));
    List<List<Integer>> members =
        Oracle.lists(
            Oracle.range(kinds.size()),
            kinds.size(),
            order -> {
              List<Integer> keys = order.stream().map(kinds::get).toList();
              return most > 0
                  ? Oracle.longestRun(keys) <= most
                  : Oracle.range(keys.size()).stream()
                      .noneMatch(i -> keys.get(i).equals(kinds.get(i)) && isCrowded(kinds, i));
            });
    assertThat(Oracle.uniformity(members, () -> Oracle.boxed(attempt.order(engine, words))))
        .isGreaterThan(Oracle.ALPHA_OF_REPEATS);
  }

  private static boolean isCrowded(List<Integer> kinds, int item) {
    return kinds.indexOf(kinds.get(item)) != kinds.lastIndexOf(kinds.get(item));
  }

  // If a bound fell short, the last option of a step would lose some of its probability unseen.
  @Test
  void roundingNeverFallsShortAndAddsLittle() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      long a = number(random);
      long b = number(random);
      int k = 1 + (random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
      BigInteger[] v =
          RoundedUpFloats.proportions(
              RoundedUpFloats.ONE,
              a,
              b,
              RoundedUpFloats.plus(a, b),
              RoundedUpFloats.times(a, b),
              RoundedUpFloats.timesInt(a, k),
              RoundedUpFloats.overInt(a, k));
      assertJustAbove(v[3], v[1].add(v[2]));
      assertJustAbove(v[4].multiply(v[0]), v[1].multiply(v[2]));
      assertJustAbove(v[5], v[1].multiply(BigInteger.valueOf(k)));
      assertJustAbove(v[6].multiply(BigInteger.valueOf(k)), v[1]);
    }
  }

  private static long number(Random random) {
    long number = RoundedUpFloats.ONE;
    for (int factors = random.nextInt(4); factors > 0; factors--) {
      number = RoundedUpFloats.timesInt(number, Integer.MAX_VALUE >> random.nextInt(31));
      number = RoundedUpFloats.overInt(number, 1 + random.nextInt(1000));
    }
    return number;
  }

  private static void assertJustAbove(BigInteger rounded, BigInteger exact) {
    assertThat(rounded.subtract(exact)).isBetween(BigInteger.ZERO, exact.shiftRight(29));
  }

  // A third is 0x5555… in binary, so a word of that pattern decides nothing.
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "5555555555555554, 0",
    "5555555555555556, 1",
    "5555555555555555 5555555555555555 0, 0",
    "5555555555555555 5555555555555556, 1",
    "aaaaaaaaaaaaaaaa aaaaaaaaaaaaaaa9, 1",
    "aaaaaaaaaaaaaaaa aaaaaaaaaaaaaaab, 2"
  })
  void aChoiceTakesWordsUntilItIsCertain(String script, int expected) {
    PrimitiveIterator.OfLong scripted =
        Arrays.stream(script.split(" ")).mapToLong(w -> Long.parseUnsignedLong(w, 16)).iterator();
    BigInteger one = BigInteger.ONE;
    assertThat(WeightedChoice.outOf(scripted::nextLong, BigInteger.valueOf(3), one, one))
        .isEqualTo(expected);
    assertThat(scripted.hasNext()).isFalse();
  }
}

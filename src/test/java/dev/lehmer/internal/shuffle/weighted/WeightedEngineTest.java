package dev.lehmer.internal.shuffle.weighted;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.weighted.WeightedSample.Drawn;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the engine to the definition: on scripted words, and beside Commons Math's logarithm. */
class WeightedEngineTest {
  private static final int WORDS = 24;
  private static final int BITS = WORDS * Long.SIZE;
  private static final DfpField FIELD = new DfpField(40);
  private static final Dfp BASE = FIELD.getTwo().pow(64);

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theOrderIsThatOfTheRealTimes() {
    double[] weights = new double[70];
    // Clusters at both ends of the doubles, and at the sizes where the code rescales a weight.
    double[] sizes = {0, 40 * Double.MIN_VALUE, 1e-300, 0x1p-511, 1, 0x1p513, Double.MAX_VALUE};
    Arrays.setAll(weights, i -> sizes[i % sizes.length] * random.nextDouble(0.1, 1));
    ChildKey key = new ChildKey(Engine.behind(Shuffler.seeded(7)).source().open('W', 0));
    Words first = key.child('W', 0);
    Dfp[] times = new Dfp[weights.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = time(first.next(), key.child('V', i).next(), weights[i] == 0 ? 1 : weights[i]);
    }
    Comparator<Integer> byTime = (a, b) -> times[a].lessThan(times[b]) ? -1 : a.equals(b) ? 0 : 1;
    assertThat(Shuffler.seeded(7).weightedPermutation(weights).toArray())
        .containsExactly(
            IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> weights[i] == 0).thenComparing(byTime))
                .toArray(Integer[]::new));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 3e-310, 0.7, 1e300, Double.MAX_VALUE})
  void codesAreWithinHalfAUnitAtEverySizeOfWord(double weight) {
    for (int leading = 0; leading < 64; leading += leading < 21 ? 1 : 14) {
      long small = (random.nextLong() | Long.MIN_VALUE) >>> leading;
      for (long word : new long[] {small, ~small}) {
        long second = random.nextLong();
        long code = new WeightedOrder((tag, i) -> () -> second).arrival(0, weight, word).code();
        Dfp time = time(word, second, weight);
        Dfp fraction = time.divide(FIELD.getTwo().pow((int) (code >> 40))).subtract(1);
        double exact = fraction.toDouble() * 0x1p40;
        assertThat(exact - (code & (1L << 40) - 1)).isBetween(-0.5, 1.5);
        double bound = TimeCode.upperBound(code);
        assertThat(Double.isInfinite(bound) || time.lessThan(exactly(bound))).isTrue();
      }
    }
  }

  /** With twice the weight, U² arrives just when U does. */
  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 1e-300, 3, 1e300, Double.MAX_VALUE / 2})
  void nearTiesAreSettledByLaterWords(double weight) {
    for (int depth : new int[] {38, 41, 45, 63, 64, 65, 130, 400}) {
      BigInteger u = randomBits(BITS).setBit(BITS - 1);
      BigInteger square = u.multiply(u).shiftRight(BITS);
      BigInteger nudge = ONE.shiftLeft(BITS - depth);
      double[] weights = {weight, 2 * weight};
      assertOrder(weights, List.of(u, square.add(nudge)), 1, 0);
      assertOrder(weights, List.of(u, square.subtract(nudge)), 0, 1);
    }
  }

  @Test
  void weightsOneUlpApartAreTold() {
    BigInteger u = randomBits(BITS);
    assertOrder(new double[] {1, Math.nextUp(1.0), Math.nextDown(1.0)}, List.of(u, u, u), 1, 0, 2);
  }

  @Test
  void equalWeightsAndZerosAreSortedByAllOfU() {
    BigInteger u = randomBits(BITS);
    BigInteger step = ONE.shiftLeft(BITS - 200);
    List<BigInteger> all = List.of(u, u.add(step), u.subtract(step), u.add(step.shiftLeft(1)));
    assertOrder(new double[] {2, 2, 2, 2}, all, 3, 1, 0, 2);
    assertOrder(new double[] {0, 0, Double.MIN_VALUE, 0}, all, 2, 3, 1, 0);
  }

  @Test
  void theLightestItemCanBeatTheHeaviest() {
    // The waits are 2^-1100 or 2^-900, and ln 2. The weights are 2^1000 apart.
    double[] weights = {0x1p-1000, 1};
    BigInteger one = ONE.shiftLeft(BITS);
    BigInteger half = one.shiftRight(1);
    assertOrder(weights, List.of(one.subtract(one.shiftRight(1100)), half), 0, 1);
    assertOrder(weights, List.of(one.subtract(one.shiftRight(900)), half), 1, 0);
    // Words of zeros: waits of 300 ln 2 and ln 2.
    assertOrder(new double[] {300.001, 1}, List.of(one.shiftRight(300), half), 0, 1);
    assertOrder(new double[] {299.999, 1}, List.of(one.shiftRight(300), half), 1, 0);
  }

  @Test
  void samplesOfPartsMergeIntoTheStartOfTheOrder() {
    double[] weights = random.doubles(140_000).map(u -> u < 0.1 ? 0 : Math.exp(5 * u)).toArray();
    WeightedOrder order = WeightedOrder.draw(Engine.behind(Shuffler.seeded("parts")));
    WeightedSample<Integer> merged = new WeightedSample<>(order, 500, 0);
    int[] cuts = {0, 3, 65_536, 65_537, 131_000, weights.length};
    for (int part = cuts.length - 2; part >= 0; part--) {
      sample(order, weights, 500, cuts[part], cuts[part + 1]).forEach(merged::merge);
    }
    assertThat(merged.drawn().stream().mapToInt(Drawn::item).toArray())
        .isEqualTo(Arrays.copyOf(order.sort(weights, weights.length), 500));
  }

  @Test
  void theRadixSortSortsClustersAndEqualCodes() {
    long[] input = new long[20_000];
    Arrays.setAll(input, i -> ((long) (i % 3 - 1) << 60) + (random.nextLong() >> (8 + i % 56)));
    long[] codes = input.clone();
    int[] positions = IntStream.range(0, input.length).toArray();
    RadixSort.sort(codes, positions);
    assertThat(codes).isEqualTo(LongStream.of(input).sorted().toArray());
    assertThat(IntStream.of(positions).mapToLong(i -> input[i]).toArray()).isEqualTo(codes);
  }

  @Test
  void repeatsReadOnAtTheEndOfACell() {
    long third = 0x5555555555555555L;
    double[] thirds = {0, 1e300, 0, 2 * 1e300, 0};
    assertThat(repeats(thirds, 4, third - 1, third + 1, third, third - 1, third, third, -1L))
        .containsExactly(1, 3, 1, 3);
    // The cell of 2^-200 lies just above one half, which doubles cannot see.
    double[] sliver = {1, 0x1p-200, 1};
    assertThat(repeats(sliver, 2, Long.MIN_VALUE, 0, 0, 0, Long.MIN_VALUE, 1))
        .containsExactly(1, 2);
    assertThat(repeats(new double[] {Double.MAX_VALUE, Double.MAX_VALUE}, 2, 0, -1L))
        .containsExactly(0, 1);
  }

  private static int[] repeats(double[] weights, int count, long... words) {
    PrimitiveIterator.OfLong script = LongStream.of(words).iterator();
    int[] draws =
        IntStream.generate(new WeightedRepeats(weights, script::nextLong)).limit(count).toArray();
    assertThat(script.hasNext()).isFalse();
    return draws;
  }

  /** Checks the order, and each sample, where item i has {@code U = fractions[i] / 2^BITS}. */
  private static void assertOrder(double[] weights, List<BigInteger> fractions, int... expected) {
    BiFunction<Character, Long, Words> script =
        (tag, number) -> {
          LongStream words =
              tag == 'W'
                  ? fractions.stream().mapToLong(u -> word(u, 0))
                  : IntStream.range(1, WORDS)
                      .mapToLong(i -> word(fractions.get(number.intValue()), i));
          return words.iterator()::nextLong;
        };
    WeightedOrder order = new WeightedOrder(script::apply);
    assertThat(order.sort(weights, weights.length)).containsExactly(expected);
    for (int k = 0; k <= weights.length; k++) {
      assertThat(
              sample(order, weights, k, 0, weights.length).stream().mapToInt(Drawn::item).toArray())
          .isEqualTo(IntStream.of(expected).filter(i -> weights[i] > 0).limit(k).toArray());
    }
  }

  private static List<Drawn<Integer>> sample(
      WeightedOrder order, double[] weights, int k, int from, int to) {
    WeightedSample<Integer> sample = new WeightedSample<>(order, k, from);
    for (int i = from; i < to; i++) {
      if (sample.wants(weights[i])) {
        sample.keep(i);
      }
    }
    return sample.drawn();
  }

  private static long word(BigInteger fraction, int index) {
    return fraction.shiftRight(BITS - Long.SIZE * (index + 1)).longValue();
  }

  private BigInteger randomBits(int bits) {
    byte[] bytes = new byte[bits / 8];
    random.nextBytes(bytes);
    return new BigInteger(1, bytes);
  }

  private static Dfp time(long first, long second, double weight) {
    Dfp u = unsigned(second).divide(BASE).add(unsigned(first)).divide(BASE);
    return DfpMath.log(u).negate().divide(exactly(weight));
  }

  private static Dfp unsigned(long word) {
    return FIELD.newDfp(Long.toUnsignedString(word));
  }

  private static Dfp exactly(double value) {
    return FIELD.newDfp(
        String.format(Locale.ROOT, "%.45e", new BigDecimal(value)).replace("e+", "e"));
  }
}

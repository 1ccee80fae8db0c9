package dev.lehmer.audit;

import static dev.lehmer.audit.AuditTest.failed;
import static dev.lehmer.audit.AuditTest.samples;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausesTest {
  private static final Audit AUDIT = Audit.ofPermutations();

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "SHUFFLE_BUFFER, 20, 300",
    "LINEAR_CONGRUENTIAL, 20, 100",
    "ROTATION, 20, 100",
    "FEISTEL, 16, 500",
    "CLOCK_SEED, 20, 300",
    "REUSED_SEED, 20, 300",
    "RIFFLES, 20, 1000",
    "SORT_KEY_TIES, 20, 1000",
    "FEW_SWAPS, 20, 500"
  })
  void aBugWithASignatureIsNamed(Algorithm algorithm, int n, int count) {
    assertThat(AUDIT.run(samples(algorithm, n, count)).causeName()).contains(algorithm.toString());
  }

  @Test
  void otherFormsOfABugGetItsName() {
    List<Integer> order = Shuffler.seeded(1).permutation(12).apply(numbers(12));
    Consumer<List<Integer>> cutOfAnotherOrder =
        deck -> {
          Collections.copy(deck, order);
          Collections.rotate(deck, random.nextInt(12));
        };
    assertThat(run(12, 200, cutOfAnotherOrder).causeName()).contains("rotation");
    Consumer<List<Integer>> generator =
        deck -> {
          int a = 4 * random.nextInt(8) + 1;
          int b = 2 * random.nextInt(16) + 1;
          deck.set(0, random.nextInt(32));
          IntStream.range(1, 32).forEach(k -> deck.set(k, (a * deck.get(k - 1) + b) % 32));
        };
    assertThat(run(32, 200, generator).causeName()).contains("linear-congruential");
    assertThat(
            run(12, 1000, deck -> deck.sort((unusedA, unusedB) -> random.nextInt(2) * 2 - 1))
                .causeName())
        .contains("random-comparator");
    int[] state = {1};
    Consumer<List<Integer>> lowBits =
        deck -> {
          for (int i = deck.size() - 1; i > 0; i--) {
            state[0] = state[0] * 1103515245 + 12345;
            Collections.swap(deck, i, (state[0] & Integer.MAX_VALUE) % (i + 1));
          }
        };
    assertThat(run(12, 1000, lowBits).causeName()).contains("weak-generator");
    Samples twoSeconds = Samples.ofSeeds(12, i -> Shuffler.seeded(i / 150).permutation(12));
    assertThat(AUDIT.run(twoSeconds.withCount(200)).causeName()).contains("clock-seed");
  }

  @Test
  void aBugThatIsNotKnownGetsNoName() {
    List<Consumer<List<Integer>>> bugs =
        List.of(
            deck -> {
              double[] keys =
                  deck.stream().mapToDouble(x -> x + 9 * random.nextGaussian()).toArray();
              deck.sort(Comparator.comparingDouble(item -> keys[item]));
            },
            deck -> Collections.shuffle(deck.subList(0, random.nextInt(10) == 0 ? 0 : 13), random),
            deck -> Collections.reverse(deck.subList(0, random.nextBoolean() ? 0 : 13)),
            deck -> Collections.shuffle(deck.subList(2, 13), random));
    for (Consumer<List<Integer>> bug : bugs) {
      assertThat(run(13, 200, bug).toString()).contains("BIASED", "The cause is unknown");
    }
  }

  @Test
  void aBlockThatTwoBugsLeaveUnchangedGetsNoName() {
    List<String> block = List.of("A", "A", "B", "B");
    Report report =
        Audit.ofMultiset().run(samples(Algorithm.HALVES_APART, 4, 100).withItems(block));
    assertThat(report.toString()).contains("The cause is unknown", "every sample is the same");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"7, 2000, -7", "8, 10000, -9"})
  void rifflesDoNotHideBehindNames(int riffles, int count, int log10P) {
    List<String> cards = new ArrayList<>();
    for (String suit : "S H D C".split(" ", -1)) {
      "A23456789TJQK".chars().forEach(rank -> cards.add((char) rank + suit));
    }
    List<String> start = Shuffler.seeded(1).permutation(52).apply(cards);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(String.join(" ", riffled(riffles).apply(start))).append('\n');
    }
    Report report =
        AUDIT.run(
            Samples.ofStream(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "in"));
    assertThat(failed(report)).contains("precedence");
    assertThat(report.log10PValue()).isLessThan(log10P);
    assertThat(report.toString()).contains("starting order was guessed");
    assertThat(report.toJson()).contains("\"orderGuessed\": true");
  }

  @Test
  void aShoeOfNamesHasItsOrderGuessedToo() {
    byte[] text = "ace king ace king\nking ace ace king\n".getBytes(UTF_8);
    Samples shoes = Samples.ofStream(new ByteArrayInputStream(text), "in");
    assertThat(Audit.ofMultiset().run(shoes).toJson()).contains("\"orderGuessed\": true");
  }

  // Each bit says which half drops the next card.
  private Permutation riffled(int times) {
    int[] deck = IntStream.range(0, 52).toArray();
    for (int riffle = 0; riffle < times; riffle++) {
      long bits = random.nextLong() >>> 12;
      int[] next = {0, 52 - Long.bitCount(bits)};
      int[] before = deck.clone();
      Arrays.setAll(deck, k -> before[next[(int) (bits >>> k & 1)]++]);
    }
    return Permutation.of(deck);
  }

  private static Report run(int n, int count, Consumer<List<Integer>> shuffle) {
    return AUDIT.run(Samples.ofListShuffle(n, shuffle).withCount(count));
  }

  private static List<Integer> numbers(int n) {
    return IntStream.range(0, n).boxed().toList();
  }
}

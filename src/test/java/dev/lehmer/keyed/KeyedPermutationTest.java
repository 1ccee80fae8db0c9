package dev.lehmer.keyed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyedPermutationTest {
  static Stream<String[]> vectors() {
    return Vectors.rows("keyed-permutation-vectors.tsv").stream();
  }

  @ParameterizedTest(name = "{0} {1}, draw {2}, n = {3}")
  @MethodSource("vectors")
  void givesTheVectors(
      String source, String text, int draw, long n, long from, int count, String first, String hash)
      throws Exception {
    Shuffler shuffler = Vectors.shuffler(source, text);
    for (int d = 0; d < draw; d++) {
      KeyedPermutation.draw(n, shuffler);
    }
    KeyedPermutation permutation = KeyedPermutation.draw(n, shuffler);
    long[] values = permutation.stream(from, from + count).toArray();
    assertThat(Arrays.stream(values).limit(10).mapToObj(Long::toString).collect(joining(" ")))
        .isEqualTo(first);
    assertThat(Vectors.sha256(Arrays.stream(values).boxed())).isEqualTo(hash);

    ObviousPermutation obvious = new ObviousPermutation(source, text, draw, n);
    for (int k = 0; k < count; k++) {
      assertThat(obvious.get(from + k)).isEqualTo(values[k]);
      assertThat(permutation.get(from + k)).isEqualTo(values[k]);
      assertThat(permutation.inverse().get(values[k])).isEqualTo(from + k);
    }
  }

  @Test
  void isAPermutationAtEverySmallSize() {
    for (int n = 1; n <= 300; n++) {
      KeyedPermutation permutation = of(n, "small");
      long[] identity = LongStream.range(0, n).toArray();
      long[] values = permutation.getAll(identity);
      assertThat(Arrays.stream(values).sorted().toArray()).isEqualTo(identity);
      assertThat(permutation.inverse().getAll(values)).isEqualTo(identity);
    }
  }

  /** Sizes on both sides of where a batch stops making every coin of a round. */
  @ParameterizedTest
  @ValueSource(longs = {127, 8191, 76_671, 76_672, 1_000_000, 1L << 40, Long.MAX_VALUE})
  @Tag("slow")
  void bulkAgreesWithOneByOne(long n) {
    KeyedPermutation permutation = of(n, "bulk");
    long[] positions = new SplittableRandom(n).longs(600, 0, n).toArray();
    positions[0] = 0;
    positions[1] = n - 1;
    positions[2] = n - 1;
    long[] before = positions.clone();
    long[] values = permutation.getAll(positions);
    assertThat(positions).isEqualTo(before);
    assertThat(values).isEqualTo(Arrays.stream(positions).map(permutation::get).toArray());
    assertThat(permutation.inverse().getAll(values)).isEqualTo(positions);
  }

  @Test
  @Tag("slow")
  void spansSeveralBatches() {
    int n = 2 * KeyedPermutation.BATCH + 3;
    KeyedPermutation permutation = of(n, "batches");
    long[] identity = LongStream.range(0, n).toArray();
    long[] values = permutation.getAll(identity);
    assertThat(values[n - 1]).isEqualTo(permutation.get(n - 1));
    assertThat(permutation.inverse().getAll(values)).isEqualTo(identity);
    assertThat(permutation.stream().toArray()).isEqualTo(values);
  }

  @Test
  @Timeout(60)
  void streamsAreLazyAndStartAnywhere() {
    KeyedPermutation huge = of(Long.MAX_VALUE, "lazy");
    assertThat(huge.stream().limit(2).toArray()).containsExactly(huge.get(0), huge.get(1));
    assertThat(huge.stream().count()).isEqualTo(Long.MAX_VALUE);
    assertThat(huge.stream(Long.MAX_VALUE - 1, Long.MAX_VALUE).toArray())
        .containsExactly(huge.get(Long.MAX_VALUE - 1));
    assertThat(huge.stream(5, 5).toArray()).isEmpty();
    assertThat(huge.getAll(new long[0])).isEmpty();
  }

  @Test
  void shardsAndSplitsJoinUp() {
    KeyedPermutation permutation = of(1000, "shards");
    long[] all = permutation.stream().toArray();
    assertThat(permutation.stream().parallel().toArray()).isEqualTo(all);
    assertThat(permutation.stream(333, 667).toArray()).isEqualTo(Arrays.copyOfRange(all, 333, 667));

    LongStream.Builder seen = LongStream.builder();
    Spliterator.OfLong rest = permutation.stream().spliterator();
    assertThat(rest.tryAdvance((LongConsumer) seen)).isTrue();
    rest.trySplit().forEachRemaining((LongConsumer) seen);
    rest.forEachRemaining((LongConsumer) seen);
    assertThat(seen.build().toArray()).isEqualTo(all);
  }

  @Test
  void threadsShareOnePermutation() throws Exception {
    long n = 1_000_000_007;
    long[] expected = of(n, "threads").stream(0, 300).toArray();
    KeyedPermutation shared = of(n, "threads");
    List<Callable<long[]>> jobs = new ArrayList<>();
    for (int job = 0; job < 8; job++) {
      jobs.add(() -> LongStream.range(0, 300).map(shared::get).toArray());
      jobs.add(() -> shared.getAll(shared.inverse().getAll(expected)));
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<long[]> result : pool.invokeAll(jobs)) {
        assertThat(result.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void keepsNeitherTheSecretArrayNorShowsAKey() {
    byte[] secret = Vectors.secret();
    KeyedPermutation permutation = KeyedPermutation.of(1000, secret, "orders");
    Arrays.fill(secret, (byte) 0);
    assertThat(permutation.stream().toArray())
        .isEqualTo(
            KeyedPermutation.draw(1000, Vectors.shuffler("key", "orders")).stream().toArray());
    assertThat(permutation).hasToString("KeyedPermutation of [0, 1000)");
    assertThat(permutation.inverse().inverse()).isSameAs(permutation);
  }

  @Test
  void refusesBadArguments() {
    KeyedPermutation ten = of(10, "");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(0, ""))
        .withMessage("n must be at least 1, but was 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KeyedPermutation.of(10, new byte[15], ""))
        .withMessageContaining("at least 16");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> ten.get(10))
        .withMessage("position must be in [0, 10), but was 10");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> ten.inverse().get(-1));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> ten.getAll(new long[] {3, -1}))
        .withMessage("positions[1] must be in [0, 10), but was -1");
    assertThatIndexOutOfBoundsException().isThrownBy(() -> ten.stream(0, 11));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> ten.stream(4, 3));
  }

  private static KeyedPermutation of(long n, String context) {
    return KeyedPermutation.of(n, Vectors.secret(), context);
  }
}

package dev.lehmer.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.internal.shuffle.BucketLabels;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.shuffle.Workers;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void xoshiroMatchesCommonsRngWordForWord() {
    long[] state = {1, -2, 3L << 40, Long.MIN_VALUE};
    ByteBuffer bytes = ByteBuffer.allocate(32);
    bytes.asLongBuffer().put(state);
    Words ours = new XoshiroWords(bytes.array());
    XoShiRo256PlusPlus theirs = new XoShiRo256PlusPlus(state);
    for (int count = 0; count < 300; count++) {
      long[] words = new long[count];
      ours.fill(words, count);
      assertThat(words).isEqualTo(LongStream.generate(theirs::nextLong).limit(count).toArray());
      assertThat(ours.next()).isEqualTo(theirs.nextLong());
    }
  }

  @Test
  void seedsWorkWhereCommonsRngCannotBeLoaded() throws Exception {
    URL[] lehmerAlone = {Words.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader =
        new URLClassLoader(lehmerAlone, ClassLoader.getPlatformClassLoader())) {
      Class<?> source = loader.loadClass(WordSource.class.getName());
      Object seeded = source.getMethod("seeded", String.class).invoke(null, "42");
      Object words = source.getMethod("open", char.class, long.class).invoke(seeded, 'P', 0);
      Method below =
          loader
              .loadClass(Uniform.class.getName())
              .getMethod("below", loader.loadClass(Words.class.getName()), long.class);
      Words onCommonsRng = WordSource.seeded("42").open('P', 0);
      assertThat(onCommonsRng).isInstanceOf(XoShiRo256PlusPlus.class);
      for (int i = 0; i < 100; i++) {
        assertThat(below.invoke(null, words, -1L)).isEqualTo(Uniform.below(onCommonsRng, -1L));
      }
    }
  }

  @Test
  void hmacMatchesTheJdksAtEveryKeyLength() throws Exception {
    Random random = new Random(1);
    Mac mac = Mac.getInstance("HmacSHA256");
    for (int length = 1; length < 140; length++) {
      byte[] key = new byte[length];
      random.nextBytes(key);
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      Hmac ours = new Hmac(key);
      for (byte[] message : new byte[][] {{}, key, new byte[9]}) {
        assertThat(ours.of(message)).isEqualTo(mac.doFinal(message));
      }
    }
  }

  @Test
  void keyStreamsKeepTheirPlaceAcrossTurnsAndThreads() {
    byte[] key = new byte[32];
    long[] alone = LongStream.generate(SecretWords.keyStream(key)::next).limit(6000).toArray();
    Words stream = SecretWords.keyStream(key);
    long[] shared = new long[alone.length];
    for (int turn = 0; turn < 6; turn++) {
      int first = 1000 * turn;
      int thread = turn % 3 == 1 ? 1 : 0;
      Workers.run(
          2,
          worker ->
              IntStream.range(first, worker == thread ? first + 1000 : first)
                  .forEach(i -> shared[i] = stream.next()));
      if (turn == 3) {
        assertThat(SecretWords.keyStream(key).next()).isEqualTo(alone[0]);
      }
    }
    assertThat(shared).isEqualTo(alone);
  }

  @Test
  void labelsCanStartAtAnyItem() {
    ChildKey key = new ChildKey(WordSource.seeded("labels").open('P', 0));
    int[] all =
        IntStream.generate(new BucketLabels(key, ScatterLayout.STANDARD, 0)::next)
            .limit(140_000)
            .toArray();
    for (int first : new int[] {1, 4095, 4096, 4097, 65_535, 65_536, 70_001}) {
      BucketLabels labels = new BucketLabels(key, ScatterLayout.STANDARD, first);
      assertThat(IntStream.range(first, all.length).allMatch(i -> labels.next() == all[i]))
          .isTrue();
    }
  }

  @Test
  void aBoundedDrawRejectsTheUnevenRemainder() {
    // 2^64 mod 3 is 1, so only the word 0 is rejected.
    assertThat(Uniform.below(script(0, 0, -1), 3)).isEqualTo(2);
    assertThat(Uniform.below(script(0xaaaaaaaaaaaaaaabL), 3)).isEqualTo(2);
    assertThat(Uniform.below(script(0, -1), -1L)).isEqualTo(-2);
    BigInteger bound = BigInteger.ONE.shiftLeft(64).add(BigInteger.ONE);
    assertThat(Uniform.below(script(Long.MIN_VALUE, Long.MIN_VALUE, Long.MIN_VALUE, 0), bound))
        .isEqualTo(BigInteger.ONE.shiftLeft(64));
  }

  @Test
  void anIndexIsTheSameBoundedDraw() {
    Random random = new Random(1);
    for (int bound : new int[] {1, 2, 3, 49, 1 << 30, Integer.MAX_VALUE}) {
      // A word just above a multiple of 2^64 / bound leaves a low half near the threshold.
      for (int i = 0; i < 200; i++) {
        long edge =
            BigInteger.valueOf(random.nextInt(bound))
                .shiftLeft(64)
                .divide(BigInteger.valueOf(bound))
                .longValue();
        long[] words = {edge + i % 3, random.nextLong()};
        assertThat(Uniform.index(script(words), bound))
            .isEqualTo(Uniform.below(script(words), bound));
      }
    }
  }

  private static Words script(long... words) {
    PrimitiveIterator.OfLong next = LongStream.of(words).iterator();
    return next::nextLong;
  }
}

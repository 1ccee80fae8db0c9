package dev.lehmer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShufflerTest {
  private static final List<IntFunction<Object>> VALUES =
      List.of(
          i -> i % 3 == 0,
          i -> (byte) i,
          i -> (char) i,
          i -> (short) i,
          i -> i,
          i -> (long) i,
          i -> (float) i,
          i -> (double) i,
          Integer::toString);
  private static final List<Class<?>> TYPES =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class,
          Object.class);

  /** Sizes for swaps alone and for one and two levels of scatter. */
  static Stream<Arguments> paths() {
    return Stream.of(
        Arguments.of(0, 64, 1),
        Arguments.of(1, 64, 1),
        Arguments.of(7, 64, 1),
        Arguments.of(32, 64, 1),
        Arguments.of(5000, 1 << 20, 1),
        Arguments.of(65, 64, 2),
        Arguments.of(3000, 64, 1),
        Arguments.of(5000, 36, 7),
        Arguments.of(600, 6, 2));
  }

  @ParameterizedTest
  @MethodSource("paths")
  @SuppressWarnings("JdkObsolete") // Linked lists take a path of their own.
  void everyContainerGetsTheOneOrder(int n, int leaf, int threads) throws Exception {
    Permutation p = Vectors.withLayout(Shuffler.seeded(7), leaf, 32).permutation(n);
    Supplier<Shuffler> fresh =
        () -> Vectors.withLayout(Shuffler.seeded(7), leaf, 32).withThreads(threads);
    for (int t = 0; t < TYPES.size(); t++) {
      Object whole = array(t, n);
      List<Object> expected = p.apply(boxed(whole));
      Shuffler.class.getMethod("shuffle", whole.getClass()).invoke(fresh.get(), whole);
      assertThat(boxed(whole)).isEqualTo(expected);

      Object padded = array(t, n + 5);
      List<Object> around = boxed(padded);
      fresh.get().shuffle(around.subList(3, n + 3));
      Shuffler.class
          .getMethod("shuffle", whole.getClass(), int.class, int.class)
          .invoke(fresh.get(), padded, 3, n + 3);
      assertThat(boxed(padded)).isEqualTo(around);
    }
    List<Integer> range = Oracle.range(n);
    for (List<Integer> list :
        List.of(
            new ArrayList<>(range),
            new LinkedList<>(range),
            Arrays.asList(range.toArray(new Integer[0])),
            new CopyOnWriteArrayList<>(range),
            new CopyOnWriteArrayList<>(range).subList(0, n))) {
      fresh.get().shuffle(list);
      assertThat(list).isEqualTo(p.apply(range));
    }
    Object[] columns = {array(7, n), new LinkedList<>(range), array(8, n), array(4, n)};
    fresh.get().shuffleTogether(columns[0], columns[1], columns[2], columns[3]);
    assertThat(boxed(columns[0])).isEqualTo(p.apply(boxed(array(7, n))));
    assertThat(columns[1]).isEqualTo(p.apply(range));
    assertThat(boxed(columns[2])).isEqualTo(p.apply(boxed(array(8, n))));
    assertThat(columns[3]).isEqualTo(p.toArray());
  }

  @Test
  void moreThreadsThanBucketsGiveTheSameOrder() {
    assertThat(Vectors.withLayout(Shuffler.seeded(7), 24, 32).withThreads(300).permutation(3000))
        .isEqualTo(Vectors.withLayout(Shuffler.seeded(7), 24, 32).permutation(3000));
  }

  @Test
  @SuppressWarnings("JdkObsolete") // Linked lists take a path of their own.
  void everyContainerGetsTheOneDeal() throws Exception {
    int[] images = Permutation.identity(52).toArray();
    Shuffler.seeded(7).deal(images, 13);
    Permutation p = Permutation.of(images);
    for (int t = 0; t < TYPES.size(); t++) {
      Object items = array(t, 52);
      List<Object> expected = p.apply(boxed(items));
      Shuffler.class
          .getMethod("deal", items.getClass(), int.class)
          .invoke(Shuffler.seeded(7), items, 13);
      assertThat(boxed(items)).isEqualTo(expected);
    }
    List<Integer> range = Oracle.range(52);
    for (List<Integer> list :
        List.of(
            new ArrayList<>(range), new LinkedList<>(range), new CopyOnWriteArrayList<>(range))) {
      Shuffler.seeded(7).deal(list, 13);
      assertThat(list).isEqualTo(p.apply(range));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDrawIsTheUnrankedIndex(Order order) {
    for (int n : new int[] {0, 1, 2, 5, 20, 21, 64, 65, 1000, 5000}) {
      for (int leaf : new int[] {64, 1 << 20}) {
        Supplier<Shuffler> fresh = () -> Vectors.withLayout(Shuffler.seeded(n), leaf, 32);
        BigInteger index = fresh.get().index(n);
        assertThat(fresh.get().permutation(n, order)).isEqualTo(order.unrank(n, index));
        assertThat(fresh.get().cycle(n + 1, order)).isEqualTo(order.unrankCycle(n + 1, index));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("paths")
  void everyPathGivesTheOneCycle(int n, int leaf, int threads) {
    Permutation tail = Vectors.withLayout(Shuffler.seeded(7), leaf, 32).permutation(n);
    for (int count : new int[] {1, threads}) {
      assertThat(Vectors.withLayout(Shuffler.seeded(7), leaf, 32).withThreads(count).cycle(n + 1))
          .isEqualTo(Permutation.parse("(" + n + " " + tail + ")"));
    }
  }

  @Test
  void aSeedIsCommonsRngWordForWord() {
    Shuffler seeded = Shuffler.seeded(42);
    Shuffler commons =
        Shuffler.using(
            new XoShiRo256PlusPlus(
                0xedd40ccffeeae9cbL,
                0x026eaba9373d43b0L,
                0xfadb98d95a270935L,
                0x95cc9e61c0fa852eL));
    for (int n : new int[] {5, 100_000, (1 << 20) + 1, 52}) {
      assertThat(seeded.permutation(n)).isEqualTo(commons.permutation(n));
    }
    assertThat(Shuffler.seeded(42).index(5)).isEqualTo(73);
  }

  @Test
  void aJdkGeneratorGivesItsLongs() {
    assertThat(Shuffler.using(new SplittableRandom(1)).permutation(50_000))
        .isEqualTo(Oracle.shuffle(50_000, new SplittableRandom(1)::nextLong));
  }

  @Test
  void consecutiveSeedsAreRelatedOnlyInTheJdksRandom() {
    List<Integer> seeds = Oracle.range(1001).subList(1, 1001);
    assertThat(seeds.stream().map(s -> Shuffler.using(new Random(s)).permutation(3)).distinct())
        .hasSize(1);
    assertThat(seeds.stream().map(s -> Shuffler.seeded(s).permutation(3)).distinct()).hasSize(6);
  }

  @Test
  void aThreadedViewSharesTheStream() {
    Shuffler shuffler = Shuffler.seeded(42);
    shuffler.withThreads(2).permutation(10);
    assertThat(shuffler.permutation(10)).hasToString("4 5 9 2 0 7 6 3 1 8");
  }

  @Test
  void aListTooShortToChangeMayBeUnmodifiable() {
    assertThatCode(() -> Shuffler.seeded(1).shuffle(List.of("only"))).doesNotThrowAnyException();
  }

  @Test
  void smallShufflesAllocateNothingOnceWarm() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Shuffler shuffler = Shuffler.seeded(1);
    int[] ints = new int[40_000];
    double[] doubles = new double[40_000];
    List<Integer> list = Oracle.range(5000);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      shuffler.shuffle(ints);
      shuffler.shuffle(ints, 7, 5000);
      shuffler.shuffle(doubles);
      shuffler.shuffle(list);
      shuffler.deal(list, 100);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void secureOrdersDoNotRepeat() {
    assertThat(Shuffler.secure().permutation(100)).isNotEqualTo(Shuffler.secure().permutation(100));
  }

  @Test
  void anInterruptLosesNoItem() {
    Permutation expected = Vectors.withLayout(Shuffler.seeded(1), 64, 32).permutation(5000);
    Thread.currentThread().interrupt();
    Permutation drawn =
        Vectors.withLayout(Shuffler.seeded(1), 64, 32).withThreads(4).permutation(5000);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(drawn).isEqualTo(expected);
  }

  @Test
  void badArgumentsChangeNeitherItemsNorStream() {
    Shuffler shuffler = Shuffler.keyed(Vectors.secret(), "");
    int[] items = {0, 1, 2};
    assertThatIndexOutOfBoundsException().isThrownBy(() -> shuffler.shuffle(items, 1, 4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shuffler.shuffleTogether(items, new long[2]))
        .withMessageContaining("but has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shuffler.shuffleTogether(items, items))
        .withMessageContaining("repeat");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shuffler.shuffleTogether(items, "abc"))
        .withMessageContaining("java.lang.String");
    assertThatThrownBy(() -> shuffler.shuffleTogether(items, List.of(1, 2, 3)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> shuffler.permutation(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> shuffler.cycle(0));
    assertThatIllegalArgumentException().isThrownBy(() -> shuffler.withThreads(0));
    assertThat(items).containsExactly(0, 1, 2);
    assertThat(shuffler.permutation(10)).hasToString("8 1 9 6 0 5 4 2 3 7");
  }

  @Test
  void refusesSeedsAndSecretsThatWouldCollideOrBeGuessed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shuffler.seeded("a\ud83c"))
        .withMessageContaining("lone surrogate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shuffler.keyed(new byte[15], ""))
        .withMessageContaining("at least 16");
  }

  private static Object array(int type, int n) {
    Object array = Array.newInstance(TYPES.get(type), n);
    for (int i = 0; i < n; i++) {
      Array.set(array, i, VALUES.get(type).apply(i));
    }
    return array;
  }

  private static List<Object> boxed(Object array) {
    return new ArrayList<>(
        Oracle.range(Array.getLength(array)).stream().map(i -> Array.get(array, i)).toList());
  }
}

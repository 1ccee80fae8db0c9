package dev.lehmer;

import static dev.lehmer.internal.words.WordSource.CYCLE;
import static dev.lehmer.internal.words.WordSource.PERMUTATION;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.FactorialRadix;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.EngineOwner;
import dev.lehmer.internal.shuffle.ItemMover;
import dev.lehmer.internal.shuffle.PositionDraw;
import dev.lehmer.internal.shuffle.Reservoir;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.shuffle.Unison;
import dev.lehmer.internal.shuffle.weighted.WeightedOrder;
import dev.lehmer.internal.shuffle.weighted.WeightedRepeats;
import dev.lehmer.internal.shuffle.weighted.WeightedSample;
import dev.lehmer.internal.shuffle.weighted.WeightedSample.Drawn;
import dev.lehmer.internal.words.WordSource;
import dev.lehmer.internal.words.Words;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Draws exactly uniform permutations, and shuffles data by them.
 *
 * <p>One seed and one size give one order: for every container, any number of threads, every JDK
 * and every release. After a shuffle, item {@code k} is the one that stood at {@code
 * permutation(n).get(k)}. A shuffler is a stream, so each call gives a new order.
 *
 * <p>Up to 2<sup>20</sup> items, shuffling an array or a random-access list allocates nothing once
 * the shuffler's buffers have grown: a few kilobytes for an array, and up to 8 bytes an item for a
 * list or a range. ({@link #keyed} also sets up a cipher for each call.) Larger inputs take one
 * more copy.
 *
 * <p>Not thread-safe: give each thread its own shuffler.
 */
public final class Shuffler extends EngineOwner {
  private final Engine engine;

  Shuffler(Engine engine) {
    super(engine);
    this.engine = engine;
  }

  private Shuffler(WordSource source) {
    this(new Engine(source, ScatterLayout.STANDARD, 1));
  }

  /** The same as {@link #seeded(String)} with the number's decimal text. */
  public static Shuffler seeded(long seed) {
    return seeded(Long.toString(seed));
  }

  /**
   * A reproducible shuffler. Its orders are no secret: they can be predicted from earlier ones. A
   * seed selects one of 2<sup>256</sup> streams, so above 57 items not every order has a seed.
   */
  public static Shuffler seeded(String seed) {
    return new Shuffler(WordSource.seeded(seed));
  }

  /**
   * A shuffler that takes its words from the provider's {@code nextLong()}. The result is only as
   * good as the generator and its seeding; see {@link #using(RandomGenerator)} for an example.
   */
  public static Shuffler using(UniformRandomProvider provider) {
    return new Shuffler(WordSource.using(provider::nextLong));
  }

  /**
   * A shuffler that takes its words from the generator's {@code nextLong()}.
   *
   * <p>The result is only as good as the generator. For example, {@link java.util.Random} starts
   * with nearly the same output for consecutive seeds: {@code using(new Random(s))} gives three
   * items the same order for every s from 1 to 1,000. {@link #seeded(long)} has no such fault.
   *
   * <p>For secret orders use {@link #secure}: above 2<sup>20</sup> items, this one expands the
   * words with a fast generator.
   */
  public static Shuffler using(RandomGenerator generator) {
    return new Shuffler(WordSource.using(generator::nextLong));
  }

  /** An unpredictable shuffler, on {@link SecureRandom}. Its orders cannot be repeated. */
  public static Shuffler secure() {
    return new Shuffler(WordSource.secure(new SecureRandom()));
  }

  /**
   * A shuffler whose orders only holders of the secret can repeat or predict, on AES-256.
   *
   * @param secret at least 16 random bytes, not a passphrase; the array is not kept
   * @param context what is being shuffled; the same secret and context repeat the same orders
   */
  public static Shuffler keyed(byte[] secret, String context) {
    return new Shuffler(WordSource.keyed(secret, context));
  }

  /**
   * A view that shuffles more than 2<sup>20</sup> items on up to so many threads. It shares this
   * shuffler's stream, and gives the same orders.
   */
  public Shuffler withThreads(int threads) {
    Limits.requireAtLeast("threads", threads, 1);
    return new Shuffler(new Engine(engine.source(), engine.layout(), threads));
  }

  /** A uniform number in [0, n!): the {@link Order#SWAP} rank of {@link #permutation(int)}. */
  public BigInteger index(int n) {
    Limits.requireRankable(n);
    return FactorialRadix.RISING.toNumber(engine.index(open(n), n));
  }

  /** A uniform permutation of {@code n} items, in O(n). */
  public Permutation permutation(int n) {
    return permutation(n, Order.SWAP);
  }

  /** Returns {@code order.unrank(n, index(n))}, without the big number where the order allows. */
  public Permutation permutation(int n, Order order) {
    order.requireDrawable(n);
    return new Permutation(draw(open(n), n, order));
  }

  /** A uniform single cycle through all {@code n ≥ 1} items, in O(n). */
  public Permutation cycle(int n) {
    return cycle(n, Order.SWAP);
  }

  /** The n-cycle that has a uniform rank in [0, (n-1)!) in the given order. */
  public Permutation cycle(int n, Order order) {
    Limits.requireAtLeast("n", n, 1);
    order.requireDrawable(n);
    Words words = engine.source().open(CYCLE, n);
    return new Permutation(
        order == Order.SWAP
            ? engine.cycle(words, n)
            : PermutationArrays.cycleFromTail(draw(words, n - 1, order)));
  }

  /**
   * A uniform sample of {@code min(k, n)} different numbers from [0, n), in uniform order. Memory
   * is O(k) and time O(k log k). If {@code k ≥ n} it is {@link #permutation(int)}. For many small
   * hands, {@link #deal(int[], int)} is faster.
   */
  public long[] sample(long n, int k) {
    Limits.requireAtLeast("n", n, 0);
    Limits.requireAtLeast("k", k, 0);
    return PositionDraw.positions(engine, n, k);
  }

  /**
   * A new list of the items at the positions {@link #sample(long, int) sample(n, k)}, where n is
   * the number of items. It goes through them once and holds at most 2k.
   */
  public <T extends @Nullable Object> List<T> sample(Iterable<? extends T> items, int k) {
    Limits.requireAtLeast("k", k, 0);
    Reservoir<T> reservoir = new Reservoir<>(engine, k);
    items.forEach(reservoir::add);
    return reservoir.finish();
  }

  /**
   * The positions of the weights in a weighted order: each next one is drawn from those left, with
   * a chance exactly in proportion to its weight. Those of weight 0 come last, in uniform order. It
   * takes O(n) time and 24 bytes an item.
   *
   * @throws IllegalArgumentException if a weight is negative, infinite or NaN
   */
  public Permutation weightedPermutation(double... weights) {
    requireWeights(weights);
    return new Permutation(WeightedOrder.draw(engine).sort(weights, weights.length));
  }

  /** A new list of the items, in the order of {@link #weightedPermutation} for their weights. */
  public <T extends @Nullable Object> List<T> weightedOrder(
      Iterable<? extends T> items, ToDoubleFunction<? super T> weight) {
    List<T> list = listOf(items);
    return weightedPermutation(list.stream().mapToDouble(weight).toArray()).apply(list);
  }

  /**
   * The first {@code k} positions of {@link #weightedPermutation}, in O(k) memory, so a larger k
   * only adds to the sample. Those of weight 0 are left out, and the sample may then be shorter.
   * The chance to be somewhere in the sample is <em>not</em> in proportion to the weight.
   */
  public int[] weightedSample(double[] weights, int k) {
    Limits.requireAtLeast("k", k, 0);
    requireWeights(weights);
    WeightedSample<Integer> sample = new WeightedSample<>(WeightedOrder.draw(engine), k, 0);
    for (int i = 0; i < weights.length; i++) {
      if (sample.wants(weights[i])) {
        sample.keep(i);
      }
    }
    return sample.drawn().stream().mapToInt(Drawn::item).toArray();
  }

  /**
   * A new list of the items at the positions {@link #weightedSample(double[], int)} for their
   * weights. It goes through them once and holds at most k.
   */
  public <T extends @Nullable Object> List<T> weightedSample(
      Iterable<? extends T> items, int k, ToDoubleFunction<? super T> weight) {
    Limits.requireAtLeast("k", k, 0);
    WeightedSample<T> sample = new WeightedSample<>(WeightedOrder.draw(engine), k, 0);
    for (T item : items) {
      if (sample.wants(weight.applyAsDouble(item))) {
        sample.keep(item);
      }
    }
    return sample.drawn().stream().map(Drawn::item).collect(toCollection(ArrayList::new));
  }

  /**
   * An endless stream of positions, drawn independently and exactly in proportion to the weights.
   * It takes O(n) to make and O(log n) a draw. Reading it does not move this shuffler on.
   *
   * @throws IllegalArgumentException if a weight is negative, infinite or NaN, or none is above 0
   */
  public IntStream weightedChoices(double... weights) {
    IntSupplier draws = WeightedRepeats.draw(engine, weights, weights.length);
    // Unlike generate, iterate keeps the order if the stream is made parallel.
    return IntStream.iterate(draws.getAsInt(), previous -> draws.getAsInt());
  }

  /** An endless stream of the items at the positions {@link #weightedChoices(double...)}. */
  public <T extends @Nullable Object> Stream<T> weightedChoices(
      Iterable<? extends T> items, ToDoubleFunction<? super T> weight) {
    List<T> list = listOf(items);
    return weightedChoices(list.stream().mapToDouble(weight).toArray()).mapToObj(list::get);
  }

  /** A new, modifiable list of the items, in the order that {@link #shuffle(List)} gives. */
  public <T extends @Nullable Object> List<T> shuffled(Iterable<? extends T> items) {
    List<T> list = listOf(items);
    shuffle(list);
    return list;
  }

  /**
   * Collects a stream as {@link #shuffled} does its items. The order is drawn when the stream ends,
   * so an ordered stream gives the same list if it is parallel.
   *
   * <p>Under {@code groupingBy}, the groups draw in the order of their map. For a result that can
   * be repeated, make that a {@link java.util.TreeMap}.
   */
  public <T extends @Nullable Object> Collector<T, ?, List<T>> toShuffledList() {
    return collectingAndThen(toList(), this::shuffled);
  }

  /**
   * Collects the {@link #sample(Iterable, int)} of a stream, drawn as in {@link #toShuffledList}.
   * It holds every item until the stream ends, since a part of a parallel stream cannot know where
   * it starts. {@code sample(stream::iterator, k)} gives the same list, and holds at most 2k.
   */
  public <T extends @Nullable Object> Collector<T, ?, List<T>> toSample(int k) {
    Limits.requireAtLeast("k", k, 0);
    return collectingAndThen(toList(), items -> sample(items, k));
  }

  /**
   * Shuffles the list in place, in linear time also if it is linked. For a range, pass a {@link
   * List#subList}.
   *
   * @throws UnsupportedOperationException if the list cannot be changed; use {@link #shuffled}
   */
  public void shuffle(List<?> items) {
    try {
      engine.shuffle(open(items.size()), items);
    } catch (UnsupportedOperationException e) {
      throw Limits.unmodifiable("items", items, "; shuffled(items) returns a shuffled copy", e);
    }
  }

  /** Shuffles the array in place. */
  public <T extends @Nullable Object> void shuffle(T[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public <T extends @Nullable Object> void shuffle(T[] items, int from, int to) {
    shuffleRange(ArrayLoops.OBJECTS, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(int[] items) {
    engine.shuffle(open(items.length), items);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(int[] items, int from, int to) {
    shuffleRange(ArrayLoops.INTS, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(long[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(long[] items, int from, int to) {
    shuffleRange(ArrayLoops.LONGS, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(double[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(double[] items, int from, int to) {
    shuffleRange(ArrayLoops.DOUBLES, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(float[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(float[] items, int from, int to) {
    shuffleRange(ArrayLoops.FLOATS, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(short[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(short[] items, int from, int to) {
    shuffleRange(ArrayLoops.SHORTS, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(char[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(char[] items, int from, int to) {
    shuffleRange(ArrayLoops.CHARS, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(byte[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(byte[] items, int from, int to) {
    shuffleRange(ArrayLoops.BYTES, items, items.length, from, to);
  }

  /** Shuffles the array in place. */
  public void shuffle(boolean[] items) {
    shuffle(items, 0, items.length);
  }

  /** Shuffles {@code items[from, to)} in place. */
  public void shuffle(boolean[] items, int from, int to) {
    shuffleRange(ArrayLoops.BOOLEANS, items, items.length, from, to);
  }

  /**
   * Shuffles arrays or lists of one length in unison, such as features and their labels. Each gets
   * the order that shuffling it alone would give.
   */
  public void shuffleTogether(Object first, Object second, Object... more) {
    Object[] all = new Object[more.length + 2];
    all[0] = first;
    all[1] = second;
    System.arraycopy(more, 0, all, 2, more.length);
    new Unison(all).shuffle(engine);
  }

  /**
   * Deals a hand: moves a uniform choice of {@code k} items to the front, in uniform order. The
   * others stay behind them, but are not shuffled. It takes O(k) time and no memory, or O(n) of
   * both for a linked or copy-on-write list. A larger hand from the same seed starts with this one.
   *
   * <p>The hand is not that of {@link #sample(Iterable, int)}, which is far slower for small hands
   * but leaves the items alone and agrees with {@code lehmer shuffle -n}.
   *
   * @throws IllegalArgumentException if {@code k} is negative or more than the number of items
   * @throws UnsupportedOperationException if the list cannot be changed
   */
  public void deal(List<?> items, int k) {
    try {
      engine.deal(items, k);
    } catch (UnsupportedOperationException e) {
      throw Limits.unmodifiable("items", items, "; deal from a copy, or use sample(items, k)", e);
    }
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public <T extends @Nullable Object> void deal(T[] items, int k) {
    engine.deal(ArrayLoops.OBJECTS, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(int[] items, int k) {
    engine.deal(ArrayLoops.INTS, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(long[] items, int k) {
    engine.deal(ArrayLoops.LONGS, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(double[] items, int k) {
    engine.deal(ArrayLoops.DOUBLES, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(float[] items, int k) {
    engine.deal(ArrayLoops.FLOATS, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(short[] items, int k) {
    engine.deal(ArrayLoops.SHORTS, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(char[] items, int k) {
    engine.deal(ArrayLoops.CHARS, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(byte[] items, int k) {
    engine.deal(ArrayLoops.BYTES, items, items.length, k);
  }

  /** Deals to the front of the array, as {@link #deal(List, int)} does. */
  public void deal(boolean[] items, int k) {
    engine.deal(ArrayLoops.BOOLEANS, items, items.length, k);
  }

  private <A> void shuffleRange(ItemMover<A> kind, A items, int length, int from, int to) {
    Limits.requireRange(from, to, length);
    engine.shuffle(open(to - from), kind, items, from, to);
  }

  /** Checks before the draw, so that a refused call leaves the shuffler where it was. */
  private static void requireWeights(double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      WeightedOrder.requireWeight(i, weights[i]);
    }
  }

  private static <T extends @Nullable Object> List<T> listOf(Iterable<? extends T> items) {
    List<T> list = new ArrayList<>();
    items.forEach(list::add);
    return list;
  }

  private int[] draw(Words words, int n, Order order) {
    return order == Order.SWAP
        ? engine.permutation(words, n)
        : order.fromFactoradicDigits(engine.index(words, n));
  }

  private Words open(int n) {
    return engine.source().open(PERMUTATION, n);
  }
}

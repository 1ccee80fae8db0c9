package dev.lehmer.audit;

import dev.lehmer.ClassicShuffles;
import dev.lehmer.Order;
import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.audit.internal.algorithms.BadShoes;
import dev.lehmer.audit.internal.algorithms.BadShuffles;
import dev.lehmer.audit.internal.algorithms.GiftExchanges;
import dev.lehmer.audit.internal.algorithms.RandomSorts;
import dev.lehmer.audit.internal.algorithms.Samplers;
import dev.lehmer.audit.internal.algorithms.WeakMixes;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.FunctionSource;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.SampleSource;
import dev.lehmer.family.Families;
import dev.lehmer.family.Family;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.internal.words.WordSource;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws to try an audit on, or to compare with: uniform ones, and bugs that have shipped. Which
 * samples a seed gives is fixed only for the {@code LEHMER} ones.
 *
 * <p>Those that select k of n items get k from the audit, and serve no other kind. Those about
 * equal items serve only an audit of a multiset.
 */
public enum Algorithm {
  /** {@link Shuffler#permutation(int)}. */
  LEHMER,
  /** {@link Shuffler#permutation(int, Order)} in lexicographic order. */
  LEHMER_LEXICOGRAPHIC,
  /** {@link Shuffler#permutation(int, Order)} in insertion order. */
  LEHMER_INSERTION,
  /** {@link Shuffler#cycle(int)}. */
  LEHMER_CYCLE,
  /** {@link Shuffler#cycle(int, Order)} in lexicographic order. */
  LEHMER_CYCLE_LEXICOGRAPHIC,
  /** {@link Shuffler#cycle(int, Order)} in insertion order. */
  LEHMER_CYCLE_INSERTION,
  /** The textbook shuffle. */
  FISHER_YATES,
  /** Uniform over single cycles, and so biased as a shuffle. */
  SATTOLO,
  /** Biased: swaps each position with any of all n. */
  NAIVE_SWAP,
  /** Biased: a merge sort whose comparisons are coin flips. */
  RANDOM_COMPARATOR,
  /** Biased: Fisher–Yates with a range that ends one short. */
  OFF_BY_ONE,
  /** Biased: Fisher–Yates that takes the fewest random bytes that hold n, modulo the range. */
  MODULO_BIAS,
  /** Biased: Fisher–Yates that rounds a scaled float to the nearest position. */
  ROUNDED_FLOATS,
  /** Biased: a good shuffle, but each from a fresh 32-bit seed. */
  SEED_32_BIT,
  /** Biased: Fisher–Yates on a new {@link java.util.Random} for each of consecutive seeds. */
  JAVA_RANDOM_SEEDS,
  /** Biased: uniform over the even permutations. */
  EVEN_ONLY,
  /** Biased: streams the items through a buffer that holds a quarter of them. */
  SHUFFLE_BUFFER,
  /** Biased: position i gets item (a × i + b) mod n. */
  LINEAR_CONGRUENTIAL,
  /** Biased: one cut. */
  ROTATION,
  /** Biased: a Feistel network of two rounds. */
  FEISTEL,
  /** Biased: a good shuffle, seeded from a clock that ticks once in eight samples. */
  CLOCK_SEED,
  /** Biased: a good shuffle that starts over from its first seed after 100 samples. */
  REUSED_SEED,
  /** Biased: about 1.25 log₂ n riffles, which is seven for 52 cards. */
  RIFFLES,
  /** Biased: a stable sort by random keys from [0, n). */
  SORT_KEY_TIES,
  /** Biased: n swaps of two random positions. */
  FEW_SWAPS,
  /** A draw from {@link Families#derangements}. */
  LEHMER_DERANGEMENT,
  /**
   * Biased derangements: each draws from a hat in turn, and all start over if the last is stuck.
   */
  HAT,
  /** Biased derangements: a shuffle, in which each item that stayed is swapped with any other. */
  REPAIR_BY_SWAP,
  /** A draw from {@link Families#multiset}. */
  LEHMER_MULTISET,
  /** Biased: shuffles each half by itself. */
  HALVES_APART,
  /** Biased for a multiset: sorts by a random key that equal items share. */
  EQUAL_TOGETHER,
  /** Biased for a multiset: swaps equal neighbours away. */
  EQUAL_APART,
  /** k of n: {@link Shuffler#sample(long, int)}. */
  LEHMER_SAMPLE,
  /** k of n: a reservoir, uniform as a combination but with the first k items in their slots. */
  RESERVOIR_SLOTS,
  /** Biased k of n: a reservoir in which item i draws its slot from [0, i) instead of [0, i]. */
  RESERVOIR_ONE_SHORT,
  /** Biased k of n: draws from all items but the last. */
  LAST_NEVER_CHOSEN,
  /** Biased k of n: every (n/k)-th item from a random start, so that only pairs are unfair. */
  FIXED_STRIDE;

  private static final int SAMPLES_PER_TICK = 8;
  private static final int SAMPLES_PER_RUN = 100;

  /** The name that the command takes, such as {@code naive-swap}. */
  @Override
  public String toString() {
    return Phrases.hyphenated(name());
  }

  /** Samples of this algorithm on {@code n} items, with the shuffler's randomness. */
  public Samples samples(int n, Shuffler shuffler) {
    return switch (this) {
      case LEHMER -> Samples.ofArrayShuffle(n, shuffler::shuffle);
      case LEHMER_LEXICOGRAPHIC ->
          Samples.ofDraws(n, () -> shuffler.permutation(n, Order.LEXICOGRAPHIC));
      case LEHMER_INSERTION -> Samples.ofDraws(n, () -> shuffler.permutation(n, Order.INSERTION));
      case LEHMER_CYCLE -> Samples.ofDraws(n, () -> shuffler.cycle(n));
      case LEHMER_CYCLE_LEXICOGRAPHIC ->
          Samples.ofDraws(n, () -> shuffler.cycle(n, Order.LEXICOGRAPHIC));
      case LEHMER_CYCLE_INSERTION -> Samples.ofDraws(n, () -> shuffler.cycle(n, Order.INSERTION));
      case FISHER_YATES -> classic(n, shuffler, ClassicShuffles::fisherYates);
      case SATTOLO -> classic(n, shuffler, ClassicShuffles::sattolo);
      case NAIVE_SWAP -> classic(n, shuffler, BadShuffles::naiveSwap);
      case RANDOM_COMPARATOR -> classic(n, shuffler, RandomSorts::merge);
      case OFF_BY_ONE -> classic(n, shuffler, BadShuffles::offByOne);
      case MODULO_BIAS -> classic(n, shuffler, BadShuffles::moduloBias);
      case ROUNDED_FLOATS -> classic(n, shuffler, BadShuffles::roundedFloats);
      case SEED_32_BIT -> classic(n, shuffler, BadShuffles::smallSeed);
      case JAVA_RANDOM_SEEDS -> {
        int first = random(n, shuffler).nextInt();
        yield Samples.shuffled(n, (items, number) -> BadShuffles.javaRandom(items, first + number));
      }
      case EVEN_ONLY -> classic(n, shuffler, BadShuffles::evenOnly);
      case SHUFFLE_BUFFER ->
          classic(
              n, shuffler, (items, random) -> WeakMixes.buffer(items, Math.max(2, n / 4), random));
      case LINEAR_CONGRUENTIAL -> classic(n, shuffler, WeakMixes::linearCongruential);
      case ROTATION -> classic(n, shuffler, WeakMixes::rotation);
      case FEISTEL -> classic(n, shuffler, (items, random) -> WeakMixes.feistel(items, 2, random));
      case CLOCK_SEED -> reseeded(n, shuffler, number -> number / SAMPLES_PER_TICK);
      case REUSED_SEED -> reseeded(n, shuffler, number -> number % SAMPLES_PER_RUN);
      case RIFFLES -> {
        int packets = 1 << Math.round(1.25 * Math.log(n) / Math.log(2));
        yield classic(n, shuffler, (items, random) -> WeakMixes.riffle(items, packets, random));
      }
      case SORT_KEY_TIES ->
          classic(n, shuffler, (items, random) -> WeakMixes.sortKeyTies(items, n, random));
      case FEW_SWAPS ->
          classic(n, shuffler, (items, random) -> WeakMixes.fewSwaps(items, n, random));
      case LEHMER_DERANGEMENT -> {
        ItemNames.requireCount(n);
        Family<Permutation> derangements = Families.derangements(n);
        yield Samples.ofDraws(n, () -> derangements.draw(shuffler));
      }
      case HAT -> exchange(n, shuffler, GiftExchanges::hat);
      case REPAIR_BY_SWAP ->
          exchange(
              n, shuffler, (items, random) -> GiftExchanges.repairBySwap(items, n - 1, random));
      case LEHMER_MULTISET ->
          Samples.generated(n, (hypothesis, items) -> multisetDraws(hypothesis, items, shuffler));
      case HALVES_APART -> classic(n, shuffler, BadShoes::halvesApart);
      case EQUAL_TOGETHER -> shoe(n, shuffler, BadShoes::equalTogether);
      case EQUAL_APART -> shoe(n, shuffler, BadShoes::equalApart);
      case LEHMER_SAMPLE ->
          sampled(
              n,
              n,
              () ->
                  sample -> {
                    long[] drawn = shuffler.sample(n, sample.length);
                    Arrays.setAll(sample, k -> (int) drawn[k]);
                  });
      case RESERVOIR_SLOTS -> sampler(n, shuffler, all -> all::reservoir);
      case RESERVOIR_ONE_SHORT -> sampler(n, shuffler, all -> all.shuffled(all::reservoirOneShort));
      case LAST_NEVER_CHOSEN -> sampler(n, shuffler, all -> all::lastNeverChosen);
      case FIXED_STRIDE -> sampler(n, shuffler, all -> all.shuffled(all::fixedStride));
    };
  }

  private static Samples reseeded(int n, Shuffler shuffler, LongUnaryOperator seedOfSample) {
    long first = random(n, shuffler).nextLong();
    return Samples.shuffled(
        n, (items, number) -> BadShuffles.seeded(items, first + seedOfSample.applyAsLong(number)));
  }

  // An exchange needs people who all differ, whatever the audit's items are.
  private static Samples exchange(
      int n, Shuffler shuffler, BiConsumer<int[], UniformRandomProvider> draw) {
    UniformRandomProvider random = random(n, shuffler);
    return Samples.ofDraws(
        n,
        () -> {
          int[] people = Permutation.identity(n).toArray();
          draw.accept(people, random);
          return Permutation.of(people);
        });
  }

  private static SampleSource multisetDraws(
      Hypothesis hypothesis, ItemNames items, Shuffler shuffler) {
    Family<List<Integer>> orders =
        Families.multiset(Arrays.stream(items.startingOrder()).boxed().toList());
    return FunctionSource.ofDraw(
        hypothesis, items, (sample, number) -> Arrays.setAll(sample, orders.draw(shuffler)::get));
  }

  // Without repeats these bugs do nothing, and a pass would mislead.
  private Samples shoe(int n, Shuffler shuffler, BiConsumer<int[], UniformRandomProvider> shuffle) {
    UniformRandomProvider random = random(n, shuffler);
    return Samples.generated(
        n,
        (hypothesis, items) -> {
          if (hypothesis.kind() != AuditKind.MULTISET) {
            throw new IllegalArgumentException(
                this + " needs items that repeat; use --expect multiset");
          }
          return FunctionSource.ofShuffle(
              hypothesis, items, (shoe, number) -> shuffle.accept(shoe, random));
        });
  }

  private Samples sampler(int n, Shuffler shuffler, Function<Samplers, Consumer<int[]>> method) {
    UniformRandomProvider random = random(n, shuffler);
    return sampled(n, n - 1, () -> method.apply(new Samplers(n, random)));
  }

  private Samples sampled(int n, int most, Supplier<Consumer<int[]>> sampler) {
    return Samples.generated(
        n,
        (hypothesis, items) -> {
          if (!hypothesis.kind().isSelection()) {
            throw new IllegalArgumentException(
                this + " draws K of N items; use --expect combinations:K or arrangements:K");
          }
          Limits.requireAtMost("the number that " + this + " draws", hypothesis.drawn(), most);
          return FunctionSource.ofSampler(hypothesis, items, sampler.get());
        });
  }

  private static Samples classic(
      int n, Shuffler shuffler, BiConsumer<int[], UniformRandomProvider> shuffle) {
    UniformRandomProvider random = random(n, shuffler);
    return Samples.ofArrayShuffle(n, items -> shuffle.accept(items, random));
  }

  private static UniformRandomProvider random(int n, Shuffler shuffler) {
    return Engine.behind(shuffler).source().open(WordSource.PERMUTATION, n)::next;
  }
}

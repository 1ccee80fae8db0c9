package dev.lehmer.audit.internal.causes;

import dev.lehmer.ClassicShuffles;
import dev.lehmer.audit.internal.algorithms.BadShoes;
import dev.lehmer.audit.internal.algorithms.BadShuffles;
import dev.lehmer.audit.internal.algorithms.GiftExchanges;
import dev.lehmer.audit.internal.algorithms.RandomSorts;
import dev.lehmer.audit.internal.algorithms.Samplers;
import dev.lehmer.audit.internal.algorithms.WeakMixes;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Tries known bugs on the samples. Each is fitted and simulated, and one is named only if the
 * samples are far from fair, look like its own, and look like those of no other.
 */
final class KnownBugs {
  /** Closer to fair than this, a wrong suspect could fit by chance. */
  private static final double FAR_FROM_FAIR = 9;

  private static final double RULED_OUT = 5.5;
  private static final int FEWEST_SAMPLES = 10;
  private static final int FIRST_LOOK = 16;
  private static final int SHORTEST_MERGE_SORT = 64;

  private record Suspect(Cause.Named cause, Consumer<int[]> draw) {}

  private final CauseEvidence evidence;
  private final TraitProfile seen;
  private final UniformRandomProvider random;
  private final ItemNames items;
  private final int n;
  private final List<Suspect> suspects = new ArrayList<>();

  private KnownBugs(CauseEvidence evidence, TraitProfile seen) {
    this.evidence = evidence;
    this.seen = seen;
    random = evidence.random;
    items = evidence.model.items;
    n = items.total();
    switch (evidence.model.kind()) {
      case PERMUTATIONS -> {
        addBadSwaps();
        addWeakMixes();
      }
      case DERANGEMENTS -> addExchanges();
      case MULTISET -> addShoes();
      case ARRANGEMENTS, COMBINATIONS -> addSamplers();
      default -> {}
    }
  }

  static Optional<Cause.Named> singleOut(CauseEvidence evidence) {
    if (evidence.samples.size() < FEWEST_SAMPLES) {
      return Optional.empty();
    }
    TraitProfile seen = evidence.profile();
    return seen.distance(evidence.fairProfile()) < FAR_FROM_FAIR
        ? Optional.empty()
        : new KnownBugs(evidence, seen).theOneThatFits();
  }

  private Optional<Cause.Named> theOneThatFits() {
    Set<Cause> left = EnumSet.noneOf(Cause.class);
    Optional<Cause.Named> fitting = Optional.empty();
    for (Suspect suspect : suspects) {
      double distance = distance(suspect);
      if (distance < RULED_OUT) {
        left.add(suspect.cause().cause());
      }
      if (distance < TraitProfile.ALIKE) {
        fitting = Optional.of(suspect.cause());
      }
    }
    return left.size() == 1 ? fitting : Optional.empty();
  }

  // Most suspects are ruled out by a few samples.
  private double distance(Suspect suspect) {
    Supplier<int[]> draw = evidence.simulate(suspect.draw());
    double rough =
        seen.distance(
            TraitProfile.of(
                evidence.model, draw, Math.max(FEWEST_SAMPLES, evidence.draws / FIRST_LOOK)));
    return rough > RULED_OUT
        ? rough
        : seen.distance(TraitProfile.of(evidence.model, draw, evidence.draws));
  }

  private void addBadSwaps() {
    add(Cause.SATTOLO.named(), ClassicShuffles::sattolo);
    add(Cause.OFF_BY_ONE.with(items.quoted(n - 1)), BadShuffles::offByOne);
    add(Cause.OFF_BY_ONE.with(items.quoted(0)), mirrored(BadShuffles::offByOne));
    add(Cause.ONE_PARITY.named(), BadShuffles::evenOnly);
    add(Cause.ONE_PARITY.named(), BadShuffles::oddOnly);
    add(Cause.HALVES_APART.named(), BadShoes::halvesApart);
    addBothWays(Cause.NAIVE_SWAP, BadShuffles::naiveSwap);
    addBothWays(Cause.MODULO_BIAS, BadShuffles::moduloBias);
    addBothWays(Cause.ROUNDED_FLOATS, BadShuffles::roundedFloats);
    addBothWays(Cause.RANDOM_COMPARATOR, RandomSorts::merge);
    if (n < SHORTEST_MERGE_SORT) {
      add(Cause.RANDOM_COMPARATOR.named(), RandomSorts::binaryInsertion);
    }
    if (n <= RandomSorts.MOST_FOR_THE_JDK) {
      add(Cause.RANDOM_COMPARATOR.named(), RandomSorts::ofTheJdk);
    }
    add(Cause.RANDOM_COMPARATOR.named(), RandomSorts::insertion);
  }

  private void addWeakMixes() {
    int capacity = 1 + (int) evidence.most(Trait.MOST_EARLY);
    add(
        Cause.SHUFFLE_BUFFER.with(Phrases.count(capacity)),
        (deck, words) -> WeakMixes.buffer(deck, capacity, words));
    int packets = packetsThatLeave(seen.mean(Trait.RISING_SEQUENCES));
    String riffles = Phrases.count(Math.round(Math.log(packets) / Math.log(2)), "riffle");
    add(Cause.RIFFLES.with(riffles), (deck, words) -> WeakMixes.riffle(deck, packets, words));
    int values = packetsThatLeave(seen.mean(Trait.DESCENTS) + 1);
    add(
        Cause.SORT_KEY_TIES.with(Phrases.count(values)),
        (deck, words) -> WeakMixes.sortKeyTies(deck, values, words));
    if (seen.mean(Trait.FIXED) > 1 && n > 2) {
      // After m swaps, 1 + (n-1)(1 - 2/n)^m items are in place on average.
      long swaps =
          Math.round(Math.log((seen.mean(Trait.FIXED) - 1) / (n - 1)) / Math.log1p(-2.0 / n));
      add(
          Cause.FEW_SWAPS.with(Phrases.count((double) swaps)),
          (deck, words) -> WeakMixes.fewSwaps(deck, swaps, words));
    }
    for (int rounds : new int[] {2, 3}) {
      add(Cause.FEISTEL.named(), (deck, words) -> WeakMixes.feistel(deck, rounds, words));
    }
  }

  private void addExchanges() {
    add(Cause.SATTOLO.named(), ClassicShuffles::sattolo);
    add(Cause.HAT.named(), GiftExchanges::hat);
    for (int reach : new int[] {1, n - 1}) {
      add(
          Cause.REPAIR_BY_SWAP.named(),
          (deck, words) -> GiftExchanges.repairBySwap(deck, reach, words));
    }
  }

  private void addShoes() {
    // Any sample tells what the halves hold, which the guessed starting order does not.
    add(
        Cause.HALVES_APART.named(),
        (shoe, words) -> {
          System.arraycopy(evidence.samples.get(0), 0, shoe, 0, n);
          BadShoes.halvesApart(shoe, words);
        });
    add(Cause.EQUAL_TOGETHER.named(), BadShoes::equalTogether);
    add(Cause.EQUAL_APART.named(), BadShoes::equalApart);
  }

  private void addSamplers() {
    int k = evidence.model.length();
    // A reservoir of one item has no fault of its own.
    if (k == 1 || k == n) {
      return;
    }
    Samplers samplers = new Samplers(n, random);
    Cause.Named oneShort = Cause.RESERVOIR_ONE_SHORT.with(Phrases.count(k));
    suspects.add(new Suspect(oneShort, samplers::reservoirOneShort));
    suspects.add(new Suspect(oneShort, samplers.shuffled(samplers::reservoirOneShort)));
    suspects.add(new Suspect(Cause.RESERVOIR_SLOTS.with(Phrases.count(k)), samplers::reservoir));
  }

  private void add(Cause.Named cause, BiConsumer<int[], UniformRandomProvider> shuffle) {
    suspects.add(new Suspect(cause, deck -> shuffle.accept(deck, random)));
  }

  private void addBothWays(Cause cause, BiConsumer<int[], UniformRandomProvider> shuffle) {
    add(cause.named(), shuffle);
    add(cause.named(), mirrored(shuffle));
  }

  /** The shuffle of 0 … n-1 with its loops running the other way. */
  private BiConsumer<int[], UniformRandomProvider> mirrored(
      BiConsumer<int[], UniformRandomProvider> shuffle) {
    return (deck, words) -> {
      int[] forwards = deck.clone();
      shuffle.accept(forwards, words);
      Arrays.setAll(deck, k -> n - 1 - forwards[n - 1 - k]);
    };
  }

  /** The number of packets whose riffle leaves about so many rising sequences on average. */
  private int packetsThatLeave(double risingSequences) {
    int low = 2;
    for (int high = 1000 * n; low < high; ) {
      int middle = (low + high) >>> 1;
      if (meanRisingSequences(middle) + meanRisingSequences(middle + 1) < 2 * risingSequences) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  // a - (n+1) Σ (r/a)^n over r < a.
  private double meanRisingSequences(int packets) {
    double sum = 0;
    double term = 1;
    for (int r = packets - 1; r > 0 && term > 1e-18; r--) {
      term = Math.pow((double) r / packets, n);
      sum += term;
    }
    return packets - (n + 1) * sum;
  }
}

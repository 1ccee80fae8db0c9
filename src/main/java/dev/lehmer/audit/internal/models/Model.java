package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.Weights;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A family, seen as a fair shuffle of which something is hidden or ruled out.
 *
 * <p>A model takes from each sample what must be plainly uniform if the sample is: an {@link
 * #order} of some things, a {@link #subset} of some places, or both. Where the sample hides part of
 * an order, the model fills it in at random. The tests know only orders, subsets and the table of
 * items against positions, so all families share them and their exact null distributions.
 *
 * <p>Not thread-safe: the arrays are reused for each sample.
 */
public abstract class Model {
  private static final int[] NOTHING = {};

  public final Hypothesis hypothesis;
  public final ItemNames items;

  private long seed;

  Model(Hypothesis hypothesis, ItemNames items) {
    this.hypothesis = hypothesis;
    this.items = items;
  }

  public static Model of(Hypothesis hypothesis, ItemNames items) {
    Weights weights = hypothesis.weights();
    if (weights != null) {
      weights.requireSize(items.size());
      if (!weights.areEqual()) {
        return new WeightedModel(hypothesis, items, weights);
      }
    }
    return switch (hypothesis.kind()) {
      case PERMUTATIONS, COMPARISON -> new PermutationModel(hypothesis, items);
      case CYCLES, DERANGEMENTS -> new CycleModel(hypothesis, items);
      case ARRANGEMENTS, COMBINATIONS, CHOICES -> new SelectionModel(hypothesis, items);
      case MULTISET -> new MultisetModel(hypothesis, items);
    };
  }

  /**
   * Takes the order and the subset from a sample, and returns false if it is not of this family.
   * Sorts the sample if its order means nothing.
   */
  public abstract boolean load(int[] sample);

  /** A uniform permutation; shorter than 2 if there is none to take. */
  public int[] order() {
    return NOTHING;
  }

  /** A uniform subset of [0, {@code items.total()}), ascending; empty if there is none to take. */
  public int[] subset() {
    return NOTHING;
  }

  /** What a finding calls the things in the order. */
  public ItemNames orderItems() {
    return items;
  }

  /** The words before a finding about the order, which say how it was taken. */
  public String orderContext() {
    return "";
  }

  /**
   * The randomness that fills in what a sample hides. It comes from the samples so far: they then
   * always give the same report, and no luck of one fixed stream is shared by all audits.
   */
  final UniformRandomProvider filler(int[] sample) {
    seed = new SplitMix64(seed + Arrays.hashCode(sample)).next();
    return new SplitMix64(~seed);
  }

  abstract double logMembers();

  /**
   * How many different samples there are, which may be infinite as a double. With weights, how many
   * there would be if all were as likely as the likeliest.
   */
  public final double members() {
    return Math.rint(Math.exp(logMembers()));
  }

  /** A 64-bit hash of a sample, which mixes once for each word of packed entries. */
  public final long fingerprint(int[] sample) {
    int bitsPerEntry = Integer.SIZE - Integer.numberOfLeadingZeros(items.size() - 1);
    int perWord = Long.SIZE / bitsPerEntry;
    long hash = 0;
    for (int start = 0; start < sample.length; start += perWord) {
      long word = 0;
      for (int k = start, end = Math.min(start + perWord, sample.length); k < end; k++) {
        word = word << bitsPerEntry | sample[k];
      }
      hash = (hash + word) * 0x9e3779b97f4a7c15L;
      hash = (hash ^ hash >>> 32) * 0xbf58476d1ce4e5b9L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  public final AuditKind kind() {
    return hypothesis.kind();
  }

  /** The number of entries in one sample. */
  public final int length() {
    return hypothesis.length(items);
  }
}

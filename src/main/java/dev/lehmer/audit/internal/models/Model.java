package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A family, seen as a fair shuffle of which something is hidden or ruled out.
 *
 * <p>A model takes from each sample what must be plainly uniform if the sample is: an {@link
 * #order} of some things, a {@link #choice} of some places, or both. Where the sample hides part of
 * an order, the model fills it in at random. The tests know only orders, choices and the table of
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
    return switch (hypothesis.kind()) {
      case PERMUTATIONS, COMPARISON -> new PermutationModel(hypothesis, items);
      case CYCLES, DERANGEMENTS -> new CycleModel(hypothesis, items);
      case ARRANGEMENTS, COMBINATIONS, CHOICES -> new SelectionModel(hypothesis, items);
      case MULTISET -> new MultisetModel(hypothesis, items);
    };
  }

  /**
   * Takes the order and the choice from a sample, and returns false if it is not of this family.
   * Sorts the sample if its order means nothing.
   */
  public abstract boolean load(int[] sample);

  /** A uniform permutation; shorter than 2 if there is none to take. */
  public abstract int[] order();

  /** A uniform subset of [0, {@code items.total()}), ascending; empty if there is none to take. */
  public int[] choice() {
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

  /** How many different samples there are; infinite beyond the range of a double. */
  public final double members() {
    return Math.rint(Math.exp(logMembers()));
  }

  public final AuditKind kind() {
    return hypothesis.kind();
  }

  /** The number of entries in one sample. */
  public final int length() {
    return hypothesis.length(items);
  }
}

package dev.lehmer.family.internal.apart;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.Words;

/**
 * Draws an order that keeps kinds apart, as docs/seeded-order.md defines. Each attempt is uniform
 * in a set that holds every valid order, so the first valid one is uniform too. Immutable.
 */
public final class KindsApartDraw {
  /** The limit of {@link CrowdedKinds#work} for a {@link Weave} of single items. */
  static final long MOST_WOVEN = 1_000_000_000;

  /** Gives the item at each place. */
  interface Attempt {
    int[] order(Engine engine, Words words);
  }

  /** What a valid order is. */
  interface Rule {
    boolean allows(int[] order);

    /** The faults that a kind of this size expects in a shuffle. */
    double faults(int size);

    /** Whether to weave even if shuffling is bearable. This is part of the seeded result. */
    boolean prefersWeave(CrowdedKinds kinds);

    /** Whether a weave is within the limit of work. */
    default boolean canWeave(CrowdedKinds kinds) {
      return prefersWeave(kinds);
    }

    /** Attempts in which no crowded kind has a fault. */
    Attempt weaving(CrowdedKinds kinds);

    /** Says, for an error, what is too hard and what would work. */
    String refusal(CrowdedKinds kinds);
  }

  private final char tag;
  private final int n;
  private final Rule rule;
  private final Attempt attempt;

  private KindsApartDraw(char tag, Grouping grouping, Rule rule) {
    this.tag = tag;
    this.rule = rule;
    n = grouping.itemCount();
    CrowdedKinds kinds = new CrowdedKinds(grouping, rule::faults);
    if (kinds.isSlight() || (!rule.prefersWeave(kinds) && kinds.isBearable())) {
      attempt = (engine, words) -> engine.permutation(words, n);
    } else if (rule.canWeave(kinds)) {
      attempt = rule.weaving(kinds);
    } else {
      throw new IllegalArgumentException(rule.refusal(kinds));
    }
  }

  /** The draw of orders with at most {@code most} of a kind in a row. There must be one. */
  public static KindsApartDraw ofRuns(Grouping grouping, int most) {
    return new KindsApartDraw('X', grouping, new MaxRunRule(grouping, most));
  }

  /** The draw of orders in which no place keeps its kind. There must be one. */
  public static KindsApartDraw ofDerangements(Grouping grouping) {
    return new KindsApartDraw('D', grouping, new DerangementRule(grouping));
  }

  /** The item at each place. */
  public int[] draw(Shuffler shuffler) {
    Engine engine = Engine.behind(shuffler);
    Words words = engine.source().open(tag, n);
    while (true) {
      int[] order = attempt.order(engine, words);
      if (rule.allows(order)) {
        return order;
      }
    }
  }
}

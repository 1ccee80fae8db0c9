package dev.lehmer.family.internal.apart;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.Words;

/**
 * Draws an order that keeps kinds apart, as docs/seeded-order.md defines. Each attempt is uniform
 * in a set that holds every valid order, so the first valid one is uniform too. Immutable.
 */
public final class ApartDraw {
  /** The limit of {@link Crowding#work} for a {@link Weave} of single items. */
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
    boolean prefersWeave(Crowding crowding);

    /** Whether a weave takes at most about a minute. */
    default boolean canWeave(Crowding crowding) {
      return prefersWeave(crowding);
    }

    /** Attempts in which no crowded kind has a fault. */
    Attempt weaving(Crowding crowding);

    /** Says, for an error, what is too hard and what would work. */
    String refusal(Crowding crowding);
  }

  private final char tag;
  private final int n;
  private final Rule rule;
  private final Attempt attempt;

  private ApartDraw(char tag, Grouping grouping, Rule rule) {
    this.tag = tag;
    this.rule = rule;
    n = grouping.itemCount();
    Crowding crowding = new Crowding(grouping, rule::faults);
    if (crowding.isSlight() || (!rule.prefersWeave(crowding) && crowding.isBearable())) {
      attempt = (engine, words) -> engine.permutation(words, n);
    } else if (rule.canWeave(crowding)) {
      attempt = rule.weaving(crowding);
    } else {
      throw new IllegalArgumentException(rule.refusal(crowding));
    }
  }

  /** The draw of orders with at most {@code most} of a kind in a row. There must be one. */
  public static ApartDraw ofRuns(Grouping grouping, int most) {
    return new ApartDraw('X', grouping, new RunRule(grouping, most));
  }

  /** The draw of orders in which no place keeps its kind. There must be one. */
  public static ApartDraw ofDerangements(Grouping grouping) {
    return new ApartDraw('D', grouping, new PlaceRule(grouping));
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

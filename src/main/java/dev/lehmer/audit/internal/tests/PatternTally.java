package dev.lehmer.audit.internal.tests;

import dev.lehmer.Order;
import dev.lehmer.audit.internal.outcomes.Check;

/**
 * The relative order within blocks of four. Blocks that do not overlap have independent orders, so
 * one large sample gives many observations.
 */
final class PatternTally extends Tally<OrderCounts> {
  static final int BLOCK = 4;
  private static final int PATTERNS = 24;

  private final int blocks;

  /** Takes so many blocks from each sample, of positions or of items as the check says. */
  PatternTally(Check check, int blocks) {
    super(check, PATTERNS);
    this.blocks = blocks;
  }

  @Override
  public void add(OrderCounts sample) {
    int[] values = check == Check.ITEM_PATTERNS ? sample.inverse : sample.images;
    // The blocks slide from sample to sample, so that the last few places get their turn.
    int spare = sample.size - blocks * BLOCK;
    int start = (spare == 0 || spare >= BLOCK) ? spare : (int) (sample.number % (spare + 1));
    for (int k = start; k < start + blocks * BLOCK; k += BLOCK) {
      int a = values[k];
      int b = values[k + 1];
      int c = values[k + 2];
      int d = values[k + 3];
      int first = less(b, a) + less(c, a) + less(d, a);
      counts[6 * first + 2 * (less(c, b) + less(d, b)) + less(d, c)]++;
    }
  }

  private static int less(int x, int y) {
    return (x - y) >>> 31;
  }

  @Override
  String label(int cell) {
    StringBuilder letters = new StringBuilder();
    var pattern = Order.LEXICOGRAPHIC.unrank(BLOCK, cell);
    for (int item : (check == Check.ITEM_PATTERNS ? pattern.inverse() : pattern).toArray()) {
      letters.append((char) ('a' + item));
    }
    return letters.toString();
  }

  @Override
  String event(int first, int last) {
    String among =
        check == Check.ITEM_PATTERNS
            ? "among four items that started side by side as abcd, "
            : "in four adjacent positions (a is the item that started first, d last), ";
    return among + "the order " + label(first) + (first == last ? "" : " or one like it");
  }
}

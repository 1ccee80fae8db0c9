package dev.lehmer.internal.shuffle;

import java.io.Serializable;

/**
 * The two sizes of the scatter. Only tests change them, to reach a second level with little data.
 *
 * @param leaf the most items that are shuffled by swaps alone
 * @param block the number of items that take their labels from one stream; a multiple of 8
 */
public record ScatterLayout(int leaf, int block) implements Serializable {
  /** The number of buckets of a scatter. */
  public static final int BUCKETS = 256;

  /** The sizes of seeded order version 1. */
  public static final ScatterLayout STANDARD = new ScatterLayout(1 << 20, 1 << 16);
}

package dev.lehmer.audit.internal.models;

/**
 * How each item fares in all samples of K from N. Among a million items, one comes up too seldom to
 * be judged from the samples that are kept.
 */
public final class SelectionCounts {
  private final long[] drawn;
  private long inSlot;
  private long outOfSlot;

  public SelectionCounts(int n) {
    drawn = new long[n];
  }

  public void add(int[] sample) {
    for (int position = 0; position < sample.length; position++) {
      int item = sample[position];
      drawn[item]++;
      inSlot += item == position ? 1 : 0;
      outOfSlot += item < sample.length && item != position ? 1 : 0;
    }
  }

  public long drawn(int item) {
    return drawn[item];
  }

  /** How often one of the first K items was drawn into the position that it started in. */
  public long inSlot() {
    return inSlot;
  }

  /** How often one of the first K items was drawn into another position. */
  public long outOfSlot() {
    return outOfSlot;
  }
}

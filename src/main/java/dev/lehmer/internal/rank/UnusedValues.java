package dev.lehmer.internal.rank;

/**
 * The values of [0, n) not yet used, with removal by value or by position in O(log n). One bit per
 * value and a tree of counts over the words keep a million values within the cache.
 */
public final class UnusedValues {
  private final long[] used;

  /** A complete binary tree from index 1; a node counts the unused values in its left half. */
  private final int[] leftCounts;

  /** Starts with all of [0, n). */
  public UnusedValues(int n) {
    int leaves = n <= Long.SIZE ? 1 : Integer.highestOneBit((n - 1) / Long.SIZE) * 2;
    used = new long[leaves];
    leftCounts = new int[leaves];
    for (int node = 1; node < leaves; node++) {
      leftCounts[node] = leaves / Integer.highestOneBit(node) * (Long.SIZE / 2);
    }
  }

  /** Removes an unused value, and returns how many unused values are smaller. */
  public int removeValue(int value) {
    int word = value / Long.SIZE;
    int smaller = Long.bitCount(~used[word] & ((1L << value) - 1));
    used[word] |= 1L << value;
    for (int node = used.length + word; node > 1; node >>>= 1) {
      int fromRight = node & 1;
      smaller += leftCounts[node >>> 1] & -fromRight;
      leftCounts[node >>> 1] += fromRight - 1;
    }
    return smaller;
  }

  /** Removes and returns the unused value that has {@code smaller} unused values below it. */
  public int removeAt(int smaller) {
    // Each turn is a coin toss, so masks (-1 for left, 0 for right) stand in for branches.
    int node = 1;
    while (node < used.length) {
      int count = leftCounts[node];
      int left = (smaller - count) >> 31;
      leftCounts[node] = count + left;
      smaller -= count & ~left;
      node = 2 * node + 1 + left;
    }
    int word = node - used.length;
    long free = ~used[word];
    int bit = 0;
    for (int width = Long.SIZE / 2; width > 0; width >>>= 1) {
      int count = Long.bitCount((free >>> bit) & ((1L << width) - 1));
      int right = ~((smaller - count) >> 31);
      smaller -= count & right;
      bit += width & right;
    }
    used[word] |= 1L << bit;
    return word * Long.SIZE + bit;
  }
}

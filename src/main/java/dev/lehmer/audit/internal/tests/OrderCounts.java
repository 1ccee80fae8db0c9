package dev.lehmer.audit.internal.tests;

import java.util.Arrays;

/**
 * The current permutation and the counts that tests take from it. Reused, so as not to allocate.
 */
final class OrderCounts {
  final int size;
  final int[] images;
  final int[] inverse;

  /** How many samples have been loaded, this one included. */
  long number;

  int fixedPoints;
  int neighbours;
  int cycles;
  int matchesWithPrevious;
  long inversions;

  private final int[] previous;
  private final long[] bits;
  private final int[] fenwick;

  OrderCounts(int size) {
    this.size = size;
    images = new int[size];
    inverse = new int[size];
    previous = new int[size];
    bits = new long[(size + Long.SIZE - 1) / Long.SIZE];
    fenwick = new int[bits.length + 1];
  }

  OrderCounts load(int[] next) {
    System.arraycopy(images, 0, previous, 0, size);
    System.arraycopy(next, 0, images, 0, size);
    number++;
    int fixed = 0;
    int adjacent = 0;
    int matches = 0;
    // Inversions of up to 64 items come almost free here; for more, these two are not used.
    int larger = 0;
    long seen = 0;
    for (int k = 0, before = -2; k < size; k++) {
      int item = next[k];
      inverse[item] = k;
      // These hold about once in a sample, so branches cost less than arithmetic on every item.
      if (item == k) {
        fixed++;
      }
      if (item == before + 1 || item == before - 1) {
        adjacent++;
      }
      if (item == previous[k]) {
        matches++;
      }
      larger += Long.bitCount(seen >>> item);
      seen |= 1L << item;
      before = item;
    }
    fixedPoints = fixed;
    neighbours = adjacent;
    matchesWithPrevious = matches;
    cycles = size <= Long.SIZE ? cyclesInOneWord() : countCycles();
    inversions = size <= Long.SIZE ? larger : countInversions();
    return this;
  }

  private int cyclesInOneWord() {
    int count = 0;
    for (long left = -1L >>> -size; left != 0; count++) {
      int start = Long.numberOfTrailingZeros(left);
      int item = start;
      do {
        left ^= 1L << item;
        item = images[item];
      } while (item != start);
    }
    return count;
  }

  private int countCycles() {
    Arrays.fill(bits, 0);
    int count = 0;
    for (int start = 0; start < size; start++) {
      if ((bits[start >> 6] >>> start & 1) == 0) {
        count++;
        for (int item = images[start]; item != start; item = images[item]) {
          bits[item >> 6] |= 1L << item;
        }
      }
    }
    return count;
  }

  // A Fenwick tree over words of 64 items stays in the cache at any size.
  private long countInversions() {
    Arrays.fill(bits, 0);
    Arrays.fill(fenwick, 0);
    long count = 0;
    for (int item : images) {
      int word = item >> 6;
      count += Long.bitCount(bits[word] >>> item);
      bits[word] |= 1L << item;
      for (int node = word + 1; node < bits.length; node += node & -node) {
        count += fenwick[node];
      }
      for (int node = word; node > 0; node &= node - 1) {
        fenwick[node]++;
      }
    }
    return count;
  }
}

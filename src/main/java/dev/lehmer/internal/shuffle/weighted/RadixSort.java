package dev.lehmer.internal.shuffle.weighted;

/**
 * Sorts codes, and their positions with them. The JDK sorts pairs only as objects. Each level cuts
 * the range that its codes really span, so weights of any spread take few levels.
 */
final class RadixSort {
  private static final int MOST_BITS = 11;
  private static final int FEW = 24;

  private final long[] codes;
  private final int[] positions;
  private final long[] spareCodes;
  private final int[] sparePositions;

  private RadixSort(long[] codes, int[] positions) {
    this.codes = codes;
    this.positions = positions;
    spareCodes = new long[codes.length];
    sparePositions = new int[codes.length];
  }

  static void sort(long[] codes, int[] positions) {
    RadixSort sort = new RadixSort(codes, positions);
    sort.intoSmallBuckets(0, codes.length);
    sort.finishByInsertion();
  }

  private void intoSmallBuckets(int from, int to) {
    if (to - from <= FEW) {
      return;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, codes[i]);
      most = Math.max(most, codes[i]);
    }
    int shift = Math.max(0, bitLength(most - least) - Math.min(MOST_BITS, bitLength(to - from)));
    int[] next = new int[(int) ((most - least) >> shift) + 2];
    next[0] = from;
    for (int i = from; i < to; i++) {
      next[(int) ((codes[i] - least) >> shift) + 1]++;
    }
    for (int bucket = 1; bucket < next.length; bucket++) {
      next[bucket] += next[bucket - 1];
    }
    for (int i = from; i < to; i++) {
      int place = next[(int) ((codes[i] - least) >> shift)]++;
      spareCodes[place] = codes[i];
      sparePositions[place] = positions[i];
    }
    System.arraycopy(spareCodes, from, codes, from, to - from);
    System.arraycopy(sparePositions, from, positions, from, to - from);
    // Without a shift, a bucket's codes are all equal.
    for (int bucket = 0, start = from; shift > 0 && start < to; start = next[bucket++]) {
      intoSmallBuckets(start, next[bucket]);
    }
  }

  private void finishByInsertion() {
    for (int i = 1; i < codes.length; i++) {
      long code = codes[i];
      int position = positions[i];
      int place = i;
      for (; place > 0 && codes[place - 1] > code; place--) {
        codes[place] = codes[place - 1];
        positions[place] = positions[place - 1];
      }
      codes[place] = code;
      positions[place] = position;
    }
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}

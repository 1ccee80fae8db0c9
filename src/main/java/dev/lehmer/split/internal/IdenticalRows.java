package dev.lehmer.split.internal;

import java.util.Arrays;
import java.util.BitSet;

/** Counts the rows of each part that also stand in another, from a hash of each row. */
public final class IdenticalRows {
  /** Up to here the entries take 8 MB, and two different rows share one once in 100,000 runs. */
  public static final int MOST_ROWS = 1 << 20;

  private IdenticalRows() {}

  /** The low 56 bits of a row's hash, and its part. */
  public static long entry(long hash, int part) {
    return hash << Byte.SIZE | part;
  }

  /** Entries of a part from {@code parts} on are left out, and do not count. It overwrites them. */
  public static long[] count(long[] entries, int parts) {
    int size = keepCandidates(entries);
    Arrays.sort(entries, 0, size);
    long[] counts = new long[parts];
    for (int from = 0, to = 0; from < size; from = to) {
      int kept = from;
      for (; to < size && (entries[to] ^ entries[from]) >>> Byte.SIZE == 0; to++) {
        kept += partOf(entries[to]) < parts ? 1 : 0;
      }
      if (kept > from && entries[kept - 1] != entries[from]) {
        for (int i = from; i < kept; i++) {
          counts[partOf(entries[i])]++;
        }
      }
    }
    return counts;
  }

  /** Moves to the front those that share some bits of their hash; few others are then sorted. */
  private static int keepCandidates(long[] entries) {
    int mask = 8 * Integer.highestOneBit(entries.length | 1) - 1;
    BitSet seen = new BitSet(mask + 1);
    BitSet repeated = new BitSet(mask + 1);
    for (long entry : entries) {
      int slot = (int) (entry >>> Byte.SIZE) & mask;
      (seen.get(slot) ? repeated : seen).set(slot);
    }
    int size = 0;
    for (long entry : entries) {
      if (repeated.get((int) (entry >>> Byte.SIZE) & mask)) {
        entries[size++] = entry;
      }
    }
    return size;
  }

  private static int partOf(long entry) {
    return (int) entry & 0xff;
  }
}

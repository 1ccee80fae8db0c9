package dev.lehmer.split.internal;

import java.util.Arrays;

/** Counts the rows of each part that also stand in another, from a hash of each row. */
public final class IdenticalRows {
  /** Up to here the entries take 8 MB, and two different rows share one once in 100,000 runs. */
  public static final int MOST_ROWS = 1 << 20;

  private IdenticalRows() {}

  /** The low 56 bits of a row's hash, and its part. */
  public static long entry(long hash, int part) {
    return hash << Byte.SIZE | part;
  }

  /** Sorts the entries. Those of a part from {@code parts} on are left out, and do not count. */
  public static long[] count(long[] entries, int parts) {
    Arrays.sort(entries);
    long[] counts = new long[parts];
    for (int from = 0, to = 0; from < entries.length; from = to) {
      int kept = from;
      for (; to < entries.length && (entries[to] ^ entries[from]) >>> Byte.SIZE == 0; to++) {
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

  private static int partOf(long entry) {
    return (int) entry & 0xff;
  }
}

package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.formats.ByteFinder;

/**
 * Says where one byte value stands, 64 bytes at a time. It searches a whole run of bytes ahead,
 * which the JIT vectorizes, so it must be told when they change. Not thread-safe.
 */
public final class ByteMarks {
  private final byte value;
  private final ByteFinder finder;

  // The masks answer for the offsets [start, end).
  private long[] masks = {};
  private int start;
  private int end;

  public ByteMarks(int value) {
    this.value = (byte) value;
    finder = new ByteFinder(value);
  }

  /** The next call is about other bytes. */
  public void forget() {
    end = 0;
  }

  /** Bit b says whether {@code bytes[from + b]} is the value, for the offsets below {@code to}. */
  public long at(byte[] bytes, int from, int to) {
    if (from < start || from >= end) {
      int aligned = from & -Long.BYTES;
      int count = Math.min(ByteFinder.RUN, bytes.length - aligned) / Long.SIZE;
      if (count < 2) {
        return oneByOne(bytes, from, to);
      }
      masks = finder.find(bytes, aligned, count);
      start = aligned;
      end = aligned + (count - 1) * Long.SIZE;
    }
    int mask = (from - start) >>> 6;
    int shift = (from - start) & 63;
    // Two shifts, since one by 64 would shift by 0.
    long marks = (masks[mask] >>> shift) | (masks[mask + 1] << 1 << (63 - shift));
    return to - from < Long.SIZE ? marks & ((1L << (to - from)) - 1) : marks;
  }

  /** The first offset of the value in [from, to), or else {@code to}. */
  public int next(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at += Long.SIZE) {
      long marks = at(bytes, at, to);
      if (marks != 0) {
        return at + Long.numberOfTrailingZeros(marks);
      }
    }
    return to;
  }

  private long oneByOne(byte[] bytes, int from, int to) {
    long marks = 0;
    for (int i = 0; i < Math.min(Long.SIZE, to - from); i++) {
      marks |= bytes[from + i] == value ? 1L << i : 0;
    }
    return marks;
  }
}

package dev.lehmer.internal.records.store;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * A stretch of a file that is read where it lies in the system's cache, which spares filling as
 * much fresh memory with a copy. If the file shrinks, a read ends in an {@link InternalError}.
 * Thread-safe.
 */
final class MappedBytes {
  /**
   * A map lasts until it is collected, and until then Windows cannot replace or delete the file.
   */
  private static final boolean SAFE = File.separatorChar == '/';

  /** Copying less than this takes no longer than mapping it. */
  private static final long LEAST = 1 << 22;

  /**
   * One map cannot exceed 2 GB. One starts at each gigabyte and overlaps the next, so that no read
   * needs two.
   */
  private static final int STEP_BITS = 30;

  private static final int IN_STEP = (1 << STEP_BITS) - 1;

  private final ByteBuffer[] maps;
  private final long size;

  MappedBytes(FileChannel file, long start, long length) throws IOException {
    size = length;
    maps = new ByteBuffer[(int) ((length + IN_STEP) >>> STEP_BITS)];
    for (int i = 0; i < maps.length; i++) {
      long offset = (long) i << STEP_BITS;
      long mapped = Math.min(Integer.MAX_VALUE, length - offset);
      maps[i] = file.map(FileChannel.MapMode.READ_ONLY, start + offset, mapped);
    }
  }

  static boolean suits(long length) {
    return SAFE && length >= LEAST;
  }

  /** Copies up to {@code length} bytes, and returns how many. */
  int read(long position, byte[] to, int from, int length) {
    int count = Math.min(length, IN_STEP);
    maps[(int) (position >>> STEP_BITS)].get((int) position & IN_STEP, to, from, count);
    return count;
  }

  /** As {@link Spool#touch}, for the spans that lie in this stretch. */
  int touch(long[] spans, int count) {
    // With the map out of the loop, the processor has more misses under way at once.
    ByteBuffer only = maps.length == 1 ? maps[0] : null;
    int sum = 0;
    for (int k = 0; k < count; k++) {
      if (spans[2 * k + 1] > size) {
        continue;
      }
      ByteBuffer map = only != null ? only : maps[(int) (spans[2 * k] >>> STEP_BITS)];
      int start = (int) spans[2 * k] & IN_STEP;
      int last = (int) (spans[2 * k + 1] - spans[2 * k] - 1) & IN_STEP;
      sum += map.get(start) + map.get(start + last);
    }
    return sum;
  }
}

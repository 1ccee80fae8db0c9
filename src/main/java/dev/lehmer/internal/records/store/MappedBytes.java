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

  /** One map cannot exceed 2 GB. */
  private static final int MAP_BITS = 30;

  private static final int MAP_SIZE = 1 << MAP_BITS;

  private final ByteBuffer[] maps;

  MappedBytes(FileChannel file, long start, long length) throws IOException {
    maps = new ByteBuffer[(int) ((length + MAP_SIZE - 1) >>> MAP_BITS)];
    for (int i = 0; i < maps.length; i++) {
      long offset = (long) i << MAP_BITS;
      long size = Math.min(MAP_SIZE, length - offset);
      maps[i] = file.map(FileChannel.MapMode.READ_ONLY, start + offset, size);
    }
  }

  static boolean suits(long length) {
    return SAFE && length >= LEAST;
  }

  byte get(long position) {
    return maps[(int) (position >>> MAP_BITS)].get((int) position & (MAP_SIZE - 1));
  }

  /** Copies up to {@code length} bytes, and returns how many. */
  int read(long position, byte[] to, int from, int length) {
    int inMap = (int) position & (MAP_SIZE - 1);
    int count = Math.min(length, MAP_SIZE - inMap);
    maps[(int) (position >>> MAP_BITS)].get(inMap, to, from, count);
    return count;
  }
}

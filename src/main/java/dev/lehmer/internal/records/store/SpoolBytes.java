package dev.lehmer.internal.records.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * Reads a spool one unsigned byte at a time. Its user knows how many there are. Not thread-safe.
 */
public final class SpoolBytes implements IntSupplier {
  private final Spool spool;
  private final byte[] buffer = new byte[1 << 13];
  private long position;
  private int at;
  private int limit;

  public SpoolBytes(Spool spool) {
    this.spool = spool;
  }

  /** Each reader starts at the first byte. */
  public static Supplier<IntSupplier> readers(Spool spool) {
    return () -> new SpoolBytes(spool);
  }

  /** All bytes of a small spool, which is freed. */
  public static byte[] takeAll(Spool spool) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(spool.size())];
    spool.read(0, bytes, 0, bytes.length);
    spool.free();
    return bytes;
  }

  @Override
  public int getAsInt() {
    if (at == limit) {
      refill();
    }
    return buffer[at++] & 0xff;
  }

  private void refill() {
    at = 0;
    limit = (int) Math.min(buffer.length, spool.size() - position);
    if (limit == 0) {
      throw new IllegalStateException("more bytes are read than a spool has");
    }
    try {
      spool.read(position, buffer, 0, limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    position += limit;
  }
}

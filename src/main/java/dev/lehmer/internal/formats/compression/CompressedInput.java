package dev.lehmer.internal.formats.compression;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Compressed bytes, which a decoder can look at before it takes them. Not thread-safe. */
final class CompressedInput extends InputStream {
  /** More than the longest field of a gzip header. */
  private static final int CAPACITY = 1 << 17;

  /** What is read and not yet taken. */
  final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY).order(ByteOrder.LITTLE_ENDIAN).flip();

  private final InputStream in;
  private long filled;

  CompressedInput(InputStream in) {
    this.in = in;
  }

  /** Reads until {@link #bytes} has so many, and says whether the input had them. */
  boolean has(int count) throws IOException {
    while (bytes.remaining() < count) {
      bytes.compact();
      int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(read, 0)).flip();
      if (read < 0) {
        return false;
      }
      filled += read;
    }
    return true;
  }

  /** {@link #bytes}, with at least so many. */
  ByteBuffer require(int count) throws IOException {
    if (!has(count)) {
      throw new EOFException();
    }
    return bytes;
  }

  /** How many bytes have been taken. */
  long offset() {
    return filled - bytes.remaining();
  }

  @Override
  public int read() throws IOException {
    return has(1) ? bytes.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] to, int from, int length) throws IOException {
    if (length > 0 && !has(1)) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(to, from, count);
    return count;
  }
}

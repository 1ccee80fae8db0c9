package dev.lehmer.internal.records.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Keeps a few numbers for each record, to be read again in their order. Not thread-safe. */
public final class CodeSpool {
  /** A code is stored seven bits to a byte, and this bit says that more follow. */
  private static final int MORE = 0x80;

  private static final int BUFFER = 1 << 15;

  private final Spool spool;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER);

  public CodeSpool(Storage storage) {
    spool = Spool.forNotes(storage);
  }

  /** Takes one byte for a code from 0 to 127, and at most five. */
  public void add(int code) throws IOException {
    makeRoom();
    int rest = code;
    for (; rest >= MORE; rest >>>= 7) {
      buffer.put((byte) (rest | MORE));
    }
    buffer.put((byte) rest);
  }

  public void addNumber(double number) throws IOException {
    makeRoom();
    buffer.putDouble(number);
  }

  public void flush() throws IOException {
    spool.append(buffer.array(), 0, buffer.position());
    buffer.clear();
  }

  /** Starts at the first of all that was added and {@linkplain #flush flushed}. */
  public Reader reader() {
    return new Reader();
  }

  public void free() throws IOException {
    spool.free();
  }

  private void makeRoom() throws IOException {
    if (buffer.remaining() < Double.BYTES) {
      flush();
    }
  }

  /** Its user knows what comes next. A failed read is an {@link UncheckedIOException}. */
  public final class Reader {
    private final ByteBuffer unread = ByteBuffer.allocate(BUFFER).limit(0);
    private long position;

    public int next() {
      refill();
      int code = 0;
      for (int shift = 0, piece = MORE; piece >= MORE; shift += 7) {
        piece = unread.get() & 0xff;
        code |= (piece & (MORE - 1)) << shift;
      }
      return code;
    }

    public double nextNumber() {
      refill();
      return unread.getDouble();
    }

    private void refill() {
      if (unread.remaining() >= Double.BYTES) {
        return;
      }
      position += unread.position();
      int length = (int) Math.min(BUFFER, spool.size() - position);
      try {
        spool.read(position, unread.array(), 0, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      unread.clear().limit(length);
    }
  }
}

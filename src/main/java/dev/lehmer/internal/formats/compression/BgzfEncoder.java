package dev.lehmer.internal.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes BGZF, as in section 4.1 of the SAM specification: gzip members of at most 64 KiB that each
 * state their length, and an empty one at the end. Not thread-safe.
 */
final class BgzfEncoder extends OutputStream {
  /** 'B', 'C' and the size 2, little-endian: the extra field that holds a block's length less 1. */
  static final int LENGTH_FIELD = 0x0002_4342;

  /** Gzip with 6 extra bytes, no time and no known system. */
  private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 4, 0, 0, 0, 0, 0, -1, 6, 0};

  /** Leaves room in a block for data that does not shrink. */
  private static final int MOST_DATA = 0xff00;

  private final OutputStream out;
  private final Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
  private final ByteBuffer data = ByteBuffer.allocate(MOST_DATA);
  private final ByteBuffer block = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  BgzfEncoder(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, data.remaining());
      data.put(bytes, from + done, count);
      done += count;
      if (!data.hasRemaining()) {
        writeBlock();
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (data.position() > 0) {
        writeBlock();
      }
      writeBlock();
    } finally {
      deflater.end();
    }
  }

  private void writeBlock() throws IOException {
    int size = data.position();
    data.clear();
    CRC32 checksum = new CRC32();
    checksum.update(data.array(), 0, size);
    deflater.reset();
    deflater.setInput(data.array(), 0, size);
    deflater.finish();
    int lengthAt = block.clear().put(HEADER).putInt(LENGTH_FIELD).position();
    deflater.deflate(block.position(lengthAt + Character.BYTES));
    block.putInt((int) checksum.getValue()).putInt(size);
    block.putChar(lengthAt, (char) (block.position() - 1));
    out.write(block.array(), 0, block.position());
  }
}

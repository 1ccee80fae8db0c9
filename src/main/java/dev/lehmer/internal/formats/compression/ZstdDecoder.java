package dev.lehmer.internal.formats.compression;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The frames of a zstd file (RFC 8878). Each one's header is checked before the library has it. */
final class ZstdDecoder extends Decoder {
  private static final int MAGIC = 0xfd2fb528;

  /** With any value in its lowest four bits. */
  private static final int SKIPPABLE = 0x184d2a50;

  private static final int SINGLE_SEGMENT = 0x20;
  private static final int DICTIONARY_BYTES = 3;
  private static final int LARGEST_WINDOW_LOG = 31;

  private final CodecSettings settings;
  private final ZstdDecompressCtx context = new ZstdDecompressCtx().setLongMax(LARGEST_WINDOW_LOG);
  private boolean inFrame;

  /** Where the next frame ends, if pzstd has said so in a skippable frame before it. */
  private long announcedEnd;

  /** Whether all frames so far were announced, as in a file from pzstd. */
  private boolean allAnnounced = true;

  private ZstdDecoder(CompressedInput input, CodecSettings settings) {
    super(Compression.ZSTD, input);
    this.settings = settings;
  }

  static InputStream open(CompressedInput input, CodecSettings settings) throws IOException {
    ZstdLibrary.load(settings);
    return new ZstdDecoder(input, settings);
  }

  @Override
  int decode(byte[] to, int from, int length) throws IOException {
    if (!inFrame) {
      return startFrame() ? 0 : -1;
    }
    ByteBuffer unpacked = ByteBuffer.wrap(to, from, length);
    boolean hasInput = input.has(1);
    try {
      inFrame = !context.decompressByteBufferStream(unpacked, input.bytes);
    } catch (ZstdException e) {
      throw e.getErrorCode() == Zstd.errDictionaryWrong()
          ? new IOException("was packed with a dictionary; unpack it with zstd -d -D", e)
          : damage(e);
    }
    int count = unpacked.position() - from;
    if (!inFrame) {
      allAnnounced &= input.offset() == announcedEnd;
    } else if (!hasInput && count == 0) {
      throw new EOFException();
    }
    return count;
  }

  @Override
  public void close() {
    context.close();
  }

  /** Enters or skips the next frame, and says whether there was one. */
  private boolean startFrame() throws IOException {
    if (!input.has(1)) {
      if (allAnnounced && announcedEnd > input.offset()) {
        throw new EOFException();
      }
      return false;
    }
    int magic = input.require(4).getInt(input.bytes.position());
    if (magic == MAGIC) {
      long window = window();
      if (window > settings.windowLimit()) {
        throw settings.overLimit(window);
      }
      inFrame = true;
    } else if ((magic & ~0xf) == SKIPPABLE) {
      long size = input.require(8).getLong() >>> Integer.SIZE;
      if (magic == SKIPPABLE && size == Integer.BYTES) {
        announcedEnd = Integer.toUnsignedLong(input.require(4).getInt()) + input.offset();
      } else {
        input.skipNBytes(size);
      }
    } else {
      throw junk(input.offset());
    }
    return true;
  }

  /** The memory that the next frame asks for: section 3.1.1.1. */
  private long window() throws IOException {
    int descriptor = peek(4);
    if ((descriptor & SINGLE_SEGMENT) == 0) {
      long base = 1L << (10 + (peek(5) >> 3));
      return base + base / 8 * (peek(5) & 7);
    }
    // The window is the whole content, whose size follows the dictionary's number.
    int at = 5 + (1 << (descriptor & DICTIONARY_BYTES)) / 2;
    long size = 0;
    for (int i = (1 << (descriptor >> 6)) - 1; i >= 0; i--) {
      size = size << 8 | peek(at + i);
    }
    return size < 0 ? Long.MAX_VALUE : size;
  }

  private int peek(int ahead) throws IOException {
    return input.require(ahead + 1).get(input.bytes.position() + ahead) & 0xff;
  }
}

package dev.lehmer.internal.formats.compression;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The members of a gzip file (RFC 1952), around the JDK's zlib. {@code GZIPInputStream} takes a
 * damaged header of a later member for the end of the file, and recurses on empty members.
 */
final class GzipDecoder extends Decoder {
  private static final short MAGIC = (short) 0x8b1f;
  private static final int DEFLATE = 8;
  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED = 0xe0;

  /** Where a header has its extra field, after the two bytes of that field's length. */
  private static final int EXTRA_START = 12;

  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private boolean inMember;
  private long memberStart;

  /** The length that the member claims if it is a block of BGZF, or else 0. */
  private int blockLength;

  GzipDecoder(CompressedInput input) {
    super(Compression.GZIP, input);
  }

  /** Whether the member that these bytes start is a block of BGZF. */
  static boolean startsWithBlock(byte[] head) {
    ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    if (head.length < EXTRA_START || (head[3] & HAS_EXTRA) == 0) {
      return false;
    }
    int end = Math.min(head.length, EXTRA_START + header.getChar(EXTRA_START - 2));
    return blockLength(header.limit(end).position(EXTRA_START)) > 0;
  }

  @Override
  int decode(byte[] to, int from, int length) throws IOException {
    if (!inMember) {
      memberStart = input.offset();
      if (isAtEnd()) {
        return -1;
      }
      readHeader();
    }
    int count;
    try {
      // The trailer is yet to come, so a whole member always has another byte.
      inflater.setInput(input.require(1));
      count = inflater.inflate(to, from, length);
    } catch (DataFormatException e) {
      throw damage(e);
    }
    checksum.update(to, from, count);
    inMember = !inflater.finished();
    if (!inMember) {
      readTrailer();
    }
    return count;
  }

  @Override
  public void close() {
    inflater.end();
  }

  /** Tapes and some archivers pad a file with zeros. */
  private boolean isAtEnd() throws IOException {
    while (input.has(1) && input.bytes.get(input.bytes.position()) == 0) {
      input.bytes.get();
    }
    if (!input.has(1)) {
      if (blockLength > 0 && inflater.getBytesWritten() > 0) {
        throw damage("it ends too soon, without the empty block that ends a bgzip file");
      }
      return true;
    } else if (input.offset() > memberStart) {
      throw junk(memberStart);
    }
    return false;
  }

  private void readHeader() throws IOException {
    checksum.reset();
    if (!input.has(2) || take(2).getShort() != MAGIC) {
      throw junk(memberStart);
    }
    ByteBuffer fixed = take(8);
    int flags = fixed.get(1);
    if (fixed.get(0) != DEFLATE || (flags & RESERVED) != 0) {
      throw damagedMember("header");
    }
    blockLength = (flags & HAS_EXTRA) == 0 ? 0 : blockLength(take(take(2).getChar()));
    for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= take(1).get() == 0 ? 1 : 0;
    }
    if ((flags & HAS_CHECKSUM) != 0 && input.require(2).getChar() != (char) checksum.getValue()) {
      throw damagedMember("header");
    }
    checksum.reset();
    inflater.reset();
  }

  /** Looks through the subfields, each of which has two letters, a size and so many bytes. */
  private static int blockLength(ByteBuffer extra) {
    while (extra.remaining() >= 6) {
      int subfield = extra.getInt();
      if (subfield == BgzfEncoder.LENGTH_FIELD) {
        return extra.getChar() + 1;
      }
      extra.position(Math.min(extra.limit(), extra.position() + (subfield >>> Character.SIZE)));
    }
    return 0;
  }

  private void readTrailer() throws IOException {
    ByteBuffer trailer = input.require(8);
    if (trailer.getInt() != (int) checksum.getValue()) {
      throw damagedMember("checksum");
    } else if (trailer.getInt() != (int) inflater.getBytesWritten()
        || (blockLength > 0 && blockLength != input.offset() - memberStart)) {
      throw damagedMember("length");
    }
  }

  /** The next bytes of a header, which count towards its checksum. */
  private ByteBuffer take(int count) throws IOException {
    byte[] bytes = new byte[count];
    input.require(count).get(bytes);
    checksum.update(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private IOException damagedMember(String part) {
    return damage("the member at byte " + memberStart + " has a wrong " + part);
  }
}

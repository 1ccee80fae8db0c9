package dev.lehmer.internal.formats.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.text.Encoding;

/** The first bytes of an input, and their encoding. */
public final class FileStart {
  /** How many bytes are looked at. */
  public static final int LENGTH = 1 << 16;

  public final byte[] bytes;
  public final Encoding encoding;

  /** The length of the byte-order mark, or 0. */
  public final int markLength;

  /** What follows the mark, as its {@linkplain Encoding#outline outline}. */
  public final String text;

  public FileStart(byte[] bytes, char terminator) {
    this.bytes = bytes;
    Encoding marked = Encoding.marked(bytes);
    encoding = marked.width > 1 && isChanceMark(marked, terminator) ? Encoding.BYTES : marked;
    markLength = encoding.markLength(bytes);
    text = encoding.outline(bytes, markLength, bytes.length);
  }

  /** Whether the input has nothing more. */
  public boolean isWhole() {
    return bytes.length < LENGTH;
  }

  /** Binary data may start like UTF-16. It gives itself away by terminators of one byte. */
  private boolean isChanceMark(Encoding marked, char terminator) {
    String narrow = new String(bytes, ISO_8859_1);
    if (narrow.indexOf(terminator) < 0
        || marked.outline(bytes, 0, bytes.length).indexOf(terminator) >= 0) {
      return false;
    } else if (isWhole()) {
      return bytes.length % marked.width != 0 || bytes[bytes.length - 1] == terminator;
    }
    return terminator == 0 || narrow.indexOf(0) < 0;
  }
}

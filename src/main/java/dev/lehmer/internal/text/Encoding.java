package dev.lehmer.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file stores the ASCII characters that mark its records. */
public enum Encoding {
  /** UTF-8, legacy code pages and binary data. */
  BYTES(1, false),
  // The byte-order mark of UTF-32LE starts with that of UTF-16LE, so it is tried first.
  UTF_32LE(4, false),
  UTF_32BE(4, true),
  UTF_16LE(2, false),
  UTF_16BE(2, true);

  private static final char MARK = '\uFEFF';

  /** The bytes of one code unit. */
  public final int width;

  private final boolean bigEndian;

  Encoding(int width, boolean bigEndian) {
    this.width = width;
    this.bigEndian = bigEndian;
  }

  /** The encoding whose byte-order mark starts these bytes. */
  public static Encoding marked(byte[] head) {
    for (Encoding encoding : values()) {
      if (encoding.markLength(head) > 0) {
        return encoding;
      }
    }
    return BYTES;
  }

  /** The encoding of text, which its first four bytes show by a mark or else by their zeros. */
  public static Encoding ofText(byte[] head) {
    int first = head.length < 2 ? -1 : head[0] & 0xff;
    int second = head.length < 2 ? -1 : head[1] & 0xff;
    if (first > 0 && second == 0) {
      return head.length >= 4 && head[2] == 0 && head[3] == 0 ? UTF_32LE : UTF_16LE;
    } else if (first == 0 && second == 0) {
      return head.length >= 4 && head[3] != 0 ? UTF_32BE : BYTES;
    }
    return first == 0 ? UTF_16BE : marked(head);
  }

  /** The length of this encoding's byte-order mark if the bytes start with it, or else 0. */
  public int markLength(byte[] head) {
    if (this == BYTES) {
      return head.length >= 3
              && unit(head, 0) == 0xef
              && unit(head, 1) == 0xbb
              && unit(head, 2) == 0xbf
          ? 3
          : 0;
    }
    return head.length >= width && unit(head, 0) == MARK ? width : 0;
  }

  /** The character set of text that must be Unicode. */
  public Charset unicode() {
    return this == BYTES ? StandardCharsets.UTF_8 : charset();
  }

  /** A character set that loses none of the text. */
  public Charset charset() {
    return this == BYTES ? StandardCharsets.ISO_8859_1 : Charset.forName(name().replace('_', '-'));
  }

  public int unit(byte[] bytes, int at) {
    if (width == 1) {
      return bytes[at] & 0xff;
    }
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = (unit << 8) | (bytes[at + (bigEndian ? i : width - 1 - i)] & 0xff);
    }
    return unit;
  }

  /** One char for each code unit: ASCII is exact, and the rest is at least not ASCII. */
  public String outline(byte[] bytes, int from, int to) {
    if (width == 1) {
      return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
    char[] text = new char[(to - from) / width];
    for (int i = 0; i < text.length; i++) {
      int unit = unit(bytes, from + i * width);
      // A surrogate pair would become one byte in Latin-1, and shift every offset after it.
      text[i] = unit >= 0 && unit < Character.MIN_SURROGATE ? (char) unit : Character.MAX_VALUE;
    }
    return new String(text);
  }

  public byte[] encode(String ascii) {
    byte[] bytes = new byte[ascii.length() * width];
    for (int i = 0; i < ascii.length(); i++) {
      bytes[i * width + (bigEndian ? width - 1 : 0)] = (byte) ascii.charAt(i);
    }
    return bytes;
  }
}

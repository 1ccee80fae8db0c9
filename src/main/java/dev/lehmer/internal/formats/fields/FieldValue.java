package dev.lehmer.internal.formats.fields;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * The bytes {@code bytes[from, to)}, reused from one record to the next. They are a view of the
 * record where they can be, and else in a buffer of this value's own. Not thread-safe.
 */
public final class FieldValue {
  private byte[] own = new byte[32];

  public byte[] bytes = own;
  public int from;
  public int to;

  public int length() {
    return to - from;
  }

  /** Becomes a view of other bytes. */
  public void view(byte[] other, int start, int end) {
    // Storing a reference costs a write barrier, and it seldom changes.
    if (bytes != other) {
      bytes = other;
    }
    from = start;
    to = end;
  }

  /** Becomes empty, and ready for {@link #append}. */
  public void clear() {
    view(own, 0, 0);
  }

  public void append(byte[] other, int start, int end) {
    if (end - start > own.length - to) {
      own = Arrays.copyOf(own, Math.max(to + end - start, own.length + own.length / 2));
      bytes = own;
    }
    System.arraycopy(other, start, own, to, end - start);
    to += end - start;
  }

  /** Becomes the text in UTF-8. */
  public void set(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    view(encoded, 0, encoded.length);
  }

  /** The text, for people to read. What is not UTF-8 is taken for the usual Windows code page. */
  public String text() {
    String text = new String(bytes, from, length(), UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, length())).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, from, length(), Charset.forName("windows-1252"));
    }
  }
}

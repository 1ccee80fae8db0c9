package dev.lehmer.internal.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;

/** SHA-256, and the messages that streams are derived from. */
public final class Hashes {
  // Looking one up costs as much as using it, and more than copying it.
  private static final MessageDigest UNUSED = lookUpSha256();

  private Hashes() {}

  /** SHA-256 of the message. */
  public static byte[] sha256(byte[] message) {
    return newSha256().digest(message);
  }

  /** A digest for one thread. */
  public static MessageDigest newSha256() {
    try {
      return (MessageDigest) UNUSED.clone();
    } catch (CloneNotSupportedException e) {
      return lookUpSha256();
    }
  }

  private static MessageDigest lookUpSha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JVM has no SHA-256", e);
    }
  }

  /** Returns {@code domain ‖ 0x00 ‖ UTF-8(text)}; {@code name} is what errors call the text. */
  public static byte[] labelled(String domain, String name, String text) {
    // The encoder would write '?' for a lone surrogate, and two texts would share a stream.
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
        throw new IllegalArgumentException(
            name + " must be valid Unicode, but has a lone surrogate at index " + i);
      }
      i += Character.charCount(codePoint);
    }
    return (domain + '\0' + text).getBytes(UTF_8);
  }

  /** Returns the tag byte followed by each number as 8 big-endian bytes. */
  public static byte[] tagged(char tag, long... numbers) {
    ByteBuffer message = ByteBuffer.allocate(1 + Long.BYTES * numbers.length).put((byte) tag);
    for (long number : numbers) {
      message.putLong(number);
    }
    return message.array();
  }
}

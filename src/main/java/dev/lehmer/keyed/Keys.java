package dev.lehmer.keyed;

import static dev.lehmer.internal.words.WordSource.MIN_SECRET_BYTES;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lehmer.internal.text.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;

/**
 * Makes, reads and writes the secrets of {@link dev.lehmer.Shuffler#keyed} and {@link
 * KeyedPermutation}. As text, a key is 16 to 1,024 bytes in hex. No error quotes any of that text.
 * Thread-safe.
 */
public final class Keys {
  private static final int GENERATED_BYTES = 32;
  private static final int MAX_KEY_BYTES = 1024;
  private static final int MAX_FILE_BYTES = 1 << 16;

  private Keys() {}

  /** A new key: 32 bytes from {@link SecureRandom}. */
  public static byte[] generate() {
    byte[] key = new byte[GENERATED_BYTES];
    new SecureRandom().nextBytes(key);
    return key;
  }

  /**
   * The key that the hex digits spell, in either case. White space around them is ignored.
   *
   * @throws IllegalArgumentException if the text is anything else, such as a passphrase
   */
  public static byte[] parse(String text) {
    return parse("the key", text);
  }

  /**
   * The key in a file or pipe, as {@link #parse} reads it. The text may be UTF-8, UTF-16 or UTF-32,
   * with or without a byte-order mark.
   */
  public static byte[] read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a directory");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_FILE_BYTES + 1);
    }
    String name = "key file " + file;
    if (bytes.length > MAX_FILE_BYTES) {
      throw refusal(name + " must have at most " + MAX_FILE_BYTES + " bytes");
    }

    return parse(name, new String(bytes, Encoding.ofText(bytes).unicode()));
  }

  /**
   * Writes the key, as one line of hex, to a new file that only its owner can read. If the write
   * fails, no file is left.
   *
   * @throws java.nio.file.FileAlreadyExistsException if the file exists; it is left as it was
   */
  public static void write(Path file, byte[] key) throws IOException {
    requireLength("the key", key.length);
    PrivateFile.create(file, (HexFormat.of().formatHex(key) + '\n').getBytes(US_ASCII));
  }

  private static byte[] parse(String name, String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    if (from == to) {
      throw refusal(name + " is empty");
    }
    boolean broken = false;
    for (int i = from; i < to; i++) {
      if (isPadding(text.charAt(i))) {
        broken = true;
      } else if (!HexFormat.isHexDigit(text.charAt(i))) {
        throw refusal(name + " must hold hex digits only, not a passphrase or other data");
      }
    }
    if (broken) {
      // Two lines may be one wrapped key or two keys, and a wrong guess gives another order.
      throw refusal(name + " must be one run of hex digits, with no space or line break inside");
    }
    requireLength(name, (to - from) / 2);
    if ((to - from) % 2 != 0) {
      throw refusal(name + " must have an even number of hex digits, but has " + (to - from));
    }
    return HexFormat.of().parseHex(text, from, to);
  }

  // No-break and zero-width spaces come along when a key is pasted from a web page.
  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  private static void requireLength(String name, int bytes) {
    if (bytes < MIN_SECRET_BYTES || bytes > MAX_KEY_BYTES) {
      int limit = bytes < MIN_SECRET_BYTES ? MIN_SECRET_BYTES : MAX_KEY_BYTES;
      throw refusal(
          name
              + (bytes < limit ? " must have at least " : " must have at most ")
              + (limit + " bytes (" + 2 * limit + " hex digits), but has " + bytes));
    }
  }

  private static IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(
        cause + "; make a key with 'lehmer keygen' or Keys.generate()");
  }
}

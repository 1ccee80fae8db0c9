package dev.lehmer.cli.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Arguments that the JVM could not decode. It turns each such byte into U+FFFD, which would make
 * different seeds one. Here they are read again as UTF-8, and a byte that is still not text becomes
 * a lone surrogate: refused in a seed, and written back unchanged in an item.
 */
public final class ArgumentText {
  private static final char REPLACEMENT = '\uFFFD';
  private static final char ESCAPE = '\uDC00';

  private ArgumentText() {}

  public static String[] recover(String[] args) {
    for (String arg : args) {
      if (arg.indexOf(REPLACEMENT) >= 0) {
        return recover(args, commandLine());
      }
    }
    return args;
  }

  /** Recovers from the process's own arguments, each ended by NUL, if they end with these. */
  public static String[] recover(String[] args, byte[] commandLine) {
    String[] raw = new String(commandLine, ISO_8859_1).split("\0", -1);
    String[] recovered = args.clone();
    for (int i = 0, r = raw.length - 1 - args.length; i < args.length; i++, r++) {
      if (args[i].indexOf(REPLACEMENT) >= 0) {
        recovered[i] =
            r >= 0 && asciiOutline(raw[r]).equals(asciiOutline(args[i]))
                ? decode(raw[r].getBytes(ISO_8859_1))
                : args[i].replace(REPLACEMENT, (char) (ESCAPE + '?'));
      }
    }
    return recovered;
  }

  /** Returns the text if it was decoded in full. */
  public static String requireText(String option, String text) {
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException(
          option + " has bytes that could not be read as text; use UTF-8 and a UTF-8 locale");
    }
    return text;
  }

  /** The encoding of the user's locale. The launcher names it if it gave the JVM another. */
  static String encoding() {
    String replaced = System.getenv("LEHMER_USER_CHARMAP");
    return replaced == null ? System.getProperty("sun.jnu.encoding", "UTF-8") : replaced;
  }

  /** Why the same text, typed elsewhere, may be other characters; null if it will not. */
  static @Nullable String whyNotPortable(String text, String encoding) {
    if (text.chars().allMatch(c -> c < 0x80)) {
      return null;
    }
    if (!encoding.equalsIgnoreCase("UTF-8")) {
      return "is not ASCII, and the locale is not UTF-8";
    }
    return Normalizer.isNormalized(text, Normalizer.Form.NFC)
        ? null
        : "is not in composed form (NFC)";
  }

  /** The text as UTF-8, with the bytes that could not be decoded as they came. */
  public static byte[] bytes(String text) {
    ByteArrayOutputStream bytes = null;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >> 8 == ESCAPE >> 8 && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
        bytes = bytes == null ? new ByteArrayOutputStream() : bytes;
        bytes.writeBytes(text.substring(start, i).getBytes(UTF_8));
        bytes.write(c);
        start = i + 1;
      }
    }
    if (bytes == null) {
      return text.getBytes(UTF_8);
    }
    bytes.writeBytes(text.substring(start).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  private static String decode(byte[] raw) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(raw);
    CharBuffer text = CharBuffer.allocate(raw.length);
    while (decoder.decode(bytes, text, true).isError()) {
      text.put((char) (ESCAPE + (bytes.get() & 0xff)));
    }
    return text.flip().toString();
  }

  private static String asciiOutline(String text) {
    return text.replaceAll("[^\\x00-\\x7f]+", "\u0080");
  }

  private static byte[] commandLine() {
    try {
      return Files.readAllBytes(Path.of("/proc/self/cmdline"));
    } catch (IOException e) {
      return new byte[0];
    }
  }
}

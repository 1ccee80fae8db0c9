package dev.lehmer.internal.formats.compression;

/** Tells text from binary data by the control characters among a file's first bytes. */
public final class FirstBytes {
  private static final int LOOKED_AT = 1024;

  /** Tab, LF, VT, FF, CR, and the escape that colors a log. */
  private static final int TEXT_CONTROLS = 0b11111 << '\t' | 1 << 0x1b;

  private FirstBytes() {}

  /** Bit c says whether control character c, which text does not have, occurs from there on. */
  public static int controls(byte[] head, int from) {
    int found = 0;
    for (int i = from; i < Math.min(head.length, LOOKED_AT); i++) {
      found |= (head[i] & 0xff) < ' ' ? 1 << head[i] : 0;
    }
    return found & ~TEXT_CONTROLS;
  }

  /** Each character of the magic number stands for one byte. */
  public static boolean startsWith(byte[] head, String magic) {
    return head.length >= magic.length() && agrees(head, magic);
  }

  /** Whether the bytes and the magic number are equal as far as both go. */
  static boolean agrees(byte[] head, String magic) {
    for (int i = 0; i < Math.min(head.length, magic.length()); i++) {
      if ((head[i] & 0xff) != magic.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}

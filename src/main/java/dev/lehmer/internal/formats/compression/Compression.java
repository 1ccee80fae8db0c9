package dev.lehmer.internal.formats.compression;

import dev.lehmer.internal.text.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The formats of compression. A codec's classes are loaded only when it is used. */
public enum Compression {
  GZIP("gzip", "\037\213", "", ".gz", ".gzip"),
  /** Gzip in blocks, which tabix can index. Such files are often named as plain gzip is. */
  BGZF("gzip", "\037\213", "", ".bgz", ".bgzf"),
  ZSTD("zstd", "(\265/\375", "com.github.luben:zstd-jni:1.6.0-1", ".zst", ".zstd"),
  XZ("xz", "\3757zXZ\0", "org.tukaani:xz:1.12", ".xz"),
  BZIP2("bzip2", "BZh", "org.apache.commons:commons-compress:1.28.0", ".bz2", ".bzip2");

  /** A stream of any format has a control character within so many bytes. */
  private static final int HEADER = 15;

  private final String label;
  private final String magic;
  private final String artifact;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> suffixes;

  Compression(String label, String magic, String artifact, String... suffixes) {
    this.label = label;
    this.magic = magic;
    this.artifact = artifact;
    this.suffixes = List.of(suffixes);
  }

  /** The format that a file's name asks for, if any. */
  public static @Nullable Compression ofName(String name) {
    String suffix = lastSuffix(name).toLowerCase(Locale.ROOT);
    for (Compression compression : values()) {
      if (compression.suffixes.contains(suffix)) {
        return compression;
      }
    }
    return null;
  }

  /** The end of a name that asks for compression, such as ".gz", or else "". */
  public static String suffixOf(String name) {
    return ofName(name) == null ? "" : lastSuffix(name);
  }

  /** The format of a stream with these first bytes. Text that only begins like one has none. */
  public static @Nullable Compression ofContent(byte[] head) {
    for (Compression compression : values()) {
      if (compression.begins(head)) {
        return compression == GZIP && GzipDecoder.startsWithBlock(head) ? BGZF : compression;
      }
    }
    return null;
  }

  /**
   * Whether a file of this format's name, but of no format's content, is more likely a damaged
   * stream than text. Browsers unpack downloads and keep the name.
   */
  public boolean isDamaged(byte[] head) {
    boolean endsRecord = endsLine(head) || (head.length > 0 && head[head.length - 1] == 0);
    return (head.length <= magic.length() && !endsRecord)
        || (Encoding.marked(head).width == 1 && (FirstBytes.controls(head, 0) & ~1) != 0);
  }

  /**
   * The unpacked bytes of all streams in {@code in}, one after another. Any damage is an {@link
   * IOException}. Closing it frees the decoder, and leaves {@code in} open.
   */
  public InputStream decoder(InputStream in, CodecSettings settings) throws IOException {
    CompressedInput input = new CompressedInput(in);
    try {
      return switch (this) {
        case GZIP, BGZF -> new GzipDecoder(input);
        case ZSTD -> ZstdDecoder.open(input, settings);
        case XZ -> Xz.decoder(input, settings);
        case BZIP2 -> Bzip2.decoder(input);
      };
    } catch (NoClassDefFoundError | NoSuchMethodError e) {
      throw missingLibrary(e);
    }
  }

  /** Packs bytes into {@code out}, alike for any memory and threads. Closing it ends the stream. */
  public OutputStream encoder(OutputStream out, CodecSettings settings) throws IOException {
    try {
      return switch (this) {
        case GZIP -> new GZIPOutputStream(out, 1 << 16);
        case BGZF -> new BgzfEncoder(out);
        case ZSTD -> ZstdLibrary.encoder(out, settings);
        case XZ -> Xz.encoder(out);
        case BZIP2 -> Bzip2.encoder(out);
      };
    } catch (NoClassDefFoundError | NoSuchMethodError e) {
      throw missingLibrary(e);
    }
  }

  /** The name of the format's own tool. */
  public String label() {
    return label;
  }

  private boolean begins(byte[] head) {
    if (this == ZSTD && isSkippableFrame(head)) {
      return true;
    } else if (head.length >= HEADER) {
      return FirstBytes.startsWith(head, magic)
          && FirstBytes.controls(head, Math.max(4, magic.length())) != 0;
    }
    // Too short to show much: a stream that is cut, unless it is a line or a word.
    return head.length >= 2
        && FirstBytes.agrees(head, magic)
        && (!endsLine(head) || FirstBytes.controls(head, magic.length()) != 0)
        && (this != BZIP2 || isBzip2Header(head));
  }

  private static boolean endsLine(byte[] head) {
    return head.length > 0 && head[head.length - 1] == '\n';
  }

  private static boolean isBzip2Header(byte[] head) {
    if (head.length < 4 || head[3] < '1' || head[3] > '9') {
      return false;
    }
    String start = "BZh" + (char) head[3];
    return FirstBytes.agrees(head, start + "1AY&SY")
        || FirstBytes.agrees(head, start + "\027rE8P\220");
  }

  /** As pzstd writes before each frame. */
  private static boolean isSkippableFrame(byte[] head) {
    return head.length >= 4
        && (head[0] & 0xf0) == 0x50
        && FirstBytes.startsWith(head, (char) head[0] + "*M\030");
  }

  private static String lastSuffix(String name) {
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  IOException missingLibrary(LinkageError cause) {
    return new IOException(label + " needs " + artifact + " on the class path", cause);
  }
}

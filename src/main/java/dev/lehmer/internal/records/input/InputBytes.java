package dev.lehmer.internal.records.input;

import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.formats.compression.Compression;
import dev.lehmer.internal.formats.content.FileKind;
import dev.lehmer.internal.formats.layout.FileStart;
import dev.lehmer.internal.io.BulkInput;
import dev.lehmer.internal.io.FileErrors;
import dev.lehmer.internal.io.RereadCheck;
import dev.lehmer.internal.io.Transfers;
import dev.lehmer.notice.Listener;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one input, opened when first read. Unless they are wanted raw, they are unpacked if
 * they are compressed, and refused if they are not text. Every failure names the input. Not
 * thread-safe.
 */
public final class InputBytes implements Closeable {
  private final String name;
  private final @Nullable Path path;
  private final @Nullable InputStream given;
  private CodecSettings settings = CodecSettings.usual();
  private @Nullable FileChannel channel;
  private @Nullable InputStream decoder;
  private @Nullable InputStream content;
  private @Nullable Compression compression;
  private @Nullable RereadCheck rereadCheck;
  private boolean mayGrow = true;
  private boolean readOnce;
  private long size;
  private long position;

  private InputBytes(String name, @Nullable Path path, @Nullable InputStream given, long size) {
    this.name = name;
    this.path = path;
    this.given = given;
    this.size = size;
  }

  /** A file, device or pipe. */
  public static InputBytes of(Path path) {
    return new InputBytes(path.toString(), path, null, 0);
  }

  /** A stream, which is not closed. */
  public static InputBytes of(String name, InputStream stream) {
    return of(name, stream, 0);
  }

  /** The same, with the number of bytes to expect. */
  public static InputBytes of(String name, InputStream stream, long size) {
    return new InputBytes(name, null, Objects.requireNonNull(stream, name), size);
  }

  /** Takes the job's settings, before the first read. */
  public void configure(CodecSettings settings) {
    this.settings = settings;
  }

  /** Makes bytes that are added between two passes an error, as any other change is. */
  public void forbidGrowth() {
    mayGrow = false;
  }

  /** Before the first read: makes a file that passes the test not {@link #seekable}. */
  public void readOnceIf(Predicate<Path> test) {
    readOnce = path != null && test.test(path);
  }

  public String name() {
    return name;
  }

  /** The file, if its bytes can be read again at any position. Small ones may be the kernel's. */
  @Nullable FileChannel seekable() {
    return size >= FileStart.LENGTH && compression == null && !readOnce ? channel : null;
  }

  /**
   * Says that these bytes, which follow any given before, will be read again from {@link
   * #seekable}. Closing the input then fails if they have changed.
   */
  void willReread(long start, byte[] bytes, int length) {
    Objects.requireNonNull(rereadCheck).see(start, bytes, length);
  }

  /** Whether the bytes that have been read were BGZF, the gzip that can be indexed. */
  public boolean isBgzf() {
    return compression == Compression.BGZF;
  }

  void report(Listener listener) {
    listener.progress(Listener.Step.READING, position, size);
  }

  /** Reads {@code length} bytes, or fewer at the end, and returns how many. */
  int read(byte[] to, int from, int length) throws IOException {
    try {
      if (content == null) {
        content = open();
      }
      int count = content.readNBytes(to, from, length);
      if (count < length) {
        release();
      }
      return count;
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (FileChannel file = channel) {
      release();
      if (file != null
          && rereadCheck != null
          && (!rereadCheck.isUnchanged() || (!mayGrow && rereadCheck.hasGrownBeyond(position)))) {
        throw new IOException("changed between two passes over it; use a copy, or a pipe");
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Ends the reading, and frees the decoder's window for the rest of the job. */
  private void release() throws IOException {
    content = InputStream.nullInputStream();
    if (decoder != null) {
      decoder.close();
      decoder = null;
    }
  }

  private InputStream open() throws IOException {
    if (path != null) {
      if (Files.isDirectory(path)) {
        throw new IOException("is a directory");
      }
      channel = FileChannel.open(path);
      size = Files.isRegularFile(path) ? channel.size() : 0;
      rereadCheck = size >= FileStart.LENGTH ? new RereadCheck(path, channel) : null;
    }
    return settings.raw() ? new Stored() : text(new Peeked(new Stored()));
  }

  private InputStream text(Peeked stored) throws IOException {
    Peeked text = stored;
    compression = Compression.ofContent(stored.head);
    if (compression != null) {
      decoder = compression.decoder(stored, settings);
      text = new Peeked(decoder);
    }
    String objection = FileKind.objection(name, text.head);
    Compression named = Compression.ofName(name);
    if (objection != null) {
      throw new IOException(objection + " (--raw takes it as bytes)");
    } else if (compression == null && named != null && named.isDamaged(stored.head)) {
      String reason = stored.head.length == 0 ? "it is empty" : "its start is damaged";
      throw new IOException(
          "not valid " + named.label() + ": " + reason + " (--raw takes it as bytes)");
    }
    return text;
  }

  /** A stream whose first bytes are known before they are read. */
  private static final class Peeked extends BulkInput {
    final byte[] head;
    private final InputStream in;
    private int used;

    Peeked(InputStream in) throws IOException {
      this.in = in;
      byte[] start = new byte[FileStart.LENGTH];
      head = Arrays.copyOf(start, in.readNBytes(start, 0, start.length));
    }

    @Override
    public int read(byte[] to, int from, int length) throws IOException {
      if (used == head.length) {
        // A terminal would wait again after its end of file.
        return head.length < FileStart.LENGTH ? -1 : in.read(to, from, length);
      }
      int count = Math.min(length, head.length - used);
      System.arraycopy(head, used, to, from, count);
      used += count;
      return count;
    }
  }

  /** The bytes of the file or stream as they are. */
  private final class Stored extends BulkInput {
    @Override
    public int read(byte[] to, int from, int length) throws IOException {
      int count =
          channel != null
              ? Transfers.read(channel, Transfers.CURRENT, to, from, length)
              : Objects.requireNonNull(given).read(to, from, length);
      position += Math.max(count, 0);
      return count;
    }
  }
}

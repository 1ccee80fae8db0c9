package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.formats.compression.Compression;
import dev.lehmer.internal.formats.content.FileKind;
import dev.lehmer.internal.io.FileErrors;
import dev.lehmer.internal.io.OutputFile;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.notice.Warning;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One output. Its encoder lives from the first write to {@link #finish}, so parts that are written
 * in turn need the memory of one. Every failure names the output. Not thread-safe.
 */
public final class Destination implements Closeable {
  /** Streams copy each write to a native buffer of its size, which should stay in the cache. */
  private static final int MOST_PER_WRITE = 1 << 16;

  /** A file's path, and the directory of outputs that it belongs to, if any. */
  private record FileTarget(@Nullable Path directory, Path path, OutputTransaction transaction) {
    OutputFile open() throws IOException {
      if (directory != null) {
        transaction.makeDirectory(directory);
        transaction.makeDirectory(path.resolveSibling(""));
      }
      return transaction.open(path);
    }
  }

  private final String name;
  private final @Nullable FileTarget target;

  /** The file, device or pipe that gets the bytes; null for a stream that may lead anywhere. */
  private final @Nullable Path path;

  private CodecSettings settings = CodecSettings.usual();
  private List<InputBytes> origins = List.of();
  private @Nullable OutputFile file;

  /** Null before the first write to a file, and once the output is finished. */
  private @Nullable OutputStream stream;

  private boolean finished;

  private Destination(
      String name,
      @Nullable FileTarget target,
      @Nullable Path path,
      @Nullable OutputStream stream) {
    this.name = name;
    this.target = target;
    this.path = path;
    this.stream = stream;
  }

  /** A file, device or pipe, which is compressed as its suffix says, unless it is wanted raw. */
  public static Destination of(@Nullable Path directory, Path path, OutputTransaction transaction) {
    FileTarget target = new FileTarget(directory, path, transaction);
    return new Destination(path.toString(), target, path, null);
  }

  /** A stream, which is flushed but not closed, and what it leads to if that is known. */
  public static Destination of(String name, OutputStream stream, @Nullable Path path) {
    return new Destination(name, null, path, stream);
  }

  /** Takes the job's settings, and the files that this output's records come from. */
  void configure(CodecSettings settings, List<InputBytes> origins) {
    this.settings = settings;
    this.origins = origins;
  }

  String name() {
    return name;
  }

  /** Says so if the name promises another kind of file than it will get. */
  @Nullable Warning warning() {
    String misnomer = settings.raw() ? null : FileKind.misnomer(name);
    return misnomer == null ? null : new Warning(Warning.Kind.OUTPUT_FORMAT, misnomer).at(name);
  }

  /** Says whether this is a file, which appears only when its transaction is committed. */
  boolean open() throws IOException {
    file = target == null ? null : target.open();
    return file != null && !file.isDirect();
  }

  /**
   * Whether writing to this open output changes that file at once, as after {@code 1<>file} in a
   * shell. Where that cannot be found out, the answer is {@code ifUnknown}.
   */
  boolean writesInto(Path input, boolean ifUnknown) {
    if (file != null && !file.isDirect()) {
      return false;
    }
    try {
      return path == null ? ifUnknown : Files.isSameFile(path, input);
    } catch (IOException e) {
      return ifUnknown;
    }
  }

  void write(byte[] bytes, int from, int to) throws IOException {
    int most = target == null ? MOST_PER_WRITE : to - from;
    try {
      for (int at = from; at < to; at += most) {
        stream().write(bytes, at, Math.min(most, to - at));
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Writes what is left, and frees the encoder. Later calls do nothing. */
  void finish() throws IOException {
    try {
      if (!finished && target == null) {
        stream().flush();
      } else if (!finished) {
        stream().close();
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    } finally {
      finished = true;
      stream = null;
    }
  }

  /** After a failure, frees the encoder. */
  @Override
  public void close() throws IOException {
    if (file == null || stream == null) {
      return;
    }
    // This comes first, so that a pipe never gets a proper end to a stream that failed.
    file.disconnect();
    try {
      finish();
    } catch (IOException e) {
      // The encoder may have failed to write that end, but has freed its native memory.
    }
  }

  private OutputStream stream() throws IOException {
    if (finished) {
      throw new IllegalStateException(name + " is written to after its end");
    } else if (stream == null) {
      Compression compression = settings.raw() ? null : Compression.ofName(name);
      if (compression == Compression.GZIP && origins.stream().anyMatch(InputBytes::isBgzf)) {
        compression = Compression.BGZF;
      }
      OutputFile opened = Objects.requireNonNull(file);
      stream = compression == null ? opened : compression.encoder(opened, settings);
    }
    return stream;
  }
}

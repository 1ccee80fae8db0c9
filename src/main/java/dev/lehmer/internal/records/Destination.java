package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.formats.compression.Compression;
import dev.lehmer.internal.formats.content.FileKind;
import dev.lehmer.internal.io.FileErrors;
import dev.lehmer.internal.io.OutputFile;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.notice.Warning;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One output. Every failure names it. Not thread-safe. */
public final class Destination implements Closeable {
  /** Streams copy each write to a native buffer of its size, which should stay in the cache. */
  private static final int MOST_PER_WRITE = 1 << 16;

  /** Where a file goes, and the directory of outputs that it belongs to, if any. */
  private record Place(@Nullable Path directory, Path path, OutputTransaction transaction) {
    OutputFile open() throws IOException {
      if (directory != null) {
        transaction.makeDirectory(directory);
        transaction.makeDirectory(path.resolveSibling(""));
      }
      return transaction.open(path);
    }
  }

  private final String name;
  private final @Nullable Place place;
  private CodecSettings settings = CodecSettings.usual();

  /** Null before a file is opened, and once the output is finished. */
  private @Nullable OutputStream stream;

  private @Nullable OutputFile file;

  private Destination(String name, @Nullable Place place, @Nullable OutputStream stream) {
    this.name = name;
    this.place = place;
    this.stream = stream;
  }

  /** A file, device or pipe, which is compressed as its suffix says, unless it is wanted raw. */
  public static Destination of(@Nullable Path directory, Path path, OutputTransaction transaction) {
    return new Destination(path.toString(), new Place(directory, path, transaction), null);
  }

  /** A stream, which is flushed but not closed. */
  public static Destination of(String name, OutputStream stream) {
    return new Destination(name, null, Objects.requireNonNull(stream, name));
  }

  /** Takes the job's settings, before {@link #open}. */
  public void configure(CodecSettings settings) {
    this.settings = settings;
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
    if (place == null) {
      return false;
    }
    file = place.open();
    Compression compression = settings.raw() ? null : Compression.ofName(name);
    stream = compression == null ? file : compression.encoder(file, settings);
    return !file.isDirect();
  }

  void write(byte[] bytes, int from, int to) throws IOException {
    int most = place == null ? MOST_PER_WRITE : to - from;
    try {
      for (int at = from; at < to; at += most) {
        Objects.requireNonNull(stream).write(bytes, at, Math.min(most, to - at));
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Writes what is left, and frees the encoder. Later calls do nothing. */
  void finish() throws IOException {
    OutputStream last = stream;
    stream = null;
    try {
      if (last != null && place == null) {
        last.flush();
      } else if (last != null) {
        last.close();
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    if (file == null) {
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
}

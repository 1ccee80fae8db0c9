package dev.lehmer.files;

import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.internal.records.Destination;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where records are written. Nothing is opened before the work starts. Immutable. */
public final class RecordTarget {
  private final String name;
  private final @Nullable Path directory;
  private final @Nullable Path path;
  private final @Nullable OutputStream stream;

  private RecordTarget(
      String name, @Nullable Path directory, @Nullable Path path, @Nullable OutputStream stream) {
    this.name = name;
    this.directory = directory;
    this.path = path;
    this.stream = stream;
  }

  /** A file, which is replaced only once all outputs are whole; or a device or named pipe. */
  public static RecordTarget file(Path path) {
    return new RecordTarget(Objects.requireNonNull(path, "path").toString(), null, path, null);
  }

  /**
   * A file such as {@code train.csv} or {@code fold1/train.csv} in a directory of outputs. Missing
   * directories are made, and removed again if the work fails. A split warns of parts that an
   * earlier run left there.
   */
  public static RecordTarget inDirectory(Path directory, String name) {
    Path path = directory.resolve(Objects.requireNonNull(name, "name"));
    return new RecordTarget(path.toString(), directory, path, null);
  }

  /**
   * A stream, which is flushed but not closed. Messages call it {@code name}. Since it might lead
   * into an input, a shuffle first copies all records, to memory or to temporary files.
   */
  public static RecordTarget stream(String name, OutputStream stream) {
    Objects.requireNonNull(stream, Objects.requireNonNull(name, "name"));
    return new RecordTarget(name, null, null, stream);
  }

  /**
   * A stream that leads to this file or device, such as {@code /dev/stdout}. Unless that is an
   * input, the records need not be copied first, which is faster.
   */
  public static RecordTarget stream(String name, OutputStream stream, Path leadsTo) {
    Objects.requireNonNull(stream, Objects.requireNonNull(name, "name"));
    return new RecordTarget(name, null, Objects.requireNonNull(leadsTo, "leadsTo"), stream);
  }

  /** The name that messages use. */
  @Override
  public String toString() {
    return name;
  }

  @Nullable Path directory() {
    return directory;
  }

  /** Null for a stream. */
  @Nullable Path path() {
    return stream == null ? path : null;
  }

  /** The targets, and if there is one part more, one that drops the rows that counts leave out. */
  static List<RecordTarget> padded(List<RecordTarget> named, int parts) {
    List<RecordTarget> all = new ArrayList<>(named);
    if (parts > named.size()) {
      all.add(stream("the rows left out", OutputStream.nullOutputStream(), Path.of("/dev/null")));
    }
    return all;
  }

  static List<Destination> destinations(List<RecordTarget> all, OutputTransaction transaction) {
    List<Destination> destinations = new ArrayList<>();
    for (RecordTarget target : all) {
      destinations.add(
          target.stream != null
              ? Destination.of(target.name, target.stream, target.path)
              : Destination.of(target.directory, Objects.requireNonNull(target.path), transaction));
    }
    return destinations;
  }
}

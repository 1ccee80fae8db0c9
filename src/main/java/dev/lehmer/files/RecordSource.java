package dev.lehmer.files;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.records.NumberedRecords;
import dev.lehmer.internal.records.RangeRecords;
import dev.lehmer.internal.records.input.InputBytes;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where records come from. Nothing is opened before the work starts. Immutable. */
public final class RecordSource {
  private final List<Supplier<InputBytes>> shards;
  private final List<Path> paths;
  private final @Nullable Function<Character, NumberedRecords> listed;

  private RecordSource(
      List<Supplier<InputBytes>> shards,
      List<Path> paths,
      @Nullable Function<Character, NumberedRecords> listed) {
    this.shards = shards;
    this.paths = paths;
    this.listed = listed;
  }

  /** A file, device or named pipe. */
  public static RecordSource file(Path path) {
    Objects.requireNonNull(path, "path");
    return new RecordSource(List.of(() -> InputBytes.of(path)), List.of(path), null);
  }

  /** A stream, which is not closed. Messages call it {@code name}. */
  public static RecordSource stream(String name, InputStream stream) {
    Objects.requireNonNull(stream, Objects.requireNonNull(name, "name"));
    return new RecordSource(List.of(() -> InputBytes.of(name, stream)), List.of(), null);
  }

  /**
   * Several files or streams as one input. Each may be compressed in its own way, have its own
   * byte-order mark, and lack a last terminator. Each has the header, which is written once;
   * unequal headers or encodings are an {@link java.io.IOException} when they are read.
   */
  public static RecordSource concat(List<RecordSource> shards) {
    Limits.requireAtLeast("the number of shards", shards.size(), 1);
    return new RecordSource(
        shards.stream().flatMap(shard -> shard.files().stream()).toList(),
        shards.stream().flatMap(shard -> shard.paths.stream()).toList(),
        null);
  }

  /**
   * The {@code count} numbers from {@code first} on, in decimal. Both are unsigned, and no number
   * may exceed 2^64 - 1. A sample takes no time or memory for the numbers that it leaves out.
   */
  public static RecordSource range(long first, long count) {
    if (count != 0 && Long.compareUnsigned(first + count - 1, first) < 0) {
      throw new IllegalArgumentException(
          "a range must end below 2^64, but had "
              + (Long.toUnsignedString(count) + " numbers from " + Long.toUnsignedString(first)));
    }
    return new RecordSource(
        List.of(), List.of(), terminator -> new RangeRecords(first, count, terminator));
  }

  /** These records, each of which gets the terminator. */
  public static RecordSource of(List<byte[]> records) {
    List<byte[]> own = records.stream().map(byte[]::clone).toList();
    return new RecordSource(
        List.of(), List.of(), terminator -> NumberedRecords.of(own, terminator));
  }

  /** The records of a range or a list that the format suits, or else null. */
  @Nullable NumberedRecords numbered(RecordFormat format) {
    return listed != null && format.isPlain() ? listed.apply(format.terminator()) : null;
  }

  /** The paths of those shards that have one. */
  List<Path> paths() {
    return paths;
  }

  List<InputBytes> origins() {
    return files().stream().map(Supplier::get).toList();
  }

  private List<Supplier<InputBytes>> files() {
    if (listed != null) {
      throw new IllegalArgumentException(
          "a range or a list of records must be the only input, as plain lines with no weights or limit on runs");
    }
    return shards;
  }
}

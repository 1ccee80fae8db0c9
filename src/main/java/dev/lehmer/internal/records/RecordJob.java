package dev.lehmer.internal.records;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.io.Closeables;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.notice.Listener;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How records are read and held, and the frame of all work on them: it opens and closes everything,
 * after which the caller may commit the outputs. An input is one origin, or several that are read
 * as one.
 *
 * @param memory the bytes beyond which to spill, or {@link #ALL}
 */
public record RecordJob(
    RecordFormat format, long memory, @Nullable Path tempDirectory, Listener listener) {
  /** A limit that is none. */
  public static final long ALL = Long.MAX_VALUE;

  /** What is done between opening and closing. */
  interface Work {
    long run(Storage storage) throws IOException;
  }

  public RecordJob withFormat(RecordFormat changed) {
    return new RecordJob(changed, memory, tempDirectory, listener);
  }

  public RecordJob withMemory(long bytes) {
    return new RecordJob(format, bytes, tempDirectory, listener);
  }

  /**
   * Gives all inputs the same order, and returns how many records each gave, less the header. There
   * is one destination for each part of each input, in that order.
   */
  public long shuffle(
      Selection selection, List<List<InputBytes>> origins, List<Destination> outputs, Engine engine)
      throws IOException {
    return run(
        selection,
        origins,
        outputs,
        engine,
        storage -> {
          List<Input> inputs = new ArrayList<>();
          for (List<InputBytes> shards : origins) {
            inputs.add(Input.ofRecords(shards, format, storage, listener));
          }
          SinkOpener opener = opener(selection, inputs, outputs);
          return new UniformDraw(selection, engine, storage, listener, opener).from(inputs);
        });
  }

  /** The same for the records of a list or a range. */
  public long shuffle(
      Selection selection, NumberedRecords items, List<Destination> outputs, Engine engine)
      throws IOException {
    return run(
        selection,
        List.of(),
        outputs,
        engine,
        storage -> {
          SinkOpener opener =
              ConsecutiveParts.opener(selection, List.of(new Spool(storage)), outputs, listener);
          return new UniformDraw(selection, engine, storage, listener, opener).from(items);
        });
  }

  SinkOpener opener(Selection selection, List<Input> inputs, List<Destination> outputs) {
    return ConsecutiveParts.opener(
        selection, inputs.stream().map(Input::front).toList(), outputs, listener);
  }

  /** Opens the outputs, does the work, and closes everything. */
  long run(
      Selection selection,
      List<List<InputBytes>> origins,
      List<Destination> destinations,
      Engine engine,
      Work work)
      throws IOException {
    Limits.requireAtLeast("the number of outputs", destinations.size(), 1);
    if (tempDirectory != null && !Files.isDirectory(tempDirectory)) {
      throw new IOException(tempDirectory + ": no such directory for temporary files");
    }
    Path directory =
        tempDirectory != null ? tempDirectory : Path.of(System.getProperty("java.io.tmpdir"));
    Storage storage = new Storage(memory, directory, engine.threads());
    List<Closeable> resources = new ArrayList<>();
    CodecSettings settings = new CodecSettings(format.raw(), memory, directory, engine.threads());
    for (List<InputBytes> shards : origins) {
      shards.forEach(origin -> origin.configure(settings));
      resources.addAll(shards);
    }
    for (int i = 0; i < destinations.size(); i++) {
      int input = (int) ((long) i * origins.size() / destinations.size());
      destinations.get(i).configure(settings, origins.isEmpty() ? List.of() : origins.get(input));
    }
    resources.add(storage);
    resources.addAll(destinations);
    Closeable opened = () -> Closeables.closeAll(resources);
    try (opened) {
      for (Destination destination : destinations) {
        if (destination.open() && selection.isEndless()) {
          throw new IllegalArgumentException(
              destination.name() + ": repeating without a count would never finish this file");
        }
      }
      protectInputs(selection, origins, destinations);
      long written = work.run(storage);
      for (Destination destination : destinations) {
        destination.finish();
        Optional.ofNullable(destination.warning()).ifPresent(listener::warn);
      }
      return written;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (FileSystemException e) {
      // A closed pipe is no harmless end if other outputs are lost by it, so that cause is hidden.
      if (destinations.size() > 1 && e.getReason() != null) {
        FileSystemException plain = new FileSystemException(e.getFile(), null, e.getReason());
        plain.addSuppressed(e);
        throw plain;
      }
      throw e;
    }
  }

  /**
   * An input that an output may write into is read once, like a pipe, so all of it is held before
   * the first write. On mere suspicion a sample is spared that: it is picked before it is written.
   */
  private static void protectInputs(
      Selection selection, List<List<InputBytes>> origins, List<Destination> destinations) {
    boolean takesAll = selection.limit() == ALL && selection.percent() == null;
    for (List<InputBytes> shards : origins) {
      shards
          .get(0)
          .readOnceIf(
              path -> destinations.stream().anyMatch(output -> output.writesInto(path, takesAll)));
    }
  }
}

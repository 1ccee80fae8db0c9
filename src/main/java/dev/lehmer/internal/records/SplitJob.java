package dev.lehmer.internal.records;

import static dev.lehmer.internal.words.WordSource.PERMUTATION;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.records.RecordScatter.Runs;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.SpoolBytes;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A split of aligned inputs into parts or folds. The records are shuffled as ever, while the first
 * input's rows are shown to a router; their parts are put in the same order; and each record is
 * written where its part says. So the input is read no more often than in a shuffle.
 */
public final class SplitJob {
  private final RecordJob job;
  private final Shape shape;
  private final List<Table> tables;
  private final Engine engine;
  private final Watcher watcher;

  /**
   * The outputs of one input: one for each part, or for folds a training and a test set for each.
   */
  public record Shape(int parts, boolean folds, boolean keepsOrder) {
    boolean takes(int output, int part) {
      return folds ? (output / 2 == part) == (output % 2 == 1) : output == part;
    }
  }

  /** One input, of one or more shards, and its outputs. */
  public record Table(List<InputBytes> shards, RecordFormat format, List<Destination> outputs) {}

  /** Sees the records of one input after another as they are written, all in one order. */
  public interface Watcher {
    /** A sink that hands the {@code n} records, which have these parts, on to the writer. */
    Batch.Sink watch(Batch.Sink writer, Dialect dialect, long n, IntSupplier parts);
  }

  /** The job gives the memory and the listener, and each table its own format. */
  public SplitJob(RecordJob job, Shape shape, List<Table> tables, Engine engine, Watcher watcher) {
    this.job = job;
    this.shape = shape;
    this.tables = tables;
    this.engine = engine;
    this.watcher = watcher;
  }

  /** Splitting {@code train.csv} again in its own folder would replace it, and its test set too. */
  public static void requireNoInput(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new IOException(
            input + ": would be replaced by one of its own parts; choose another directory");
      }
    }
  }

  /** Cuts the shuffled order into runs of these sizes, and returns the number of rows. */
  public long cut(LongFunction<long[]> sizes) throws IOException {
    return run(storage -> new OpenSplit(storage, null).cut(sizes));
  }

  /** Gives each row the part that the router decides, and returns the number of rows. */
  public long route(Function<Storage, Router> routers) throws IOException {
    return run(
        storage -> {
          Router router = routers.apply(storage);
          return new OpenSplit(storage, router).route(router);
        });
  }

  private long run(RecordJob.Work work) throws IOException {
    List<List<InputBytes>> origins = tables.stream().map(Table::shards).toList();
    return job.run(Selection.ALL, origins, outputs(), engine, work);
  }

  private List<Destination> outputs() {
    return tables.stream().flatMap(table -> table.outputs.stream()).toList();
  }

  /** The split, once its inputs are open. */
  private final class OpenSplit {
    private final Storage storage;
    private final Listener listener = job.listener();
    private final List<Input> inputs = new ArrayList<>();

    OpenSplit(Storage storage, @Nullable Router router) throws IOException {
      this.storage = storage;
      for (Table table : tables) {
        Router own = inputs.isEmpty() ? router : null;
        inputs.add(Input.ofRows(table.shards, table.format, own, storage, listener));
      }
    }

    long cut(LongFunction<long[]> sizes) throws IOException {
      if (shape.keepsOrder) {
        long n = DrawWriter.countAligned(inputs);
        return inInputOrder(n, partsOfRuns(n, sizes.apply(n)));
      } else if (shape.folds) {
        return shuffle((input, n) -> writer(input, n, () -> new Runs(sizes.apply(n))));
      }
      List<Spool> fronts = inputs.stream().map(Input::front).toList();
      SinkOpener runs =
          ConsecutiveParts.opener(Selection.ALL.withParts(sizes), fronts, outputs(), listener);
      return shuffle(
          (input, n) -> watched(runs.open(input, n), input, n, new Runs(sizes.apply(n))));
    }

    long route(Router router) throws IOException {
      if (shape.keepsOrder) {
        long n = DrawWriter.countAligned(inputs);
        return inInputOrder(n, SpoolBytes.readers(router.parts()));
      }
      return shuffle(
          new SinkOpener() {
            private @Nullable DrawnOrder order;
            private @Nullable Spool parts;

            @Override
            public void orderDrawn(DrawnOrder drawn) {
              order = drawn;
            }

            @Override
            public Batch.Sink open(int input, long n) throws IOException {
              if (parts == null) {
                DrawnOrder drawn = Objects.requireNonNull(order);
                parts = PartShuffle.apply(drawn, router.parts(), storage, engine.layout());
              }
              return writer(input, n, SpoolBytes.readers(parts));
            }
          });
    }

    private long shuffle(SinkOpener opener) throws IOException {
      return new UniformDraw(Selection.ALL, engine, storage, listener, opener).from(inputs);
    }

    /** Draws a shuffle, and finds the run of it in which each record would lie. */
    private Supplier<IntSupplier> partsOfRuns(long n, long[] sizes) throws IOException {
      Words words = engine.source().open(PERMUTATION, n);
      if (n > engine.layout().leaf()
          && !RecordIndex.fits(storage, n, inputs.get(0).countedBytes())) {
        return new InputOrder(new ChildKey(words), sizes, storage, engine)::parts;
      }
      byte[] parts = new byte[(int) n];
      IntSupplier runs = new Runs(sizes);
      for (int record : engine.permutation(words, parts.length)) {
        parts[record] = (byte) runs.getAsInt();
      }
      Spool spool = Spool.forNotes(storage);
      spool.append(parts, 0, parts.length);
      return SpoolBytes.readers(spool);
    }

    private long inInputOrder(long n, Supplier<IntSupplier> parts) throws IOException {
      for (int i = 0; i < inputs.size(); i++) {
        Spool held = inputs.get(i).held();
        Batch.Source records = held.drain(inputs.get(i).dialect().scanner());
        OrderedWorkers.pump(records, writer(i, n, parts), storage.pumpSize(), engine.threads());
      }
      return n;
    }

    private Batch.Sink writer(int input, long n, Supplier<IntSupplier> parts) throws IOException {
      List<Destination> outputs = tables.get(input).outputs;
      PartWriter writer =
          new PartWriter(inputs.get(input), outputs, shape, parts, n, storage, listener);
      return watched(writer, input, n, parts.get());
    }

    private Batch.Sink watched(Batch.Sink writer, int input, long n, IntSupplier parts) {
      return watcher.watch(writer, inputs.get(input).dialect(), n, parts);
    }
  }
}

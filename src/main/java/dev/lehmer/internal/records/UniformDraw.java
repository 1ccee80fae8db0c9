package dev.lehmer.internal.records;

import static dev.lehmer.internal.words.WordSource.PERMUTATION;

import dev.lehmer.internal.records.Selection.Mode;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.Buckets;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.PositionDraw;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Uniform;
import dev.lehmer.internal.words.Words;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Makes a job's one call on the shuffler, and applies it to each input. A shuffle goes by a {@link
 * RecordIndex} if the records are few or fit in memory, and else by a {@link RecordScatter}. Both
 * give the same order.
 */
final class UniformDraw {
  private static final char REPEAT = 'R';

  /** From this size on, a second read of a file costs less than a reservoir's objects. */
  private static final int LARGE_SAMPLE = 10_000;

  private final Selection selection;
  private final Engine engine;
  private final Storage storage;
  private final Listener listener;
  private final SinkOpener opener;
  private final DrawWriter writer;
  private final Direction direction;

  UniformDraw(
      Selection selection, Engine engine, Storage storage, Listener listener, SinkOpener opener) {
    this.selection = selection;
    this.engine = engine;
    this.storage = storage;
    this.listener = listener;
    this.opener = opener;
    writer = new DrawWriter(selection, storage, engine.threads(), opener);
    direction = selection.mode() == Mode.UNDO ? Direction.BACKWARD : Direction.FORWARD;
  }

  long from(List<Input> inputs) throws IOException {
    Input first = inputs.get(0);
    if (inputs.size() > 1) {
      DrawWriter.countAligned(inputs);
    }
    long limit =
        selection.percent() == null
            ? selection.limit()
            : selection.limitFor(first.count(RecordJob.ALL));
    if (selection.mode() == Mode.REPEAT) {
      return writer.writeRepeats(inputs, limit, repeats(first.count(RecordJob.ALL), limit));
    } else if (limit != RecordJob.ALL && first.count(limit) > limit) {
      return sample(inputs, DrawWriter.sampleSize(limit));
    }
    // A scatter with a seed needs to know only that there are more records than a leaf's.
    boolean needsCount =
        engine.source().dependsOnSize()
            || direction == Direction.BACKWARD
            || selection.keepsOrder();
    RecordIndex index = new RecordIndex(storage);
    long n = indexWhileItFits(first, index, needsCount);
    if (n <= engine.layout().leaf() || fitsMemory(inputs, n)) {
      return writer.writeInOrder(inputs, index, shuffle((int) n));
    }
    index.free();
    n = needsCount ? first.count(RecordJob.ALL) : n;
    ChildKey key = new ChildKey(engine.source().open(PERMUTATION, n));
    return selection.keepsOrder() ? keepOrder(inputs, key, n) : scatter(inputs, key, n);
  }

  long from(NumberedRecords items) throws IOException {
    long n = items.count();
    long count = selection.limitFor(n);
    LongSupplier numbers;
    if (selection.mode() == Mode.REPEAT) {
      numbers = writer.arranged(count, repeats(n, count));
    } else if (count != RecordJob.ALL && Long.compareUnsigned(n, count) > 0) {
      numbers = Arrays.stream(positions(n, DrawWriter.sampleSize(count))).iterator()::nextLong;
    } else if (items instanceof RangeRecords range && !RecordIndex.fits(storage, n, 0)) {
      return from(List.of(range.asInput(storage, listener)));
    } else {
      count = n;
      numbers = Arrays.stream(selection.arranged(shuffle((int) n), (int) n)).iterator()::nextInt;
    }
    return writer.writeNumbered(List.of(items), count, numbers);
  }

  /**
   * Counts and indexes a leaf's records, and goes on while all seem to fit in memory. A stream is
   * held only if its count is needed, since dealing it into buckets overlaps with reading it.
   */
  private long indexWhileItFits(Input input, RecordIndex index, boolean needsCount)
      throws IOException {
    long n = input.count(engine.layout().leaf(), index);
    while (!input.isCounted() && (needsCount || input.isCheapToCount())) {
      long expected = (long) (1.01 * n * input.expectedBytes() / input.countedBytes());
      if (!RecordIndex.fits(storage, expected, input.expectedBytes())) {
        break;
      }
      index.reserve(expected);
      n = input.count(Math.max(expected, n + n / 8), index);
    }
    return n;
  }

  private boolean fitsMemory(List<Input> inputs, long n) {
    long bytes = inputs.stream().mapToLong(Input::countedBytes).sum();
    return inputs.get(0).isCounted() && RecordIndex.fits(storage, n, bytes);
  }

  private int[] shuffle(int n) {
    return direction.sources(engine.permutation(engine.source().open(PERMUTATION, n), n), n);
  }

  private long scatter(List<Input> inputs, ChildKey key, long counted) throws IOException {
    long n = counted;
    opener.orderDrawn(new DrawnOrder.Scattered(key));
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      RecordScatter scatter = new RecordScatter(storage, input.dialect(), engine);
      if (direction == Direction.BACKWARD) {
        scatter.undo(input.records(), n, key, listener, opener.open(i, n));
      } else {
        Buckets buckets = scatter.scatter(input.records(), key);
        n = buckets.records();
        scatter.write(buckets, key, direction, opener.open(i, n));
      }
    }
    return n;
  }

  private long keepOrder(List<Input> inputs, ChildKey key, long n) throws IOException {
    InputOrder order = new InputOrder(key, selection.partSizes().apply(n), storage, engine);
    for (int i = 0; i < inputs.size(); i++) {
      order.write(inputs.get(i), opener.open(i, n));
    }
    return n;
  }

  private long sample(List<Input> inputs, int k) throws IOException {
    Input first = inputs.get(0);
    if (inputs.size() == 1 && (k < LARGE_SAMPLE || !first.isCheapToCount())) {
      writer.writePicked(first, 0, new RecordPicker.OfStream(storage, engine, selection, k), k);
      return k;
    }
    long[] positions = positions(first.count(RecordJob.ALL), k);
    for (int i = 0; i < inputs.size(); i++) {
      writer.writePositions(inputs.get(i), i, positions);
    }
    return k;
  }

  private long[] positions(long n, int k) {
    return selection.arranged(PositionDraw.positions(engine, n, k));
  }

  /** "Repeats" of docs/seeded-order.md. */
  private LongSupplier repeats(long n, long count) {
    if (n == 0 && count > 0) {
      throw new IllegalArgumentException("there are no records to repeat");
    }
    Words words = engine.source().open(REPEAT, n);
    return () -> Uniform.below(words, n);
  }
}

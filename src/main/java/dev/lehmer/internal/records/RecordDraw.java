package dev.lehmer.internal.records;

import static dev.lehmer.internal.words.WordSource.PERMUTATION;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.records.Selection.Mode;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Buckets;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.PositionDraw;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Uniform;
import dev.lehmer.internal.words.Words;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/** Makes a job's one call on the shuffler, and applies it to each input. */
final class RecordDraw {
  private static final char REPEAT = 'R';

  /** From this size on, a second read of a file costs less than a reservoir's objects. */
  private static final int LARGE_SAMPLE = 10_000;

  private final Selection selection;
  private final Engine engine;
  private final Storage storage;
  private final Listener listener;
  private final SinkOpener opener;
  private final Direction direction;

  RecordDraw(
      Selection selection, Engine engine, Storage storage, Listener listener, SinkOpener opener) {
    this.selection = selection;
    this.engine = engine;
    this.storage = storage;
    this.listener = listener;
    this.opener = opener;
    direction = selection.mode() == Mode.UNDO ? Direction.BACKWARD : Direction.FORWARD;
  }

  long from(List<Input> inputs) throws IOException {
    Input first = inputs.get(0);
    if (inputs.size() > 1) {
      requireEqualCounts(inputs);
    }
    long limit =
        selection.percent() == null
            ? selection.limit()
            : selection.limitFor(first.count(RecordJob.ALL));
    if (selection.mode() == Mode.REPEAT) {
      List<NumberedRecords> items = new ArrayList<>();
      for (Input input : inputs) {
        items.add(NumberedRecords.of(input, storage));
      }
      return repeat(items, limit);
    } else if (limit != RecordJob.ALL && first.count(limit) > limit) {
      return sample(inputs, sampleSize(limit));
    }
    // A scatter with a seed needs to know only that there are more records than a leaf's.
    boolean needsCount =
        engine.source().dependsOnSize()
            || direction == Direction.BACKWARD
            || selection.keepsOrder();
    long n = first.count(needsCount ? RecordJob.ALL : engine.layout().leaf());
    Words words = engine.source().open(PERMUTATION, n);
    if (n <= engine.layout().leaf()) {
      return write(inputs, order(words, (int) n));
    }
    ChildKey key = new ChildKey(words);
    return selection.keepsOrder() ? keepOrder(inputs, key, n) : scatter(inputs, key, n);
  }

  long from(NumberedRecords items) throws IOException {
    long n = items.count();
    long limit = selection.limitFor(n);
    if (selection.mode() == Mode.REPEAT) {
      return repeat(List.of(items), limit);
    } else if (limit != RecordJob.ALL && Long.compareUnsigned(n, limit) > 0) {
      BatchBuilder out = gather(0, limit);
      for (long position : positions(n, sampleSize(limit))) {
        items.copy(position, out);
      }
      out.flush();
      return limit;
    } else if (items instanceof RangeRecords range && !fitsArrays(n)) {
      return from(List.of(range.asInput(storage, listener)));
    }
    BatchBuilder out = gather(0, n);
    for (int number : order(engine.source().open(PERMUTATION, n), (int) n)) {
      items.copy(number, out);
    }
    out.flush();
    return n;
  }

  /** Makes record {@code order[k]} of each input the k-th. */
  long write(List<Input> inputs, int[] order) throws IOException {
    int n = order.length;
    opener.drew(new DrawnOrder.Swapped(order));
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      new Leaf(input.dialect(), n).write(input.whole(), order, gather(i, n));
    }
    return n;
  }

  private long scatter(List<Input> inputs, ChildKey key, long counted) throws IOException {
    long n = counted;
    opener.drew(new DrawnOrder.Scattered(key));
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
    boolean streams = inputs.size() == 1 && (k < LARGE_SAMPLE || !first.isCheapToCount());
    long[] positions = streams ? new long[0] : positions(first.count(RecordJob.ALL), k);
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      RecordPicker sample =
          streams
              ? new RecordPicker.OfStream(storage, engine, selection, k)
              : new RecordPicker.AtPositions(storage, input.dialect(), positions);
      if (k > 0) {
        OrderedWorkers.pump(input.records(), sample, storage.turnSize(), engine.threads());
      }
      sample.write(gather(i, k));
    }
    return k;
  }

  /** "Repeats" of docs/seeded-order.md. */
  private long repeat(List<NumberedRecords> lists, long limit) throws IOException {
    long n = lists.get(0).count();
    if (n == 0 && limit > 0) {
      throw new IllegalArgumentException("there are no records to repeat");
    }
    BatchBuilder[] outs = new BatchBuilder[lists.size()];
    for (int i = 0; i < outs.length; i++) {
      outs[i] = gather(i, limit);
    }
    LongSupplier numbers = repeats(n, limit);
    for (long done = 0; done < limit; done++) {
      long number = numbers.getAsLong();
      for (int i = 0; i < outs.length; i++) {
        lists.get(i).copy(number, outs[i]);
      }
    }
    for (BatchBuilder out : outs) {
      out.flush();
    }
    return limit;
  }

  private LongSupplier repeats(long n, long count) {
    Words words = engine.source().open(REPEAT, n);
    if (!selection.keepsOrder()) {
      return () -> Uniform.below(words, n);
    }
    long[] numbers = new long[sampleSize(count)];
    Arrays.setAll(numbers, i -> Uniform.below(words, n));
    return Arrays.stream(sorted(numbers)).iterator()::nextLong;
  }

  private int[] order(Words words, int n) {
    int[] order = direction.sources(engine.permutation(words, n), n);
    selection.sortParts(n, (from, to) -> Arrays.sort(order, from, to));
    return order;
  }

  private long[] positions(long n, int k) {
    return sorted(PositionDraw.positions(engine, n, k));
  }

  /** Flipping the sign bit makes the signed order the unsigned one. */
  private long[] sorted(long[] positions) {
    if (selection.keepsOrder()) {
      Arrays.setAll(positions, i -> positions[i] ^ Long.MIN_VALUE);
      selection.sortParts(positions.length, (from, to) -> Arrays.sort(positions, from, to));
      Arrays.setAll(positions, i -> positions[i] ^ Long.MIN_VALUE);
    }
    return positions;
  }

  private static int sampleSize(long limit) {
    Limits.requireSize("the sample size", limit, 40);
    return (int) limit;
  }

  /** The order, the scatter's copy of it, and its inverse. */
  private boolean fitsArrays(long n) {
    return n >= 0 && n <= Math.min(Limits.MAX_ARRAY, storage.poolBytes / (3 * Integer.BYTES));
  }

  static void requireEqualCounts(List<Input> inputs) throws IOException {
    Input first = inputs.get(0);
    long n = first.count(RecordJob.ALL);
    for (Input input : inputs) {
      long count = input.count(RecordJob.ALL);
      if (count != n) {
        throw new IOException(
            "files shuffled together must have equally many records, but "
                + (first.name() + " has " + n)
                + (" and " + input.name() + " has " + count));
      }
      input.requireAlignedWith(first);
    }
  }

  private BatchBuilder gather(int input, long n) throws IOException {
    return new BatchBuilder(storage.batchSize(), opener.open(input, n));
  }
}

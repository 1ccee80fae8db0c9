package dev.lehmer.internal.records;

import static dev.lehmer.internal.words.WordSource.PERMUTATION;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.records.Selection.Mode;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Buckets;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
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

  /** Leaves an index room to grow within the size of an array. */
  private static final int MOST_INDEXED = 1 << 30;

  private final Selection selection;
  private final Engine engine;
  private final Storage storage;
  private final Listener listener;
  private final SinkOpener opener;
  private final Direction direction;

  /** The first input's records are noted here as they are counted, which spares a second scan. */
  private RecordIndex index;

  RecordDraw(
      Selection selection, Engine engine, Storage storage, Listener listener, SinkOpener opener) {
    this.selection = selection;
    this.engine = engine;
    this.storage = storage;
    this.listener = listener;
    this.opener = opener;
    index = new RecordIndex(storage);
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
      return repeat(inputs, limit, uniformRepeats(first.count(RecordJob.ALL), limit));
    } else if (limit != RecordJob.ALL && first.count(limit) > limit) {
      return sample(inputs, sampleSize(limit));
    }
    // A scatter with a seed needs to know only that there are more records than a leaf's.
    boolean needsCount =
        engine.source().dependsOnSize()
            || direction == Direction.BACKWARD
            || selection.keepsOrder();
    long n = index(first, needsCount);
    if (n <= engine.layout().leaf() || fitsMemory(inputs, n)) {
      return write(inputs, shuffle((int) n));
    }
    index = new RecordIndex(storage);
    n = needsCount ? first.count(RecordJob.ALL) : n;
    ChildKey key = new ChildKey(engine.source().open(PERMUTATION, n));
    return selection.keepsOrder() ? keepOrder(inputs, key, n) : scatter(inputs, key, n);
  }

  long from(NumberedRecords items) throws IOException {
    long n = items.count();
    long limit = selection.limitFor(n);
    if (selection.mode() == Mode.REPEAT) {
      return writeRepeats(List.of(items), limit, uniformRepeats(n, limit));
    } else if (limit != RecordJob.ALL && Long.compareUnsigned(n, limit) > 0) {
      BatchBuilder out = output(0, limit);
      for (long position : positions(n, sampleSize(limit))) {
        items.copy(position, out);
      }
      out.flush();
      return limit;
    } else if (items instanceof RangeRecords range && !fits(n, 0)) {
      return from(List.of(range.asInput(storage, listener)));
    }
    BatchBuilder out = output(0, n);
    for (int number : sortedIfWanted(shuffle((int) n), (int) n)) {
      items.copy(number, out);
    }
    out.flush();
    return n;
  }

  /** Reads all inputs to their ends, ready for {@link #write}. */
  void indexAll(List<Input> inputs) throws IOException {
    inputs.get(0).count(RecordJob.ALL, index);
    requireEqualCounts(inputs);
  }

  /** Makes record {@code drawn[k]} of each input the k-th, or keeps the input's order if wanted. */
  long write(List<Input> inputs, int[] drawn) throws IOException {
    int n = (int) inputs.get(0).count(RecordJob.ALL);
    int[] order = sortedIfWanted(drawn, n);
    opener.drew(new DrawnOrder.Swapped(order));
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      Spool records = input.whole();
      if (i > 0 || index.count() != n) {
        index.scan(records, input.dialect().scanner());
      }
      index.write(records, order, engine.threads(), opener.open(i, order.length));
    }
    return order.length;
  }

  /** Writes the records of the i-th input that are at these positions, in one pass over it. */
  void pick(List<Input> inputs, int i, long[] positions) throws IOException {
    Input input = inputs.get(i);
    RecordPicker picker = new RecordPicker.AtPositions(storage, input.dialect(), positions);
    pick(input, picker, i, positions.length);
  }

  /** Writes so many records of each input, at the positions that come from {@code draws}. */
  long repeat(List<Input> inputs, long count, LongSupplier draws) throws IOException {
    List<NumberedRecords> lists = new ArrayList<>();
    for (Input input : inputs) {
      lists.add(NumberedRecords.of(input, storage));
    }
    return writeRepeats(lists, count, draws);
  }

  /**
   * Counts and indexes a leaf's records, and then goes on while all seem to fit in memory. A stream
   * is not held longer than it must be: dealing it into buckets overlaps with reading it.
   */
  private long index(Input input, boolean needsCount) throws IOException {
    long n = input.count(engine.layout().leaf(), index);
    while (!input.isCounted() && (needsCount || input.isCheapToCount())) {
      long expected = (long) (1.01 * n * input.expectedBytes() / input.countedBytes());
      if (!fits(expected, input.expectedBytes())) {
        break;
      }
      index.reserve(expected);
      n = input.count(Math.max(expected, n + n / 8), index);
    }
    return n;
  }

  private boolean fitsMemory(List<Input> inputs, long n) {
    long bytes = 0;
    for (Input input : inputs) {
      bytes += input.countedBytes();
    }
    return inputs.get(0).isCounted() && fits(n, bytes);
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
    if (inputs.size() == 1 && (k < LARGE_SAMPLE || !first.isCheapToCount())) {
      pick(first, new RecordPicker.OfStream(storage, engine, selection, k), 0, k);
      return k;
    }
    long[] positions = positions(first.count(RecordJob.ALL), k);
    for (int i = 0; i < inputs.size(); i++) {
      pick(inputs, i, positions);
    }
    return k;
  }

  private void pick(Input input, RecordPicker picker, int i, int k) throws IOException {
    if (k > 0) {
      OrderedWorkers.pump(input.records(), picker, storage.turnSize(), engine.threads());
    }
    picker.write(output(i, k));
  }

  /** "Repeats" of docs/seeded-order.md. */
  private LongSupplier uniformRepeats(long n, long count) {
    if (n == 0 && count > 0) {
      throw new IllegalArgumentException("there are no records to repeat");
    }
    Words words = engine.source().open(REPEAT, n);
    return () -> Uniform.below(words, n);
  }

  private long writeRepeats(List<NumberedRecords> lists, long count, LongSupplier draws)
      throws IOException {
    LongSupplier numbers = draws;
    if (selection.keepsOrder()) {
      long[] all = new long[sampleSize(count)];
      Arrays.setAll(all, i -> draws.getAsLong());
      numbers = Arrays.stream(sorted(all)).iterator()::nextLong;
    }
    BatchBuilder[] outs = new BatchBuilder[lists.size()];
    for (int i = 0; i < outs.length; i++) {
      outs[i] = output(i, count);
    }
    for (long done = 0; done < count; done++) {
      long number = numbers.getAsLong();
      for (int i = 0; i < outs.length; i++) {
        lists.get(i).copy(number, outs[i]);
      }
    }
    for (BatchBuilder out : outs) {
      out.flush();
    }
    return count;
  }

  private int[] shuffle(int n) {
    return direction.sources(engine.permutation(engine.source().open(PERMUTATION, n), n), n);
  }

  /** If the order is to be kept, sorts each part of distinct positions below n, in linear time. */
  private int[] sortedIfWanted(int[] order, int n) {
    if (!selection.keepsOrder()) {
      return order;
    }
    long[] sizes = selection.partSizes().apply(order.length);
    int[] next = new int[sizes.length];
    int[] partOf = new int[n];
    Arrays.fill(partOf, -1);
    for (int part = 0, k = 0; part < sizes.length; part++) {
      for (next[part] = k; k < next[part] + sizes[part]; k++) {
        partOf[order[k]] = part;
      }
    }
    for (int record = 0; record < n; record++) {
      if (partOf[record] >= 0) {
        order[next[partOf[record]]++] = record;
      }
    }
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

  /** Whether an unsigned number of records, with so many bytes, can be ordered by an index. */
  private boolean fits(long n, long bytes) {
    long room = (storage.poolBytes - bytes) / RecordIndex.BYTES_PER_RECORD;
    return n >= 0 && n <= Math.min(MOST_INDEXED, room);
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

  /** Starts the output of an input, which will be {@code n} records. */
  BatchBuilder output(int input, long n) throws IOException {
    return new BatchBuilder(storage.batchSize(), opener.open(input, n));
  }
}

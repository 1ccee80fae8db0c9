package dev.lehmer.internal.records;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Buckets;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.BucketLabels;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.shuffle.Swaps;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * "More than 2^20 items" of docs/seeded-order.md for records, and its inverse. Buckets are spools,
 * so the same steps serve a stream in memory and any input on disk.
 */
final class RecordScatter {
  private final Storage storage;
  private final Dialect dialect;
  private final ScatterLayout layout;
  private final int threads;

  RecordScatter(Storage storage, Dialect dialect, Engine engine) {
    this.storage = storage;
    this.dialect = dialect;
    layout = engine.layout();
    threads = engine.threads();
  }

  /** The first half of a shuffle, after which the number of records is known. */
  Buckets scatter(Batch.Source records, ChildKey key) throws IOException {
    Buckets buckets = new Buckets(storage, new BucketLabels(key, layout, 0)::next);
    OrderedWorkers.pump(records, buckets, storage.pumpSize(), threads);
    return buckets;
  }

  /** The second half: each bucket in turn, shuffled or restored by its own words. */
  void write(Buckets buckets, ChildKey key, Direction direction, Batch.Sink sink)
      throws IOException {
    boolean spilled = buckets.settle();
    Spool[] spools = buckets.spools;
    for (int t = 0; t < BUCKETS; ) {
      int end = t;
      while (end < BUCKETS && spools[end].records <= layout.leaf()) {
        end++;
      }
      if (end > t) {
        int first = t;
        long room = spilled ? storage.poolBytes : Long.MAX_VALUE;
        writeLeaves(
            Arrays.copyOfRange(spools, first, end),
            i -> key.bucket(first + i),
            direction,
            room,
            sink);
        t = end;
        continue;
      }
      ChildKey inner = new ChildKey(key.bucket(t));
      Spool large = spools[t++];
      Batch.Source records = large.drain(dialect.scanner());
      if (direction == Direction.FORWARD) {
        write(scatter(records, inner), inner, direction, sink);
      } else {
        undo(records, large.records, inner, Listener.NONE, sink);
      }
    }
  }

  /** Cuts the records into the buckets they came from, restores each, and deals them back. */
  void undo(Batch.Source records, long n, ChildKey key, Listener listener, Batch.Sink sink)
      throws IOException {
    long[] sizes = new long[BUCKETS];
    BucketLabels labels = new BucketLabels(key, layout, 0);
    for (long i = 0; i < n; i++) {
      sizes[labels.next()]++;
    }
    Buckets shuffled = new Buckets(storage, new Runs(sizes));
    OrderedWorkers.pump(records, shuffled, storage.pumpSize(), threads);

    Buckets restored = new Buckets(storage, new Runs(sizes));
    if (shuffled.settle()) {
      for (Spool spool : restored.spools) {
        spool.limitMemory(storage.pageSize);
      }
    }
    write(
        shuffled,
        key,
        Direction.BACKWARD,
        batch -> {
          restored.accept(batch);
          listener.progress(Listener.Step.SHUFFLING, restored.records(), n);
        });
    merge(restored.spools, n, new BucketLabels(key, layout, 0), sink);
  }

  private void merge(Spool[] spools, long n, BucketLabels labels, Batch.Sink sink)
      throws IOException {
    Cursor[] cursors = new Cursor[BUCKETS];
    for (int t = 0; t < BUCKETS; t++) {
      cursors[t] = new Cursor(spools[t].drain(dialect.scanner()), storage.pageSize / 8);
    }
    BatchBuilder out = new BatchBuilder(storage.batchSize(), sink);
    for (long i = 0; i < n; i++) {
      cursors[labels.next()].moveRecord(out);
    }
    out.flush();
    for (Spool spool : spools) {
      spool.free();
    }
  }

  /**
   * Writes buckets that need no further scatter, working on as many at once as have room.
   *
   * @param room the memory for the buckets' bytes
   */
  private void writeLeaves(
      Spool[] leaves, IntFunction<Words> words, Direction direction, long room, Batch.Sink sink)
      throws IOException {
    int records = (int) Arrays.stream(leaves).mapToLong(leaf -> leaf.records).max().orElse(0);
    long bytes = Arrays.stream(leaves).mapToLong(Spool::size).max().orElse(0);
    long indexBytes = (long) records * RecordIndex.BYTES_PER_RECORD;
    long fitting =
        Math.min(
            room / (bytes + storage.pageSize),
            storage.workBytes / (indexBytes + 4L * storage.batchSize()));
    int workers = Storage.clamp(fitting, 1, Math.min(threads, leaves.length));
    // A thread that can gather its whole bucket need not wait for its turn before it is done.
    long spare = workers == 1 ? 0 : (storage.workBytes / workers - indexBytes) / 2;
    int capacity = (int) Math.min(bytes, Storage.clamp(spare, storage.batchSize(), 1 << 25));
    Supplier<OrderedWorkers.Producer> producers =
        () -> {
          RecordIndex index = new RecordIndex(storage);
          index.reserve(records);
          Swaps swaps = new Swaps();
          int[] order = new int[records];
          return (number, out) -> {
            Spool leaf = leaves[number];
            int n = (int) leaf.records;
            Arrays.setAll(order, i -> i);
            swaps.shuffle(words.apply(number), ArrayLoops.INTS, order, 0, n);
            leaf.load();
            index.scan(leaf, dialect.scanner());
            index.copy(leaf, direction.sources(order, n), 0, n, out);
            leaf.free();
          };
        };
    OrderedWorkers.produce(workers, leaves.length, capacity, producers, sink);
  }

  /** Labels the first {@code sizes[0]} records 0, the next {@code sizes[1]} 1, and so on. */
  static final class Runs implements IntSupplier {
    private final long[] sizes;
    private int label = -1;
    private long left;

    Runs(long[] sizes) {
      this.sizes = sizes;
    }

    @Override
    public int getAsInt() {
      while (left == 0 && label < sizes.length - 1) {
        left = sizes[++label];
      }
      left--;
      return label;
    }
  }

  /** Hands out the records of a source one at a time. */
  private static final class Cursor {
    private final Batch.Source source;
    private final Batch batch;
    private int next;

    Cursor(Batch.Source source, int batchSize) {
      this.source = source;
      batch = new Batch(batchSize);
    }

    void moveRecord(BatchBuilder out) throws IOException {
      while (next == batch.count) {
        out.append(batch.data, batch.start(next), batch.length);
        if (!source.next(batch)) {
          throw new IllegalStateException("a bucket has fewer records than labels");
        }
        next = 0;
      }
      out.append(batch.data, batch.start(next), batch.ends[next]);
      out.endRecord();
      next++;
    }
  }
}

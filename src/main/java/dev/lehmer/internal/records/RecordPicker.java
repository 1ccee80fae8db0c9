package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.records.SampledRecords.Span;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.Reservoir;
import java.io.IOException;
import java.util.Arrays;

/** Keeps some of the records that go by. Both kinds give the sample of {@code Shuffler.sample}. */
abstract class RecordPicker implements Batch.Sink {
  final Spool kept;

  /** The number of records that have gone by. */
  long position;

  private boolean inRecord;
  private boolean keeping;

  private RecordPicker(Storage storage) {
    kept = new Spool(storage);
  }

  /** Whether to keep the next record. */
  abstract boolean wantsNext();

  /** The record has gone by. If it was wanted, it is now the last in {@link #kept}. */
  void passed(boolean wanted) {}

  /** Writes the sample in its order. */
  abstract void write(BatchBuilder out) throws IOException;

  @Override
  public final void accept(Batch batch) throws IOException {
    for (int i = 0; i < batch.count; i++) {
      take(batch, batch.start(i), batch.ends[i]);
      inRecord = false;
      kept.records += keeping ? 1 : 0;
      passed(keeping);
      position++;
    }
    if (batch.start(batch.count) < batch.length) {
      take(batch, batch.start(batch.count), batch.length);
    }
  }

  private void take(Batch batch, int from, int to) throws IOException {
    keeping = inRecord ? keeping : wantsNext();
    inRecord = true;
    if (keeping) {
      kept.append(batch.data, from, to - from);
    }
  }

  /** For a stream of unknown length. */
  static final class OfStream extends RecordPicker {
    private final Reservoir<Span> reservoir;
    private final SampledRecords sampled;
    private final Selection selection;

    OfStream(Storage storage, Engine engine, Selection selection, int k) {
      super(storage);
      reservoir = new Reservoir<>(engine, k);
      sampled = new SampledRecords(kept, k);
      this.selection = selection;
    }

    @Override
    boolean wantsNext() {
      return reservoir.wantsNext();
    }

    @Override
    void passed(boolean wanted) {
      if (wanted) {
        reservoir.add(sampled.endRecord(position));
      } else {
        reservoir.skip();
      }
    }

    @Override
    void write(BatchBuilder out) throws IOException {
      sampled.write(reservoir.finish(), selection, out);
    }
  }

  /** For positions that are known beforehand. */
  static final class AtPositions extends RecordPicker {
    private final Storage storage;
    private final Dialect dialect;
    private final long[] positions;
    private final long[] sorted;

    AtPositions(Storage storage, Dialect dialect, long[] positions) {
      super(storage);
      this.storage = storage;
      this.dialect = dialect;
      this.positions = positions;
      sorted = positions.clone();
      Arrays.sort(sorted);
    }

    @Override
    boolean wantsNext() {
      return kept.records < sorted.length && sorted[(int) kept.records] == position;
    }

    @Override
    void write(BatchBuilder out) throws IOException {
      int[] order = new int[positions.length];
      Arrays.setAll(order, i -> Arrays.binarySearch(sorted, positions[i]));
      RecordIndex index = new RecordIndex(storage);
      kept.load();
      index.scan(kept, dialect.scanner());
      index.copy(kept, order, 0, order.length, out);
      out.flush();
      kept.free();
    }
  }
}

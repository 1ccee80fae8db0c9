package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.records.SampledRecords.Span;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Dealer;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.Reservoir;
import java.io.IOException;
import java.util.Arrays;

/** Keeps some of the records that go by. Both kinds give the sample of {@code Shuffler.sample}. */
abstract class RecordPicker extends Dealer {
  private static final int PASSED_OVER = 0;
  private static final int KEPT = 1;

  final Spool kept;

  /** The number of records that have gone by. */
  long position;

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
  protected final int nextLabel() {
    return wantsNext() ? KEPT : PASSED_OVER;
  }

  @Override
  protected final void append(int label, byte[] bytes, int from, int to) throws IOException {
    if (label == KEPT) {
      kept.append(bytes, from, to - from);
    }
  }

  @Override
  protected final void endRecord(int label) {
    kept.records += label == KEPT ? 1 : 0;
    passed(label == KEPT);
    position++;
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

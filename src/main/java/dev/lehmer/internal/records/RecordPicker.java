package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.Reservoir;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Keeps some of the records that go by. Both kinds give the sample of {@code Shuffler.sample}. */
abstract class RecordPicker implements Batch.Sink {
  final Spool kept;
  private boolean inRecord;
  private boolean keeping;

  private RecordPicker(Storage storage) {
    kept = new Spool(storage);
  }

  /** Whether to keep the next record. */
  abstract boolean wantsNext();

  /** The record that was not wanted has gone by. */
  abstract void skipped();

  /** The record that was wanted is now the last in {@link #kept}. */
  abstract void added();

  /** Writes the sample in its order. */
  abstract void write(BatchBuilder out) throws IOException;

  @Override
  public final void accept(Batch batch) throws IOException {
    for (int i = 0; i < batch.count; i++) {
      take(batch, batch.start(i), batch.ends[i]);
      inRecord = false;
      if (keeping) {
        kept.records++;
        added();
      } else {
        skipped();
      }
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
    private static final long LEAST_MEMORY = 4 << 20;

    private record Span(long start, long end) {}

    private final Reservoir<Span> reservoir;
    private final Selection selection;
    private final int k;
    private long start;

    OfStream(Storage storage, Engine engine, Selection selection, int k) {
      super(storage);
      reservoir = new Reservoir<>(engine, k);
      this.selection = selection;
      this.k = k;
    }

    @Override
    boolean wantsNext() {
      return reservoir.wantsNext();
    }

    @Override
    void skipped() {
      reservoir.skip();
    }

    @Override
    void added() {
      reservoir.add(new Span(start, kept.size()));
      start = kept.size();
      if (kept.records == k) {
        // About k · ln(n/k) records are kept in all, most of them only to be replaced.
        kept.limitMemory(Math.max(LEAST_MEMORY, 4 * start));
      }
    }

    @Override
    void write(BatchBuilder out) throws IOException {
      List<Span> spans = reservoir.finish();
      selection.sortParts(
          k, (from, to) -> spans.subList(from, to).sort(Comparator.comparingLong(Span::start)));
      for (Span span : spans) {
        out.add(kept, span.start(), span.end());
      }
      out.flush();
    }
  }

  /** For positions that are known beforehand. */
  static final class AtPositions extends RecordPicker {
    private final Dialect dialect;
    private final long[] positions;
    private final long[] sorted;
    private long seen;

    AtPositions(Storage storage, Dialect dialect, long[] positions) {
      super(storage);
      this.dialect = dialect;
      this.positions = positions;
      sorted = positions.clone();
      Arrays.sort(sorted);
    }

    @Override
    boolean wantsNext() {
      return kept.records < sorted.length && sorted[(int) kept.records] == seen;
    }

    @Override
    void skipped() {
      seen++;
    }

    @Override
    void added() {
      seen++;
    }

    @Override
    void write(BatchBuilder out) throws IOException {
      int[] order = new int[positions.length];
      Arrays.setAll(order, i -> Arrays.binarySearch(sorted, positions[i]));
      new Leaf(dialect, order.length).write(kept, order, out);
    }
  }
}

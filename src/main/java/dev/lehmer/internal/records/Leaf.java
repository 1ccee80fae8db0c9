package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Spool;
import java.io.IOException;

/**
 * Writes the records of a spool in a given order. It needs memory only for their offsets: records
 * that do not fit are read from the file one by one. Not thread-safe.
 */
final class Leaf {
  private static final int RUN = 256;

  private final Dialect dialect;
  private final Batch batch = new Batch(1 << 14);
  private final long[] starts;
  private final long[] spans = new long[2 * RUN];

  Leaf(Dialect dialect, int mostRecords) {
    this.dialect = dialect;
    starts = new long[mostRecords + 1];
  }

  /** Makes record {@code order[k]} the k-th, and frees the spool. */
  void write(Spool spool, int[] order, BatchBuilder out) throws IOException {
    spool.load();
    int n = index(spool);
    for (int from = 0; from < n; from += RUN) {
      write(spool, order, from, Math.min(RUN, n - from), out);
    }
    spool.free();
    out.flush();
  }

  private int index(Spool spool) throws IOException {
    Batch.Source reader = spool.reader(dialect.scanner());
    int n = 0;
    for (long offset = 0; reader.next(batch); offset += batch.length) {
      note(n, offset);
      n += batch.count;
    }
    return n;
  }

  private void note(int before, long offset) {
    for (int i = 0; i < batch.count; i++) {
      starts[before + i + 1] = offset + batch.ends[i];
    }
  }

  private void write(Spool spool, int[] order, int from, int count, BatchBuilder out)
      throws IOException {
    // In a loop of their own, the cache misses of the lookups overlap.
    for (int k = 0; k < count; k++) {
      spans[2 * k] = starts[order[from + k]];
      spans[2 * k + 1] = starts[order[from + k] + 1];
    }
    for (int k = 0; k < count; k++) {
      out.add(spool, spans[2 * k], spans[2 * k + 1]);
    }
  }
}

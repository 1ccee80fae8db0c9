package dev.lehmer.internal.records.store;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import dev.lehmer.internal.formats.Batch;
import java.io.IOException;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Appends each record to the spool that its label names. Not thread-safe. */
public final class Buckets implements Batch.Sink {
  public final Spool[] spools = new Spool[BUCKETS];

  private final Storage storage;
  private final IntSupplier labels;

  /** Where the record that the last batch left unfinished is going. */
  private @Nullable Spool unfinished;

  public Buckets(Storage storage, IntSupplier labels) {
    this.storage = storage;
    this.labels = labels;
    for (int t = 0; t < BUCKETS; t++) {
      spools[t] = new Spool(storage);
    }
  }

  @Override
  public void accept(Batch batch) throws IOException {
    int first = 0;
    if (unfinished != null && batch.count > 0) {
      unfinished.append(batch.data, 0, batch.ends[first++]);
      unfinished.records++;
      unfinished = null;
    }
    // Short calls let the JIT compile this loop early, and once.
    for (; first < batch.count; first += 256) {
      distribute(batch, first, Math.min(batch.count, first + 256));
    }
    int rest = batch.start(batch.count);
    if (rest < batch.length) {
      if (unfinished == null) {
        unfinished = spools[labels.getAsInt()];
      }
      unfinished.append(batch.data, rest, batch.length - rest);
    }
  }

  @Override
  public void prepare() {
    storage.prepare();
  }

  /** If any bucket has spilled, all do: each will need the pool to itself. Returns whether so. */
  public boolean settle() throws IOException {
    boolean spilled = false;
    for (Spool spool : spools) {
      spilled |= spool.isSpilled();
    }
    for (int t = 0; spilled && t < BUCKETS; t++) {
      spools[t].spill();
    }
    return spilled;
  }

  public long records() {
    long records = 0;
    for (Spool spool : spools) {
      records += spool.records;
    }
    return records;
  }

  private void distribute(Batch batch, int from, int to) throws IOException {
    int start = batch.start(from);
    for (int i = from; i < to; i++) {
      Spool spool = spools[labels.getAsInt()];
      int end = batch.ends[i];
      spool.append(batch.data, start, end - start);
      spool.records++;
      start = end;
    }
  }
}

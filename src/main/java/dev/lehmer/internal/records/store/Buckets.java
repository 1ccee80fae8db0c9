package dev.lehmer.internal.records.store;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import java.io.IOException;
import java.util.function.IntSupplier;

/** Appends each record to the spool that its label names. Not thread-safe. */
public final class Buckets extends Dealer {
  public final Spool[] spools = new Spool[BUCKETS];

  private final Storage storage;
  private final IntSupplier labels;

  public Buckets(Storage storage, IntSupplier labels) {
    this.storage = storage;
    this.labels = labels;
    for (int t = 0; t < BUCKETS; t++) {
      spools[t] = new Spool(storage);
    }
  }

  @Override
  protected int nextLabel() {
    return labels.getAsInt();
  }

  @Override
  protected void append(int label, byte[] bytes, int from, int to) throws IOException {
    spools[label].append(bytes, from, to - from);
  }

  @Override
  protected void endRecord(int label) {
    spools[label].records++;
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
}

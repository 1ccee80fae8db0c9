package dev.lehmer.internal.records.store;

import dev.lehmer.internal.formats.Batch;
import java.io.IOException;

/** Labels each record that goes by, and hands on its bytes under that label. Not thread-safe. */
public abstract class Dealer implements Batch.Sink {
  private static final int NONE = -1;

  /** The label of the record that the last batch left unfinished. */
  private int unfinished = NONE;

  /** The label of the next record, which is not negative. */
  protected abstract int nextLabel();

  /** Takes a record, or a piece of one that spans batches. */
  protected abstract void append(int label, byte[] bytes, int from, int to) throws IOException;

  /** Follows a record's last piece. */
  protected void endRecord(int label) throws IOException {}

  @Override
  public final void accept(Batch batch) throws IOException {
    int first = 0;
    if (unfinished != NONE && batch.count > 0) {
      append(unfinished, batch.data, 0, batch.ends[first++]);
      endRecord(unfinished);
      unfinished = NONE;
    }
    // Short calls let the JIT compile this loop early, and once.
    for (; first < batch.count; first += 256) {
      deal(batch, first, Math.min(batch.count, first + 256));
    }
    if (batch.start(batch.count) < batch.length) {
      unfinished = unfinished == NONE ? nextLabel() : unfinished;
      append(unfinished, batch.data, batch.start(batch.count), batch.length);
    }
  }

  private void deal(Batch batch, int from, int to) throws IOException {
    int start = batch.start(from);
    for (int i = from; i < to; i++) {
      int label = nextLabel();
      int end = batch.ends[i];
      append(label, batch.data, start, end);
      endRecord(label);
      start = end;
    }
  }
}

package dev.lehmer.internal.records.store;

import dev.lehmer.internal.formats.Batch;
import java.io.IOException;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Hands each record to the sink that its label names. Not thread-safe. */
public final class Dealer implements Batch.Sink {
  private final BatchBuilder[] parts;
  private final IntSupplier labels;

  /** Where the record that the last batch left unfinished is going. */
  private @Nullable BatchBuilder unfinished;

  public Dealer(Storage storage, List<? extends Batch.Sink> sinks, IntSupplier labels) {
    int capacity = Storage.clamp(storage.workBytes / 8 / sinks.size(), 256, storage.batchSize());
    parts =
        sinks.stream().map(sink -> new BatchBuilder(capacity, sink)).toArray(BatchBuilder[]::new);
    this.labels = labels;
  }

  @Override
  public void accept(Batch batch) throws IOException {
    for (int i = 0; i < batch.count; i++) {
      append(batch, batch.start(i), batch.ends[i]).endRecord();
      unfinished = null;
    }
    if (batch.start(batch.count) < batch.length) {
      unfinished = append(batch, batch.start(batch.count), batch.length);
    }
  }

  public void flush() throws IOException {
    for (BatchBuilder part : parts) {
      part.flush();
    }
  }

  private BatchBuilder append(Batch batch, int from, int to) throws IOException {
    BatchBuilder part = unfinished != null ? unfinished : parts[labels.getAsInt()];
    part.append(batch.data, from, to);
    return part;
  }
}

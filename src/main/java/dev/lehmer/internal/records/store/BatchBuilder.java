package dev.lehmer.internal.records.store;

import dev.lehmer.internal.formats.Batch;
import java.io.IOException;

/** Puts records together into batches for a sink. Not thread-safe. */
public final class BatchBuilder {
  /** A batch has room for the ends of records that are so long on average. */
  static final int LEAST_MEAN = 16;

  private final Batch batch;
  private final Batch.Sink sink;

  /** Keeps the JIT from dropping the reads that only fetch records into the cache. */
  @SuppressWarnings("unused")
  private int touched;

  public BatchBuilder(int capacity, Batch.Sink sink) {
    batch = new Batch(capacity);
    batch.reserve(capacity / LEAST_MEAN + 1);
    this.sink = sink;
  }

  /** Adds so many records of a spool, each given by its start and its end. */
  void add(Spool spool, long[] spans, int count) throws IOException {
    touched = spool.touch(spans, count);
    for (int k = 0; k < count; k++) {
      add(spool, spans[2 * k], spans[2 * k + 1]);
    }
  }

  /** Adds the record that is {@code spool[start, end)}. */
  public void add(Spool spool, long start, long end) throws IOException {
    long position = start;
    while (end - position > batch.data.length - batch.length) {
      position += fill(spool, position);
    }
    spool.readPadded(position, batch.data, batch.length, (int) (end - position));
    batch.length += (int) (end - position);
    endRecord();
  }

  /** Adds bytes to the current record. */
  public void append(byte[] bytes, int from, int to) throws IOException {
    if (to - from <= Spool.SHORT
        && batch.data.length - batch.length >= Spool.SHORT
        && bytes.length - from >= Spool.SHORT) {
      System.arraycopy(bytes, from, batch.data, batch.length, Spool.SHORT);
      batch.length += to - from;
    } else {
      appendInPieces(bytes, from, to);
    }
  }

  private void appendInPieces(byte[] bytes, int from, int to) throws IOException {
    for (int at = from, count; at < to; at += count) {
      if (batch.length == batch.data.length) {
        flush();
      }
      count = Math.min(to - at, batch.data.length - batch.length);
      System.arraycopy(bytes, at, batch.data, batch.length, count);
      batch.length += count;
    }
  }

  public void endRecord() throws IOException {
    batch.ends[batch.count++] = batch.length;
    if (batch.count == batch.ends.length) {
      flush();
    }
  }

  public void flush() throws IOException {
    if (batch.length > 0) {
      sink.accept(batch);
      batch.length = 0;
      batch.count = 0;
    }
  }

  private int fill(Spool spool, long position) throws IOException {
    int room = batch.data.length - batch.length;
    spool.read(position, batch.data, /* from= */ batch.length, /* length= */ room);
    batch.length += room;
    flush();
    return room;
  }
}

package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.compression.Compression;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Dealer;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.SpoolBytes;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes each record of one input to the outputs that take its part. Not thread-safe. */
final class PartWriter implements Batch.Sink {
  /** An encoder takes about 10 MB, and all together may have a sixth of the heap. */
  private static final long MOST_ENCODERS =
      Math.max(1, Runtime.getRuntime().maxMemory() / (60 << 20));

  private final Input input;
  private final List<Destination> outputs;
  private final SplitJob.Shape shape;
  private final Supplier<IntSupplier> parts;
  private final Storage storage;
  private final Listener listener;
  private final long total;

  /** How many outputs are written in one pass over the records. */
  private final int atOnce;

  /** The byte-order mark and the header. */
  private final byte[] front;

  /** The records, if there is more than one pass. */
  private final Spool held;

  private final Pass first;
  private long written;

  /** Each supplier from {@code parts} gives the part of one record after another. */
  PartWriter(
      Input input,
      List<Destination> outputs,
      SplitJob.Shape shape,
      Supplier<IntSupplier> parts,
      long total,
      Storage storage,
      Listener listener)
      throws IOException {
    this.input = input;
    this.outputs = outputs;
    this.shape = shape;
    this.parts = parts;
    this.storage = storage;
    this.listener = listener;
    this.total = total;
    boolean packed = outputs.stream().anyMatch(out -> Compression.ofName(out.name()) != null);
    atOnce = (int) Math.min(outputs.size(), packed ? MOST_ENCODERS : Integer.MAX_VALUE);
    front = SpoolBytes.takeAll(input.front());
    held = Spool.forNotes(storage);
    first = new Pass(0);
    if (total == 0) {
      finish();
    }
  }

  @Override
  public void accept(Batch batch) throws IOException {
    first.accept(batch);
    if (atOnce < outputs.size()) {
      held.append(batch);
    }
    written += batch.count;
    report(0, written);
    if (batch.count > 0 && written == total) {
      finish();
    }
  }

  private void finish() throws IOException {
    first.finish();
    Batch batch = new Batch(storage.batchSize());
    for (int from = atOnce; from < outputs.size(); from += atOnce) {
      Pass pass = new Pass(from);
      Batch.Source records = held.reader(input.dialect().scanner());
      for (long done = 0; records.next(batch); done += batch.count) {
        pass.accept(batch);
        report(from / atOnce, done);
      }
      pass.finish();
    }
    held.free();
  }

  private void report(int pass, long done) {
    int passes = (outputs.size() + atOnce - 1) / atOnce;
    listener.progress(Listener.Step.WRITING, pass * total + done, passes * total);
  }

  /** Writes some of the outputs. With folds, a record goes to several. */
  private final class Pass extends Dealer {
    private final List<Destination> own;
    private final BatchBuilder[] buffers;
    private final BatchBuilder[][] takers = new BatchBuilder[shape.parts()][];
    private final IntSupplier nextPart = parts.get();

    Pass(int from) throws IOException {
      own = outputs.subList(from, Math.min(outputs.size(), from + atOnce));
      for (Destination output : own) {
        output.write(front, 0, front.length);
      }
      int capacity = Storage.clamp(storage.workBytes / 8 / own.size(), 256, storage.batchSize());
      buffers =
          own.stream()
              .map(
                  output ->
                      new BatchBuilder(capacity, full -> output.write(full.data, 0, full.length)))
              .toArray(BatchBuilder[]::new);
      Arrays.setAll(
          takers,
          part ->
              IntStream.range(0, own.size())
                  .filter(i -> shape.takes(from + i, part))
                  .mapToObj(i -> buffers[i])
                  .toArray(BatchBuilder[]::new));
    }

    @Override
    protected int nextLabel() {
      return nextPart.getAsInt();
    }

    @Override
    protected void append(int part, byte[] bytes, int from, int to) throws IOException {
      for (BatchBuilder taker : takers[part]) {
        taker.append(bytes, from, to);
      }
    }

    void finish() throws IOException {
      for (int i = 0; i < buffers.length; i++) {
        buffers[i].flush();
        own.get(i).finish();
      }
    }
  }
}

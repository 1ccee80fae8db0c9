package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Dealer;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.SpoolBytes;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.text.Encoding;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntSupplier;

/**
 * Writes the parts of a scatter, each in the input's order. Undoing the scatter on a list of the
 * parts' numbers gives each record's part, and spills as any undoing does.
 */
final class InputOrder {
  private static final Dialect NUMBERS = new Dialect(Encoding.BYTES, RecordFormat.LINES);

  /** Each part that waits for its turn has a page open. */
  private static final int PARTS_PER_PASS = 128;

  private final Storage storage;
  private final int partCount;

  /** The number of each record's part, as a decimal line; empty if there is one part. */
  private final Spool numbers;

  InputOrder(ChildKey key, long[] sizes, Storage storage, Engine engine) throws IOException {
    this.storage = storage;
    partCount = sizes.length;
    numbers = new Spool(storage);
    if (partCount > 1) {
      Spool shuffled = shuffledNumbers(sizes);
      Batch.Source source = shuffled.drain(NUMBERS.scanner());
      new RecordScatter(storage, NUMBERS, engine)
          .undo(source, shuffled.records, key, Listener.NONE, numbers::append);
    }
  }

  /** The part of each record, from the first on. */
  IntSupplier parts() {
    if (partCount == 1) {
      return () -> 0;
    }
    SpoolBytes digits = new SpoolBytes(numbers);
    return () -> {
      int part = 0;
      for (int digit; (digit = digits.getAsInt()) != '\n'; ) {
        part = 10 * part + digit - '0';
      }
      return part;
    };
  }

  /** Gives the sink one part after another. */
  void write(Input input, Batch.Sink sink) throws IOException {
    Spool records = input.held();
    Dialect dialect = input.dialect();
    int batchSize = storage.batchSize();
    for (int first = 0; first < partCount; first += PARTS_PER_PASS) {
      Pass pass = new Pass(first, sink);
      OrderedWorkers.pump(records.reader(dialect.scanner()), pass, batchSize, 1);
      pass.out.flush();
      for (Spool spool : pass.waiting) {
        OrderedWorkers.pump(spool.drain(dialect.scanner()), sink, batchSize, 1);
      }
    }
    records.free();
  }

  private Spool shuffledNumbers(long[] sizes) throws IOException {
    Spool shuffled = new Spool(storage);
    shuffled.limitMemory(storage.poolBytes / 4);
    for (int part = 0; part < sizes.length; part++) {
      byte[] line = NUMBERS.encoding.encode(part + "\n");
      for (long i = 0; i < sizes[part]; i++) {
        shuffled.append(line, 0, line.length);
      }
      shuffled.records += sizes[part];
    }
    return shuffled;
  }

  /** Writes one part, and holds the parts that follow it. */
  private final class Pass extends Dealer {
    private final int first;
    private final IntSupplier parts = parts();
    private final BatchBuilder out;
    private final Spool[] waiting;

    Pass(int first, Batch.Sink sink) {
      this.first = first;
      out = new BatchBuilder(storage.batchSize(), sink);
      waiting = new Spool[Math.min(partCount - first, PARTS_PER_PASS) - 1];
      Arrays.setAll(waiting, part -> new Spool(storage));
    }

    @Override
    protected int nextLabel() {
      return parts.getAsInt();
    }

    @Override
    protected void append(int part, byte[] bytes, int from, int to) throws IOException {
      if (part == first) {
        out.append(bytes, from, to);
      } else if (isWaiting(part)) {
        waiting[part - first - 1].append(bytes, from, to - from);
      }
    }

    @Override
    protected void endRecord(int part) throws IOException {
      if (part == first) {
        out.endRecord();
      } else if (isWaiting(part)) {
        waiting[part - first - 1].records++;
      }
    }

    private boolean isWaiting(int part) {
      return part > first && part <= first + waiting.length;
    }
  }
}

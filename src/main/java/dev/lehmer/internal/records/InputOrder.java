package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.Dealer;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.SpoolBytes;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.text.Encoding;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    Batch batch = new Batch(storage.batchSize());
    for (int first = 0; first < partCount; first += PARTS_PER_PASS) {
      List<Batch.Sink> sinks = new ArrayList<>(Collections.nCopies(partCount, ignored -> {}));
      List<Spool> waiting = new ArrayList<>();
      sinks.set(first, sink);
      for (int part = first + 1; part < Math.min(partCount, first + PARTS_PER_PASS); part++) {
        Spool spool = new Spool(storage);
        waiting.add(spool);
        sinks.set(part, spool::append);
      }
      Dealer dealer = new Dealer(storage, sinks, parts());
      move(records.reader(input.dialect().scanner()), batch, dealer);
      dealer.flush();
      for (Spool spool : waiting) {
        move(spool.drain(input.dialect().scanner()), batch, sink);
      }
    }
    records.free();
  }

  private static void move(Batch.Source source, Batch batch, Batch.Sink sink) throws IOException {
    while (source.next(batch)) {
      sink.accept(batch);
    }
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
}

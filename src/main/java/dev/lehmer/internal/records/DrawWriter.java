package dev.lehmer.internal.records;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.OrderedWorkers;
import dev.lehmer.internal.records.store.RecordIndex;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Writes the records at the positions that a draw gave, for each of some aligned inputs. Methods
 * return how many records each input gave.
 */
record DrawWriter(Selection selection, Storage storage, int threads, SinkOpener opener) {
  /** Reads all inputs to their ends, and returns their one number of records. */
  static long countAligned(List<Input> inputs) throws IOException {
    Input first = inputs.get(0);
    long n = first.count(RecordJob.ALL);
    for (Input input : inputs) {
      long count = input.count(RecordJob.ALL);
      if (count != n) {
        throw new IOException(
            "files shuffled together must have equally many records, but "
                + (first.name() + " has " + n)
                + (" and " + input.name() + " has " + count));
      }
      input.requireAlignedWith(first);
    }
    return n;
  }

  /** The size of a sample whose positions the heap can hold. */
  static int sampleSize(long count) {
    Limits.requireSize("the sample size", count, 40);
    return (int) count;
  }

  /** As {@link #countAligned}, but returns an index of the first input. */
  RecordIndex indexAligned(List<Input> inputs) throws IOException {
    RecordIndex index = new RecordIndex(storage);
    inputs.get(0).count(RecordJob.ALL, index);
    countAligned(inputs);
    return index;
  }

  /**
   * Makes record {@code drawn[k]} the k-th. If the index has all records of the first input, that
   * input is spared a scan.
   */
  long writeInOrder(List<Input> inputs, RecordIndex index, int[] drawn) throws IOException {
    int n = (int) inputs.get(0).count(RecordJob.ALL);
    int[] order = selection.arranged(drawn, n);
    opener.orderDrawn(new DrawnOrder.Listed(order));
    for (int i = 0; i < inputs.size(); i++) {
      Spool records = inputs.get(i).held();
      if (i > 0 || index.count() != n) {
        index.scan(records, inputs.get(i).dialect().scanner());
      }
      index.write(records, order, threads, opener.open(i, order.length));
    }
    return order.length;
  }

  /** Writes the records of the i-th input that are at these positions, in one pass over it. */
  void writePositions(Input input, int i, long[] positions) throws IOException {
    RecordPicker picker = new RecordPicker.AtPositions(storage, input.dialect(), positions);
    writePicked(input, i, picker, positions.length);
  }

  /** Shows the i-th input to a picker, which keeps k records. */
  void writePicked(Input input, int i, RecordPicker picker, int k) throws IOException {
    if (k > 0) {
      OrderedWorkers.pump(input.records(), picker, storage.pumpSize(), threads);
    }
    picker.write(output(i, k));
  }

  long writeRepeats(List<Input> inputs, long count, LongSupplier draws) throws IOException {
    List<NumberedRecords> lists = new ArrayList<>();
    for (Input input : inputs) {
      lists.add(NumberedRecords.of(input, storage));
    }
    return writeNumbered(lists, count, arranged(count, draws));
  }

  /** Writes the record of each list that has the next number, so many times. */
  long writeNumbered(List<NumberedRecords> lists, long count, LongSupplier numbers)
      throws IOException {
    BatchBuilder[] outs = new BatchBuilder[lists.size()];
    for (int i = 0; i < outs.length; i++) {
      outs[i] = output(i, count);
    }
    for (long done = 0; done < count; done++) {
      long number = numbers.getAsLong();
      for (int i = 0; i < outs.length; i++) {
        lists.get(i).copy(number, outs[i]);
      }
    }
    for (BatchBuilder out : outs) {
      out.flush();
    }
    return count;
  }

  /** So many draws, in the order in which the selection wants them written. */
  LongSupplier arranged(long count, LongSupplier draws) {
    if (!selection.keepsOrder()) {
      return draws;
    }
    long[] positions = new long[sampleSize(count)];
    Arrays.setAll(positions, i -> draws.getAsLong());
    return Arrays.stream(selection.arranged(positions)).iterator()::nextLong;
  }

  /** Starts the output of the i-th input, which will be {@code n} records. */
  BatchBuilder output(int i, long n) throws IOException {
    return new BatchBuilder(storage.batchSize(), opener.open(i, n));
  }
}

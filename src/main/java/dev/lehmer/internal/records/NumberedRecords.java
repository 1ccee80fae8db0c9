package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Records that can be fetched by their number, which is unsigned. Not thread-safe. */
public abstract class NumberedRecords {
  NumberedRecords() {}

  /** These records, each of which gets the terminator. */
  public static NumberedRecords of(List<byte[]> records, char terminator) {
    byte[] ending = {(byte) terminator};
    return new NumberedRecords() {
      @Override
      long count() {
        return records.size();
      }

      @Override
      void copy(long number, BatchBuilder out) throws IOException {
        byte[] record = records.get((int) number);
        out.append(record, 0, record.length);
        out.append(ending, 0, 1);
        out.endRecord();
      }
    };
  }

  /** The records of an input. Their offsets are spooled too, so there may be any number. */
  static NumberedRecords of(Input input, Storage storage) throws IOException {
    Spool records = input.whole();
    Spool starts = new Spool(storage);
    ByteBuffer span = ByteBuffer.allocate(2 * Long.BYTES);
    starts.append(span.array(), 0, Long.BYTES);
    Batch.Source reader = records.reader(input.dialect().scanner());
    Batch batch = new Batch(storage.batchSize());
    for (long offset = 0; reader.next(batch); offset += batch.length) {
      for (int i = 0; i < batch.count; i++) {
        starts.append(span.putLong(0, offset + batch.ends[i]).array(), 0, Long.BYTES);
      }
    }
    return new NumberedRecords() {
      @Override
      long count() {
        return records.records;
      }

      @Override
      void copy(long number, BatchBuilder out) throws IOException {
        starts.read(number * Long.BYTES, span.array(), 0, span.capacity());
        out.add(records, span.getLong(0), span.getLong(Long.BYTES));
      }
    };
  }

  abstract long count();

  abstract void copy(long number, BatchBuilder out) throws IOException;
}

package dev.lehmer.files;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.records.SplitJob;
import dev.lehmer.split.internal.IdenticalRows;
import dev.lehmer.split.internal.SplitPlan;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the rows of a split as they are written, to count the identical ones. A row is its record
 * in every input, less the line end. Not thread-safe.
 */
final class RowHashes implements SplitJob.Watcher {
  /** The hashes take at most a sixth of the heap. */
  private static final long MOST_ROWS =
      Math.min(IdenticalRows.MOST_ROWS, Runtime.getRuntime().maxMemory() / 50);

  /** CR and LF in UTF-32. */
  private static final int LONGEST_LINE_END = 8;

  private final SplitPlan plan;

  // Together they are a checksum of 64 bits, which the processor computes.
  private final Checksum high = new CRC32();
  private final Checksum low = new CRC32C();

  /** The bytes of an unfinished record that are not yet in the checksum. */
  private final FieldValue carried = new FieldValue();

  private long @Nullable [] entries;
  private int row;

  RowHashes(SplitPlan plan) {
    this.plan = plan;
  }

  @Override
  public Batch.Sink watch(Batch.Sink writer, Dialect dialect, long n, IntSupplier parts) {
    if (!plan.mayPartIdenticalRows() || n > MOST_ROWS) {
      return writer;
    }
    long[] all = entries != null ? entries : new long[(int) n];
    entries = all;
    row = 0;
    return batch -> {
      writer.accept(batch);
      for (int i = 0; i < batch.count; i++, row++) {
        long hash = finish(dialect, batch.data, batch.start(i), batch.ends[i]);
        all[row] = IdenticalRows.entry(31 * (all[row] >>> Byte.SIZE) + hash, parts.getAsInt());
      }
      carry(batch.data, batch.start(batch.count), batch.length);
    };
  }

  /** Tells the plan, once all inputs are written. */
  void report(int namedParts) {
    if (entries != null) {
      plan.noteIdentical(IdenticalRows.count(entries, namedParts));
    }
  }

  /** A record may be of any length, so only what could be its line end is held back. */
  private void carry(byte[] bytes, int from, int to) {
    carried.append(bytes, from, to);
    int sure = Math.max(0, carried.to - LONGEST_LINE_END);
    update(carried.bytes, 0, sure);
    byte[] last = Arrays.copyOfRange(carried.bytes, sure, carried.to);
    carried.clear();
    carried.append(last, 0, last.length);
  }

  /** The hash of the record that ends with these bytes. */
  private long finish(Dialect dialect, byte[] bytes, int from, int to) {
    if (carried.length() > 0) {
      carried.append(bytes, from, to);
      int length = carried.length();
      carried.clear();
      return finish(dialect, carried.bytes, 0, length);
    }
    int width = dialect.encoding.width;
    int end = to - width;
    if (dialect.terminator == '\n'
        && end > from
        && dialect.encoding.unit(bytes, end - width) == '\r') {
      end -= width;
    }
    update(bytes, from, end);
    long hash = high.getValue() << Integer.SIZE | low.getValue();
    high.reset();
    low.reset();
    return hash;
  }

  private void update(byte[] bytes, int from, int to) {
    high.update(bytes, from, to - from);
    low.update(bytes, from, to - from);
  }
}

package dev.lehmer.internal.records.store;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.RecordScanner;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Where each record of a spool starts, so that the records can be copied out in any order. It is
 * filled by one thread, and may then be read by several.
 */
public final class RecordIndex implements Batch.Sink {
  /** An offset with room to grow, a place in an order, and one more while that order is made. */
  public static final int BYTES_PER_RECORD = 4 * Integer.BYTES;

  /** So many records are looked up before any is copied, so that their cache misses overlap. */
  private static final int RUN = 128;

  /** A system call takes about as long as copying so many bytes. */
  private static final int CALL_BYTES = 4096;

  private static final int READ_AHEAD = 1 << 16;

  /** Leaves an index room to grow within the size of an array. */
  private static final int MOST_RECORDS = 1 << 30;

  private final Storage storage;

  /** The low 32 bits of each record's offset, and of the end of the last. */
  private int[] offsets = new int[1];

  /** For each multiple of 2^32, the first record whose offset is at least that. */
  private int[] carries = {};

  private int count;
  private long bytes;

  public RecordIndex(Storage storage) {
    this.storage = storage;
  }

  /** Whether an unsigned number of records, with so many bytes, can be ordered in memory. */
  public static boolean fits(Storage storage, long records, long bytes) {
    long room = (storage.poolBytes - bytes) / BYTES_PER_RECORD;
    return records >= 0 && records <= Math.min(MOST_RECORDS, room);
  }

  /** Gives up its memory, once it is of no more use. */
  public void free() {
    offsets = new int[1];
  }

  /** The number of whole records that it has been given. */
  public int count() {
    return count;
  }

  /** Makes room for so many records in all, which spares growing in steps. */
  public void reserve(long records) {
    if (records >= offsets.length) {
      offsets = Arrays.copyOf(offsets, Math.toIntExact(records + 1));
    }
  }

  @Override
  public void accept(Batch batch) {
    if (count + batch.count >= offsets.length) {
      reserve(count * 5L / 4 + batch.count);
    }
    addEnds(batch.ends, batch.count, (int) bytes, offsets, count + 1);
    boolean mayCarry = (bytes + batch.length) >>> Integer.SIZE > carries.length;
    for (int i = 0; mayCarry && i < batch.count; i++) {
      while ((bytes + batch.ends[i]) >>> Integer.SIZE > carries.length) {
        carries = Arrays.copyOf(carries, carries.length + 1);
        carries[carries.length - 1] = count + 1 + i;
      }
    }
    count += batch.count;
    bytes += batch.length;
  }

  /** Forgets all records, and notes those of this spool. */
  public void scan(Spool spool, RecordScanner scanner) throws IOException {
    count = 0;
    bytes = 0;
    carries = new int[0];
    reserve(spool.records);
    Batch batch = new Batch(1 << 14);
    for (Batch.Source source = spool.reader(scanner); source.next(batch); ) {
      accept(batch);
    }
  }

  /** Makes record {@code order[k]} the k-th, and frees the spool. */
  public void write(Spool spool, int[] order, int threads, Batch.Sink sink) throws IOException {
    int capacity = Storage.clamp(storage.workBytes / 8 / threads, 1 << 10, 1 << 20);
    // A piece should fit its buffer, or its thread must wait for its turn before it is done.
    int piece = (int) Math.max(1, capacity / Math.max(BatchBuilder.LEAST_MEAN, 2 * mean()));
    int pieces =
        spool.map() || spool.load() ? (int) ((order.length + (long) piece - 1) / piece) : 1;
    try {
      OrderedWorkers.produce(
          Math.min(threads, pieces),
          pieces,
          (int) Math.min(capacity, bytes),
          () ->
              (number, out) -> {
                int to = number == pieces - 1 ? order.length : (number + 1) * piece;
                copy(spool, order, number * piece, to, out);
              },
          batch -> {
            spool.requireWhole();
            sink.accept(batch);
          });
    } catch (InternalError e) {
      throw spool.failureOfMap(e);
    }
    spool.free();
  }

  /** Adds the records {@code order[from, to)} to the output. */
  public void copy(Spool spool, int[] order, int from, int to, BatchBuilder out)
      throws IOException {
    // In a small heap, an index may need more than the working space, and takes that from the pool.
    long excess = Math.max(0, (long) count * BYTES_PER_RECORD - storage.workBytes);
    long room = Math.min(storage.freeBytes() - excess, Integer.MAX_VALUE) - storage.pageSize;
    if (!spool.isLoaded() && room > 0 && bytes / room * mean() < CALL_BYTES) {
      for (int at = from; at < to; ) {
        at = copyByOnePass(spool, order, at, to, room, out);
      }
      return;
    }
    long[] spans = new long[2 * RUN];
    for (int at = from; at < to; at += RUN) {
      int length = Math.min(RUN, to - at);
      findSpans(order, at, length, spans);
      out.add(spool, spans, length);
    }
  }

  /**
   * For a spool on disk: reads it once from start to end, keeps as many of the next records as have
   * room, and copies those. Returns where in the order it stopped.
   */
  private int copyByOnePass(Spool spool, int[] order, int from, int to, long room, BatchBuilder out)
      throws IOException {
    BitSet wanted = new BitSet(count);
    int end = from;
    for (long taken = 0; end < to && taken < room; end++) {
      taken += length(order[end]);
      wanted.set(order[end]);
    }
    Spool kept = new Spool(storage);
    int[] places = new int[count];
    byte[] ahead = new byte[READ_AHEAD];
    long aheadStart = -READ_AHEAD;
    for (int record = -1; (record = wanted.nextSetBit(record + 1)) >= 0; ) {
      places[record] = (int) kept.size();
      for (long at = start(record), stop = start(record + 1); at < stop; ) {
        if (at >= aheadStart + READ_AHEAD) {
          aheadStart = at;
          spool.read(at, ahead, 0, (int) Math.min(READ_AHEAD, bytes - at));
        }
        int length = (int) (Math.min(stop, aheadStart + READ_AHEAD) - at);
        kept.append(ahead, (int) (at - aheadStart), length);
        at += length;
      }
    }
    for (int k = from; k < end; k++) {
      out.add(kept, places[order[k]], places[order[k]] + length(order[k]));
    }
    kept.free();
    return end;
  }

  private void findSpans(int[] order, int from, int length, long[] spans) {
    for (int k = 0; k < length; k++) {
      int record = order[from + k];
      spans[2 * k] = offsets[record] & 0xffffffffL;
      spans[2 * k + 1] = offsets[record + 1] & 0xffffffffL;
    }
    // Only past 4 GB are the high bits worth a call for each record.
    for (int k = 0; carries.length > 0 && k < length; k++) {
      spans[2 * k] = start(order[from + k]);
      spans[2 * k + 1] = start(order[from + k] + 1);
    }
  }

  private long start(int record) {
    long offset = Integer.toUnsignedLong(offsets[record]);
    for (int first : carries) {
      offset += record >= first ? 1L << Integer.SIZE : 0;
    }
    return offset;
  }

  private long length(int record) {
    return start(record + 1) - start(record);
  }

  private long mean() {
    return bytes / Math.max(1, count);
  }

  private static void addEnds(int[] ends, int count, int base, int[] offsets, int at) {
    for (int i = 0; i < count; i++) {
      offsets[at + i] = base + ends[i];
    }
  }
}

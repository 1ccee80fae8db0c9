package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;

/** Consecutive unsigned numbers as decimal records. Not thread-safe. */
public final class RangeRecords extends NumberedRecords {
  private static final int MOST_DIGITS = 20;

  private final long first;
  private final long count;
  private final byte[] text = new byte[MOST_DIGITS + 1];

  /** The {@code count} numbers from {@code first} on, none above 2^64 - 1. */
  public RangeRecords(long first, long count, char terminator) {
    this.first = first;
    this.count = count;
    text[MOST_DIGITS] = (byte) terminator;
  }

  @Override
  long count() {
    return count;
  }

  @Override
  void copy(long number, BatchBuilder out) throws IOException {
    out.append(text, print(first + number), text.length);
    out.endRecord();
  }

  /** The numbers as a file, for a range too long to shuffle by an array. */
  Input asInput(Storage storage, Listener listener) throws IOException {
    requireRoom(storage);
    RecordFormat format = RecordFormat.LINES.withTerminator((char) text[MOST_DIGITS]).asRaw();
    InputBytes origin = InputBytes.of("the range", stream(), (long) bytes());
    origin.configure(new CodecSettings(/* raw= */ true, RecordJob.ALL, storage.directory, 1));
    return Input.ofRecords(List.of(origin), format, storage, listener);
  }

  /** About how many bytes all records have. */
  private double bytes() {
    double low = unsigned(first);
    double bytes = 2 * unsigned(count);
    for (double power = 10; power < 1e20; power *= 10) {
      bytes += Math.max(0, unsigned(count) - Math.max(0, power - low));
    }
    return bytes;
  }

  private void requireRoom(Storage storage) throws IOException {
    if (bytes() > storage.poolBytes) {
      long free = Files.getFileStore(storage.directory).getUsableSpace();
      if (bytes() > free) {
        throw new IllegalArgumentException(
            "shuffling all "
                + Long.toUnsignedString(count)
                + " numbers needs "
                + (long) Math.ceil(bytes() / (1 << 20))
                + " MB in "
                + storage.directory
                + ", but "
                + (free >> 20)
                + " MB are free; a sample (-n) needs none");
      }
    }
  }

  private InputStream stream() {
    return new InputStream() {
      private long done;
      private int at = text.length;

      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
      }

      @Override
      public int read(byte[] to, int from, int length) {
        int filled = 0;
        while (filled < length && (at < text.length || done != count)) {
          if (at == text.length) {
            at = print(first + done++);
          }
          int part = Math.min(length - filled, text.length - at);
          System.arraycopy(text, at, to, from + filled, part);
          at += part;
          filled += part;
        }
        return filled == 0 && length > 0 ? -1 : filled;
      }
    };
  }

  /** Writes the number before the terminator, and returns where it starts. */
  private int print(long number) {
    int at = MOST_DIGITS;
    long rest = number;
    do {
      // Halving first makes the division of an unsigned number a signed one.
      long tens = (rest >>> 1) / 5;
      text[--at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    } while (rest != 0);
    return at;
  }

  private static double unsigned(long value) {
    return value < 0 ? value + 0x1p64 : (double) value;
  }
}

package dev.lehmer.internal.formats;

import dev.lehmer.internal.text.Encoding;
import java.io.IOException;
import java.util.Arrays;

/**
 * Joins lines into records whose end shows only in the next line. It therefore looks beyond its
 * batch.
 */
abstract class BlockScanner implements RecordScanner {
  private final RecordScanner lines;

  /** How many bytes of a line {@link #continuesRecord} may need. */
  final int reach;

  private boolean inLine;

  /** What {@link #continuesRecord} said of the line that the last batch left unfinished. */
  private boolean continues;

  BlockScanner(RecordScanner lines, int reach) {
    this.lines = lines;
    this.reach = reach;
  }

  /** Whether the line at {@code from} cannot be a record's first. The bytes may end it. */
  abstract boolean continuesRecord(byte[] bytes, int from, int to);

  /** Whether a record may end with a line of which {@link #continuesRecord} said this. */
  abstract boolean mayEndRecord(boolean continued);

  @Override
  public void scan(Batch batch) {
    lines.scan(batch);
    join(batch, tail(batch));
  }

  @Override
  public void scan(Batch batch, Lookahead ahead) throws IOException {
    lines.scan(batch);
    byte[] inBatch = tail(batch);
    byte[] tail = Arrays.copyOf(inBatch, reach);
    int peeked = ahead.peek(tail, inBatch.length, reach - inBatch.length);
    join(batch, Arrays.copyOf(tail, inBatch.length + peeked));
  }

  @Override
  public long lineEnds() {
    return lines.lineEnds();
  }

  /** Keeps the line ends that end a record. The tail is empty at the end of the stream. */
  private void join(Batch batch, byte[] tail) {
    int found = batch.count;
    if (!inLine) {
      continues =
          found > 0
              ? continuesRecord(batch.data, 0, batch.length)
              : continuesRecord(tail, 0, tail.length);
    }
    inLine = batch.start(found) < batch.length;
    batch.count = 0;
    for (int i = 0; i < found; i++) {
      int end = batch.ends[i];
      boolean nextContinues =
          i < found - 1
              ? continuesRecord(batch.data, end, batch.length)
              : tail.length > 0 && continuesRecord(tail, 0, tail.length);
      if (mayEndRecord(continues) && !nextContinues) {
        batch.ends[batch.count++] = end;
      }
      continues = nextContinues;
    }
  }

  /** The start of the line after the batch's last terminator. */
  private byte[] tail(Batch batch) {
    int from = batch.start(batch.count);
    return Arrays.copyOfRange(batch.data, from, Math.min(from + reach, batch.length));
  }

  /** Ends a record after each run of lines that have only spaces, tabs and CRs. */
  static final class Paragraphs extends BlockScanner {
    /** A line of more characters than this is text, which bounds how far to look. */
    private static final int LONGEST_BLANK = 1000;

    private final Encoding encoding;
    private final int terminator;

    Paragraphs(RecordScanner lines, Encoding encoding, int terminator) {
      super(lines, (LONGEST_BLANK + 1) * encoding.width);
      this.encoding = encoding;
      this.terminator = terminator;
    }

    @Override
    boolean continuesRecord(byte[] bytes, int from, int to) {
      for (int at = from; at + encoding.width <= to; at += encoding.width) {
        int unit = encoding.unit(bytes, at);
        if (unit == terminator) {
          return true;
        } else if ((unit != ' ' && unit != '\t' && unit != '\r')
            || at + encoding.width - from == reach) {
          return false;
        }
      }
      return true;
    }

    @Override
    boolean mayEndRecord(boolean continued) {
      return continued;
    }
  }

  /** Ends a record before each line that starts with some bytes. */
  static final class Starts extends BlockScanner {
    private final byte[] start;

    Starts(RecordScanner lines, byte[] start) {
      super(lines, start.length);
      this.start = start;
    }

    @Override
    boolean continuesRecord(byte[] bytes, int from, int to) {
      return to - from < reach || !Arrays.equals(bytes, from, from + reach, start, 0, reach);
    }

    @Override
    boolean mayEndRecord(boolean continued) {
      return true;
    }
  }
}

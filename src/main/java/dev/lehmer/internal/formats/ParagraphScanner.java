package dev.lehmer.internal.formats;

import dev.lehmer.internal.text.Encoding;
import java.io.IOException;
import java.util.Arrays;

/**
 * Ends a record after each run of blank lines. Only the next line shows that a run is over, so this
 * scanner looks beyond its batch.
 */
final class ParagraphScanner implements RecordScanner {
  /** A line of more characters than this is text, which bounds how far to look. */
  private static final int LONGEST_BLANK = 1000;

  private final RecordScanner lines;
  private final Encoding encoding;
  private final int terminator;
  private final int reach;

  private boolean inLine;

  /** Whether the line that the last batch left unfinished is blank. */
  private boolean blank;

  ParagraphScanner(RecordScanner lines, Encoding encoding, int terminator) {
    this.lines = lines;
    this.encoding = encoding;
    this.terminator = terminator;
    reach = (LONGEST_BLANK + 1) * encoding.width;
  }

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
      blank = found > 0 ? isBlank(batch.data, 0, batch.length) : isBlank(tail, 0, tail.length);
    }
    inLine = batch.start(found) < batch.length;
    batch.count = 0;
    for (int i = 0; i < found; i++) {
      int end = batch.ends[i];
      boolean nextBlank =
          i < found - 1
              ? isBlank(batch.data, end, batch.length)
              : tail.length > 0 && isBlank(tail, 0, tail.length);
      if (blank && !nextBlank) {
        batch.ends[batch.count++] = end;
      }
      blank = nextBlank;
    }
  }

  /** Whether the line at {@code from} has only spaces, tabs and CRs. The bytes may end it. */
  boolean isBlank(byte[] bytes, int from, int to) {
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

  /** The start of the line after the batch's last terminator. */
  private byte[] tail(Batch batch) {
    int from = batch.start(batch.count);
    return Arrays.copyOfRange(batch.data, from, Math.min(from + reach, batch.length));
  }
}

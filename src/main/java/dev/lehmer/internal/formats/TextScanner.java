package dev.lehmer.internal.formats;

import dev.lehmer.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Ends a record at each terminator outside quotes, in any encoding. A quote opens only at the start
 * of a field, and is text anywhere else. Without a delimiter all quotes are text.
 */
final class TextScanner implements RecordScanner {
  private static final int QUOTE = '"';

  private final Encoding encoding;
  private final int terminator;
  private final int delimiter;
  private final ByteFinder terminators;
  private final ByteFinder quotes = new ByteFinder(QUOTE);
  private boolean quoted;
  private long line = 1;
  private long quoteLine;
  private int unitBeforeBatch;

  /** The offset in this batch after the last closing quote, or -1. */
  private int afterClosing = -1;

  TextScanner(Encoding encoding, int terminator, int delimiter) {
    this.encoding = encoding;
    this.terminator = terminator;
    this.delimiter = delimiter;
    terminators = new ByteFinder(terminator);
    unitBeforeBatch = terminator;
  }

  @Override
  public void scan(Batch batch) {
    batch.count = 0;
    int width = encoding.width;
    for (int i = width == 1 ? scanRuns(batch) : 0; i + width <= batch.length; i += width) {
      visit(batch, i, encoding.unit(batch.data, i));
    }
    if (batch.length >= width) {
      unitBeforeBatch = encoding.unit(batch.data, batch.length - width);
      afterClosing = afterClosing == batch.length ? 0 : -1;
    }
  }

  @Override
  public long lineEnds() {
    return line - 1;
  }

  @Override
  public @Nullable String objectionToEnd() {
    return quoted ? "line " + quoteLine + ": a quote is opened and never closed" : null;
  }

  /** Visits only the quotes and terminators, and returns how far it came. */
  private int scanRuns(Batch batch) {
    int covered = ByteFinder.covered(batch.length);
    for (int from = 0; from < covered; from += ByteFinder.RUN) {
      scanRun(batch, from, Math.min(ByteFinder.RUN, covered - from) / Long.SIZE);
    }
    return covered;
  }

  private void scanRun(Batch batch, int from, int maskCount) {
    long[] ends = terminators.find(batch.data, from, maskCount);
    long[] marks = quotes.find(batch.data, from, maskCount);
    for (int m = 0; m < maskCount; m++) {
      for (long found = ends[m] | marks[m]; found != 0; found &= found - 1) {
        int at = from + m * Long.SIZE + Long.numberOfTrailingZeros(found);
        visit(batch, at, batch.data[at]);
      }
    }
  }

  private void visit(Batch batch, int at, int unit) {
    if (unit == terminator) {
      line++;
      if (!quoted) {
        batch.addEnd(at + encoding.width);
      }
    } else if (unit == QUOTE && delimiter != RecordFormat.NO_DELIMITER) {
      visitQuote(batch, at);
    }
  }

  private void visitQuote(Batch batch, int at) {
    if (quoted) {
      quoted = false;
      afterClosing = at + encoding.width;
    } else if (at == afterClosing) {
      // The two were an escaped quote.
      quoted = true;
    } else {
      int before = at == 0 ? unitBeforeBatch : encoding.unit(batch.data, at - encoding.width);
      quoted = before == delimiter || before == terminator;
      quoteLine = line;
    }
  }
}

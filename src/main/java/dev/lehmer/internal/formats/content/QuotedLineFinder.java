package dev.lehmer.internal.formats.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.ByteFinder;
import dev.lehmer.internal.formats.fields.ByteMarks;
import dev.lehmer.internal.text.Encoding;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the few lines of a table that {@link QuoteWarnings} must read, at the speed of a scanner:
 * the first with any quote, later those with an odd number, and those that a quote runs into. Not
 * thread-safe.
 */
final class QuotedLineFinder {
  /** A program quotes alike all through a file, so its habits show in so many lines. */
  private static final int LINES_READ_CLOSELY = 2000;

  /** Bounds the cost for a table with inch marks or quoted line ends in every row. */
  private static final int MOST_LINES_READ = 50_000;

  private static final int LONGEST_LINE = 1 << 20;

  private final FirstLines first;
  private final ByteFinder anyQuote = new ByteFinder('"');
  private final ByteMarks quotes = new ByteMarks('"');
  private final ByteMarks terminators;

  /** What earlier batches had of the current line. */
  private final ByteArrayOutputStream begun = new ByteArrayOutputStream();

  /** Made at the first quote, so that a file without any pays nothing for it. */
  private @Nullable QuoteWarnings warnings;

  private boolean done;
  private long line = 1;
  private int start;
  private int quotesInLine;
  private int linesRead;

  QuotedLineFinder(FirstLines first) {
    this.first = first;
    terminators = new ByteMarks(first.layout.dialect.terminator);
  }

  void see(Batch batch) {
    if (done) {
      return;
    }
    Encoding encoding = first.layout.dialect.encoding;
    int length = batch.length / encoding.width;
    byte[] data =
        encoding.width == 1
            ? batch.data
            : encoding.outline(batch.data, 0, batch.length).getBytes(ISO_8859_1);
    quotes.forget();
    terminators.forget();
    start = 0;
    if (quotesInLine > 0 || isInQuotes() || anyQuote.occursIn(data, length)) {
      for (int at = 0; at < length && !done; at += Long.SIZE) {
        visit(data, at, terminators.at(data, at, length), quotes.at(data, at, length));
      }
    } else if (batch.count > 0) {
      // Without quotes, its records are its lines.
      line += batch.count;
      start = batch.start(batch.count) / encoding.width;
      begun.reset();
    }
    begun.write(data, start, length - start);
    done |= begun.size() > LONGEST_LINE;
  }

  @Nullable String warning() {
    return warnings == null ? null : warnings.warning();
  }

  private boolean isInQuotes() {
    return warnings != null && warnings.isInQuotes();
  }

  private void visit(byte[] data, int base, long ends, long marks) {
    long later = marks;
    for (long left = ends; left != 0; left &= left - 1) {
      long upToEnd = left ^ (left - 1);
      quotesInLine += Long.bitCount(later & upToEnd);
      later &= ~upToEnd;
      int end = base + Long.numberOfTrailingZeros(left);
      int telling = linesRead < LINES_READ_CLOSELY ? quotesInLine : quotesInLine & 1;
      if (telling != 0 || isInQuotes()) {
        read(data, end);
      }
      if (start == 0) {
        begun.reset();
      }
      line++;
      start = end + 1;
      quotesInLine = 0;
    }
    quotesInLine += Long.bitCount(later);
  }

  private void read(byte[] data, int end) {
    if (linesRead++ == 0) {
      warnings = QuoteWarnings.of(first);
    }
    if (warnings != null) {
      String text = new String(data, start, end - start, ISO_8859_1);
      warnings.read(
          FirstLines.withoutReturn(start == 0 ? begun.toString(ISO_8859_1) + text : text), line);
    }
    done = warnings == null || warnings.isCertain() || linesRead >= MOST_LINES_READ;
  }
}

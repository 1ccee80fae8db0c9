package dev.lehmer.internal.records.input;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.RecordScanner.Lookahead;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.internal.text.Encoding;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;

/** Leaves out the records that {@link RecordText#isBlank} says are no data. Not thread-safe. */
final class BlankRowFilter implements Batch.Source {
  private final Input input;
  private final Batch.Source source;
  private final Listener listener;
  private final RecordText text;
  private final Lookahead ahead;
  private final Encoding encoding;

  /** Whether the last batch left a record unfinished, and whether that one is blank. */
  private boolean inRecord;

  private boolean blank;

  private long rows;
  private long dropped;

  BlankRowFilter(Input input, Batch.Source source, Lookahead ahead, Listener listener) {
    this.input = input;
    this.source = source;
    this.ahead = ahead;
    this.listener = listener;
    encoding = input.dialect().encoding;
    text = new RecordText(input.dialect());
  }

  @Override
  public boolean next(Batch batch) throws IOException {
    if (source.next(batch)) {
      removeBlanks(batch);
      return true;
    } else if (dropped > 0 && input.dialect().isArff()) {
      // The format defines them as no data, so nothing is in doubt.
      listener.note(
          input.name() + ": left out " + Phrases.count(dropped, "line") + " without data");
    } else if (dropped > 0) {
      listener.warn(
          new Warning(
              Warning.Kind.LEFT_OUT,
              input.name() + ": left out " + Phrases.count(dropped, "blank row")));
    }
    dropped = 0;
    return false;
  }

  private void removeBlanks(Batch batch) throws IOException {
    int kept = 0;
    int length = 0;
    for (int i = 0, start = 0, end; i <= batch.count; i++, start = end) {
      boolean whole = i < batch.count;
      end = whole ? batch.ends[i] : batch.length;
      if (!inRecord && end > start) {
        blank = text.isBlank(batch.data, start, end) && (whole || staysBlank(batch, start));
      }
      inRecord = !whole && (inRecord || end > start);
      if (!blank && length < start) {
        System.arraycopy(batch.data, start, batch.data, length, end - start);
      }
      length += blank ? 0 : end - start;
      if (whole && blank) {
        input.blanks.add(rows + kept);
      } else if (whole) {
        batch.ends[kept++] = length;
      }
    }
    dropped += batch.count - kept;
    batch.count = kept;
    batch.length = length;
    rows += kept;
    input.blanks.end(rows);
  }

  /** Whether the record that is blank from an offset to the batch's end is blank to its own. */
  private boolean staysBlank(Batch batch, int from) throws IOException {
    int seen = batch.length - from;
    for (int reach = 256; ; reach *= 16) {
      byte[] row = new byte[seen + reach];
      System.arraycopy(batch.data, from, row, 0, seen);
      int length = seen + (ahead.peek(row, seen, reach) & -encoding.width);
      int lineEnd = encoding.outline(row, 0, length).indexOf(input.dialect().terminator);
      if (!text.isBlank(row, 0, lineEnd < 0 ? length : (lineEnd + 1) * encoding.width)) {
        return false;
      } else if (lineEnd >= 0 || length < row.length) {
        return true;
      }
    }
  }
}

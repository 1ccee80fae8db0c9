package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.notice.Warning;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows that are no data: the header again, as joining files with {@code cat} leaves it, and
 * totals at the end. Most rows cost one comparison of their length. Not thread-safe.
 */
final class StrayRowFinder {
  private static final int LONGEST_TOTALS = 4096;

  private final Dialect dialect;
  private final RecordText text;

  /** The last record of the front; empty if it is blank or too long to be known. */
  private final byte[] header;

  /** A file that was appended may have brought its own byte-order mark. */
  private final byte[] markedHeader;

  private final long frontRecords;

  /** What earlier batches had of the current record, as far as it could be a stray one. */
  private final FieldValue begun = new FieldValue();

  /** The start of the last row so far that is not blank. */
  private byte[] last = {};

  private long repeatingRow;

  StrayRowFinder(TableLayout layout) {
    dialect = layout.dialect;
    text = new RecordText(dialect);
    frontRecords = layout.frontRecords;
    Batch head = dialect.scan(layout.start.bytes, layout.start.markLength, frontRecords);
    int index = (int) Math.min(frontRecords - 1, head.count);
    int from = head.start(index);
    int to = index < head.count ? head.ends[index] : from;
    boolean isBlank = text.isBlank(head.data, from, to);
    header = Arrays.copyOfRange(head.data, from, isBlank ? from : to);
    byte[] mark = "\uFEFF".getBytes(dialect.encoding.unicode());
    markedHeader = Arrays.copyOf(mark, mark.length + header.length);
    System.arraycopy(header, 0, markedHeader, mark.length, header.length);
  }

  /** Takes each batch in order, with the number of records that ended before it. */
  void see(Batch batch, long before) {
    if (repeatingRow > 0 || header.length == 0) {
      return;
    }
    if (batch.count > 0) {
      carry(batch.data, 0, batch.ends[0]);
      check(begun.bytes, begun.from, begun.to, before + 1);
      keepAsLast(begun.bytes, begun.from, begun.to);
      begun.clear();
    }
    int[] ends = batch.ends;
    for (int i = 1; i < batch.count; i++) {
      int length = ends[i] - ends[i - 1];
      if (length == header.length || length == markedHeader.length) {
        check(batch.data, ends[i - 1], ends[i], before + i + 1);
      }
    }
    int i = batch.count - 1;
    while (i > 0 && !keepAsLast(batch.data, ends[i - 1], ends[i])) {
      i--;
    }
    carry(batch.data, batch.start(batch.count), batch.length);
  }

  @Nullable Warning warning() {
    if (repeatingRow > 0) {
      return new Warning(
          Warning.Kind.HEADER,
          ("row " + repeatingRow + " repeats the header, but is taken for data;")
              + " remove it, or give the files that were joined with --concat");
    }
    List<List<String>> rows = FieldCutter.rows(dialect, last, 0, 1);
    String label =
        rows.isEmpty() || Arrays.equals(last, header) ? "" : TotalRows.label(rows.get(0));
    return label.isEmpty()
        ? null
        : new Warning(
            Warning.Kind.VALUES,
            "its last row, " + Messages.quote(label) + ", is taken for data" + TotalRows.REMEDY);
  }

  private boolean keepAsLast(byte[] bytes, int from, int to) {
    if (text.isBlank(bytes, from, to)) {
      return false;
    }
    last = Arrays.copyOfRange(bytes, from, Math.min(to, from + LONGEST_TOTALS));
    return true;
  }

  private void carry(byte[] bytes, int from, int to) {
    int room = markedHeader.length + LONGEST_TOTALS - begun.length();
    begun.append(bytes, from, Math.min(to, from + room));
  }

  private void check(byte[] bytes, int from, int to, long number) {
    byte[] wanted = to - from == header.length ? header : markedHeader;
    if (bytes[from] == wanted[0]
        && Arrays.equals(bytes, from, to, wanted, 0, wanted.length)
        && number > frontRecords
        && repeatingRow == 0) {
      repeatingRow = number;
    }
  }
}

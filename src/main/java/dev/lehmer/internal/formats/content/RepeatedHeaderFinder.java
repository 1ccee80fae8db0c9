package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header again among the rows, as joining files with {@code cat} leaves it. Most rows
 * cost one comparison of their length. Not thread-safe.
 */
final class RepeatedHeaderFinder {
  /** The last record of the front; empty if it is blank or too long to be known. */
  private final byte[] header;

  /** A file that was appended may have brought its own byte-order mark. */
  private final byte[] markedHeader;

  private final long frontRecords;

  /** What earlier batches had of the current record, as far as it could be the header. */
  private final FieldValue begun = new FieldValue();

  private long row;

  RepeatedHeaderFinder(TableLayout layout) {
    frontRecords = layout.frontRecords;
    Batch head = layout.dialect.scan(layout.start.bytes, layout.start.markLength, frontRecords);
    int last = (int) Math.min(frontRecords - 1, head.count);
    int from = head.start(last);
    int to = last < head.count ? head.ends[last] : from;
    boolean isBlank = new RecordText(layout.dialect).isBlank(head.data, from, to);
    header = Arrays.copyOfRange(head.data, from, isBlank ? from : to);
    byte[] mark = "\uFEFF".getBytes(layout.dialect.encoding.unicode());
    markedHeader = Arrays.copyOf(mark, mark.length + header.length);
    System.arraycopy(header, 0, markedHeader, mark.length, header.length);
  }

  /** Takes each batch in order, with the number of records that ended before it. */
  void see(Batch batch, long before) {
    if (row > 0 || header.length == 0) {
      return;
    }
    if (batch.count > 0) {
      carry(batch.data, 0, batch.ends[0]);
      check(begun.bytes, begun.from, begun.to, before + 1);
      begun.clear();
    }
    int[] ends = batch.ends;
    for (int i = 1; i < batch.count; i++) {
      int length = ends[i] - ends[i - 1];
      if (length == header.length || length == markedHeader.length) {
        check(batch.data, ends[i - 1], ends[i], before + i + 1);
      }
    }
    carry(batch.data, batch.start(batch.count), batch.length);
  }

  @Nullable String warning() {
    return row == 0
        ? null
        : ("row " + row + " repeats the header, but is taken for data;")
            + " remove it, or give the files that were joined with --concat";
  }

  private void carry(byte[] bytes, int from, int to) {
    begun.append(bytes, from, Math.min(to, from + markedHeader.length + 1 - begun.length()));
  }

  private void check(byte[] bytes, int from, int to, long number) {
    byte[] wanted = to - from == header.length ? header : markedHeader;
    if (bytes[from] == wanted[0]
        && Arrays.equals(bytes, from, to, wanted, 0, wanted.length)
        && number > frontRecords
        && row == 0) {
      row = number;
    }
  }
}

package dev.lehmer.internal.records.input;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordScanner;
import dev.lehmer.internal.formats.content.InputWarnings;
import dev.lehmer.internal.formats.layout.FileStart;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.text.Encoding;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of a file or stream once. The byte-order mark and the header go to {@link
 * #front}, and a last record without a terminator gets the first record's. Not thread-safe.
 */
final class RecordReader implements Batch.Source, RecordScanner.Lookahead {
  final TableLayout layout;
  final Dialect dialect;

  /** Whole once a batch has had a record's end, or there are no more batches. */
  final Spool front;

  final InputBytes origin;

  private final Storage storage;
  private final Listener listener;
  private final RecordScanner scanner;
  private final boolean empty;

  /** Bytes that were read from the input but are in no batch yet; at first the head. */
  private ByteBuffer ahead;

  /** Null if the content is not judged, or once it has been. */
  private @Nullable InputWarnings warnings;

  private String usualEnding;
  private long headerLeft;
  private String ending = "";
  private int lastUnit;
  private boolean inRecord;
  private boolean pastEnd;

  RecordReader(
      InputBytes origin, Function<byte[], TableLayout> layouts, Storage storage, Listener listener)
      throws IOException {
    this.origin = origin;
    this.storage = storage;
    this.listener = listener;
    byte[] start = new byte[FileStart.LENGTH];
    byte[] head = Arrays.copyOf(start, origin.read(start, 0, start.length));
    layout = layouts.apply(head);
    dialect = layout.dialect;
    warnings = layout.format.raw() ? null : new InputWarnings(origin.name(), layout);
    scanner = dialect.fileScanner();
    headerLeft = layout.frontRecords;
    usualEnding = layout.usualEnding();
    ahead = ByteBuffer.wrap(head).position(layout.start.markLength);
    empty = !ahead.hasRemaining();
    front = new Spool(storage);
    front.limitMemory(storage.poolBytes / 16);
    front.append(head, 0, layout.start.markLength);
  }

  /** A reader of a further shard, whose records will be mixed with these. */
  RecordReader following(InputBytes shard) throws IOException {
    RecordReader reader =
        new RecordReader(
            shard, head -> TableLayout.ofRecords(layout.format, head), storage, listener);
    if (reader.usualEnding.length() < ending.length()) {
      reader.usualEnding = ending;
    }
    return reader;
  }

  /** Whether the input has nothing but, at most, a byte-order mark. */
  boolean isEmpty() {
    return empty;
  }

  /** The {@link #front} without the byte-order mark. */
  byte[] header() throws IOException {
    long length = front.size() - layout.start.markLength;
    Limits.requireSize("the size of the header", length, 8);
    byte[] header = new byte[(int) length];
    front.read(layout.start.markLength, header, 0, header.length);
    return header;
  }

  /** Names the line that lies so many terminators before the end of the last batch. */
  String place(long lineEndsBack) {
    return origin.name() + ": line " + (scanner.lineEnds() + 1 - lineEndsBack);
  }

  /** Whether the last batch was a terminator that the input lacks. */
  boolean isPastEnd() {
    return pastEnd;
  }

  @Override
  public boolean next(Batch batch) throws IOException {
    int known = Math.min(batch.data.length, ahead.remaining());
    ahead.get(batch.data, 0, known);
    batch.length = known + origin.read(batch.data, known, batch.data.length - known);
    origin.report(listener);
    if (batch.length % dialect.encoding.width != 0) {
      throw new IOException(
          origin.name()
              + (": starts as " + dialect.encoding.charset())
              + ", but ends in the middle of a character");
    }
    if (batch.length == 0) {
      if (!inRecord) {
        warn();
        return false;
      }
      terminate(batch);
    }
    scanner.scan(batch, this);
    if (warnings != null) {
      warnings.see(batch);
    }
    noteEndings(batch);
    if (headerLeft > 0) {
      int rows = (int) Math.min(headerLeft, batch.count);
      headerLeft -= rows;
      int bytes = headerLeft > 0 ? batch.length : batch.start(rows);
      front.append(batch.data, 0, bytes);
      batch.removeFirst(rows, bytes);
    }
    return true;
  }

  @Override
  public int peek(byte[] to, int from, int length) throws IOException {
    if (ahead.remaining() < length) {
      ByteBuffer more = ByteBuffer.allocate(length).put(ahead);
      int count = origin.read(more.array(), more.position(), more.remaining());
      ahead = more.limit(more.position() + count).rewind();
    }
    int count = Math.min(length, ahead.remaining());
    ahead.get(ahead.position(), to, from, count);
    return count;
  }

  private void warn() {
    if (warnings != null) {
      for (Warning warning : warnings.warnings()) {
        listener.warn(warning.at(origin.name()));
      }
      warnings = null;
    }
  }

  private void noteEndings(Batch batch) {
    Encoding encoding = dialect.encoding;
    if (ending.isEmpty() && batch.count > 0) {
      int at = batch.ends[0] - 2 * encoding.width;
      int before = at < 0 ? lastUnit : encoding.unit(batch.data, at);
      ending =
          dialect.terminator == '\n' && before == '\r'
              ? "\r\n"
              : String.valueOf(dialect.terminator);
    }
    lastUnit = encoding.unit(batch.data, batch.length - encoding.width);
    inRecord = batch.start(batch.count) < batch.length;
  }

  private void terminate(Batch batch) throws IOException {
    String objection = scanner.objectionToEnd();
    if (objection != null) {
      String cause = warnings == null ? null : warnings.misreading();
      throw new IOException(
          origin.name() + ": " + objection + (cause == null ? "" : "; it " + cause));
    }
    String whole = ending.isEmpty() ? usualEnding : ending;
    String missing = lastUnit == '\r' ? String.valueOf(dialect.terminator) : whole;
    byte[] bytes = dialect.encoding.encode(missing);
    System.arraycopy(bytes, 0, batch.data, 0, bytes.length);
    batch.length = bytes.length;
    pastEnd = true;
  }
}

package dev.lehmer.internal.records.input;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.Encoding;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.RecordScanner;
import dev.lehmer.internal.formats.content.ContentWatch;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of an origin once. The byte-order mark and the header go to {@link #front}, and
 * a last record without a terminator gets the first record's. Not thread-safe.
 */
final class RecordReader implements Batch.Source, RecordScanner.Lookahead {
  final Dialect dialect;

  /** Whole once a batch has had a record's end, or there are no more batches. */
  final Spool front;

  final InputBytes origin;
  final RecordFormat format;

  private final Storage storage;
  private final Listener listener;
  private final RecordScanner scanner;
  private final boolean empty;

  /** Bytes that were read from the origin but are in no batch yet; at first the head. */
  private ByteBuffer ahead;

  /** Null if the content is not judged, or once it has been. */
  private @Nullable ContentWatch watch;

  private String usualEnding;
  private long headerLeft;
  private String ending = "";
  private int lastUnit;
  private boolean inRecord;
  private boolean pastEnd;

  RecordReader(
      InputBytes origin, Function<byte[], RecordFormat> formats, Storage storage, Listener listener)
      throws IOException {
    this.origin = origin;
    this.storage = storage;
    this.listener = listener;
    byte[] start = new byte[Dialect.HEAD];
    byte[] head = Arrays.copyOf(start, origin.read(start, 0, start.length));
    format = formats.apply(head);
    dialect = new Dialect(format, head);
    watch = format.raw() ? null : new ContentWatch(origin.name(), format, dialect, head);
    scanner = dialect.scanner();
    headerLeft = dialect.headerRows;
    usualEnding = dialect.usualEnding;
    ahead = ByteBuffer.wrap(head).position(dialect.markLength);
    empty = !ahead.hasRemaining();
    front = new Spool(storage);
    front.limitMemory(storage.poolBytes / 16);
    front.append(head, 0, dialect.markLength);
  }

  /** A reader of a further shard, whose records will be mixed with these. */
  RecordReader following(InputBytes shard) throws IOException {
    RecordFormat same = format.withDelimiter(dialect.delimiter);
    RecordReader reader = new RecordReader(shard, head -> same, storage, listener);
    if (reader.usualEnding.length() < ending.length()) {
      reader.usualEnding = ending;
    }
    return reader;
  }

  /** Whether the origin has nothing but, at most, a byte-order mark. */
  boolean isEmpty() {
    return empty;
  }

  /** The {@link #front} without the byte-order mark. */
  byte[] header() throws IOException {
    long length = front.size() - dialect.markLength;
    Limits.requireSize("the size of the header", length, 8);
    byte[] header = new byte[(int) length];
    front.read(dialect.markLength, header, 0, header.length);
    return header;
  }

  /** Names the line that lies so many terminators before the end of the last batch. */
  String place(long lineEndsBack) {
    return origin.name() + ": line " + (scanner.lineEnds() + 1 - lineEndsBack);
  }

  /** Whether the last batch was a terminator that the origin lacks. */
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
    if (watch != null) {
      watch.see(batch);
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
    if (watch != null) {
      for (Warning warning : watch.warnings()) {
        listener.warn(warning.at(origin.name()));
      }
      watch = null;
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
      throw new IOException(origin.name() + ": " + objection);
    }
    String whole = ending.isEmpty() ? usualEnding : ending;
    String missing = lastUnit == '\r' ? String.valueOf(dialect.terminator) : whole;
    byte[] bytes = dialect.encoding.encode(missing);
    System.arraycopy(bytes, 0, batch.data, 0, bytes.length);
    batch.length = bytes.length;
    pastEnd = true;
  }
}

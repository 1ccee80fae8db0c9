package dev.lehmer.internal.records.input;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The records of one file or of several as one, which can be counted before they are used. A file
 * is then read again, and what a pipe gave is held. Not thread-safe.
 */
public final class Input {
  /** Empty unless blank rows are left out. */
  final BlankRowPositions blanks = new BlankRowPositions();

  private final Concatenation shards;
  private final boolean single;
  private final Storage storage;
  private final Listener listener;
  private final RecordReader reader;
  private final Spool held;
  private Batch.Source source;
  private boolean altered;
  private long bytesRead;
  private boolean ended;
  private boolean reported;

  private Input(
      List<InputBytes> origins,
      Function<byte[], TableLayout> layouts,
      Storage storage,
      Listener listener)
      throws IOException {
    this.storage = storage;
    this.listener = listener;
    shards = new Concatenation(origins, layouts, storage, listener);
    single = origins.size() == 1;
    reader = shards.first;
    source = this::read;
    held = new Spool(storage);
  }

  /** Opens an input for a shuffle, in which every record counts. */
  public static Input ofRecords(
      List<InputBytes> shards, RecordFormat format, Storage storage, Listener listener)
      throws IOException {
    return new Input(shards, head -> TableLayout.ofRecords(format, head), storage, listener);
  }

  /** Opens an input without its blank rows, if it is a table. The visitor sees each row. */
  public static Input ofRows(
      List<InputBytes> shards,
      RecordFormat format,
      RowReader.@Nullable Visitor visitor,
      Storage storage,
      Listener listener)
      throws IOException {
    Input input = new Input(shards, head -> TableLayout.ofRows(format, head), storage, listener);
    TableLayout layout = input.layout();
    if (layout.titleRows() > 0) {
      listener.warn(
          new Warning(
              Warning.Kind.HEADER,
              (input.name() + ": the header is taken to be row " + (layout.titleRows() + 1))
                  + ", and the rows above it for a title; see --header-rows"));
    }
    if (visitor != null) {
      input.source = new RowReader(input, input.source, visitor, listener);
    }
    if (layout.dropsBlankRows()) {
      input.source = new BlankRowFilter(input, input.source, input.shards, listener);
    }
    return input;
  }

  public String name() {
    return reader.origin.name() + (single ? "" : " with the other shards");
  }

  public TableLayout layout() {
    return reader.layout;
  }

  public Dialect dialect() {
    return reader.dialect;
  }

  /** The byte-order mark and the header; whole after any {@link #count}. */
  public Spool front() {
    return reader.front;
  }

  /** The header without the byte-order mark; whole once a record has been read. */
  byte[] header() throws IOException {
    return reader.header();
  }

  /** Names the line that lies so many terminators before the end of the last batch read. */
  String place(long lineEndsBack) {
    return shards.place(lineEndsBack);
  }

  /** Whether counting all records would hold no more of them. */
  public boolean isCheapToCount() {
    return ended || (single && reader.origin.seekable() != null);
  }

  /** Whether all records have been counted. */
  public boolean isCounted() {
    return ended;
  }

  /** The bytes of the records counted so far. */
  public long countedBytes() {
    return held.size();
  }

  /** About the bytes of all records, if they are cheap to count, and else those counted so far. */
  public long expectedBytes() throws IOException {
    FileChannel file = single && !ended ? reader.origin.seekable() : null;
    return Math.max(held.size(), file == null ? 0 : file.size());
  }

  /** The number of records if it is at most {@code most}, and else some number above that. */
  public long count(long most) throws IOException {
    return count(most, batch -> {});
  }

  /** The same, showing each batch that is read for the count to a sink. */
  public long count(long most, Batch.Sink counted) throws IOException {
    FileChannel file = single ? reader.origin.seekable() : null;
    Batch batch = new Batch(storage.batchSize());
    while (!ended && held.records <= most) {
      ended = !source.next(batch);
      if (ended) {
        break;
      }
      altered |= reader.isPastEnd() || held.size() + batch.length != bytesRead;
      if (file == null || altered) {
        held.append(batch.data, 0, batch.length);
      } else {
        reader.origin.willReread(reader.front.size() + held.size(), batch.data, batch.length);
        held.borrow(file, name(), reader.front.size(), held.size() + batch.length);
      }
      held.records += batch.count;
      counted.accept(batch);
    }
    return held.records;
  }

  /** Refuses to pair the counted rows with another input's if blank rows make that ambiguous. */
  public void requireAlignedWith(Input other) throws IOException {
    if (blanks.conflictsWith(other.blanks)) {
      throw new IOException(
          (other.name() + " and " + name() + " have blank rows in different places,")
              + " so leaving those out may pair the wrong rows; fill or remove them");
    }
  }

  /** All records, for random access. */
  public Spool whole() throws IOException {
    held().load();
    return held;
  }

  /** All records, for reading in order any number of times. */
  public Spool held() throws IOException {
    count(Long.MAX_VALUE);
    return held;
  }

  /** All records, once. */
  public Batch.Source records() {
    Batch.Source counted = held.drain(dialect().scanner(), shards);
    return new Batch.Source() {
      private long done;

      @Override
      public boolean next(Batch batch) throws IOException {
        if (!counted.next(batch)) {
          return source.next(batch);
        }
        done += batch.count;
        if (ended) {
          listener.progress(Listener.Step.SHUFFLING, done, held.records);
        }
        return true;
      }
    };
  }

  private boolean read(Batch batch) throws IOException {
    boolean more = shards.next(batch);
    bytesRead += more ? batch.length : 0;
    if (!more && !reported && layout().kind != TableLayout.Kind.RECORDS) {
      reported = true;
      listener.inputRead(LayoutReport.of(this));
    }
    return more;
  }
}

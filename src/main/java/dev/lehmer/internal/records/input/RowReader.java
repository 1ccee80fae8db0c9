package dev.lehmer.internal.records.input;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.content.ColumnWarnings;
import dev.lehmer.internal.formats.fields.DelimitedFields;
import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows a visitor the fields of each record that passes by. It is the first step of its input, so
 * that errors can give their line. Not thread-safe.
 */
public final class RowReader implements Batch.Source {
  /** A row is held whole, and reading its fields may take a few copies. */
  private static final long LONGEST = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);

  /** Takes each row. */
  public interface Visitor {
    /** The columns to read. With none, a row's one value is all of its text. */
    List<String> columns(Header header);

    /**
     * Takes the next row.
     *
     * @param record the row's bytes as they are in the file, valid until the next call
     * @throws FieldException for a fault that is to be reported with the row's line
     */
    void visit(Fields row, FieldValue record) throws IOException, FieldException;

    /** Hears of a blank row that is left out. */
    default void visitBlank() {}

    /** Whether the user was promised that no row's value depends on other rows. */
    default boolean isStable() {
      return false;
    }
  }

  private final Input input;
  private final Batch.Source source;
  private final boolean skipsBlanks;
  private final Visitor visitor;
  private final Listener listener;
  private final RecordText text;

  /** The start of the record that the last batch left unfinished. */
  private final FieldValue carried = new FieldValue();

  private final FieldValue stored = new FieldValue();
  private @Nullable Fields fields;

  /** Null unless columns are cut at a delimiter, and once a warning has been given. */
  private @Nullable ColumnWarnings warnings;

  RowReader(Input input, Batch.Source source, Visitor visitor, Listener listener) {
    this.input = input;
    this.source = source;
    skipsBlanks = input.layout().dropsBlankRows();
    this.visitor = visitor;
    this.listener = listener;
    text = new RecordText(input.dialect());
  }

  @Override
  public boolean next(Batch batch) throws IOException {
    if (!source.next(batch)) {
      if (fields == null) {
        // An unknown column is an error even if there are no rows.
        fields = open(new FieldValue());
      }
      String doubt = warnings == null ? null : warnings.ofFirstRows();
      if (doubt != null) {
        warn(new Warning(Warning.Kind.COLUMNS, doubt).at(input.name()));
      }
      return false;
    }
    int first = 0;
    if (carried.length() > 0 && batch.count > 0) {
      carry(batch, 0, batch.ends[first]);
      read(carried.bytes, 0, carried.to, batch, first++);
      carried.clear();
    }
    // Short calls let the JIT compile this loop early, and once.
    for (; first < batch.count; first += 256) {
      readAll(batch, first, Math.min(batch.count, first + 256));
    }
    carry(batch, batch.start(batch.count), batch.length);
    return true;
  }

  private void readAll(Batch batch, int from, int to) throws IOException {
    if (fields != null) {
      fields.expect(batch.data);
    }
    for (int i = from; i < to; i++) {
      read(batch.data, batch.start(i), batch.ends[i], batch, i);
    }
  }

  /** Reads {@code bytes[from, to)}, which is the record that ends as the batch's i-th. */
  private void read(byte[] bytes, int from, int to, Batch batch, int i) throws IOException {
    if (skipsBlanks && text.isBlank(bytes, from, to)) {
      visitor.visitBlank();
      return;
    }
    FieldValue record = text.of(bytes, from, to);
    if (fields == null) {
      fields = open(record);
    }
    try {
      fields.read(record);
      stored.view(bytes, from, to);
      visitor.visit(fields, stored);
    } catch (FieldException e) {
      throw new IOException(
          place(lineEnds(bytes, from, to), batch, batch.ends[i]) + ": " + e.getMessage(), e);
    }
    Warning warning = warnings == null ? null : warnings.ofLastRow();
    if (warning != null) {
      warn(warning.at(place(lineEnds(bytes, from, to), batch, batch.ends[i])));
    }
  }

  private void warn(Warning warning) {
    warnings = null;
    listener.warn(warning);
  }

  private Fields open(FieldValue first) throws IOException {
    Header header = new Header(input.dialect(), input.header(), first);
    List<String> columns;
    Fields opened;
    try {
      columns = visitor.columns(header);
      opened = Fields.of(header, columns);
    } catch (IllegalArgumentException e) {
      throw new IOException(input.name() + ": " + e.getMessage(), e);
    }
    if (opened instanceof DelimitedFields delimited) {
      warnings = new ColumnWarnings(delimited, input.layout(), visitor.isStable());
    } else if (columns.isEmpty() && visitor.isStable() && skipsBlanks) {
      listener.note(
          "--stable goes by each row's bytes, so saving the file with other quoting or number"
              + " formats moves rows; give --group with a column of ids to prevent that");
    }
    return opened;
  }

  private void carry(Batch batch, int from, int to) throws IOException {
    if ((long) carried.length() + to - from > LONGEST) {
      throw new IOException(
          place(lineEnds(carried.bytes, 0, carried.to), batch, from)
              + (": starts a row of over " + (LONGEST >> 20) + " MB, too long to read its fields;")
              + " close its quote, or raise -Xmx");
    }
    carried.append(batch.data, from, to);
  }

  /** The file and the line that is so many line ends before an offset in the batch. */
  private String place(long before, Batch batch, int offset) {
    return input.place(before + lineEnds(batch.data, offset, batch.length));
  }

  private long lineEnds(byte[] bytes, int from, int to) {
    Dialect dialect = input.dialect();
    long count = 0;
    for (int at = from; at < to; at += dialect.encoding.width) {
      count += dialect.encoding.unit(bytes, at) == dialect.terminator ? 1 : 0;
    }
    return count;
  }
}

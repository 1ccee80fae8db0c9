package dev.lehmer.internal.formats.fields;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of CSV records, or of plain lines with tabs. */
final class DelimitedFields implements Fields {
  private final FieldCutter cutter;
  private final Header header;
  private final List<String> columns;
  private final int[] indices;
  private final Value[] values;
  private final Value extra = new Value();

  /** A row with more fields than this may have its columns shifted against their names. */
  private final int width;

  /** Whether each row starts with a name that has no heading, as R's write.table gives it. */
  private final boolean hasRowNames;

  private boolean isFirst = true;
  private @Nullable String doubt;

  DelimitedFields(Dialect dialect, Header header, Value first, List<String> columns) {
    cutter = new FieldCutter(dialect.delimiter);
    this.header = header;
    this.columns = columns;
    if (dialect.delimiter == RecordFormat.NO_DELIMITER
        && first.text().matches("[^\t]*[,;][^\t]*")) {
      throw new IllegalArgumentException(
          "is read as plain lines, whose fields lie between tabs, but it has commas or semicolons;"
              + " give --csv or --delimiter");
    }
    indices = columns.stream().mapToInt(header::indexOf).toArray();
    values = new Value[indices.length];
    Arrays.setAll(values, column -> new Value());
    boolean byName = columns.stream().anyMatch(header::isName);
    List<String> row = cutter.texts(first);
    hasRowNames = byName && row.size() == header.width() + 1 && !row.get(header.width()).isEmpty();
    width = byName ? header.width() + (hasRowNames ? 1 : 0) : Integer.MAX_VALUE;
    for (int column = 0; hasRowNames && column < indices.length; column++) {
      indices[column] += header.isName(columns.get(column)) ? 1 : 0;
    }
  }

  @Override
  public void expect(byte[] bytes) {
    cutter.expect(bytes);
  }

  @Override
  public void read(Value record) throws FieldException {
    int count = cutter.cut(record);
    if (hasRowNames && count < width) {
      throw new FieldException(
          ("has " + Phrases.count(count, "field") + ", but the first row has " + width)
              + (" under "
                  + header.width()
                  + " names; mend the rows, or give the column's number"));
    }
    for (int column = 0; column < indices.length; column++) {
      if (indices[column] >= count) {
        throw new FieldException(
            ("has " + Phrases.count(count, "field") + ", and so no column ")
                + (quote(columns.get(column)) + (isFirst ? "; " + header.known() : "")));
      }
      cutter.get(record, indices[column], values[column]);
    }
    if (isFirst || count > width || doubt != null) {
      findDoubt(record, count);
    }
  }

  @Override
  public Value value(int column) {
    return values[column];
  }

  @Override
  public @Nullable String doubt() {
    return doubt;
  }

  private void findDoubt(Value record, int count) throws FieldException {
    doubt = isFirst ? firstDoubt(record) : null;
    for (int field = width; field < count; field++) {
      cutter.get(record, field, extra);
      if (extra.length() > 0) {
        doubt =
            "has "
                + count
                + " fields under "
                + header.width()
                + " names, so a name may mean another one";
        if (isFirst) {
          throw new FieldException(doubt + "; give the column's number");
        }
      }
    }
    isFirst = false;
  }

  private @Nullable String firstDoubt(Value record) {
    if (hasRowNames) {
      return "has one field more than its header, so each row's first is taken for a row name";
    }
    String advice = Header.otherDelimiter(cutter.texts(record));
    if (!advice.isEmpty()
        && (header.isEmpty() || advice.equals(Header.otherDelimiter(header.names())))) {
      return "is read as one field" + advice;
    }
    return numericName();
  }

  /** pandas names columns 0, 1, 2 and so on. */
  private @Nullable String numericName() {
    for (int column = 0; column < indices.length; column++) {
      String name = columns.get(column);
      int number = Header.isNumber(name) ? Integer.parseInt(name) : 0;
      if (number >= 1 && number <= header.width() && number != indices[column] + 1) {
        return quote(name) + " is taken as the name of column " + (indices[column] + 1);
      }
    }
    return null;
  }
}

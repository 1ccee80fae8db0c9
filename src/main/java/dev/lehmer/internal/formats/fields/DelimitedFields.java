package dev.lehmer.internal.formats.fields;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.List;

/** The fields of CSV records, or of lines with tabs or blanks between them. */
public final class DelimitedFields implements Fields {
  public final Header header;
  public final List<String> columns;

  /** Whether each row starts with a name that has no heading, as R's write.table gives it. */
  public final boolean hasRowNames;

  /** A row with more fields than this may have its columns shifted against their names. */
  private final int width;

  private final Dialect dialect;
  private final FieldCutter cutter;
  private final int[] indices;
  private final FieldValue[] values;
  private final FieldValue firstLine = new FieldValue();

  // The text that was last cut, and its number of fields; 0 before the first row.
  private FieldValue row;
  private int count;

  DelimitedFields(Header header, List<String> columns) {
    dialect = header.dialect();
    this.header = header;
    this.columns = columns;
    cutter = new FieldCutter(dialect.delimiter);
    row = rowOf(header.firstRow);
    if (dialect.delimiter == RecordFormat.NO_DELIMITER
        && row.text().matches("[^\t,;]*+[,;][^\t]*+")) {
      throw new IllegalArgumentException(
          "is read as plain lines, whose fields lie between tabs, but it has commas or semicolons;"
              + (dialect.recordStart.isEmpty()
                  ? " give --csv or --delimiter"
                  : " give --delimiter"));
    }
    indices = columns.stream().mapToInt(header::indexOf).toArray();
    values = new FieldValue[indices.length];
    Arrays.setAll(values, column -> new FieldValue());
    boolean byName = columns.stream().anyMatch(header::isName);
    List<String> cells = cutter.texts(row);
    hasRowNames =
        byName && cells.size() == header.width() + 1 && !cells.get(header.width()).isEmpty();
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
  public void read(FieldValue record) throws FieldException {
    boolean isFirst = count == 0;
    row = rowOf(record);
    count = cutter.cut(row);
    if (hasRowNames && count < width) {
      throw new FieldException(
          ("has " + Phrases.count(count, "field") + ", but the first row has " + width)
              + (" under " + header.width() + " names;")
              + " mend the rows, or give the column's number");
    }
    for (int column = 0; column < indices.length; column++) {
      if (indices[column] >= count) {
        boolean isUnknown = isFirst && header.width() > 0 && indices[column] > header.width();
        throw new FieldException(
            (isUnknown ? "has " : "has " + Phrases.count(count, "field") + ", and so ")
                + ("no column " + quote(columns.get(column)))
                + (isFirst ? "; " + header.known(cells()) : ""));
      }
      cutter.get(row, indices[column], values[column]);
    }
    if (isFirst && hasUnnamedCell()) {
      throw new FieldException(unnamedCells() + "; give the column's number");
    }
  }

  @Override
  public FieldValue value(int column) {
    return values[column];
  }

  /** Which field of a row the column at this index of the list is, from 0. */
  public int index(int column) {
    return indices[column];
  }

  /** The number of fields in the last row. */
  public int count() {
    return count;
  }

  /** All fields of the last row. */
  public List<String> cells() {
    return cutter.texts(row);
  }

  /** Whether a field of the last row has no bytes at all. */
  public boolean isEmpty(int field) {
    return cutter.length(field) == 0;
  }

  /** Whether a field of the last row starts with a quote, be that text or quoting. */
  public boolean startsWithQuote(int field) {
    return cutter.startsWithQuote(row, field);
  }

  /** Whether columns are given by name, and the last row has a value beyond the names. */
  public boolean hasUnnamedCell() {
    return count > width && !String.join("", cells().subList(width, count)).isEmpty();
  }

  /** What is wrong with a row that {@link #hasUnnamedCell}. */
  public String unnamedCells() {
    return "has "
        + count
        + " fields under "
        + header.width()
        + " names, so a name may mean another";
  }

  /** Of a record that runs to the next one's start, only the first line has fields. */
  private FieldValue rowOf(FieldValue record) {
    if (dialect.recordStart.isEmpty()) {
      return record;
    }
    int end = record.from;
    while (end < record.to && record.bytes[end] != dialect.terminator) {
      end++;
    }
    boolean crlf = end < record.to && dialect.terminator == '\n' && record.bytes[end - 1] == '\r';
    firstLine.view(record.bytes, record.from, crlf ? end - 1 : end);
    return firstLine;
  }
}

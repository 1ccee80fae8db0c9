package dev.lehmer.audit.internal.samples;

import static dev.lehmer.internal.check.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.internal.formats.layout.FileStart;
import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.internal.io.BulkInput;
import dev.lehmer.internal.text.Json;
import dev.lehmer.internal.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some columns of a table, or fields of JSON Lines, as a text with a line for each row. One column
 * gives the text of its cell, and several give a list in brackets.
 */
public final class ColumnText extends BulkInput {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})-(\\d{1,6})");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final long LONGEST_ROW = Math.min(1 << 28, Runtime.getRuntime().maxMemory() / 32);

  private final InputStream in;
  private final String name;
  private final Dialect dialect;
  private final RecordText text;
  private final Header header;
  private final List<String> columns;
  private final Fields fields;

  /** What has been read of the table, from the start of a row. */
  private byte[] rest;

  private ByteBuffer lines = ByteBuffer.allocate(0);
  private long row;

  private ColumnText(InputStream in, String name, List<String> given) throws IOException {
    this.in = in;
    this.name = name;
    rest = new byte[0];
    readMore();
    TableLayout layout = layoutOf(rest, given);
    dialect = layout.dialect;
    text = new RecordText(dialect);
    boolean byNumber =
        given.stream()
            .flatMap(c -> Stream.of(c.split("[,-]", -1)))
            .allMatch(c -> c.matches("[1-9]\\d*"));
    int front = (int) layout.frontRecords;
    if (byNumber && front > 0 && !isHeader(layout.firstRows(Integer.MAX_VALUE), front - 1)) {
      front--;
    }
    Batch first = dialect.scan(rest, layout.start.markLength);
    row = Math.min(front, first.count);
    int start = first.start((int) row);
    int data = (int) row;
    while (data < first.count && text.isBlank(first.data, first.start(data), first.ends[data])) {
      data++;
    }
    FieldValue firstRow =
        data < first.count
            ? text.of(first.data, first.start(data), first.ends[data])
            : new FieldValue();
    header = new Header(dialect, Arrays.copyOf(first.data, byNumber ? 0 : start), firstRow);
    columns =
        given.stream().flatMap(c -> header.expand(c).stream()).flatMap(this::inRange).toList();
    try {
      fields = Fields.of(header, columns);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
    rest = Arrays.copyOfRange(first.data, start, first.length);
  }

  /** The text of the given columns, whose lines have the numbers of the table's rows. */
  public static TextInput open(InputStream in, String name, List<String> columns)
      throws IOException {
    ColumnText text = new ColumnText(in, name, columns);
    long above = text.row;
    TextInput input = new TextInput(text, name);
    input.startAfter(above);
    return input;
  }

  @Override
  public int read(byte[] to, int from, int length) throws IOException {
    while (!lines.hasRemaining()) {
      if (!convertRows() && !readMore()) {
        return -1;
      }
    }
    int count = Math.min(length, lines.remaining());
    lines.get(to, from, count);
    return count;
  }

  /** A table with one cell to a row has blanks between its columns, unless that cell is named. */
  private static TableLayout layoutOf(byte[] start, List<String> given) {
    byte[] head = Arrays.copyOf(start, Math.min(start.length, FileStart.LENGTH));
    RecordFormat table = RecordFormat.LINES.withHeaderRows(1);
    TableLayout csv = TableLayout.ofRows(table.withDelimiter(RecordFormat.ANY_DELIMITER), head);
    List<List<String>> rows = csv.firstRows(HeaderRule.ROWS_SEEN);
    boolean hasBlanks =
        csv.kind == TableLayout.Kind.TABLE
            && 2 * rows.stream().filter(cells -> cells.size() == 1).count() > rows.size()
            && !rows.contains(given);
    return hasBlanks ? TableLayout.ofRows(table.withDelimiter(RecordFormat.BLANKS), head) : csv;
  }

  /** Whether the row has a word over a column of figures, or only words that do not come again. */
  private static boolean isHeader(List<List<String>> rows, int at) {
    List<String> cells = at < rows.size() ? rows.get(at) : List.of();
    List<List<String>> below = rows.subList(Math.min(at + 1, rows.size()), rows.size());
    for (int k = 0; k < cells.size(); k++) {
      List<String> column = HeaderRule.filledCells(below, k);
      if (!HeaderRule.isFigure(cells.get(k))
          && !column.isEmpty()
          && column.stream().allMatch(HeaderRule::isFigure)) {
        return true;
      }
    }
    Set<String> later =
        below.stream()
            .flatMap(List::stream)
            .flatMap(WORD_BREAK::splitAsStream)
            .collect(Collectors.toSet());
    return cells.stream()
        .allMatch(
            cell ->
                WORD_BREAK
                    .splitAsStream(cell)
                    .anyMatch(word -> !HeaderRule.isFigure(word) && !later.contains(word)));
  }

  private Stream<String> inRange(String column) {
    Matcher range = RANGE.matcher(column.strip());
    if (header.isName(column) || !range.matches()) {
      return Stream.of(column);
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (last < first) {
      throw new IllegalArgumentException(
          "a range of columns must ascend, but was " + quote(column));
    }
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString);
  }

  /** Reads on, and ends a last row that lacks its line end. False if there is nothing new. */
  private boolean readMore() throws IOException {
    int length = rest.length;
    if (length > LONGEST_ROW) {
      throw error(row + 1, "a row must be shorter, or its quote closed, to fit this heap");
    }
    rest = Arrays.copyOf(rest, length + Math.max(FileStart.LENGTH, length));
    int count = in.readNBytes(rest, length, rest.length - length);
    rest = Arrays.copyOf(rest, length + count);
    return count > 0 || (length > 0 && endLastRow());
  }

  private boolean endLastRow() throws IOException {
    byte[] ending = dialect.encoding.encode(String.valueOf(dialect.terminator));
    rest = ByteBuffer.allocate(rest.length + ending.length).put(rest).put(ending).array();
    if (dialect.scan(rest, 0).count == 0) {
      throw error(row + 1, "a quote must be closed, but the text ends first");
    }
    return true;
  }

  /** Turns the whole rows that have been read into lines. False if there is none. */
  private boolean convertRows() throws IOException {
    Batch batch = dialect.scan(rest, 0);
    StringBuilder converted = new StringBuilder();
    for (int i = 0; i < batch.count; i++) {
      row++;
      try {
        if (!text.isBlank(batch.data, batch.start(i), batch.ends[i])) {
          fields.read(text.of(batch.data, batch.start(i), batch.ends[i]));
          converted.append(line());
        }
        converted.append('\n');
      } catch (FieldException e) {
        throw error(row, String.valueOf(e.getMessage()));
      }
    }
    rest = Arrays.copyOfRange(rest, batch.start(batch.count), rest.length);
    lines = ByteBuffer.wrap(converted.toString().getBytes(UTF_8));
    return batch.count > 0;
  }

  private String line() throws FieldException {
    StringJoiner line =
        columns.size() == 1 ? new StringJoiner("") : new StringJoiner(",", "[", "]");
    for (int k = 0; k < columns.size(); k++) {
      String cell = fields.value(k).text().strip().replace('\n', ' ').replace('\r', ' ');
      if (cell.isEmpty()) {
        throw new FieldException(
            "a sample must be whole, but column " + quote(columns.get(k)) + " is empty");
      }
      line.add(columns.size() == 1 || Header.isNumber(cell) ? cell : Json.quote(cell));
    }
    return line.toString();
  }

  private IOException error(long line, String fault) {
    return new IOException(name + ", line " + line + ": " + fault);
  }
}

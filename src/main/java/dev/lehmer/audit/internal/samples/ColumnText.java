package dev.lehmer.audit.internal.samples;

import static dev.lehmer.internal.check.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.layout.FileStart;
import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.internal.io.BulkInput;
import dev.lehmer.internal.records.input.Input;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.records.input.RowReader;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.text.Json;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.notice.Listener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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
public final class ColumnText extends BulkInput implements RowReader.Visitor {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})-(\\d{1,6})");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** For the header and one batch of rows; nothing else is held. */
  private static final long MEMORY = 16 << 20;

  private final InputStream in;
  private final List<String> given;
  private final boolean byNumber;
  private final Storage storage;
  private final Input table;
  private final Batch.Source rows;
  private final Batch batch;
  private final StringBuilder visited = new StringBuilder();
  private List<String> columns = List.of();
  private ByteBuffer lines = ByteBuffer.allocate(0);

  private ColumnText(InputStream in, String name, List<String> given) throws IOException {
    this.in = in;
    this.given = given;
    byNumber = String.join(",", given).matches("[1-9]\\d*+(?:[,-][1-9]\\d*+)*+");
    byte[] start = new byte[FileStart.LENGTH];
    byte[] head = Arrays.copyOf(start, in.readNBytes(start, 0, start.length));
    InputBytes bytes =
        InputBytes.of(name, new SequenceInputStream(new ByteArrayInputStream(head), in));
    Path temp = CodecSettings.usual().tempDirectory();
    bytes.configure(new CodecSettings(true, MEMORY, temp, 1));
    storage = new Storage(MEMORY, temp, 1);
    batch = new Batch(storage.batchSize());
    table = Input.ofRows(List.of(bytes), formatOf(head), this, storage, Listener.NONE);
    rows = table.records();
  }

  /** The text of the given columns, whose lines have the numbers of the table's rows. */
  public static TextInput open(InputStream in, String name, List<String> columns)
      throws IOException {
    ColumnText text = new ColumnText(in, name, columns);
    try {
      TextInput input = new TextInput(text, name);
      input.startAfter(text.table.layout().frontRecords);
      return input;
    } catch (IOException e) {
      text.close();
      throw e;
    }
  }

  @Override
  public int read(byte[] to, int from, int length) throws IOException {
    while (!lines.hasRemaining()) {
      if (!rows.next(batch)) {
        return -1;
      }
      lines = ByteBuffer.wrap(visited.toString().getBytes(UTF_8));
      visited.setLength(0);
    }
    int count = Math.min(length, lines.remaining());
    lines.get(to, from, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    try (in) {
      storage.close();
    }
  }

  @Override
  public List<String> columns(Header header) {
    columns =
        given.stream()
            .flatMap(column -> header.expand(column).stream())
            .flatMap(c -> !byNumber && header.isName(c) ? Stream.of(c) : inRange(c))
            .toList();
    return byNumber ? columns.stream().map(c -> unlikeHeadings(c, header)).toList() : columns;
  }

  @Override
  public void visit(Fields row, FieldValue record) throws FieldException {
    StringJoiner line =
        columns.size() == 1 ? new StringJoiner("") : new StringJoiner(",", "[", "]");
    for (int k = 0; k < columns.size(); k++) {
      String cell = row.value(k).text().strip().replace('\n', ' ').replace('\r', ' ');
      if (cell.isEmpty()) {
        throw new FieldException(
            "a sample must be whole, but column " + quote(columns.get(k)) + " is empty");
      }
      line.add(columns.size() == 1 || Header.isNumber(cell) ? cell : Json.quote(cell));
    }
    visited.append(line).append('\n');
  }

  @Override
  public void visitBlank() {
    visited.append('\n');
  }

  /** Finds what other commands are told by flags: the delimiter, and whether there is a header. */
  private RecordFormat formatOf(byte[] head) {
    RecordFormat format = RecordFormat.LINES.withHeaderRows(1);
    TableLayout layout = TableLayout.ofRows(format.withDelimiter(RecordFormat.ANY_DELIMITER), head);
    List<List<String>> first = layout.firstRows(HeaderRule.ROWS_SEEN);
    // A table with one cell to a row has blanks between its columns, unless that cell is named.
    if (layout.kind == TableLayout.Kind.TABLE
        && 2 * first.stream().filter(cells -> cells.size() == 1).count() > first.size()
        && !first.contains(given)) {
      layout = TableLayout.ofRows(format.withDelimiter(RecordFormat.BLANKS), head);
    }
    int headerRows = layout.format.headerRows();
    boolean lacksHeader =
        byNumber
            && headerRows > 0
            && !isHeader(layout.firstRows(Integer.MAX_VALUE), (int) layout.frontRecords - 1);
    return lacksHeader ? layout.given.withStatedHeaderRows(headerRows - 1) : layout.given;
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

  private static Stream<String> inRange(String column) {
    Matcher range = RANGE.matcher(column.strip());
    if (!range.matches()) {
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

  /** Pads the number with zeros, so that it counts columns even under the headings 0, 1, 2. */
  private static String unlikeHeadings(String number, Header header) {
    return header.isName(number) ? unlikeHeadings("0" + number, header) : number;
  }
}

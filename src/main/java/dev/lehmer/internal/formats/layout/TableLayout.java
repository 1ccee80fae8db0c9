package dev.lehmer.internal.formats.layout;

import static dev.lehmer.internal.formats.RecordFormat.ANY_DELIMITER;
import static dev.lehmer.internal.formats.RecordFormat.NO_DELIMITER;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.fields.Fields;
import java.util.List;

/**
 * How one input is read: what the user said, completed by what its start shows. The input's name
 * plays no part. Immutable.
 */
public final class TableLayout {
  public final FileStart start;

  /** As the user gave it, but with the delimiter decided, and with titles among the header rows. */
  public final RecordFormat format;

  public final Dialect dialect;

  /** How many records stay in front: the header rows, and a preamble such as {@code sep=;}. */
  public final long frontRecords;

  /** How many of the header rows were found to be titles. */
  public final int titleRows;

  /** Whether this is CSV or JSON Lines that is read by rows, where a blank row is no data. */
  public final boolean dropsBlankRows;

  /** Whether the place of the header was left to these rules, and not stated. */
  public final boolean findsHeader;

  private TableLayout(
      FileStart start, RecordFormat given, Titles titles, int titleRows, boolean dropsBlankRows) {
    findsHeader = titles == Titles.FIND;
    this.start = start;
    this.titleRows = titleRows;
    this.dropsBlankRows = dropsBlankRows;
    boolean csv = given.delimiter() != NO_DELIMITER;
    char terminator =
        csv && given.terminator() == '\n' && endsLinesWithCr(start.text)
            ? '\r'
            : given.terminator();
    boolean declared = csv && declaresDelimiter(start.text);
    int delimiter = given.delimiter();
    if (delimiter == ANY_DELIMITER) {
      delimiter = declared ? start.text.charAt(4) : DelimiterRule.choose(start.text, terminator);
    }
    format = given.withDelimiter(delimiter).withHeaderRows(given.headerRows() + titleRows);
    dialect = new Dialect(start.encoding, format.withTerminator(terminator));
    boolean preamble = declared || dialect.startsWithPreamble(start.bytes, start.markLength);
    frontRecords = format.headerRows() + (preamble ? 1L : 0);
  }

  /** For a shuffle, which takes every record as it comes. */
  public static TableLayout ofRecords(RecordFormat given, byte[] head) {
    return new TableLayout(new FileStart(head, given.terminator()), given, Titles.NONE, 0, false);
  }

  /** For work that reads rows, which also knows JSON Lines, titles and TSV without quoting. */
  public static TableLayout ofRows(RecordFormat given, Titles titles, byte[] head) {
    FileStart start = new FileStart(head, given.terminator());
    if (given.raw() || given.lines() != 1) {
      return new TableLayout(start, given, Titles.NONE, 0, false);
    }
    boolean isJson = Fields.isJsonObject(start.text);
    RecordFormat lines = given.withDelimiter(NO_DELIMITER);
    if (given.delimiter() == NO_DELIMITER) {
      return new TableLayout(start, given, titles, 0, isJson);
    } else if (isJson && given.delimiter() == ANY_DELIMITER) {
      return new TableLayout(start, lines.withHeaderRows(0), titles, 0, true);
    }
    TableLayout csv = new TableLayout(start, given, titles, 0, true);
    int titleRows = titles == Titles.FIND && given.headerRows() == 1 ? csv.countTitles() : 0;
    boolean quotesAreText =
        given.delimiter() == '\t'
            && !isJson
            && DelimiterRule.quotesAreText(
                new TableLayout(start, lines, titles, 0, true).firstRows(Integer.MAX_VALUE));
    return new TableLayout(start, quotesAreText ? lines : csv.format, titles, titleRows, true);
  }

  /** The cells of at most so many whole records, the header's too. */
  public List<List<String>> firstRows(int most) {
    return FieldCutter.rows(dialect, start.bytes, start.markLength, most);
  }

  /** What ends a last line, if no whole record shows it. */
  public String usualEnding() {
    boolean crlf =
        dialect.delimiter == NO_DELIMITER
            && dialect.terminator == '\n'
            && start.text.startsWith("\r\n", start.text.indexOf('\n') - 1);
    return crlf ? "\r\n" : String.valueOf(dialect.terminator);
  }

  private int countTitles() {
    List<List<String>> rows = firstRows(HeaderRule.ROWS_SEEN);
    int preamble = (int) Math.min(rows.size(), frontRecords - 1);
    return HeaderRule.countTitles(rows.subList(preamble, rows.size()));
  }

  /** As "CSV (Macintosh)" does. */
  private static boolean endsLinesWithCr(String text) {
    boolean quoted = false;
    boolean found = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted && c == '\n') {
        return false;
      }
      found |= !quoted && c == '\r' && i + 1 < text.length();
    }
    return found;
  }

  /** Excel reads a first line such as {@code sep=;}, which is not a record. */
  private static boolean declaresDelimiter(String text) {
    return text.length() > 5
        && text.startsWith("sep=")
        && RecordFormat.isDelimiter(text.charAt(4))
        && (text.charAt(5) == '\r' || text.charAt(5) == '\n');
  }
}

package dev.lehmer.internal.formats.layout;

import static dev.lehmer.internal.formats.RecordFormat.ANY_DELIMITER;
import static dev.lehmer.internal.formats.RecordFormat.ARFF;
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
  /** What the records are taken for. */
  public enum Kind {
    /** Records of a shuffle, which takes each as it comes. */
    RECORDS,
    /** Rows of no known format, in which a blank one is data. */
    LINES,
    JSON_LINES,
    TABLE,
    /** A table with tabs, in which the rows decided whether quotes are text. */
    TSV,
    ARFF
  }

  public final FileStart start;
  public final Kind kind;

  /** As the user gave it. */
  public final RecordFormat given;

  /** With the delimiter decided, and with titles among the header rows. */
  public final RecordFormat format;

  public final Dialect dialect;

  /** How many records stay in front: the header rows, and a preamble such as {@code sep=;}. */
  public final long frontRecords;

  private TableLayout(FileStart start, Kind kind, RecordFormat given, RecordFormat chosen) {
    this.start = start;
    this.kind = kind;
    this.given = given;
    int delimiter = chosen.delimiter();
    boolean isTable = delimiter != NO_DELIMITER && delimiter != ARFF && !chosen.joinsLines();
    char terminator =
        isTable && chosen.terminator() == '\n' && endsLinesWithCr(start.text)
            ? '\r'
            : chosen.terminator();
    boolean declared = isTable && declaresDelimiter(start.text);
    if (delimiter == ANY_DELIMITER) {
      delimiter = declared ? start.text.charAt(4) : DelimiterRule.choose(start.text, terminator);
    }
    format = chosen.withDelimiter(delimiter);
    dialect = new Dialect(start.encoding, format.withTerminator(terminator));
    boolean preamble = declared || dialect.startsWithPreamble(start.bytes, start.markLength);
    frontRecords = format.headerRows() + (preamble ? 1L : 0);
  }

  /** For a shuffle, which takes every record as it comes. */
  public static TableLayout ofRecords(RecordFormat given, byte[] head) {
    return new TableLayout(new FileStart(head, given.terminator()), Kind.RECORDS, given, given);
  }

  /**
   * For work that reads rows, which also knows ARFF, JSON Lines, titles and TSV without quoting.
   */
  public static TableLayout ofRows(RecordFormat given, byte[] head) {
    FileStart start = new FileStart(head, given.terminator());
    if (given.raw() || given.joinsLines()) {
      return new TableLayout(start, Kind.LINES, given, given);
    }
    int delimiter = given.delimiter();
    boolean findsTitles = !given.headerStated() && given.headerRows() == 1;
    boolean isJson = Fields.isJsonObject(start.text);
    RecordFormat lines = given.withDelimiter(NO_DELIMITER);
    if ((delimiter == NO_DELIMITER || delimiter == ANY_DELIMITER)
        && (given.headerRows() == 0 || findsTitles)
        && startsAsArff(start.text, given.terminator())) {
      return new TableLayout(start, Kind.ARFF, given, given.withDelimiter(ARFF).withHeaderRows(0));
    } else if (delimiter == NO_DELIMITER) {
      return new TableLayout(start, isJson ? Kind.JSON_LINES : Kind.LINES, given, given);
    } else if (isJson && delimiter == ANY_DELIMITER) {
      return new TableLayout(start, Kind.JSON_LINES, given, lines.withHeaderRows(0));
    }
    TableLayout csv = new TableLayout(start, Kind.TABLE, given, given);
    RecordFormat table =
        findsTitles ? csv.format.withHeaderRows(1 + csv.countTitles()) : csv.format;
    if (delimiter != '\t' || isJson) {
      return new TableLayout(start, Kind.TABLE, given, table);
    }
    boolean quotesAreText =
        DelimiterRule.quotesAreText(ofRecords(lines, head).firstRows(Integer.MAX_VALUE));
    return new TableLayout(
        start, Kind.TSV, given, quotesAreText ? table.withDelimiter(NO_DELIMITER) : table);
  }

  /** Whether the first line that is neither blank nor a comment names a relation. */
  public static boolean startsAsArff(String text, char terminator) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '%') {
        at = text.indexOf(terminator, at);
        if (at < 0) {
          return false;
        }
      } else if (c != ' ' && c != '\t' && c != '\r' && c != terminator) {
        return text.regionMatches(true, at, "@relation ", 0, 10)
            || text.regionMatches(true, at, "@relation\t", 0, 10);
      }
    }
    return false;
  }

  /** Whether the format is one in which a blank row is no data. */
  public boolean dropsBlankRows() {
    return kind != Kind.RECORDS && kind != Kind.LINES;
  }

  /** How many of the header rows were found to be titles. */
  public int titleRows() {
    return Math.max(0, format.headerRows() - given.headerRows());
  }

  /** Whether the rows decided the delimiter. */
  public boolean guessedDelimiter() {
    return given.delimiter() == ANY_DELIMITER && dialect.isCsv() && !declaresDelimiter(start.text);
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

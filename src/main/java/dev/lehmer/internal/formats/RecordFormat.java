package dev.lehmer.internal.formats;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;

/**
 * What the user says about the records.
 *
 * @param terminator LF or NUL
 * @param delimiter the character between CSV fields, or one of the four constants
 * @param lines how many lines make a record, or {@link #PARAGRAPH}
 * @param recordStart what each record's first line starts with, or "" if {@code lines} decides
 * @param headerRows how many records stay at the front
 * @param headerStated whether the user gave that number, so that nothing is guessed or doubted
 * @param raw whether to unpack nothing, and judge no content
 */
public record RecordFormat(
    char terminator,
    int delimiter,
    int lines,
    String recordStart,
    int headerRows,
    boolean headerStated,
    boolean raw) {
  /** Not CSV: fields lie between tabs, and quotes are text. */
  public static final int NO_DELIMITER = -1;

  /** CSV, with the delimiter that fits the start of the file. */
  public static final int ANY_DELIMITER = -2;

  /** Fields lie between runs of spaces and tabs. */
  public static final int BLANKS = -3;

  /** Weka's format, which only a file's content can ask for. */
  public static final int ARFF = -4;

  /** Lines of text, with the blank lines after them. */
  public static final int PARAGRAPH = 0;

  /** Plain lines. */
  public static final RecordFormat LINES =
      new RecordFormat('\n', NO_DELIMITER, 1, "", 0, false, false);

  /** Checks the values. */
  public RecordFormat {
    Limits.requireAtLeast("the number of header rows", headerRows, 0);
    if (delimiter >= 0 && !isDelimiter(delimiter)) {
      throw new IllegalArgumentException(
          "delimiter must be an ASCII character other than a quote, a line end or NUL, but was "
              + Messages.quote((char) delimiter));
    }
  }

  public RecordFormat withTerminator(char changed) {
    return new RecordFormat(changed, delimiter, lines, recordStart, headerRows, headerStated, raw);
  }

  public RecordFormat withDelimiter(int changed) {
    return new RecordFormat(terminator, changed, lines, recordStart, headerRows, headerStated, raw);
  }

  public RecordFormat withLines(int changed) {
    return new RecordFormat(terminator, delimiter, changed, "", headerRows, headerStated, raw);
  }

  public RecordFormat withRecordStart(String text) {
    if (text.isEmpty() || text.chars().anyMatch(c -> c == '\n' || c == '\r' || c == 0)) {
      throw new IllegalArgumentException(
          "the start of a record must be text without a line end or NUL, but was "
              + Messages.quote(text));
    } else if (lines != 1 || delimiter == ANY_DELIMITER) {
      throw new IllegalStateException(
          "the start of a record can be given only for single lines, and with no delimiter to guess");
    }
    return new RecordFormat(terminator, delimiter, lines, text, headerRows, headerStated, raw);
  }

  /** With a number that is usual or was found, and may be wrong. */
  public RecordFormat withHeaderRows(int changed) {
    return new RecordFormat(terminator, delimiter, lines, recordStart, changed, false, raw);
  }

  public RecordFormat withStatedHeaderRows(int changed) {
    return new RecordFormat(terminator, delimiter, lines, recordStart, changed, true, raw);
  }

  public RecordFormat asRaw() {
    return new RecordFormat(
        terminator, delimiter, lines, recordStart, headerRows, headerStated, true);
  }

  public boolean paragraphs() {
    return lines == PARAGRAPH;
  }

  /** Whether a record is a group of lines, a paragraph, or all up to the next record's start. */
  public boolean joinsLines() {
    return lines != 1 || !recordStart.isEmpty();
  }

  /** Whether each line is a record, and none is a header. */
  public boolean isPlain() {
    return delimiter == NO_DELIMITER && !joinsLines() && headerRows == 0;
  }

  public static boolean isDelimiter(int c) {
    return c < 128 && "\"\r\n\0".indexOf(c) < 0;
  }

  /** A delimiter as the value of {@code --delimiter} in a shell. */
  public static String spelled(int delimiter) {
    return switch (delimiter) {
      case '\t', NO_DELIMITER -> "tab";
      case BLANKS -> "blanks";
      default -> Messages.quote((char) delimiter);
    };
  }
}

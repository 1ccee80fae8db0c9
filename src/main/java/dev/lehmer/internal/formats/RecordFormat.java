package dev.lehmer.internal.formats;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;

/**
 * What the user says about the records.
 *
 * @param terminator LF or NUL
 * @param delimiter the character between CSV fields, or one of the two constants
 * @param lines how many lines make a record, or {@link #PARAGRAPH}
 * @param headerRows how many records stay at the front
 * @param raw whether to unpack nothing, and judge no content
 */
public record RecordFormat(char terminator, int delimiter, int lines, int headerRows, boolean raw) {
  /** Not CSV: quotes are text. */
  public static final int NO_DELIMITER = -1;

  /** CSV, with the delimiter that fits the start of the file. */
  public static final int ANY_DELIMITER = -2;

  /** Lines of text, with the blank lines after them. */
  public static final int PARAGRAPH = 0;

  /** Plain lines. */
  public static final RecordFormat LINES = new RecordFormat('\n', NO_DELIMITER, 1, 0, false);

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
    return new RecordFormat(changed, delimiter, lines, headerRows, raw);
  }

  public RecordFormat withDelimiter(int changed) {
    return new RecordFormat(terminator, changed, lines, headerRows, raw);
  }

  public RecordFormat withLines(int changed) {
    return new RecordFormat(terminator, delimiter, changed, headerRows, raw);
  }

  public RecordFormat withHeaderRows(int changed) {
    return new RecordFormat(terminator, delimiter, lines, changed, raw);
  }

  public RecordFormat asRaw() {
    return new RecordFormat(terminator, delimiter, lines, headerRows, true);
  }

  public boolean paragraphs() {
    return lines == PARAGRAPH;
  }

  /** Whether each line is a record, and none is a header. */
  public boolean isPlain() {
    return delimiter == NO_DELIMITER && lines == 1 && headerRows == 0;
  }

  public static boolean isDelimiter(int c) {
    return c < 128 && "\"\r\n\0".indexOf(c) < 0;
  }
}

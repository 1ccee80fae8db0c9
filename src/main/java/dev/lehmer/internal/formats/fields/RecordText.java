package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.text.Encoding;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Gives a record's text without its line end; that of UTF-16 or UTF-32 in UTF-8. Not thread-safe.
 */
public final class RecordText {
  /** Bounds how far to look ahead for the end of a blank row. */
  private static final int LONGEST_BLANK = 1 << 20;

  private final Encoding encoding;
  private final @Nullable Charset wide;
  private final char terminator;
  private final int delimiter;
  private final FieldValue text = new FieldValue();

  public RecordText(Dialect dialect) {
    encoding = dialect.encoding;
    wide = encoding.width == 1 ? null : encoding.charset();
    terminator = dialect.terminator;
    delimiter = dialect.delimiter;
  }

  /** The text of the record {@code bytes[from, to)}, valid until the next call. */
  public FieldValue of(byte[] bytes, int from, int to) {
    if (wide == null) {
      text.view(bytes, from, to);
    } else {
      text.set(new String(bytes, from, to - from, wide));
    }
    dropLast(terminator);
    if (terminator == '\n') {
      dropLast('\r');
    }
    return text;
  }

  /**
   * Whether these bytes of a record, at most 1 MiB, hold nothing but white space and delimiters, or
   * are a comment of ARFF.
   */
  public boolean isBlank(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at += encoding.width) {
      int unit = encoding.unit(bytes, at);
      if (unit == '%' && delimiter == RecordFormat.ARFF) {
        break;
      } else if (unit != delimiter
          && unit != terminator
          && unit != ' '
          && unit != '\t'
          && unit != '\r') {
        return false;
      }
    }
    return to - from <= LONGEST_BLANK;
  }

  private void dropLast(char c) {
    if (text.to > text.from && text.bytes[text.to - 1] == c) {
      text.to--;
    }
  }
}

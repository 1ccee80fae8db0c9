package dev.lehmer.notice;

import java.nio.charset.Charset;
import java.util.List;

/**
 * How a file was read: what the caller said about it, completed by what its start showed.
 *
 * @param name the input's name, as in messages
 * @param format what a record is
 * @param encoding UTF-16 or UTF-32 if a byte-order mark said so, and else UTF-8, which stands for
 *     any bytes
 * @param delimiter what lies between fields: one character, {@code "blanks"}, or {@code ""} in JSON
 *     Lines and ARFF
 * @param rowsAboveHeader how many titles and the like stay in front of every output
 * @param header the names of the columns; empty if no header was taken, or one of over 4 MiB
 * @param message all this in one line, in words that may change between releases
 */
public record InputLayout(
    String name,
    Format format,
    Charset encoding,
    String delimiter,
    int rowsAboveHeader,
    List<String> header,
    String message) {
  /** What a record is. Later releases may add formats. */
  public enum Format {
    /** A line. */
    LINES,
    /** A line, or more while a quoted field is open. */
    CSV,
    /** A line with one JSON object. */
    JSON_LINES,
    /** A line of data in Weka's format. */
    ARFF,
    /** A fixed number of lines, a paragraph, or all lines up to the next record's start. */
    BLOCKS
  }

  /** Copies the list. */
  public InputLayout {
    header = List.copyOf(header);
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}

package dev.lehmer.internal.formats;

import dev.lehmer.internal.text.Encoding;

/** How one file marks the ends of its records and fields, with nothing left to guess. Immutable. */
public final class Dialect {
  public final Encoding encoding;
  public final char terminator;

  /** The character between CSV fields, or {@link RecordFormat#NO_DELIMITER}. */
  public final int delimiter;

  private final int lines;

  public Dialect(Encoding encoding, RecordFormat format) {
    this.encoding = encoding;
    terminator = format.terminator();
    delimiter = format.delimiter();
    lines = format.lines();
  }

  public RecordScanner scanner() {
    RecordScanner single =
        encoding.width == 1 && delimiter == RecordFormat.NO_DELIMITER
            ? new LineScanner(terminator)
            : new TextScanner(encoding, terminator, delimiter);
    if (lines == RecordFormat.PARAGRAPH) {
      return new ParagraphScanner(single, encoding, terminator);
    }
    return lines == 1 ? single : new LineGroupScanner(single, lines);
  }

  /** The records in {@code bytes} from an offset on. The last may be unfinished. */
  public Batch scan(byte[] bytes, int from) {
    Batch batch = new Batch(bytes.length - from);
    batch.length = bytes.length - from;
    System.arraycopy(bytes, from, batch.data, 0, batch.length);
    scanner().scan(batch);
    return batch;
  }

  /** Whether the lines from an offset on come before the first record, and so stay in front. */
  public boolean startsWithPreamble(byte[] bytes, int from) {
    return scanner() instanceof ParagraphScanner scanner
        && scanner.isBlank(bytes, from, bytes.length);
  }
}

package dev.lehmer.internal.formats;

import dev.lehmer.internal.text.Encoding;

/** How one file marks the ends of its records and fields, with nothing left to guess. Immutable. */
public final class Dialect {
  public final Encoding encoding;
  public final char terminator;

  /** As {@link RecordFormat#delimiter}, but never one to guess. */
  public final int delimiter;

  /** As {@link RecordFormat#recordStart}. */
  public final String recordStart;

  private final int lines;

  public Dialect(Encoding encoding, RecordFormat format) {
    this.encoding = encoding;
    terminator = format.terminator();
    delimiter = format.delimiter();
    recordStart = format.recordStart();
    lines = format.lines();
  }

  /** Whether quotes may enclose line ends. */
  public boolean isCsv() {
    return delimiter >= 0 && recordStart.isEmpty();
  }

  public boolean isArff() {
    return delimiter == RecordFormat.ARFF;
  }

  /** For records without a header before them. */
  public RecordScanner scanner() {
    RecordScanner single =
        encoding.width == 1 && !isCsv()
            ? new LineScanner(terminator)
            : new TextScanner(
                encoding, terminator, isCsv() ? delimiter : RecordFormat.NO_DELIMITER);
    if (!recordStart.isEmpty()) {
      return new BlockScanner.Starts(single, recordStart.getBytes(encoding.unicode()));
    } else if (lines == RecordFormat.PARAGRAPH) {
      return new BlockScanner.Paragraphs(single, encoding, terminator);
    }
    return lines == 1 ? single : new LineGroupScanner(single, lines);
  }

  /** For a file from its start, where all of an ARFF header is one record. */
  public RecordScanner fileScanner() {
    return isArff() ? new ArffScanner(scanner(), encoding, terminator) : scanner();
  }

  /** The records in {@code bytes} from an offset on. The last may be unfinished. */
  public Batch scan(byte[] bytes, int from) {
    return scan(bytes, from, Integer.MAX_VALUE);
  }

  /** The same, but it may stop once it has found more than so many records. */
  public Batch scan(byte[] bytes, int from, long wanted) {
    for (long length = wanted < bytes.length ? 2048 : bytes.length; ; length *= 4) {
      Batch batch = new Batch((int) Math.min(length, bytes.length - from));
      batch.length = (int) Math.min(length, bytes.length - from);
      System.arraycopy(bytes, from, batch.data, 0, batch.length);
      scanner().scan(batch);
      if (batch.count > wanted || batch.length == bytes.length - from) {
        return batch;
      }
    }
  }

  /** Whether the lines from an offset on come before the first record, and so stay in front. */
  public boolean startsWithPreamble(byte[] bytes, int from) {
    return isArff()
        || (scanner() instanceof BlockScanner blocks
            && blocks.continuesRecord(bytes, from, bytes.length));
  }
}

package dev.lehmer.internal.formats;

import dev.lehmer.internal.text.Encoding;
import org.jspecify.annotations.Nullable;

/** Makes one record of the lines up to {@code @data}, however many, and one of each later line. */
final class ArffScanner implements RecordScanner {
  private static final String KEYWORD = "@data";
  private static final int OTHER_LINE = -1;

  private final RecordScanner lines;
  private final Encoding encoding;
  private final int terminator;
  private boolean inHeader = true;

  /** How many characters of the keyword the current line has started with. */
  private int matched;

  ArffScanner(RecordScanner lines, Encoding encoding, int terminator) {
    this.lines = lines;
    this.encoding = encoding;
    this.terminator = terminator;
  }

  @Override
  public void scan(Batch batch) {
    lines.scan(batch);
    int joined = 0;
    for (int at = 0; inHeader && at < batch.length; at += encoding.width) {
      int unit = encoding.unit(batch.data, at);
      if (unit == terminator) {
        inHeader = matched < KEYWORD.length();
        joined += inHeader ? 1 : 0;
        matched = 0;
      } else if (matched != OTHER_LINE && matched < KEYWORD.length()) {
        boolean indents = matched == 0 && (unit == ' ' || unit == '\t');
        boolean fits = Character.toLowerCase(unit) == KEYWORD.charAt(matched);
        matched = indents ? 0 : fits ? matched + 1 : OTHER_LINE;
      }
    }
    batch.removeFirst(joined, 0);
  }

  @Override
  public long lineEnds() {
    return lines.lineEnds();
  }

  @Override
  public @Nullable String objectionToEnd() {
    return inHeader && matched < KEYWORD.length() ? "starts as ARFF, but has no @data line" : null;
  }
}

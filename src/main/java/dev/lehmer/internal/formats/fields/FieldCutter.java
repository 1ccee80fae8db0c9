package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a record's text into fields. As where records are found, a quote opens only at the start of
 * a field. Plain lines are cut at tabs, and their quotes are text. Between blanks, quotes count
 * only around a whole field. Not thread-safe.
 */
public final class FieldCutter {
  private static final byte QUOTE = '"';

  private final ByteMarks delimiterMarks;
  private final ByteMarks quoteMarks = new ByteMarks(QUOTE);
  private final boolean quoting;
  private final boolean atBlanks;
  private byte @Nullable [] expected;

  /** The offset of the delimiter before each field, and then of the record's end. */
  private int[] cuts = new int[32];

  private long strayQuotes;
  private boolean open;

  /** For a {@link Dialect#delimiter}. */
  public FieldCutter(int delimiter) {
    quoting = delimiter != RecordFormat.NO_DELIMITER;
    atBlanks = delimiter == RecordFormat.BLANKS;
    delimiterMarks = new ByteMarks(delimiter >= 0 ? delimiter : '\t');
  }

  /** The fields of at most so many whole records, from {@code bytes[from]} on. */
  public static List<List<String>> rows(Dialect dialect, byte[] bytes, int from, int most) {
    Batch batch = dialect.scan(bytes, from, most);
    RecordText text = new RecordText(dialect);
    FieldCutter cutter = new FieldCutter(dialect.delimiter);
    cutter.expect(batch.data);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(batch.count, most); i++) {
      rows.add(cutter.texts(text.of(batch.data, batch.start(i), batch.ends[i])));
    }
    return rows;
  }

  /** As {@link Fields#expect}. */
  public void expect(byte @Nullable [] bytes) {
    expected = bytes;
    delimiterMarks.forget();
    quoteMarks.forget();
  }

  /** Returns the number of fields. */
  public int cut(FieldValue record) {
    if (record.bytes != expected) {
      expect(null);
    }
    cuts[0] = record.from - 1;
    strayQuotes = 0;
    open = false;
    return atBlanks ? cutAtBlanks(record) : cutAtDelimiters(record);
  }

  private int cutAtDelimiters(FieldValue record) {
    int count = 0;
    // Each round takes up to 64 bytes, as far as a quote that opens, and then skips what it quotes.
    for (int at = record.from; at < record.to; ) {
      int length = Math.min(Long.SIZE, record.to - at);
      if (count + length + 1 >= cuts.length) {
        cuts = Arrays.copyOf(cuts, 2 * (count + length + 1));
      }
      long delimiters = delimiterMarks.at(record.bytes, at, record.to);
      long quotes = quoting ? quoteMarks.at(record.bytes, at, record.to) : 0;
      long fieldStarts = (delimiters << 1) | (cuts[count] == at - 1 ? 1 : 0);
      int plain = Math.min(length, Long.numberOfTrailingZeros(quotes & fieldStarts));
      long inPlain = plain == Long.SIZE ? -1 : (1L << plain) - 1;
      strayQuotes |= quotes & inPlain;
      for (delimiters &= inPlain; delimiters != 0; delimiters &= delimiters - 1) {
        cuts[++count] = at + Long.numberOfTrailingZeros(delimiters);
      }
      at = plain == length ? at + length : afterQuotes(record, at + plain);
    }
    cuts[++count] = record.to;
    return count;
  }

  /** Each cut is the last blank of its run, so the others trail the field before it. */
  private int cutAtBlanks(FieldValue record) {
    int count = 0;
    for (int at = afterBlanks(record, record.from); at < record.to; ) {
      if (count + 2 >= cuts.length) {
        cuts = Arrays.copyOf(cuts, 2 * cuts.length);
      }
      cuts[count++] = at - 1;
      at =
          afterBlanks(
              record, isEnclosed(record, at) ? afterQuotes(record, at) : wordEnd(record, at));
    }
    cuts[Math.max(1, count)] = record.to;
    return Math.max(1, count);
  }

  /** Whether a quote at this offset is closed at the end of a word. */
  private boolean isEnclosed(FieldValue record, int at) {
    open = false;
    int end = afterQuotes(record, at);
    return end > at && !open && wordEnd(record, end) == end;
  }

  private static int afterBlanks(FieldValue record, int from) {
    int at = from;
    while (at < record.to && (record.bytes[at] == ' ' || record.bytes[at] == '\t')) {
      at++;
    }
    return at;
  }

  private static int wordEnd(FieldValue record, int from) {
    int at = from;
    while (at < record.to && record.bytes[at] != ' ' && record.bytes[at] != '\t') {
      at++;
    }
    return at;
  }

  /** The bytes of a field of the record that was last cut, with its quoting. */
  int length(int field) {
    return cuts[field + 1] - cuts[field] - 1;
  }

  boolean startsWithQuote(FieldValue record, int field) {
    return length(field) > 0 && record.bytes[cuts[field] + 1] == QUOTE;
  }

  /** Whether the record that was last cut has a quote that is text, as in {@code 5" nail}. */
  public boolean sawStrayQuote() {
    return strayQuotes != 0;
  }

  /** Whether a field of the record that was last cut goes on after its closing quote. */
  public boolean sawTextAfterQuotes(FieldValue record, int count) {
    for (int field = 0; field < count; field++) {
      int end = afterQuotes(record, cuts[field] + 1);
      if (end > cuts[field] + 1 && end < cuts[field + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the record that was last cut ends before its last quote is closed. */
  public boolean endedInQuotes() {
    return open;
  }

  /** Sets the value to a field of the record that was last cut, without its quoting. */
  void get(FieldValue record, int field, FieldValue value) {
    byte[] bytes = record.bytes;
    int from = cuts[field] + 1;
    int to = cuts[field + 1];
    boolean quoted = quoting && startsWithQuote(record, field);
    if (atBlanks) {
      quoted = isEnclosed(record, from);
      to = quoted ? afterQuotes(record, from) : wordEnd(record, from);
    }
    if (!quoted) {
      value.view(bytes, from, to);
      return;
    }
    value.clear();
    int at = from;
    do {
      int closing = quoteMarks.next(bytes, at + 1, to);
      // After the first run, the opening quote is the second of a pair, and stands for itself.
      value.append(bytes, at == from ? at + 1 : at, closing);
      at = Math.min(closing + 1, to);
    } while (at < to && bytes[at] == QUOTE);
    value.append(bytes, at, to);
  }

  /** All fields as text. */
  public List<String> texts(FieldValue record) {
    List<String> texts = new ArrayList<>();
    FieldValue value = new FieldValue();
    for (int field = 0, count = cut(record); field < count; field++) {
      get(record, field, value);
      texts.add(value.text());
    }
    return texts;
  }

  /** The offset after the quote that closes the one at {@code opening}, in the record last cut. */
  public int afterQuotes(FieldValue record, int opening) {
    int at = opening;
    while (at < record.to && record.bytes[at] == QUOTE) {
      at = quoteMarks.next(record.bytes, at + 1, record.to) + 1;
    }
    open |= at > record.to;
    return Math.min(at, record.to);
  }
}

package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a record's text into fields. Seeded results depend on each of its rules. Not thread-safe.
 */
public final class FieldCutter {
  private static final byte QUOTE = '"';

  private enum Rule {
    /** As where records are found, a quote opens only at the start of a field. */
    CSV,
    /** Fields lie between tabs, and quotes are text. */
    TABS,
    /** Fields lie between runs of blanks, and quotes count only around a whole field. */
    BLANKS,
    /** As people type lists: outer spaces do not count, and quotes only around a whole field. */
    TYPED
  }

  private final Rule rule;
  private final ByteMarks delimiterMarks;
  private final ByteMarks quoteMarks = new ByteMarks(QUOTE);
  private byte @Nullable [] expected;

  /** The offset of the delimiter before each field, and then of the record's end. */
  private int[] cuts = new int[32];

  private long strayQuotes;
  private boolean open;

  /** For a {@link Dialect#delimiter}. */
  public FieldCutter(int delimiter) {
    this(
        switch (delimiter) {
          case RecordFormat.NO_DELIMITER -> Rule.TABS;
          case RecordFormat.BLANKS -> Rule.BLANKS;
          default -> Rule.CSV;
        },
        delimiter >= 0 ? delimiter : '\t');
  }

  private FieldCutter(Rule rule, int delimiter) {
    this.rule = rule;
    delimiterMarks = new ByteMarks(delimiter);
  }

  /** For names or items that a person has typed, with this ASCII character between them. */
  public static FieldCutter ofTypedText(char separator) {
    return new FieldCutter(Rule.TYPED, separator);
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
    return switch (rule) {
      case CSV, TABS -> cutAtDelimiters(record);
      case BLANKS -> cutAtBlanks(record);
      case TYPED -> cutTyped(record);
    };
  }

  private int cutAtDelimiters(FieldValue record) {
    int count = 0;
    // Each round takes up to 64 bytes, as far as a quote that opens, and then skips what it quotes.
    for (int at = record.from; at < record.to; ) {
      int length = Math.min(Long.SIZE, record.to - at);
      reserve(count + length + 1);
      long delimiters = delimiterMarks.at(record.bytes, at, record.to);
      long quotes = rule == Rule.CSV ? quoteMarks.at(record.bytes, at, record.to) : 0;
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
      reserve(count + 2);
      cuts[count++] = at - 1;
      at =
          afterBlanks(
              record, isEnclosed(record, at) ? afterQuotes(record, at) : wordEnd(record, at));
    }
    cuts[Math.max(1, count)] = record.to;
    return Math.max(1, count);
  }

  /** If a field opens with a quote, only a separator after an even number of quotes ends it. */
  private int cutTyped(FieldValue record) {
    FieldValue piece = new FieldValue();
    int count = 0;
    while (cuts[count] < record.to) {
      int from = cuts[count] + 1;
      int plainEnd = delimiterMarks.next(record.bytes, from, record.to);
      piece.view(record.bytes, from, plainEnd);
      int end = trim(piece.text()).startsWith("\"") ? endOutsideQuotes(record, from) : plainEnd;
      open |= end < 0;
      reserve(++count);
      cuts[count] = end < 0 ? plainEnd : end;
    }
    return count;
  }

  /** The offset of the first separator outside quotes, or the record's end; -1 if there is none. */
  private int endOutsideQuotes(FieldValue record, int from) {
    for (int at = from; at <= record.to; ) {
      int end = delimiterMarks.next(record.bytes, at, record.to);
      int opening = quoteMarks.next(record.bytes, at, end);
      if (opening == end) {
        return end;
      }
      at = quoteMarks.next(record.bytes, opening + 1, record.to) + 1;
    }
    return -1;
  }

  private void reserve(int lastCut) {
    if (lastCut >= cuts.length) {
      cuts = Arrays.copyOf(cuts, 2 * lastCut);
    }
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
    boolean quoted = rule == Rule.CSV && startsWithQuote(record, field);
    if (rule == Rule.BLANKS) {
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
      texts.add(rule == Rule.TYPED ? unquoted(trim(value.text())) : value.text());
    }
    return texts;
  }

  public List<String> texts(String row) {
    FieldValue record = new FieldValue();
    record.set(row);
    return texts(record);
  }

  /** Typed text without its outer spaces, even those that do not show. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  private static String unquoted(String typed) {
    if (typed.length() < 2 || !typed.startsWith("\"") || !typed.endsWith("\"")) {
      return typed;
    }
    String inside = typed.substring(1, typed.length() - 1);
    return inside.replace("\"\"", "").contains("\"") ? typed : trim(inside.replace("\"\"", "\""));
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

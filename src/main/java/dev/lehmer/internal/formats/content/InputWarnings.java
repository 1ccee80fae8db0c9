package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.compression.FirstBytes;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.notice.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says when the records that are found in one input are almost surely not the ones meant. It errs
 * towards silence: a warning that clean files get is one that nobody reads. Not thread-safe.
 */
public final class InputWarnings {
  /** Of the 26 that text lacks. Colors, bells and Hive's separators make up only a few. */
  private static final int CONTROLS_OF_NOISE = 20;

  private final RecordFormat format;
  private final Dialect dialect;
  private final FirstLines first;
  private final @Nullable QuotedLineFinder quotes;
  private final @Nullable StrayRowFinder strays;

  /** Whether this is FASTA in groups of lines, which is right only while no sequence is wrapped. */
  private final boolean countsOnUnwrapped;

  private @Nullable String misreading;
  private long records;

  /** Whether the last batch left a record unfinished. */
  private boolean inRecord;

  public InputWarnings(String name, TableLayout layout) {
    format = layout.format;
    dialect = layout.dialect;
    first = new FirstLines(name, layout);
    misreading = findMisreading(layout.start.bytes);
    boolean byLine = !format.joinsLines() && dialect.terminator != 0 && !dialect.isArff();
    boolean mayBeCsv = byLine && misreading == null && dialect.delimiter != RecordFormat.BLANKS;
    quotes =
        mayBeCsv && (!format.isPlain() || first.mayBeTable()) ? new QuotedLineFinder(first) : null;
    strays = byLine && format.headerRows() > 0 ? new StrayRowFinder(layout) : null;
    countsOnUnwrapped = format.lines() > 1 && KnownFormats.isFasta(first);
  }

  /** Takes each batch in order, with its ends, the header's too. */
  public void see(Batch batch) {
    if (quotes != null) {
      quotes.see(batch);
    }
    if (strays != null) {
      strays.see(batch, records);
    }
    if (countsOnUnwrapped && hasUnnamedSequence(batch)) {
      misreading = KnownFormats.TORN_FASTA;
    }
    records += batch.count;
    inRecord = batch.start(batch.count) < batch.length;
  }

  /** What is known so far to make the records wrong, as in "looks like FASTA; ...". */
  public @Nullable String misreading() {
    return misreading;
  }

  /** After the last batch: what is wrong, each in one line with its remedy. */
  public List<Warning> warnings() {
    String whole = misreading == null && records == 1 ? whyOneRecord() : misreading;
    if (whole != null) {
      return List.of(new Warning(Warning.Kind.RECORDS, whole));
    }
    List<Warning> warnings = new ArrayList<>();
    String torn = quotes == null ? null : quotes.warning();
    if (torn != null) {
      warnings.add(new Warning(Warning.Kind.RECORDS, torn));
    }
    // Torn rows say nothing about a header, and their remedy comes first.
    String header = torn != null && !dialect.isCsv() ? null : HeaderWarnings.of(first);
    Warning stray = strays == null ? null : strays.warning();
    if (header != null) {
      warnings.add(new Warning(Warning.Kind.HEADER, header));
    } else if (stray != null) {
      warnings.add(stray);
    }
    return warnings;
  }

  /** Whether a record that starts inside the batch starts with something else than a name. */
  private boolean hasUnnamedSequence(Batch batch) {
    for (int i = inRecord ? 1 : 0; i <= batch.count && batch.start(i) < batch.length; i++) {
      if (dialect.encoding.unit(batch.data, batch.start(i)) != '>') {
        return true;
      }
    }
    return false;
  }

  /** What makes all records wrong. */
  private @Nullable String findMisreading(byte[] head) {
    String text = first.text;
    boolean bytes = dialect.encoding.width == 1;
    if (dialect.terminator == 0) {
      return null;
    } else if (dialect.terminator == '\n'
        && text.indexOf('\n') < 0
        && text.indexOf('\r') != text.lastIndexOf('\r')) {
      return "has lines that end in CR alone, which is not a terminator; convert them to LF";
    } else if (bytes && isUnmarkedUtf16(text)) {
      return "looks like UTF-16 without a byte-order mark, but is read as bytes; add the mark";
    } else if (bytes && Integer.bitCount(FirstBytes.controls(head, 0)) >= CONTROLS_OF_NOISE) {
      return "looks like binary data, but is cut at each LF; give --raw if that is meant";
    }
    return KnownFormats.warning(first, format);
  }

  private @Nullable String whyOneRecord() {
    String text = first.text.strip();
    if (!format.recordStart().isEmpty()) {
      return first.layout.frontRecords > format.headerRows()
          ? ("has no line that starts with " + Messages.quote(format.recordStart()))
              + ", so all of it is copied to every output; check --record-start"
          : null;
    } else if (dialect.terminator == 0) {
      return text.indexOf(0) < 0 && text.indexOf('\n') >= 0
          ? "has lines but no NUL, so it is one record; leave out -z"
          : null;
    } else if (format.paragraphs()) {
      return text.indexOf('\n') >= 0 && !first.isWhole
          ? "has no blank line, so it is one record; leave out --paragraphs"
          : null;
    } else if (text.indexOf(0) != text.lastIndexOf(0)) {
      return "has NULs but no lines, so it is one record; give -z";
    }
    return JsonWarnings.ofOneLine(first);
  }

  /** Whether every second byte of the first few is NUL, and no other. */
  private static boolean isUnmarkedUtf16(String text) {
    int length = Math.min(text.length(), 16);
    for (int i = 1; i < length; i++) {
      if ((text.charAt(i) == 0) == (text.charAt(i - 1) == 0)) {
        return false;
      }
    }
    return length >= 8;
  }
}

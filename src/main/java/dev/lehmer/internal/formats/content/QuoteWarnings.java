package dev.lehmer.internal.formats.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.layout.HeaderRule;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Warns when a table's quotes tear a row or join several. A quote that moves no end of a record,
 * such as an inch mark, gets no warning. Not thread-safe.
 */
final class QuoteWarnings {
  /** What other dialects of CSV put between fields. */
  private static final String OTHER_DELIMITERS = ",;\t|:^~\1 ";

  private final boolean isCsv;

  /** Whether the user has said that this is a table, by --csv or by its name. */
  private final boolean isTable;

  private final char delimiter;
  private final FieldCutter cutter;
  private final FieldValue line = new FieldValue();

  /** The number of cells that most of the first rows have. */
  private final int width;

  private final boolean isRegular;

  private @Nullable OpenRow open;
  private @Nullable String certain;
  private @Nullable String joined;

  /** How many more fields of several lines looked like rows than did not. */
  private int joinedLead;

  private QuoteWarnings(FirstLines first) {
    isCsv = first.layout.dialect.isCsv();
    isTable = isCsv || first.name.is(".csv");
    delimiter = isCsv ? (char) first.layout.dialect.delimiter : first.likelyDelimiter();
    cutter = new FieldCutter(delimiter);
    List<List<String>> rows = first.rows(delimiter, first.lines.size());
    List<Integer> widths = new ArrayList<>();
    for (List<String> row : rows) {
      widths.add(row.size());
    }
    width = FirstLines.commonWidth(widths, 0);
    int fitting = 0;
    for (List<String> row : rows) {
      // Code that is indented by tabs is no table.
      fitting += row.size() == width && !row.get(0).isEmpty() ? 1 : 0;
    }
    isRegular = width > 1 && 2 * fitting >= rows.size();
  }

  /** Null if the input is plain lines that look like no table. */
  static @Nullable QuoteWarnings of(FirstLines first) {
    if (!first.layout.dialect.isCsv() && first.isJson()) {
      return null;
    }
    QuoteWarnings quotes = new QuoteWarnings(first);
    return quotes.isRegular || quotes.isTable || first.layout.frontRecords > 0 ? quotes : null;
  }

  /** Takes a line that has quotes, and each later one for as long as {@link #isInQuotes}. */
  void read(String text, long number) {
    OpenRow row = open;
    if (row != null) {
      if (row.add(text) && !row.isBroken) {
        return;
      }
      open = null;
      if (certain == null) {
        judge(row, number);
      }
      if (!row.isBroken) {
        return;
      }
    }
    row = new OpenRow(null, number);
    if (row.add(text)) {
      open = row;
    } else if (isTable) {
      // Prose has loose quotes over two lines, so they count only in what is known to be a table.
      Misquoting misquoting = misquoting(text, row.fields);
      row = new OpenRow(misquoting, number);
      open = misquoting != null && row.add(text) ? row : null;
    }
  }

  boolean isInQuotes() {
    return open != null;
  }

  /** Whether no later line can change the warning. */
  boolean isCertain() {
    return certain != null;
  }

  @Nullable String warning() {
    return certain != null ? certain : joinedLead > 0 ? joined : null;
  }

  /** What the line that was last cut shows of another way of quoting, if anything. */
  private @Nullable Misquoting misquoting(String text, int fields) {
    String then = isCsv ? "" : ", and give --csv";
    if (text.contains("\\\"")
        && (cutter.sawStrayQuote() || cutter.sawTextAfterQuotes(line, fields))) {
      return new Misquoting("\\\\(?:\\\\|(\"))", "$1$1", "write each \\\" as \"\"" + then);
    } else if (!cutter.sawStrayQuote()) {
      return null;
    } else if (text.contains(delimiter + " ")) {
      return new Misquoting("(?<! ) +\"", "\"", "remove the spaces before opening quotes" + then);
    }
    char before = text.charAt(Math.max(0, text.lastIndexOf('"') - 1));
    return OTHER_DELIMITERS.indexOf(before) < 0 || before == delimiter
        ? null
        : new Misquoting(
            Pattern.quote(String.valueOf(before)),
            Matcher.quoteReplacement(String.valueOf(delimiter)),
            "give --delimiter " + RecordFormat.spelled(before));
  }

  private void judge(OpenRow row, long lastLine) {
    String where = "line " + row.firstLine + ": ";
    if (isCsv && row.misquoting == null) {
      String warning =
          (where + "a quote joins it with all up to line " + lastLine + " into one record")
              + "; if quotes are text in this file, leave out --csv (in a split, give --lines 1)";
      joinedLead += row.looksLikeRows() ? 1 : -1;
      joined = joined == null && row.looksLikeRows() ? warning : joined;
      certain = row.isBroken ? warning + ", or else double each quote inside a field" : null;
    } else if (!row.isBroken && !row.looksLikeRows() && (isTable || row.fields == width)) {
      String csv = "give --csv" + (delimiter == '|' ? " --delimiter '|'" : "");
      certain =
          (where + "a quoted field goes on in the next line, so its row is torn; ")
              + (row.misquoting == null ? csv : row.misquoting.remedy);
    }
  }

  /** Quoting that differs from that of {@code --csv}, and the replacement that makes it so. */
  private record Misquoting(String pattern, String replacement, String remedy) {}

  /** A row that is read line by line, for as long as one of its quotes is open. */
  private final class OpenRow {
    final @Nullable Misquoting misquoting;
    final long firstLine;
    int fields = 1;

    /** Whether a quote that ran past the end of a line is closed in the middle of a field. */
    boolean isBroken;

    private int lines;
    private boolean hasDoubledQuote;
    private boolean isIndented;

    /** How many lines would not have the table's width if quotes were text. */
    private int misfits;

    /** Bit c: each line of that width has a figure as its cell c. */
    private long figures = -1;

    OpenRow(@Nullable Misquoting misquoting, long firstLine) {
      this.misquoting = misquoting;
      this.firstLine = firstLine;
    }

    /** Takes the next line, and says whether a quote is open at its end. */
    boolean add(String text) {
      String mended =
          misquoting == null ? text : text.replaceAll(misquoting.pattern, misquoting.replacement);
      // A quote in front puts the cutter in the state in which the last line left it.
      String csv = (lines > 0 ? "\"" : "") + mended;
      line.view(csv.getBytes(ISO_8859_1), 0, csv.length());
      fields += cutter.cut(line) - 1;
      if (lines++ > 0) {
        String rest = csv.substring(cutter.afterQuotes(line, 0));
        int next = rest.indexOf(delimiter);
        isBroken |= !(next < 0 ? rest : rest.substring(0, next)).isBlank();
      }
      if ((cutter.endedInQuotes() || lines > 1) && !text.isEmpty()) {
        hasDoubledQuote |= text.contains("\"\"");
        compareCells(
            text.split((Character.isLetterOrDigit(delimiter) ? "" : "\\") + delimiter, -1));
      }
      return cutter.endedInQuotes();
    }

    /**
     * Whether the lines would be good rows if quotes were text. Commas say less: prose has them.
     */
    boolean looksLikeRows() {
      boolean regular = figures != 0 || (width > 2 && lines > 2);
      return width > 1
          && misfits <= lines / 10
          && ((delimiter == '\t' && !isIndented) || (regular && !hasDoubledQuote));
    }

    private void compareCells(String[] cells) {
      if (cells.length != width) {
        misfits++;
        return;
      }
      isIndented |= cells[0].isEmpty();
      long found = 0;
      for (int c = 0; c < Math.min(cells.length, Long.SIZE); c++) {
        found |= HeaderRule.isFigure(cells[c]) ? 1L << c : 0;
      }
      figures &= found;
    }
  }
}

package dev.lehmer.internal.formats.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.List;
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

  private QuoteWarnings(FirstLines first, TableLayout layout) {
    isCsv = layout.dialect.isCsv();
    isTable = isCsv || first.name.is(".csv");
    delimiter = isCsv ? (char) layout.dialect.delimiter : first.likelyDelimiter();
    cutter = new FieldCutter(delimiter);
    RecordFormat csv = layout.format.withTerminator(layout.dialect.terminator);
    Dialect dialect = new Dialect(layout.start.encoding, csv.withDelimiter(delimiter));
    List<List<String>> rows =
        FieldCutter.rows(dialect, layout.start.bytes, layout.start.markLength, first.lines.size());
    // Boyer and Moore's vote finds the width that has a majority, if any has.
    int common = 1;
    int lead = 0;
    for (List<String> row : rows) {
      common = lead == 0 ? row.size() : common;
      lead += row.size() == common ? 1 : -1;
    }
    width = common;
    int fitting = 0;
    for (List<String> row : rows) {
      // Code that is indented by tabs is no table.
      fitting += row.size() == width && !row.get(0).isEmpty() ? 1 : 0;
    }
    isRegular = width > 1 && 2 * fitting >= rows.size();
  }

  /** Null if the input is plain lines that look like no table. */
  static @Nullable QuoteWarnings of(FirstLines first, TableLayout layout) {
    if (!layout.dialect.isCsv() && first.isJson()) {
      return null;
    }
    QuoteWarnings quotes = new QuoteWarnings(first, layout);
    return quotes.isRegular || quotes.isTable || layout.frontRecords > 0 ? quotes : null;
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
    row = new OpenRow(Misquoting.NONE, delimiter, number);
    // Prose has loose quotes over two lines, so they count only in what is known to be a table.
    open = row.add(text) ? row : isTable ? openInOtherDialect(text, row.fields, number) : null;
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

  /** The row, if the line would end inside a quoted field had it been written another way. */
  private @Nullable OpenRow openInOtherDialect(String text, int fields, long number) {
    OpenRow row;
    if (text.contains("\\\"")
        && (cutter.sawStrayQuote() || cutter.sawTextAfterQuotes(line, fields))) {
      row = new OpenRow(Misquoting.BACKSLASHES, delimiter, number);
    } else if (!cutter.sawStrayQuote()) {
      return null;
    } else if (text.contains(delimiter + " ")) {
      row = new OpenRow(Misquoting.SPACES, delimiter, number);
    } else {
      char before = text.charAt(Math.max(0, text.lastIndexOf('"') - 1));
      if (OTHER_DELIMITERS.indexOf(before) < 0 || before == delimiter) {
        return null;
      }
      row = new OpenRow(Misquoting.DELIMITER, before, number);
    }
    return row.add(text) ? row : null;
  }

  private void judge(OpenRow row, long lastLine) {
    String where = "line " + row.firstLine + ": ";
    if (isCsv && row.misquoting == Misquoting.NONE) {
      String warning =
          (where + "a quote joins it with all up to line " + lastLine + " into one record")
              + "; if quotes are text in this file, leave out --csv (in a split, give --lines 1)";
      joinedLead += row.looksLikeRows() ? 1 : -1;
      joined = joined == null && row.looksLikeRows() ? warning : joined;
      certain = row.isBroken ? warning + ", or else double each quote inside a field" : null;
    } else if (!row.isBroken && !row.looksLikeRows() && (isTable || row.fields == width)) {
      certain =
          where + "a quoted field goes on in the next line, so its row is torn; " + remedy(row);
    }
  }

  private String remedy(OpenRow row) {
    String then = isCsv ? "" : ", and give --csv";
    return switch (row.misquoting) {
      case NONE -> "give --csv" + (delimiter == '|' ? " --delimiter '|'" : "");
      case BACKSLASHES -> "write each \\\" as \"\"" + then;
      case SPACES -> "remove the spaces before opening quotes" + then;
      case DELIMITER -> "give --delimiter " + RecordFormat.spelled(row.separator);
    };
  }

  /** How a file's quoting differs from that of {@code --csv}. */
  private enum Misquoting {
    NONE,
    BACKSLASHES,
    SPACES,
    DELIMITER
  }

  /** A row that is read line by line, for as long as one of its quotes is open. */
  private final class OpenRow {
    final Misquoting misquoting;
    final char separator;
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

    OpenRow(Misquoting misquoting, char separator, long firstLine) {
      this.misquoting = misquoting;
      this.separator = separator;
      this.firstLine = firstLine;
    }

    /** Takes the next line, and says whether a quote is open at its end. */
    boolean add(String text) {
      FieldCutter own = separator == delimiter ? cutter : new FieldCutter(separator);
      // A quote in front puts the cutter in the state in which the last line left it.
      String csv = (lines > 0 ? "\"" : "") + asCsv(text);
      line.view(csv.getBytes(ISO_8859_1), 0, csv.length());
      fields += own.cut(line) - 1;
      if (lines++ > 0) {
        String rest = csv.substring(own.afterQuotes(line, 0));
        int next = rest.indexOf(separator);
        isBroken |= !(next < 0 ? rest : rest.substring(0, next)).isBlank();
      }
      if ((own.endedInQuotes() || lines > 1) && !text.isEmpty()) {
        hasDoubledQuote |= text.contains("\"\"");
        compareCells(
            text.split((Character.isLetterOrDigit(delimiter) ? "" : "\\") + delimiter, -1));
      }
      return own.endedInQuotes();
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

    private String asCsv(String text) {
      return switch (misquoting) {
        case BACKSLASHES -> text.replace("\\\\", "").replace("\\\"", "\"\"");
        case SPACES -> text.replaceAll("(?<! ) +\"", "\"");
        default -> text;
      };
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

package dev.lehmer.internal.formats.content;

import static dev.lehmer.internal.formats.RecordFormat.BLANKS;

import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.content.RowLikeness.Verdict;
import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of a header that is taken for data, and of data that is taken for a header. */
final class HeaderWarnings {
  private static final int ROWS_COMPARED = 30;

  /** So many are cut only if the first are no regular table. Half may be titles and comments. */
  private static final int MOST_ROWS = 200;

  /** Names, units, questions and codes: no export has more rows of headings. */
  private static final int MOST_HEADER_ROWS = 4;

  private final FirstLines first;
  private final TableLayout layout;
  private final int delimiter;
  private final List<List<String>> rows;

  /** The index of the first row that is taken for data. */
  private final int front;

  /** The number of cells that nearly all later rows have, or 0. */
  private final int width;

  private HeaderWarnings(FirstLines first, int delimiter, int most) {
    this.first = first;
    layout = first.layout;
    this.delimiter = delimiter;
    rows = first.rows(delimiter, most);
    front = (int) Math.min(layout.frontRecords, rows.size());
    width = commonWidth(rows.subList((front + rows.size()) / 2, rows.size()));
  }

  static @Nullable String of(FirstLines first) {
    TableLayout layout = first.layout;
    RecordFormat format = layout.format;
    int kept = format.headerRows();
    if (layout.dialect.isArff()) {
      return null;
    }
    String known = KnownFormats.buriedHeader(first);
    if (known != null) {
      return known;
    } else if (kept == 1
        && first.text.indexOf(layout.dialect.terminator) >= 0
        && first.line(0).isBlank()
        && !format.paragraphs()) {
      return "its first line is blank, and was taken for the header";
    } else if (format.joinsLines()
        || format.terminator() == 0
        || (first.isJson() && !layout.dialect.isCsv())) {
      return null;
    } else if (layout.dialect.isCsv()
        && kept == 1
        && layout.frontRecords == 1
        && startsWithTitle(first.text, (char) format.delimiter())) {
      return "its first line looks like a title, but was taken for the header; see --header-rows";
    }
    boolean isPlain = format.isPlain() && !first.name.isTableType();
    if (format.headerStated()) {
      return null;
    }
    String warning = isPlain && !first.mayBeTableWithHeader() ? null : asTable(first).warning();
    return warning == null && isPlain && first.isFixedWidthWithHeader()
        ? buriedHeader("")
        : warning;
  }

  /** Plain lines are cut at whatever makes a table of them. */
  private static HeaderWarnings asTable(FirstLines first) {
    TableLayout layout = first.layout;
    if (layout.dialect.delimiter != RecordFormat.NO_DELIMITER || layout.dropsBlankRows()) {
      return cut(first, layout.dialect.delimiter);
    }
    char likely = first.likelyDelimiter();
    // Later rows may have the delimiter only inside quotes, between blanks.
    boolean isAbsent = first.text.indexOf(likely) < 0 || first.line(0).contains("\" \"");
    HeaderWarnings table = isAbsent ? null : cut(first, likely);
    return table != null && (table.width > 1 || first.name.isTableType())
        ? table
        : cut(first, BLANKS);
  }

  private static HeaderWarnings cut(FirstLines first, int delimiter) {
    HeaderWarnings few = new HeaderWarnings(first, delimiter, ROWS_COMPARED + 2);
    boolean isRegular = few.front < few.rows.size() && few.rows.get(few.front).size() == few.width;
    return isRegular ? few : new HeaderWarnings(first, delimiter, MOST_ROWS);
  }

  private @Nullable String warning() {
    int kept = layout.format.headerRows();
    if (kept > 0 && front > 0 && verdict(front - 1) == Verdict.DATA) {
      return "its header looks like data, and is copied to every output; if it is data, give "
          + (layout.given.delimiter() == RecordFormat.NO_DELIMITER
                  || layout.kind == TableLayout.Kind.RECORDS
              ? "no --header"
              : "--no-header or --header-rows 0")
          + ", and if not, --header-rows "
          + kept;
    }
    int buried = buriedRows();
    if (buried > 0 && kept > 0) {
      return "the row below its header looks like names, units or a comment, but is taken for data;"
          + (" give --header-rows " + (kept + buried));
    } else if (buried > 1) {
      return ("its first " + buried + " rows look like a header, but are taken for data; give ")
          + (tableFlag() + "--header-rows " + buried);
    } else if (buried == 1 || (kept == 0 && isUsualHeader())) {
      return buriedHeader(tableFlag());
    }
    return null;
  }

  private static String buriedHeader(String tableFlag) {
    return "its first row looks like a header, but is taken for data; give "
        + (tableFlag + "--header, or --header-rows 0 if it is data");
  }

  /** How many rows at the top of the data are headings, titles or comments. */
  private int buriedRows() {
    int buried = 0;
    int judged = 0;
    int titles = 0;
    for (int i = front;
        i <= (front + rows.size()) / 2 && width > 0 && judged < MOST_HEADER_ROWS;
        i++) {
      List<String> row = rows.get(i);
      if (HeaderRule.isBlank(row) || (front > 0 && row.equals(rows.get(front - 1)))) {
        continue;
      }
      Verdict verdict = verdict(i);
      if (verdict == Verdict.HEADER) {
        buried = i + 1 - front;
      } else if (verdict == Verdict.DATA && row.size() == width) {
        // Rows of another shape are known to be titles only as comments, or above numbers.
        return titles > 0 && (hasNumbers(row) || rows.get(front).get(0).startsWith("#"))
            ? Math.max(buried, titles)
            : buried;
      } else if (row.size() != width && (front == 0 || row.get(0).startsWith("#"))) {
        titles = i + 1 - front;
      }
      judged += row.size() == width ? 1 : 0;
    }
    return buried;
  }

  /**
   * A table by name has a header more often than not, so in a shuffle no more evidence is needed.
   */
  private boolean isUsualHeader() {
    return layout.kind == TableLayout.Kind.RECORDS
        && first.name.isTableType()
        && rows.size() > front + 1
        && rows.get(front).size() > 1
        && verdict(front) != Verdict.DATA;
  }

  private Verdict verdict(int index) {
    List<String> row = rows.get(index);
    int cells = width > 0 ? width : row.size();
    List<List<String>> below = new ArrayList<>();
    for (int i = index + 1; i < rows.size() && below.size() < ROWS_COMPARED; i++) {
      List<String> other = rows.get(i);
      if (other.size() == cells && !HeaderRule.isBlank(other) && !other.equals(row)) {
        below.add(other);
      }
    }
    // R writes no heading above its row names.
    if (below.isEmpty() || (row.size() != cells && (row.size() + 1 != cells || index > front))) {
      return Verdict.UNKNOWN;
    }
    Verdict verdict = RowLikeness.of(row, below);
    if (verdict != Verdict.UNKNOWN || cells == 1) {
      return verdict;
    }
    below.add(0, row);
    return HeaderRule.startsWithHeader(below) ? Verdict.HEADER : verdict;
  }

  /** What to give besides a header for plain lines to be read as this table. */
  private String tableFlag() {
    if (layout.given.delimiter() != RecordFormat.NO_DELIMITER || width < 2) {
      return "";
    }
    return delimiter == BLANKS || delimiter == '|'
        ? "--delimiter " + RecordFormat.spelled(delimiter) + " "
        : "--csv ";
  }

  private static boolean hasNumbers(List<String> row) {
    int figures = 0;
    for (String cell : row) {
      figures += HeaderRule.isFigure(cell) ? 1 : 0;
    }
    return 3 * figures >= 2 * row.size();
  }

  private static int commonWidth(List<List<String>> rows) {
    List<Integer> widths = new ArrayList<>();
    for (List<String> row : rows) {
      if (!HeaderRule.isBlank(row) && !row.get(0).startsWith("#")) {
        widths.add(row.size());
      }
    }
    return FirstLines.commonWidth(widths, 0.8);
  }

  /** Whether the first line has one field filled, and a later one has more. */
  private static boolean startsWithTitle(String text, char delimiter) {
    String[] lines = text.split("[\r\n]+", 10);
    for (int i = 0; i < lines.length - 1 && lines[i].indexOf('"') < 0; i++) {
      if (lines[i].replace(delimiter, '\n').stripTrailing().indexOf('\n') >= 0) {
        return i > 0;
      }
    }
    return false;
  }
}

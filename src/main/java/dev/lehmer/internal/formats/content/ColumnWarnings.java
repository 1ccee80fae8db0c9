package dev.lehmer.internal.formats.content;

import static dev.lehmer.internal.check.Messages.quote;
import static dev.lehmer.internal.formats.RecordFormat.BLANKS;
import static dev.lehmer.internal.formats.RecordFormat.spelled;

import dev.lehmer.internal.formats.fields.DelimitedFields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.layout.DelimiterRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.notice.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns when the values that are read from a column may not be the ones meant. Not thread-safe. */
public final class ColumnWarnings {
  private static final int ROWS_KEPT = 200;

  /** A line that has one of these is several fields. */
  private static final String USUAL_DELIMITERS = "\t|;,\1";

  /** These are inside single values too, so each line must have equally many, and two or more. */
  private static final String RARE_DELIMITERS = ":^~#!$&*";

  private final DelimitedFields fields;
  private final TableLayout layout;
  private final boolean isStable;
  private final boolean byName;

  /** The last field that is read, from 0. Those after it cannot shift a column. */
  private final int lastField;

  // Of the first rows: each one's number of fields, and the text of those that have just one.
  private final List<Integer> widths = new ArrayList<>();
  private final List<String> wholeLines = new ArrayList<>();

  /** A stable split promises that no row's value depends on other rows. */
  public ColumnWarnings(DelimitedFields fields, TableLayout layout, boolean isStable) {
    this.fields = fields;
    this.layout = layout;
    this.isStable = isStable;
    byName = fields.columns.stream().anyMatch(fields.header::isName);
    lastField = IntStream.range(0, fields.columns.size()).map(fields::index).max().orElseThrow();
  }

  /** Called after each row is read. */
  public @Nullable Warning ofLastRow() {
    boolean isFirst = widths.isEmpty();
    if (widths.size() < ROWS_KEPT) {
      widths.add(fields.count());
      if (fields.count() == 1) {
        wholeLines.add(fields.value(0).text().strip());
      }
    }
    String shifted = shiftedColumns();
    String doubt = shifted == null && isFirst ? ofFirstRow() : shifted;
    if (doubt != null) {
      return new Warning(Warning.Kind.COLUMNS, doubt);
    }
    String guess = isStable ? guessedQuoting() : null;
    guess = isStable && isFirst && guess == null ? guessedDelimiter() : guess;
    return guess == null ? null : new Warning(Warning.Kind.STABILITY, guess);
  }

  /** Called after the last row: what the first rows show together. */
  public @Nullable String ofFirstRows() {
    if (!widths.isEmpty() && wholeLines.size() == widths.size()) {
      int delimiter = hiddenDelimiter();
      return delimiter == 0
          ? null
          : ("column "
                  + quote(fields.columns.get(0))
                  + " is the whole line, as each is read as one")
              + (" field; if it is several, give --delimiter " + spelled(delimiter));
    } else if (layout.dialect.delimiter == BLANKS && lastField > 0) {
      // Where the number varies freely, as in a log, the rest of the line is text.
      int usual = FirstLines.commonWidth(widths, 0.8);
      if (usual > 0 && Collections.frequency(widths, usual) < widths.size()) {
        return ("most rows have " + usual + " fields but some do not, so their columns may be")
            + " shifted; put values with blanks in double quotes, and write empty ones as \"\"";
      }
    }
    return null;
  }

  private @Nullable String shiftedColumns() {
    if (layout.dialect.delimiter == ' ') {
      for (int field = 0; field <= lastField; field++) {
        if (fields.isEmpty(field)) {
          return "has an empty field, since each space ends one; if the columns are lined up by"
              + " spaces, give --delimiter blanks";
        }
      }
    }
    return fields.hasUnnamedCell() ? fields.unnamedCells() : null;
  }

  private @Nullable String ofFirstRow() {
    Header header = fields.header;
    for (int column = 0; column < fields.columns.size(); column++) {
      String name = fields.columns.get(column);
      int place = fields.index(column) + 1;
      int number = Header.isNumber(name) ? Integer.parseInt(name) : 0;
      if (fields.hasRowNames && header.isName(name)) {
        return "has one field more than its header, so each row's first is taken for a row name;"
            + byNumber(name, place);
      } else if (header.isName(name) && fields.count() == header.width() + 1) {
        return "has one field more than its header, and the last is empty; if each row starts with"
            + (" a row name," + byNumber(name, place + 1) + ", and if not, as " + place);
      } else if (number >= 1 && number <= header.width() && number != place) {
        // pandas names columns 0, 1, 2 and so on.
        return quote(name) + " is taken as the name of column " + place;
      }
    }
    return null;
  }

  private static String byNumber(String name, int number) {
    return " give " + quote(name) + " by its number, as in --group " + number;
  }

  private @Nullable String guessedQuoting() {
    for (int column = 0;
        layout.kind == TableLayout.Kind.TSV && column < fields.columns.size();
        column++) {
      if (fields.startsWithQuote(fields.index(column))) {
        return "other rows decide whether the quotes of its group are text, so changing them can"
            + " move rows; give --csv if quotes enclose values, or --lines 1 if they are text";
      }
    }
    return null;
  }

  /** Under another delimiter a name would not be found, so only a number can change its meaning. */
  private @Nullable String guessedDelimiter() {
    if (byName || !layout.guessedDelimiter()) {
      return null;
    }
    String text = layout.start.text;
    char terminator = layout.dialect.terminator;
    char chosen = (char) layout.dialect.delimiter;
    String firstLine = text.substring(0, text.indexOf(terminator) + 1);
    for (char other : new char[] {'\t', ';', ','}) {
      if (other != chosen
          && firstLine.indexOf(other) >= 0
          && 2 * DelimiterRule.fit(text, terminator, other)
              > DelimiterRule.fit(text, terminator, chosen)) {
        return ("other rows decide whether the delimiter is " + spelled(chosen) + " or ")
            + (spelled(other) + ", so changing them can move rows; give --delimiter");
      }
    }
    return null;
  }

  /** What seems to part the fields of lines that were read as one, or 0. */
  private int hiddenDelimiter() {
    List<String> lines = new ArrayList<>(wholeLines);
    lines.removeIf(String::isEmpty);
    String header = String.join("", fields.header.names()).strip();
    for (char c : (USUAL_DELIMITERS + " " + RARE_DELIMITERS).toCharArray()) {
      List<Long> counts =
          lines.stream().map(line -> line.chars().filter(x -> x == c).count()).toList();
      boolean inAll = Collections.frequency(counts, 0L) < 0.1 * lines.size();
      if (!inAll || c == layout.dialect.delimiter || (!header.isEmpty() && header.indexOf(c) < 0)) {
        continue;
      }
      if (USUAL_DELIMITERS.indexOf(c) >= 0) {
        return c;
      } else if (c == ' ' && !byName && !areLabels(lines)) {
        return BLANKS;
      } else if (c != ' ' && counts.get(0) > 1 && counts.stream().distinct().count() == 1) {
        return c;
      }
    }
    return 0;
  }

  /** Whether the lines recur as the names of classes do, such as "class 1" or "New York". */
  private static boolean areLabels(List<String> lines) {
    long distinct = lines.stream().distinct().count();
    long firstWords = lines.stream().map(line -> line.split(" ", 2)[0]).distinct().count();
    boolean hasFigures = lines.get(0).matches("(?=.*[0-9])\\S+( +\\S+){2,}+");
    return !hasFigures
        && 2 * distinct <= lines.size()
        && (firstWords == 1 || firstWords == distinct);
  }
}

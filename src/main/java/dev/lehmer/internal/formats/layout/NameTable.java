package dev.lehmer.internal.formats.layout;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.layout.NameList.Entry;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Some lines seen as a table with a column of names, as a form or a spreadsheet exports it. */
final class NameTable {
  /** So many lines show a file's form, and may be titles above its header. */
  static final int HEAD = 20;

  static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** An address, a number or a date: data, but neither a heading nor a part of a name. */
  private static final Pattern DATUM =
      Pattern.compile("\\S+@\\S+|[+($€£]?\\d[\\d\\W]*(\\s\\w{2}.*)?");

  private final Map<Character, FieldCutter> cutters = new HashMap<>();
  private final TextInput input;
  private final List<Entry> lines;
  private final Listener listener;

  NameTable(TextInput input, List<Entry> lines, Listener listener) {
    this.input = input;
    this.lines = lines;
    this.listener = listener;
  }

  List<Entry> byHeading(String column) {
    String wanted = FieldCutter.trim(column);
    List<Character> separators = new ArrayList<>(SEPARATORS);
    separators.add(0, likeliestSeparator());
    for (char separator : separators) {
      List<Entry> rows = rows(separator, HEAD);
      for (int row = 0; row < rows.size(); row++) {
        List<String> cells = cells(rows.get(row).text(), separator);
        int[] same =
            IntStream.range(0, cells.size())
                .filter(
                    k ->
                        cells.contains(wanted)
                            ? cells.get(k).equals(wanted)
                            : cells.get(k).equalsIgnoreCase(wanted))
                .toArray();
        if (same.length > 1) {
          throw error(rows.get(row), "two columns are named " + quote(wanted) + "; give a number");
        }
        if (same.length == 1) {
          return column(separator, row, row + 1, same[0]);
        }
      }
    }
    throw error(
        lines.get(firstFullRow(likeliestSeparator())), "there is no column " + quote(wanted));
  }

  List<Entry> byNumber(int number) {
    char separator = likeliestSeparator();
    List<List<String>> table =
        rows(separator, HEAD).stream().map(row -> cells(row.text(), separator)).toList();
    int top = firstFullRow(separator);
    List<String> first = table.get(top);
    Entry line = rows(separator, HEAD).get(top);
    if (number < 1 || number > first.size()) {
      throw error(line, "--column must be in [1, " + first.size() + "], but was " + number);
    }
    boolean isHeader = false;
    for (int k = 0; k < first.size(); k++) {
      int at = k;
      List<String> below =
          table.stream()
              .skip(top + 1L)
              .filter(row -> at < row.size())
              .map(row -> row.get(at))
              .toList();
      String cell = first.get(k);
      isHeader |=
          !cell.isEmpty()
              && !isDatum(cell)
              && ((k == number - 1
                      ? NameHeadingRule.isHeading(cell, below)
                      : NameHeadingRule.namesColumn(cell, below))
                  || (!below.isEmpty() && below.stream().allMatch(NameTable::isDatum)));
    }
    if (!isHeader && top > 0) {
      throw error(lines.get(0), "a row must have all the columns; if this is a title, remove it");
    }
    if (!isHeader && first.stream().noneMatch(NameTable::isDatum)) {
      listener.warn(
          new Warning(
              Warning.Kind.HEADER,
              quote(first.get(number - 1))
                  + " was taken as a person; if it is a heading, give it as --column"));
    }
    return column(separator, top, isHeader ? top + 1 : top, number - 1);
  }

  private List<Entry> column(char separator, int top, int start, int index) {
    List<Entry> rows = rows(separator, Integer.MAX_VALUE);
    int width = cells(rows.get(top).text(), separator).size();
    List<Entry> names = new ArrayList<>();
    for (Entry row : rows.subList(start, rows.size())) {
      List<String> cells = cells(row.text(), separator);
      if (start > top && row.text().equals(rows.get(top).text())) {
        continue;
      }
      if (endsInQuotes(row.text(), separator)) {
        throw error(row, "a quote must be closed");
      } else if (width == 1) {
        names.add(nameOn(row));
      } else if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        throw error(
            row,
            "a row must have at most "
                + width
                + " cells; put a name with "
                + quote(separator)
                + " in double quotes");
      } else if (index >= cells.size() || cells.get(index).isEmpty()) {
        throw error(row, "a row must have a name in column " + (index + 1));
      } else {
        names.add(new Entry(cells.get(index), row.line()));
      }
    }
    return names;
  }

  /** The first so many rows. A cell in quotes may run over several lines. */
  private List<Entry> rows(char separator, int most) {
    List<Entry> rows = new ArrayList<>();
    for (int k = 0; k < lines.size() && rows.size() < most; ) {
      Entry first = lines.get(k++);
      String text = first.text();
      while (endsInQuotes(text, separator)
          && k < lines.size()
          && text.length() <= NameList.MAX_LINE) {
        text += "\n" + lines.get(k++).text();
      }
      rows.add(new Entry(text, first.line()));
    }
    return rows;
  }

  /** The separator that parts the most lines, and of two such the one that names never have. */
  private char likeliestSeparator() {
    char best = ',';
    for (char separator : SEPARATORS) {
      best =
          partedRows(separator).size() >= Math.max(1, partedRows(best).size()) ? separator : best;
    }
    return best;
  }

  private List<Entry> partedRows(char separator) {
    return rows(separator, HEAD).stream()
        .filter(row -> filledCells(row.text(), separator).size() > 1)
        .toList();
  }

  /** The first row that is not a title, with one cell above rows that have several. */
  private int firstFullRow(char separator) {
    List<Entry> rows = rows(separator, HEAD);
    List<Entry> parted = partedRows(separator);
    return 2 * parted.size() > rows.size() ? rows.indexOf(parted.get(0)) : 0;
  }

  /** Refuses a table, though a comma and a space may be part of every name, as in "Lee, Ann". */
  void refuseTable() {
    char separator = likeliestSeparator();
    List<Entry> parted = partedRows(separator);
    if (parted.isEmpty()) {
      return;
    }
    int rows = rows(separator, HEAD).size();
    long tabular = parted.stream().filter(row -> isRowOfTable(row.text(), separator)).count();
    boolean hasHeader =
        filledCells(parted.get(0).text(), separator).stream()
            .anyMatch(cell -> NameHeadingRule.namesColumn(cell, List.of()));
    if (hasHeader || 2 * tabular > rows) {
      throw error(
          parted.get(0),
          "a line must have one name, but this is a table; say which column has the names with"
              + " --column");
    }
    if (parted.size() == rows) {
      listener.warn(
          new Warning(
              Warning.Kind.COLUMNS,
              "each line was taken as one name; if the file is a table, add --column"));
    }
  }

  private boolean isRowOfTable(String row, char separator) {
    List<String> cells = filledCells(row, separator);
    return !FieldCutter.trim(row).equals(String.join(", ", cells))
        || cells.size() > 2
        || cells.stream().anyMatch(NameTable::isDatum);
  }

  /** A comma may be part of a name, so only a line that has one filled cell is cut. */
  Entry nameOn(Entry line) {
    String name = FieldCutter.trim(line.text());
    for (char separator : SEPARATORS) {
      List<String> cells = filledCells(name, separator);
      if (cells.size() == 1 && !cells.get(0).equals(name)) {
        return new Entry(cells.get(0), line.line());
      }
    }
    return new Entry(name, line.line());
  }

  List<String> filledCells(String row, char separator) {
    return cells(row, separator).stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private List<String> cells(String row, char separator) {
    return cutter(separator).texts(row);
  }

  private boolean endsInQuotes(String row, char separator) {
    cells(row, separator);
    return cutter(separator).endedInQuotes();
  }

  private FieldCutter cutter(char separator) {
    return cutters.computeIfAbsent(separator, FieldCutter::ofTypedText);
  }

  private static boolean isDatum(String cell) {
    return DATUM.matcher(cell).matches();
  }

  private IllegalArgumentException error(Entry row, String message) {
    return input.error(row.line(), message, row.text());
  }
}

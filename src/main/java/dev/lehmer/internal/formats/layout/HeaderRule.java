package dev.lehmer.internal.formats.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds a table's header below its titles, comments and blank rows. */
public final class HeaderRule {
  /** So many rows of a file are looked at. */
  public static final int ROWS_SEEN = 50;

  private static final int LONGEST_PREAMBLE = 15;

  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "nan", "null", "none", "inf", "-inf", "\\n", "?", "-", ".");

  private static final Set<String> HEADINGS =
      Set.of(
          ("id name first_name last_name email address city country date title text label category"
                  + " description question answer prompt response source target sentence")
              .split(" "));

  private HeaderRule() {}

  /** How many of the first rows come before the header. */
  static int countTitles(List<List<String>> rows) {
    int fullest = firstFullest(rows.subList(0, Math.min(rows.size(), LONGEST_PREAMBLE + 1)));
    if (fullest > 0 && endsPreamble(rows, fullest)) {
      return fullest;
    }
    int blank = 0;
    while (blank < rows.size() && isBlank(rows.get(blank))) {
      blank++;
    }
    int header = blank;
    while (header + 1 < rows.size() && mayBeTitle(rows.subList(header, rows.size()))) {
      header++;
    }
    if (header < rows.size() && isHeader(rows.subList(header, rows.size()))) {
      return header;
    }
    return blank < rows.size() ? blank : 0;
  }

  private static int firstFullest(List<List<String>> rows) {
    int fullest = 0;
    for (int i = 1; i < rows.size(); i++) {
      fullest = filled(rows.get(i)) > filled(rows.get(fullest)) ? i : fullest;
    }
    return fullest;
  }

  /** Whether this row is a header, below titles of several cells such as a name and a date. */
  private static boolean endsPreamble(List<List<String>> rows, int header) {
    List<List<String>> table = rows.subList(header, rows.size());
    List<List<String>> above = rows.subList(0, header);
    if (!isHeader(table) || above.stream().anyMatch(row -> isHeaderOf(row, table))) {
      return false;
    }
    // A header may lack one name, as that of an index; then it takes more to call it a title.
    int most = above.stream().mapToInt(HeaderRule::filled).max().orElseThrow();
    return startsWithHeader(table) || (most + 1 < filled(table.get(0)) && startsWithNames(table));
  }

  /** Whether the row has the table's width, and a name for all columns but an index. */
  private static boolean isHeaderOf(List<String> row, List<List<String>> table) {
    return row.size() == table.get(0).size() && row.stream().skip(1).noneMatch(String::isBlank);
  }

  /** Whether the first row has only words, all different, and none that recurs in its column. */
  private static boolean startsWithNames(List<List<String>> rows) {
    List<String> names = rows.get(0);
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column).strip();
      if (isValue(name) || filledCells(rows.subList(1, rows.size()), column).contains(name)) {
        return false;
      }
    }
    return Set.copyOf(names).size() == names.size();
  }

  /** Whether the first row has one cell, is a comment, or is short and set off by a blank row. */
  private static boolean mayBeTitle(List<List<String>> rows) {
    List<String> row = rows.get(0);
    List<String> next = rows.stream().skip(1).filter(r -> !isBlank(r)).findFirst().orElse(row);
    if (isBlank(row.subList(1, row.size()))) {
      return true;
    } else if (row.get(0).startsWith("#")) {
      return row.size() != next.size() || next.get(0).startsWith("#");
    }
    return isBlank(rows.get(1)) && row.size() + 1 < next.size();
  }

  /** Whether the first row has names, and most of the rest are as wide. */
  private static boolean isHeader(List<List<String>> rows) {
    List<String> names = rows.get(0);
    List<List<String>> rest = rows.stream().skip(1).filter(row -> !isBlank(row)).toList();
    return names.size() > 1
        && !names.get(0).matches("\\s*[-+]?[0-9.]+\\s*")
        && 2 * rest.stream().filter(row -> row.size() == names.size()).count() > rest.size();
  }

  /** The cells of a column that are not blank, without the spaces around them. */
  public static List<String> filledCells(List<List<String>> rows, int column) {
    return rows.stream()
        .map(row -> column < row.size() ? row.get(column).strip() : "")
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static int filled(List<String> fields) {
    return (int) fields.stream().filter(field -> !field.isBlank()).count();
  }

  public static boolean isBlank(List<String> fields) {
    return fields.stream().allMatch(String::isBlank);
  }

  /** Whether the first row has only words, and stands above values or is made of usual headings. */
  public static boolean startsWithHeader(List<List<String>> rows) {
    int width = rows.size() < 3 ? 0 : rows.get(0).size();
    int usual = 0;
    boolean overValues = false;
    for (int column = 0; column < width; column++) {
      String heading = plain(rows.get(0).get(column));
      List<String> below = new ArrayList<>();
      for (List<String> row : rows.subList(1, rows.size())) {
        below.add(column < row.size() ? plain(row.get(column)) : "");
      }
      below.removeAll(MISSING);
      if (isValue(heading) || below.contains(heading)) {
        return false;
      }
      usual += HEADINGS.contains(heading) ? 1 : 0;
      overValues |= !MISSING.contains(heading) && !isCode(heading) && areValues(below);
    }
    return overValues
        || (usual > 1 && usual * 2 > width && new HashSet<>(rows.get(0)).size() == width);
  }

  private static boolean areValues(List<String> cells) {
    for (String cell : cells) {
      if (!isValue(cell)) {
        return false;
      }
    }
    return cells.size() > 1;
  }

  /** Whether a cell is a figure, a truth value or an address, as names seldom are. */
  public static boolean isValue(String cell) {
    return isFigure(cell.toUpperCase(Locale.ROOT))
        || cell.equals("true")
        || cell.equals("false")
        || cell.contains("://")
        || (cell.indexOf('@') > 0 && cell.indexOf(' ') < 0);
  }

  /** Such as 12a among house numbers. */
  private static boolean isCode(String cell) {
    return Character.isDigit(cell.charAt(0));
  }

  /** A cell without quotes and outer spaces, in lower case. */
  public static String plain(String cell) {
    return cell.replace("\"", "").strip().toLowerCase(Locale.ROOT);
  }

  /** Whether a cell is a number, an amount, a date or a time. */
  public static boolean isFigure(String cell) {
    boolean hasDigit = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        hasDigit = true;
      } else if ((hasDigit ? " +-.,$%/:eETZ" : " +-.,$").indexOf(c) < 0) {
        return false;
      }
    }
    return hasDigit;
  }
}

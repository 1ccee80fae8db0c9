package dev.lehmer.internal.formats.fields;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of a table's columns. Immutable. */
public final class Header {
  private static final int MOST_LISTED = 40;

  /** Above the names there may be titles, and below them units; so all rows are kept. */
  private final List<List<String>> rows;

  private final Dialect dialect;
  final FieldValue firstRow;

  /** Empty unless the table is ARFF. */
  final List<ArffAttribute> attributes;

  /**
   * From the bytes of the header rows, of which there may be none.
   *
   * @param firstRow the text of the first row, or none; in JSON Lines it has the names
   */
  public Header(Dialect dialect, byte[] bytes, FieldValue firstRow) {
    this.dialect = dialect;
    this.firstRow = firstRow;
    attributes = dialect.isArff() ? ArffAttribute.declaredIn(dialect, bytes) : List.of();
    if (dialect.isArff()) {
      rows = List.of(attributes.stream().map(ArffAttribute::name).toList());
    } else if (dialect.recordStart.isEmpty()) {
      rows = FieldCutter.rows(dialect, bytes, 0, Integer.MAX_VALUE);
    } else {
      rows = List.of();
    }
  }

  /** Whether a column is given as a number. */
  public static boolean isNumber(String column) {
    return column.matches("[0-9]{1,9}");
  }

  /**
   * The columns that an argument means: itself if it is a name, or else those between its commas.
   */
  public List<String> expand(String columns) {
    boolean isOne = !columns.contains(",") || isName(columns) || areJsonFields(List.of(columns));
    return isOne ? List.of(columns) : Arrays.asList(columns.split(",", -1));
  }

  /** The same for classes, where JSON fields {@code a} and {@code b} come before {@code a,b}. */
  public List<String> expandClasses(String columns) {
    List<String> pieces = Arrays.asList(columns.split(",", -1));
    return pieces.size() > 1 && areJsonFields(pieces) ? pieces : expand(columns);
  }

  /** How the table is written. */
  public Dialect dialect() {
    return dialect;
  }

  /** Whether the rows are JSON: the first is, or else only JSON could have such columns. */
  boolean isOfJson(List<String> columns) {
    boolean mayBeJson = dialect.recordStart.isEmpty() || firstRow.length() == 0;
    return dialect.delimiter == RecordFormat.NO_DELIMITER
        && width() <= 1
        && (Fields.isJsonObject(firstRow.text())
            || (mayBeJson && rows.isEmpty() && !columns.stream().allMatch(Header::isNumber)));
  }

  public int width() {
    return names().size();
  }

  public boolean isName(String column) {
    return matches(column, Header::plain).length > 0;
  }

  /** The index of a column. An exact name comes first, then one but for case, then a number. */
  int indexOf(String column) {
    int[] found = matches(column, UnaryOperator.identity());
    if (found.length == 0) {
      found = matches(column, Header::plain);
    }
    if (found.length > 1) {
      throw new IllegalArgumentException(
          ("columns " + (found[0] + 1) + " and " + (found[1] + 1))
              + (" are both named " + quote(column) + "; give the number of one"));
    } else if (found.length == 1) {
      return found[0];
    }
    int number = isNumber(column) ? Integer.parseInt(column) : 0;
    if (number == 0) {
      throw unknown(column);
    }
    // Rows may be longer than their header, so only they can show that a number is too large.
    return number - 1;
  }

  IllegalArgumentException unknown(String column) {
    return new IllegalArgumentException("has no column " + quote(column) + "; " + known(names()));
  }

  /** Says what the columns are, and which delimiter would cut a row of one field. */
  String known(List<String> row) {
    return (rows.isEmpty()
            ? "without a header, columns are numbered from 1"
            : "its columns are " + listed(names()))
        + (row.size() == 1 ? otherDelimiter(row.get(0)) : "");
  }

  private static String otherDelimiter(String field) {
    for (char c : new char[] {'\t', '|', ';', ',', ' '}) {
      if (field.strip().indexOf(c) >= 0) {
        return "; if it is several, give --delimiter "
            + RecordFormat.spelled(c == ' ' ? RecordFormat.BLANKS : c);
      }
    }
    return "";
  }

  static String listed(List<String> names) {
    return listed(names, MOST_LISTED);
  }

  /** At most so many names in quotes, and the number of the others. */
  public static String listed(List<String> names, int most) {
    return names.stream().limit(most).map(Messages::quote).collect(Collectors.joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  /** The last of the widest rows. */
  public List<String> names() {
    return rows.stream().reduce(List.of(), (a, b) -> b.size() >= a.size() ? b : a);
  }

  /** How many rows come before the {@link #names}. */
  public int rowsAbove() {
    return Math.max(0, rows.lastIndexOf(names()));
  }

  private boolean areJsonFields(List<String> columns) {
    if (!isOfJson(columns)) {
      return false;
    }
    try {
      Fields.json(columns).read(firstRow);
      return true;
    } catch (FieldException | IOException e) {
      return false;
    }
  }

  private int[] matches(String column, UnaryOperator<String> form) {
    String wanted = form.apply(column);
    int width = width();
    for (int i = rows.size() - 1; i >= 0; i--) {
      List<String> row = rows.get(i);
      int[] found =
          IntStream.range(0, row.size())
              .filter(field -> form.apply(row.get(field)).equals(wanted))
              .toArray();
      if (found.length > 0 && row.size() == width) {
        return found;
      }
    }
    return new int[0];
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }
}

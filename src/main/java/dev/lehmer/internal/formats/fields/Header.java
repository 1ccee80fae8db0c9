package dev.lehmer.internal.formats.fields;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.Dialect;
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

  /** From the bytes of the header rows, of which there may be none. */
  public Header(Dialect dialect, byte[] bytes) {
    this.dialect = dialect;
    rows = FieldCutter.rows(dialect, bytes, 0, Integer.MAX_VALUE);
  }

  /** Whether a column is given as a number. */
  public static boolean isNumber(String column) {
    return column.matches("[0-9]{1,9}");
  }

  /**
   * The columns that an argument means: itself if it is a name, or else those between its commas.
   */
  public List<String> expand(String columns) {
    return isName(columns) ? List.of(columns) : Arrays.asList(columns.split(",", -1));
  }

  /** How the table is written. */
  public Dialect dialect() {
    return dialect;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  int width() {
    return names().size();
  }

  boolean isName(String column) {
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
    // Rows may be longer than their header by one: R writes no name above its row names.
    if (number >= 1 && (isEmpty() || number <= width() + 1)) {
      return number - 1;
    }
    throw new IllegalArgumentException("has no column " + quote(column) + "; " + known());
  }

  /** Says what the columns are. */
  String known() {
    return isEmpty()
        ? "without a header, columns are numbered from 1"
        : "its columns are " + listed(names()) + otherDelimiter(names());
  }

  /** Advice to add to a message if the row is one field that has a usual delimiter, or else "". */
  static String otherDelimiter(List<String> row) {
    for (char c : "\t|;,".toCharArray()) {
      if (row.size() == 1 && row.get(0).indexOf(c) >= 0) {
        return "; if it is several, give --delimiter " + spelled(c);
      }
    }
    return "";
  }

  /** A delimiter as the value of {@code --delimiter}. */
  public static String spelled(char delimiter) {
    return delimiter == '\t' ? "tab" : "'" + delimiter + "'";
  }

  static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).map(Messages::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** The last of the widest rows. */
  List<String> names() {
    return rows.stream().reduce(List.of(), (a, b) -> b.size() >= a.size() ? b : a);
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

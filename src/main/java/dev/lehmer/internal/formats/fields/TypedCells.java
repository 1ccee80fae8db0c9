package dev.lehmer.internal.formats.fields;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of a list of names or items as people type it. Unlike {@link FieldCutter}, it drops
 * outer spaces and lets a quote open after them. Seeded results depend on both rules.
 */
public final class TypedCells {
  private TypedCells() {}

  /** The cells without quotes and outer spaces. A cell that is not wholly quoted is plain text. */
  public static List<String> split(String row, char separator) {
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start <= row.length(); start = end + 1) {
      end = endOfCell(row, separator, start);
      if (end < 0) {
        end = plainEnd(row, separator, start);
      }
      String cell = trim(row.substring(start, end));
      cells.add(
          isQuoted(cell) ? trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\"")) : cell);
    }
    return cells;
  }

  /** Whether a cell opens a quote that the row does not close. */
  public static boolean endsInQuotes(String row, char separator) {
    int end = -1;
    do {
      end = endOfCell(row, separator, end + 1);
    } while (end >= 0 && end < row.length());
    return end < 0;
  }

  /** The text without outer spaces, even those that do not show. */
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

  /** The place of the separator or the row's end after a cell; -1 if its quote stays open. */
  private static int endOfCell(String row, char separator, int start) {
    int plainEnd = plainEnd(row, separator, start);
    if (!trim(row.substring(start, plainEnd)).startsWith("\"")) {
      return plainEnd;
    }
    boolean inQuotes = false;
    for (int at = start; at < row.length(); at++) {
      inQuotes ^= row.charAt(at) == '"';
      if (!inQuotes && row.charAt(at) == separator) {
        return at;
      }
    }
    return inQuotes ? -1 : row.length();
  }

  private static int plainEnd(String row, char separator, int start) {
    int at = row.indexOf(separator, start);
    return at < 0 ? row.length() : at;
  }

  private static boolean isQuoted(String cell) {
    return cell.length() >= 2
        && cell.startsWith("\"")
        && cell.endsWith("\"")
        && !cell.substring(1, cell.length() - 1).replace("\"\"", "").contains("\"");
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}

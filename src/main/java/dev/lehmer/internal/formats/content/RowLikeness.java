package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.text.PlainNumber;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Compares a row with the rows below it, column by column, to tell a header from data. Only
 * warnings depend on this, so it may change.
 */
final class RowLikeness {
  enum Verdict {
    HEADER,
    DATA,
    UNKNOWN
  }

  private static final int MOST_COLUMNS = 12;

  /** The shape of a number, and the mark for a run of digits in any other shape. */
  private static final String NUMBER = "0";

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "inf", "-inf", "\\n", "?", "-",
          ".", "..", "--");

  /** Columns in which the cell is a word above numbers, dates or addresses. */
  private int wordsOverValues;

  /** Columns in which the cell is of another pattern than the rest, or none of their few values. */
  private int misfits;

  /** Columns in which the cell recurs, or has the pattern and the size of the rest. */
  private int fits;

  /** Columns in which the cell is empty and no other is, as beside a title. */
  private int gaps;

  /** Columns in which the cell and the next are prose. */
  private int sentences;

  private RowLikeness() {}

  /** The rows below have one width. If that is one more than the row's, they have row names. */
  static Verdict of(List<String> row, List<List<String>> below) {
    RowLikeness votes = new RowLikeness();
    int shift = below.get(0).size() - row.size();
    boolean countsUp =
        countsUp(row) && !countsUp(below.get(0)) && !countsUp(below.get(below.size() - 1));
    int width = Math.min(row.size(), MOST_COLUMNS);
    for (int column = 0; column < width; column++) {
      String cell = HeaderRule.plain(row.get(column));
      List<String> cells = new ArrayList<>();
      for (List<String> other : below) {
        String text = HeaderRule.plain(other.get(column + shift));
        if (!MISSING.contains(text)) {
          cells.add(text);
        }
      }
      if (cell.isEmpty() && cells.size() == below.size()) {
        votes.gaps++;
      } else if (!MISSING.contains(cell)
          && !cells.isEmpty()
          && !(countsUp && shape(cell).equals(NUMBER))) {
        votes.compare(cell, cells);
      }
    }
    return votes.verdict(width, HeaderRule.plain(row.get(0)).isEmpty());
  }

  private Verdict verdict(int width, boolean startsEmpty) {
    int against = wordsOverValues + misfits;
    // A survey's second row has nothing under the ids, and names the choices that recur below it.
    if (startsEmpty && gaps > 0 && against > 0 && against + gaps >= fits) {
      return Verdict.HEADER;
    } else if (fits > 2 * wordsOverValues + (misfits + gaps) / 2 || sentences == width) {
      return Verdict.DATA;
    }
    return fits == 0 && (wordsOverValues > 0 || misfits > 1) ? Verdict.HEADER : Verdict.UNKNOWN;
  }

  private void compare(String cell, List<String> cells) {
    if (cells.contains(cell)) {
      fits++;
      return;
    }
    String shape = shape(cell);
    List<String> shapes = new ArrayList<>();
    int values = 0;
    for (String other : cells) {
      String its = shape(other);
      shapes.add(its);
      values += its.equals(NUMBER) || HeaderRule.isValue(its) ? 1 : 0;
    }
    double most = 0.9 * cells.size();
    String usual = shapes.get(shapes.size() / 2);
    boolean hasPattern = usual.contains(NUMBER) && Collections.frequency(shapes, usual) >= most;
    boolean isValue = HeaderRule.isValue(cell);
    if (shape.equals(NUMBER) && shapes.contains(NUMBER)) {
      fits += isInRange(cell, cells) ? 1 : 0;
    } else if (shapes.contains(shape) || (isValue && values >= most && !hasPattern)) {
      fits++;
    } else if (values >= most && cells.size() > 1 && !isValue && !shape.startsWith(NUMBER)) {
      wordsOverValues++;
    } else if (cells.size() > 2
        && (hasPattern || 4 * new HashSet<>(cells).size() <= cells.size())) {
      misfits++;
    } else if (isSentence(cell) && isSentence(cells.get(0))) {
      sentences++;
    }
  }

  /** Whether a number is near the others, as a year above measurements is not. */
  private static boolean isInRange(String cell, List<String> cells) {
    List<Double> numbers = numbers(cells);
    if (numbers.isEmpty()) {
      // Runs of digits can be too long for a double.
      return true;
    }
    double least = Collections.min(numbers);
    double most = Collections.max(numbers);
    double margin = 10 * (most - least + 1);
    return number(cell) >= least - margin && number(cell) <= most + margin;
  }

  /** Whether a row's numbers rise as years, wavelengths and the default names of pandas do. */
  private static boolean countsUp(List<String> row) {
    List<Double> numbers = numbers(row);
    boolean isEven = true;
    for (int i = 1; i < numbers.size(); i++) {
      double step = numbers.get(i) - numbers.get(i - 1);
      if (step <= 0) {
        return false;
      }
      isEven &= step == (numbers.size() == 2 ? 1 : numbers.get(1) - numbers.get(0));
    }
    int count = numbers.size();
    return count > 1
        && (isEven || count > 7 || (numbers.get(0) >= 1900 && numbers.get(count - 1) <= 2100));
  }

  /** The cell with a mark for each run of digits, or just that mark if it is a number. */
  private static String shape(String cell) {
    if (!Double.isNaN(number(cell))) {
      return NUMBER;
    }
    char[] chars = cell.toCharArray();
    int length = 0;
    for (int i = 0; i < chars.length; i++) {
      boolean isDigit = chars[i] >= '0' && chars[i] <= '9';
      if (!isDigit || length == 0 || chars[length - 1] != '0') {
        chars[length++] = isDigit ? '0' : chars[i];
      }
    }
    return new String(chars, 0, length);
  }

  private static List<Double> numbers(List<String> cells) {
    List<Double> numbers = new ArrayList<>();
    for (String cell : cells) {
      double number = number(HeaderRule.plain(cell));
      if (!Double.isNaN(number)) {
        numbers.add(number);
      }
    }
    return numbers;
  }

  /** NaN if the cell is none. */
  private static double number(String cell) {
    return PlainNumber.POINT_OR_COMMA.parse(cell);
  }

  private static boolean isSentence(String cell) {
    return cell.split(" ", 4).length == 4;
  }
}

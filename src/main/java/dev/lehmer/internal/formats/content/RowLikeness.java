package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.text.PlainNumber;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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

  private static final int MOST_COLUMNS = 40;
  private static final String NUMBER = "#";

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
      String cell = plain(row.get(column));
      List<String> cells = new ArrayList<>();
      for (List<String> other : below) {
        String text = plain(other.get(column + shift));
        if (!isMissing(text)) {
          cells.add(text);
        }
      }
      if (cell.isEmpty() && cells.size() == below.size()) {
        votes.gaps++;
      } else if (!isMissing(cell)
          && !cells.isEmpty()
          && !(countsUp && shape(cell).equals(NUMBER))) {
        votes.compare(cell, cells);
      }
    }
    if (votes.fits > 2 * votes.wordsOverValues + (votes.misfits + votes.gaps) / 2
        || votes.sentences == width) {
      return Verdict.DATA;
    }
    boolean differs = votes.wordsOverValues > 0 || votes.misfits > 1;
    return differs && votes.fits == 0 ? Verdict.HEADER : Verdict.UNKNOWN;
  }

  private void compare(String cell, List<String> cells) {
    String shape = shape(cell);
    List<String> shapes = new ArrayList<>();
    int values = 0;
    for (String other : cells) {
      shapes.add(shape(other));
      values += HeaderRule.isValue(other.toLowerCase(Locale.ROOT)) ? 1 : 0;
    }
    double most = 0.9 * cells.size();
    String usual = shapes.get(shapes.size() / 2);
    boolean hasPattern = usual.contains(NUMBER) && Collections.frequency(shapes, usual) >= most;
    boolean isValue = HeaderRule.isValue(cell.toLowerCase(Locale.ROOT));
    if (cells.contains(cell)) {
      fits++;
    } else if (shape.equals(NUMBER) && shapes.contains(NUMBER)) {
      fits += isInRange(cell, cells, shapes) ? 1 : 0;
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
  private static boolean isInRange(String cell, List<String> cells, List<String> shapes) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < cells.size(); i++) {
      if (shapes.get(i).equals(NUMBER)) {
        least = Math.min(least, number(cells.get(i)));
        most = Math.max(most, number(cells.get(i)));
      }
    }
    double margin = 10 * (most - least + 1);
    return number(cell) >= least - margin && number(cell) <= most + margin;
  }

  /** Whether a row's numbers rise as years, wavelengths and the default names of pandas do. */
  private static boolean countsUp(List<String> row) {
    List<Double> numbers = new ArrayList<>();
    for (String cell : row) {
      double number = number(plain(cell));
      if (!numbers.isEmpty() && number <= numbers.get(numbers.size() - 1)) {
        return false;
      } else if (!Double.isNaN(number)) {
        numbers.add(number);
      }
    }
    int count = numbers.size();
    return count > 7
        || (count > 1
            && numbers.get(0) % 1 == 0
            && numbers.get(count - 1) - numbers.get(0) == count - 1);
  }

  /** The cell with a mark for each run of digits, or just that mark if it is a number. */
  private static String shape(String cell) {
    if (!Double.isNaN(number(cell))) {
      return NUMBER;
    }
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      if (!Character.isDigit(cell.charAt(i))) {
        shape.append(cell.charAt(i));
      } else if (i == 0 || !Character.isDigit(cell.charAt(i - 1))) {
        shape.append(NUMBER);
      }
    }
    return shape.toString();
  }

  private static double number(String cell) {
    return PlainNumber.POINT_OR_COMMA.parse(cell);
  }

  private static boolean isSentence(String cell) {
    return cell.split(" ", 4).length == 4;
  }

  private static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  private static String plain(String cell) {
    return cell.replace("\"", "").strip();
  }
}

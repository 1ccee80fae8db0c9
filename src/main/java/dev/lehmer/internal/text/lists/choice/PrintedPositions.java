package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.lists.account.PrintingMistakes;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Row;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Positions that are printed among the items, as in "1. Cy 2. Ann" or [(0, 'c'), (1, 'a')]. Taken
 * for items, they would look like a shuffle that leaves every second one in place.
 */
public final class PrintedPositions {
  private static final int MOST_FIELDS = 8;
  private static final Pattern AROUND_NUMBER = Pattern.compile("^\\D{1,40}|\\D{1,3}$");

  private PrintedPositions() {}

  /**
   * What takes the positions that all these rows have out of any row that has them.
   *
   * @throws IllegalArgumentException if a position has several values, any of which may be its item
   */
  public static UnaryOperator<Row> remover(List<Row> rows, Expected expected, TextAccount account) {
    Row first = rows.get(0);
    int size = first.size();
    if (expected.shape() == Shape.SEPARATE
        || !PrintingMistakes.areBeyondLuck(rows)
        || IntStream.range(0, size).allMatch(k -> Row.isStuck(rows, k))) {
      return row -> row;
    }
    for (int fields = 2; fields <= Math.min(MOST_FIELDS, size / 3); fields++) {
      for (int at = 0; at < fields && size % fields == 0; at++) {
        int offset = at;
        List<String> positions = every(fields, first, offset);
        if (areNumbered(positions, first) && haveAll(rows, fields, offset, positions)) {
          if (fields > 2) {
            throw first.error("each position has several values; print only its item");
          }
          account.addPositions(positions.get(0));
          return row ->
              row.size() == size && every(2, row, offset).equals(positions)
                  ? Row.ofNames(every(2, row, 1 - offset), row.source())
                  : row;
        }
      }
    }
    return row -> row;
  }

  private static boolean areNumbered(List<String> names, Row of) {
    List<String> digits = names.stream().map(n -> AROUND_NUMBER.matcher(n).replaceAll("")).toList();
    return Row.ofNames(digits, of.source()).countsUp();
  }

  private static boolean haveAll(List<Row> rows, int step, int offset, List<String> names) {
    return rows.stream().allMatch(row -> every(step, row, offset).equals(names));
  }

  private static List<String> every(int step, Row row, int offset) {
    return IntStream.range(0, row.size() / step)
        .mapToObj(k -> row.name(step * k + offset))
        .toList();
  }
}

package dev.lehmer.internal.records;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.Value;
import dev.lehmer.internal.text.PlainNumber;
import dev.lehmer.notice.Warning;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one row's weight after another, and counts them. Not thread-safe. */
final class WeightReader {
  private PlainNumber numbers = PlainNumber.POINT;
  private long rows;
  private long rowsWithWeight;
  private @Nullable String firstWithComma;
  private @Nullable String firstWithPoint;

  /** The delimiter decides whether a comma is a decimal mark. */
  void setDelimiter(int delimiter) {
    numbers = PlainNumber.forDelimiter(delimiter);
  }

  double read(Value cell) throws FieldException {
    double weight = numbers.parse(cell.bytes, cell.from, cell.to);
    if (!(weight >= 0)) {
      String why = weight < 0 ? "is negative" : numbers.objection(cell.text());
      throw new FieldException("the weight " + Messages.quote(cell.text()) + " " + why);
    } else if (numbers == PlainNumber.POINT_OR_COMMA) {
      noteMarks(cell);
    }
    rows++;
    rowsWithWeight += weight > 0 ? 1 : 0;
    return weight;
  }

  long rows() {
    return rows;
  }

  /** How many weights were above 0. */
  long rowsWithWeight() {
    return rowsWithWeight;
  }

  /** Where both decimal marks occur, one of them probably separates thousands. */
  Optional<Warning> warning() {
    if (firstWithComma == null || firstWithPoint == null) {
      return Optional.empty();
    }
    String message =
        ("the weights " + Messages.quote(firstWithComma) + " and " + Messages.quote(firstWithPoint))
            + " are both read with a decimal mark; save the file without thousands separators";
    return Optional.of(new Warning(Warning.Kind.VALUES, message));
  }

  private void noteMarks(Value cell) {
    for (int at = cell.from; at < cell.to; at++) {
      if (cell.bytes[at] == ',' && firstWithComma == null) {
        firstWithComma = cell.text();
      } else if (cell.bytes[at] == '.' && firstWithPoint == null) {
        firstWithPoint = cell.text();
      }
    }
  }
}

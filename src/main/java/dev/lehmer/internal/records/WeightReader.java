package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.NumberCell;
import dev.lehmer.notice.Warning;
import java.util.Optional;

/** Reads one row's weight after another, and counts them. Not thread-safe. */
final class WeightReader {
  private final NumberCell numbers = new NumberCell("weight");
  private long rows;
  private long rowsWithWeight;

  /** The delimiter decides whether a comma is a decimal mark. */
  void setDelimiter(int delimiter) {
    numbers.setDelimiter(delimiter);
  }

  double read(FieldValue cell) throws FieldException {
    double weight = numbers.read(cell);
    if (weight < 0) {
      throw numbers.refusal(cell, "is negative");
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
    return numbers.warning();
  }
}

package dev.lehmer.internal.formats.fields;

import static dev.lehmer.internal.check.Messages.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.text.PlainNumber;
import dev.lehmer.notice.Warning;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one cell after another of a column of numbers. Not thread-safe. */
public final class NumberCell {
  /**
   * As R, pandas, spreadsheets, Weka, Stata and databases write it. The seeded order lists them.
   */
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "?", ".", "\\n");

  private final String noun;
  private PlainNumber numbers = PlainNumber.POINT;
  private @Nullable String firstWithComma;
  private @Nullable String firstWithPoint;

  /** The noun is what messages call a number, such as "weight". */
  public NumberCell(String noun) {
    this.noun = noun;
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(LabelCell.trim(cell).toLowerCase(Locale.ROOT));
  }

  /** The delimiter decides whether a comma is a decimal mark. */
  public void setDelimiter(int delimiter) {
    numbers = PlainNumber.forDelimiter(delimiter);
  }

  public double read(FieldValue cell) throws FieldException {
    double number = parse(cell);
    if (Double.isNaN(number)) {
      throw refusal(cell, numbers.objection(cell.text()));
    }
    return number;
  }

  /** As {@link #read}, but a missing number is NaN. */
  public double readOrMissing(FieldValue cell) throws FieldException {
    double number = parse(cell);
    boolean isText =
        Double.isNaN(number)
            && !isMissing(new String(cell.bytes, cell.from, cell.length(), ISO_8859_1));
    return isText ? read(cell) : number;
  }

  public FieldException refusal(FieldValue cell, String why) {
    return new FieldException("the " + noun + " " + quote(cell.text()) + " " + why);
  }

  /** Where both decimal marks occur, one of them probably separates thousands. */
  public Optional<Warning> warning() {
    if (firstWithComma == null || firstWithPoint == null) {
      return Optional.empty();
    }
    String message =
        ("the " + noun + "s " + quote(firstWithComma) + " and " + quote(firstWithPoint))
            + " are both read with a decimal mark; save the file without thousands separators";
    return Optional.of(new Warning(Warning.Kind.VALUES, message));
  }

  private double parse(FieldValue cell) {
    double number = numbers.parse(cell.bytes, cell.from, cell.to);
    if (numbers == PlainNumber.POINT_OR_COMMA && !Double.isNaN(number)) {
      noteMarks(cell);
    }
    return number;
  }

  private void noteMarks(FieldValue cell) {
    for (int at = cell.from; at < cell.to; at++) {
      if (cell.bytes[at] == ',' && firstWithComma == null) {
        firstWithComma = cell.text();
      } else if (cell.bytes[at] == '.' && firstWithPoint == null) {
        firstWithPoint = cell.text();
      }
    }
  }
}

package dev.lehmer.internal.formats.fields;

import java.util.Locale;
import java.util.Set;

/** Tells a missing number from other text, by the frozen list of docs/seeded-order.md. */
public final class NumberCell {
  /** As R, pandas, spreadsheets, Weka, Stata and databases write it. */
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "?", ".", "\\n");

  private NumberCell() {}

  public static boolean isMissing(String cell) {
    return MISSING.contains(LabelCell.trim(cell).toLowerCase(Locale.ROOT));
  }
}

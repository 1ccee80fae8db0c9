package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.layout.HeaderRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the row of totals that ends many a spreadsheet. */
public final class TotalRows {
  public static final String REMEDY = "; if the row sums up the sheet, remove it";

  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+");

  private static final Set<String> LABELS =
      Set.of(
          ("total totals subtotal grand sum average avg mean median count overall gesamt summe"
                  + " totale totaal totalt summa suma razem итого всего 合計 合计 总计 합계")
              .split(" ", -1));

  private TotalRows() {}

  /** Whether a name is the label of such a row. "Sum" is also a name, so it must be the last. */
  public static boolean isAmongNames(String name, boolean isLast) {
    List<String> words = words(name);
    return !words.isEmpty()
        && (words.get(0).equals("total")
            || (LABELS.containsAll(words) && (isLast || !words.equals(List.of("sum")))));
  }

  /** The label of a row that has one and otherwise only figures, or else "". */
  static String label(List<String> row) {
    String label = "";
    int figures = 0;
    for (String cell : row) {
      if (label.isEmpty()) {
        label = cell.strip();
      } else if (HeaderRule.isFigure(cell)) {
        figures++;
      } else if (!cell.isBlank()) {
        return "";
      }
    }
    List<String> words = figures == 0 || HeaderRule.isFigure(label) ? List.of() : words(label);
    return !words.isEmpty() && LABELS.containsAll(words) ? label : "";
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>(List.of(WORD_BREAK.split(text.toLowerCase(Locale.ROOT))));
    words.remove("");
    return words;
  }
}

package dev.lehmer.internal.formats.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.text.Encoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells comma, semicolon and tab files apart, and TSV with quoting from TSV without. */
public final class DelimiterRule {
  private DelimiterRule() {}

  /** The rarer a character is in text, the less likely it is to fit by chance, so it wins a tie. */
  static char choose(String text, char terminator) {
    return choose(text, terminator, "\t;,");
  }

  /** The first candidate that makes the most of the text a regular table, or else a comma. */
  public static char choose(String text, char terminator, String candidates) {
    char best = ',';
    int bestFit = 0;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      int fit = text.indexOf(candidate) < 0 ? 0 : fit(text, terminator, candidate);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    return best;
  }

  /**
   * Whether lines that were cut at every tab have equally many fields, and one has a quote but is
   * not quoted. Spreadsheets and pandas quote as in CSV, while databases and text corpora never do.
   */
  static boolean quotesAreText(List<List<String>> lines) {
    List<List<String>> rows = lines.stream().filter(row -> !HeaderRule.isBlank(row)).toList();
    return rows.stream().allMatch(row -> row.size() > 1 && row.size() == rows.get(0).size())
        && rows.stream().flatMap(List::stream).anyMatch(DelimiterRule::hasLooseQuote);
  }

  private static boolean hasLooseQuote(String field) {
    return field.contains("\"")
        && !(field.length() > 1 && field.startsWith("\"") && field.endsWith("\""));
  }

  /**
   * The most characters that lie in records with one and the same number of fields, above 1. They
   * count twice in a record without a stray quote.
   */
  public static int fit(String text, char terminator, char delimiter) {
    RecordFormat format = RecordFormat.LINES.withTerminator(terminator).withDelimiter(delimiter);
    Dialect dialect = new Dialect(Encoding.BYTES, format);
    Batch records = dialect.scan(text.getBytes(ISO_8859_1), 0);
    records.addEnd(records.length);
    FieldCutter cutter = new FieldCutter(delimiter);
    cutter.expect(records.data);
    Map<Integer, Integer> byWidth = new HashMap<>();
    FieldValue record = new FieldValue();
    int best = 0;
    for (int i = 0; i < records.count; i++) {
      record.view(records.data, records.start(i), records.ends[i]);
      int width = cutter.cut(record);
      if (width > 1) {
        int fit =
            byWidth.getOrDefault(width, 0) + record.length() * (cutter.sawStrayQuote() ? 1 : 2);
        byWidth.put(width, fit);
        best = Math.max(best, fit);
      }
    }
    return best;
  }
}

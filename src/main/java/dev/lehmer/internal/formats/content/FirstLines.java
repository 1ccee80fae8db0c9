package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldCutter;
import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.formats.layout.DelimiterRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The name and the first lines of an input, by which the warnings judge it. ASCII is exact. */
final class FirstLines {
  private static final int MOST_LINES = 200;
  private static final int LINES_GLANCED_AT = 7;
  private static final String DELIMITERS = "\t;|,";

  final FileName name;
  final TableLayout layout;

  /** Without the byte-order mark. */
  final String text;

  /** Whether the input has nothing more. */
  final boolean isWhole;

  /** The first whole lines, without their ends. */
  final List<String> lines = new ArrayList<>();

  FirstLines(String name, TableLayout layout) {
    this.name = FileName.of(name);
    this.layout = layout;
    text = layout.start.text;
    isWhole = layout.start.isWhole();
    for (int start = 0; start < text.length() && lines.size() < MOST_LINES; ) {
      int end = text.indexOf(layout.dialect.terminator, start);
      if (end < 0 && !isWhole) {
        break;
      }
      end = end < 0 ? text.length() : end;
      lines.add(withoutReturn(text.substring(start, end)));
      start = end + 1;
    }
  }

  /** A line, or "" beyond the last. */
  String line(int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  /** The cells of at most so many rows, if the input were a table with this delimiter. */
  List<List<String>> rows(int delimiter, int most) {
    RecordFormat table =
        layout.format.withTerminator(layout.dialect.terminator).withDelimiter(delimiter);
    Dialect dialect = new Dialect(layout.start.encoding, table);
    return FieldCutter.rows(dialect, layout.start.bytes, layout.start.markLength, most);
  }

  /** The median number of cells if at least this share of the rows have it, and else 0. */
  static int commonWidth(List<Integer> widths, double share) {
    List<Integer> sorted = new ArrayList<>(widths);
    sorted.sort(null);
    int median = sorted.isEmpty() ? 0 : sorted.get(sorted.size() / 2);
    return Collections.frequency(sorted, median) >= share * sorted.size() ? median : 0;
  }

  /** Whether the text starts as a JSON object or array does. */
  boolean isJson() {
    String start = text.stripLeading();
    return start.startsWith("{") || start.startsWith("[");
  }

  /** Whether the lines are padded to one length, and all but the first have a digit. */
  boolean isFixedWidthWithHeader() {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.length() != line(0).length() || (pattern(line).indexOf('0') < 0) != (i == 0)) {
        return false;
      }
    }
    return lines.size() > 3 && text.contains("  ");
  }

  /** False for unnamed lines that have no quote, and of which most lack each delimiter. */
  boolean mayBeTable() {
    for (int i = 0; i < DELIMITERS.length(); i++) {
      int parted = 0;
      for (String line : lines) {
        parted += line.indexOf(DELIMITERS.charAt(i)) >= 0 ? 1 : 0;
      }
      if (2 * parted >= lines.size()) {
        return true;
      }
    }
    return name.isTableType() || text.indexOf('"') >= 0;
  }

  /**
   * A glance at the first line and a few later ones, which spares most plain shuffles a closer
   * look. Lines of a table have equally many delimiters, or figures and equally many words; and a
   * header differs from them in more than its digits and letters.
   */
  boolean mayBeTableWithHeader() {
    String top = pattern(line(0));
    List<String> separators = new ArrayList<>();
    int from = Math.max(1, lines.size() - LINES_GLANCED_AT);
    for (String line : lines.subList(Math.min(from, lines.size()), lines.size())) {
      String pattern = pattern(line);
      boolean hasFigure = pattern.indexOf('0') >= 0 || line.indexOf('@') > 0;
      if (hasFigure && pattern.equals(top)) {
        return false;
      }
      for (int i = 0; i <= DELIMITERS.length(); i++) {
        String delimiter = i < DELIMITERS.length() ? DELIMITERS.substring(i, i + 1) : " ";
        int count = pattern.length() - pattern.replace(delimiter, "").length();
        if (delimiter.equals(" ") ? hasFigure : count > 0) {
          separators.add(delimiter.concat(Integer.toString(count)));
        }
      }
    }
    for (String separator : separators) {
      if (2 * Collections.frequency(separators, separator) > lines.size() - from) {
        return true;
      }
    }
    return false;
  }

  /**
   * The line with one character for each run of digits, of spaces, and of letters or quoted text.
   */
  private static String pattern(String line) {
    char[] chars = line.strip().toCharArray();
    int length = 0;
    boolean quoted = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      quoted ^= c == '"';
      boolean isText = quoted || c == '"' || (c >= 'A' && c != '|');
      char kind = c >= '0' && c <= '9' ? '0' : isText ? 'a' : c;
      if (length == 0 || kind != chars[length - 1] || "0a ".indexOf(kind) < 0) {
        chars[length++] = kind;
      }
    }
    return new String(chars, 0, length);
  }

  /** The delimiter that these lines would have as a table. */
  char likelyDelimiter() {
    return DelimiterRule.choose(String.join("\n", lines), '\n', DELIMITERS);
  }

  static String withoutReturn(String line) {
    return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
  }
}

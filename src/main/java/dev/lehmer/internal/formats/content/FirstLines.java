package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.formats.layout.DelimiterRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.ArrayList;
import java.util.List;

/** The name and the first lines of an input, by which the warnings judge it. ASCII is exact. */
final class FirstLines {
  private static final int MOST_LINES = 200;

  final FileName name;

  /** Without the byte-order mark. */
  final String text;

  /** Whether the input has nothing more. */
  final boolean isWhole;

  /** The first whole lines, without their ends. */
  final List<String> lines = new ArrayList<>();

  FirstLines(String name, TableLayout layout) {
    this.name = FileName.of(name);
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

  /** Whether the first line starts as a JSON object or array does. */
  boolean isJson() {
    return text.startsWith("{") || text.startsWith("[");
  }

  /** The delimiter that these lines would have as a table. */
  char likelyDelimiter() {
    return DelimiterRule.choose(String.join("\n", lines), '\n', "\t;|,");
  }

  static String withoutReturn(String line) {
    return line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
  }
}

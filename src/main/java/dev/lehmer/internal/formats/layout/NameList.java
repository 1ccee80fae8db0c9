package dev.lehmer.internal.formats.layout;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the people in a list or a table, and never takes a heading or a whole row for one. */
public final class NameList {
  public static final int MAX_NAMES = 1_000_000;
  public static final int MAX_LINE = 10_000;

  /**
   * Also what a spreadsheet leaves of empty cells, its hint at the separator, and Markdown's marks.
   */
  private static final Pattern BLANK_ROW =
      Pattern.compile("(sep=.)?[\\s\\h\\u200B\\uFEFF,;|\"]*|\\|[-:| ]+|```\\w*");

  /** A name or a row, and its line. */
  public record Entry(String text, long line) {}

  private final TextInput input;
  private final List<Entry> lines = new ArrayList<>();
  private final NameTable table;

  public NameList(TextInput input, Listener listener) throws IOException {
    this.input = input;
    table = new NameTable(input, lines, listener);
    for (String line; (line = input.readLine(MAX_LINE)) != null; ) {
      if (!isBlank(line)) {
        lines.add(new Entry(line, input.lineNumber()));
      }
      if (lines.size() > MAX_NAMES + NameTable.HEAD) {
        throw input.error("there must be at most " + MAX_NAMES + " names");
      }
    }
  }

  public static boolean isBlank(String line) {
    return BLANK_ROW.matcher(line).matches();
  }

  /** The cells of a row that are not empty, for each separator that it may have. */
  public List<List<String>> readings(String row) {
    return NameTable.SEPARATORS.stream()
        .map(separator -> table.filledCells(row, separator))
        .toList();
  }

  /** The name on each line. */
  public List<Entry> names() {
    if (lines.isEmpty()) {
      return lines;
    }
    table.refuseTable();
    List<Entry> names = lines.stream().map(table::nameOn).toList();
    List<String> head = names.stream().limit(NameTable.HEAD).map(Entry::text).toList();
    for (int k = 0; k < Math.min(3, head.size()); k++) {
      List<String> below = head.subList(k + 1, head.size());
      // A form's export has quotes around everything, so these show a name only if they stand out.
      boolean vouched = isQuoted(k) && !IntStream.range(0, head.size()).allMatch(this::isQuoted);
      boolean underlined = !below.isEmpty() && below.get(0).matches("[-=_]{3,}");
      boolean heading =
          k == 0
              ? NameHeadingRule.isHeading(head.get(k), below)
              : NameHeadingRule.namesColumn(head.get(k), below);
      if ((heading || underlined) && !vouched) {
        throw input.error(
            names.get(k).line(),
            quote(head.get(k))
                + " looks like a heading; remove it or give it as --column, or put it in double"
                + " quotes if it is a name");
      }
    }
    return names;
  }

  /** The names in one column, which is given by its heading or by its number from 1. */
  public List<Entry> names(String column) {
    if (lines.isEmpty()) {
      return lines;
    }
    return Header.isNumber(column)
        ? table.byNumber(Integer.parseInt(column))
        : table.byHeading(column);
  }

  private boolean isQuoted(int index) {
    return lines.get(index).text().contains("\"");
  }
}

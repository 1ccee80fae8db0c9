package dev.lehmer.internal.formats.content;

import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.layout.HeaderRule;
import dev.lehmer.internal.formats.layout.TableLayout;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of a header that is taken for data, and of data that is taken for a header. */
final class HeaderWarnings {
  private HeaderWarnings() {}

  static @Nullable String of(FirstLines first, TableLayout layout) {
    RecordFormat format = layout.format;
    int kept = format.headerRows();
    int preamble = preamble(first);
    if (preamble > kept) {
      String rows = first.isWhole || preamble < first.lines.size() ? "" + preamble : "N";
      return "starts with a VCF or SAM header, which is shuffled as data; give --header-rows "
          + rows;
    } else if (kept == 1
        && first.text.indexOf(layout.dialect.terminator) >= 0
        && first.line(0).isBlank()
        && !format.paragraphs()) {
      return "its first line is blank, and was taken for the header";
    } else if (format.delimiter() == RecordFormat.NO_DELIMITER) {
      return layout.findsHeader && kept == 0 && !layout.dropsBlankRows ? ofLines(layout) : null;
    }
    List<List<String>> rows = layout.firstRows(HeaderRule.ROWS_SEEN);
    if (rows.size() <= layout.frontRecords) {
      return null;
    }
    List<List<String>> body = rows.subList((int) layout.frontRecords, rows.size());
    if (kept == 0) {
      return HeaderRule.startsWithHeader(
              body.stream().filter(row -> !HeaderRule.isBlank(row)).toList())
          ? "its first row looks like a header, but is shuffled as data; give --header"
          : null;
    } else if (layout.frontRecords == 1 && startsWithTitle(first.text, (char) format.delimiter())) {
      return "its first line looks like a title, but was taken for the header; see --header-rows";
    }
    return layout.findsHeader ? ofTable(rows.get((int) layout.frontRecords - 1), body, kept) : null;
  }

  private static @Nullable String ofTable(List<String> names, List<List<String>> below, int kept) {
    List<List<String>> body = below.stream().filter(row -> !row.equals(names)).toList();
    if (HeaderRule.startsWithHeader(body) && !HeaderRule.isBlank(body.get(0))) {
      return "the row below its header looks like names or units too, but is taken for data;"
          + (" give --header-rows " + (kept + 1));
    } else if (looksLikeData(names, body)) {
      return "its header looks like data, and is copied to every output;"
          + " if it is data, give --no-header or --header-rows 0";
    }
    return null;
  }

  private static @Nullable String ofLines(TableLayout layout) {
    RecordFormat csv = layout.format.withDelimiter(RecordFormat.ANY_DELIMITER);
    List<List<String>> rows =
        TableLayout.ofRecords(csv, layout.start.bytes).firstRows(HeaderRule.ROWS_SEEN);
    boolean isTable =
        rows.stream().allMatch(row -> row.size() > 1 && row.size() == rows.get(0).size());
    return isTable && HeaderRule.startsWithHeader(rows)
        ? "its first row looks like a header, but is taken for data; give --csv --header"
        : null;
  }

  /** How many lines a VCF or SAM file has before its records. */
  private static int preamble(FirstLines first) {
    String text = first.text;
    if (!text.startsWith("##fileformat=VCF")
        && !text.startsWith("@HD\tVN:")
        && !text.startsWith("@SQ\tSN:")) {
      return 0;
    }
    int count = 0;
    while (first.line(count).startsWith(text.substring(0, 1))) {
      count++;
    }
    return count;
  }

  /** Whether the first line has one field filled, and a later one has more. */
  private static boolean startsWithTitle(String text, char delimiter) {
    String[] lines = text.split("[\r\n]+", 10);
    for (int i = 0; i < lines.length - 1 && lines[i].indexOf('"') < 0; i++) {
      if (lines[i].replace(delimiter, '\n').stripTrailing().indexOf('\n') >= 0) {
        return i > 0;
      }
    }
    return false;
  }

  /** Whether no name is a word above figures, and one is a figure above them or recurs below. */
  private static boolean looksLikeData(List<String> names, List<List<String>> body) {
    boolean countsUp = countsUp(names);
    boolean found = false;
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column).strip();
      List<String> below = HeaderRule.filledCells(body, column);
      boolean overFigures = !below.isEmpty() && below.stream().allMatch(HeaderRule::isValue);
      if (!HeaderRule.isValue(name)) {
        if (overFigures && !name.isEmpty() && !below.contains(name)) {
          return false;
        }
        found |= below.contains(name);
      } else {
        found |= overFigures && !countsUp;
      }
    }
    return found;
  }

  /** Years and the default names of pandas do. */
  private static boolean countsUp(List<String> names) {
    int[] numbers = names.stream().filter(Header::isNumber).mapToInt(Integer::parseInt).toArray();
    return numbers.length > 1
        && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[i - 1] + 1);
  }
}

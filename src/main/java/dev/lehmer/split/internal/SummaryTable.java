package dev.lehmer.split.internal;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out what the parts hold as a small table. */
final class SummaryTable {
  private static final int MOST_CLASSES = 12;
  private static final int MOST_PARTS = 12;
  private static final int LONGEST_NAME = 30;

  private final List<List<String>> lines = new ArrayList<>();

  private SummaryTable() {}

  /** One column for each part, and one line for each of the largest classes, if any are named. */
  static String of(PartCounts held, List<String> partNames, List<String> classNames) {
    SummaryTable table = new SummaryTable();
    table.add("", partNames, "all");
    table.add("rows", held.rows());
    if (!classNames.isEmpty()) {
      table.addClasses(held, classNames);
    }
    if (held.groups().length > 0) {
      table.add("groups", held.groups());
    }
    return table.text();
  }

  private void addClasses(PartCounts held, List<String> names) {
    ClassCounts counts = held.classes();
    long[] sizes = new long[counts.classes()];
    Arrays.setAll(sizes, type -> Arrays.stream(counts.ofClass(type)).sum());
    List<Integer> largest =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingLong(type -> -sizes[type]))
            .limit(sizes.length > MOST_CLASSES ? MOST_CLASSES - 1 : MOST_CLASSES)
            .toList();
    long[] rest = held.rows();
    for (int type : largest) {
      add("  " + label(names.get(type)), counts.ofClass(type));
      Arrays.setAll(rest, part -> rest[part] - counts.get(type, part));
    }
    if (largest.size() < sizes.length) {
      add("  (" + Phrases.count(sizes.length - largest.size()) + " more)", rest);
    }
  }

  private void add(String label, long[] counts) {
    List<String> cells = Arrays.stream(counts).mapToObj(Phrases::count).toList();
    add(label, cells, Phrases.count((double) Arrays.stream(counts).sum()));
  }

  private void add(String label, List<String> cells, String sum) {
    List<String> line = new ArrayList<>(List.of(label));
    if (cells.size() <= MOST_PARTS) {
      line.addAll(cells);
    } else {
      line.addAll(cells.subList(0, MOST_PARTS - 2));
      line.addAll(List.of("...", cells.get(cells.size() - 1)));
    }
    line.add(sum);
    lines.add(line);
  }

  private String text() {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], width(line.get(i))));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append(line.get(0)).append(" ".repeat(widths[0] - width(line.get(0))));
      for (int i = 1; i < widths.length; i++) {
        text.append(" ".repeat(2 + widths[i] - width(line.get(i)))).append(line.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String label(String name) {
    if (name.isEmpty()) {
      return "(empty)";
    }
    String shown = Messages.oneLine(name);
    if (width(shown) > LONGEST_NAME) {
      shown = shown.substring(0, shown.offsetByCodePoints(0, LONGEST_NAME - 3)) + "...";
    }
    return shown.equals(shown.strip()) ? shown : "'" + shown + "'";
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}

package dev.lehmer.split.internal;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out what the parts hold as a small table. */
final class SummaryTable {
  private static final int MOST_CLASSES = 12;
  private static final int MOST_RANGES = 50;
  private static final int MOST_PARTS = 12;
  private static final int LONGEST_NAME = 30;

  /** A small heap may not count the identical among more rows than this. */
  private static final int LEAST_UNCOUNTED = 100_000;

  private final List<List<String>> lines = new ArrayList<>();
  private final long total;

  /** The named parts, and the rows that are left out if there are any. */
  private final int shownParts;

  private String footnote = "";

  /** Starts with the rows of each part, and with the counts that were asked if they differ. */
  SummaryTable(List<String> partNames, long[] rows, long @Nullable [] asked) {
    total = Arrays.stream(rows).sum();
    List<String> headings = new ArrayList<>(partNames);
    if (rows.length > partNames.size() && rows[partNames.size()] > 0) {
      headings.add("left out");
    }
    shownParts = headings.size();
    add("", headings, "all");
    add("rows", rows);
    if (asked != null && !Arrays.equals(asked, rows)) {
      add("asked", asked);
    }
  }

  /** One line for each class in the order of their ranges, or else for each of the largest. */
  void addClasses(
      ClassCounts counts, IntFunction<String> names, @Nullable Comparator<Integer> rangeOrder) {
    long[] sizes = counts.sizes();
    int most = rangeOrder == null ? MOST_CLASSES : MOST_RANGES;
    List<Integer> shown =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(
                rangeOrder == null ? Comparator.comparingLong(type -> -sizes[type]) : rangeOrder)
            .limit(sizes.length > most ? most - 1 : most)
            .toList();
    long[] rest = counts.totals();
    for (int type : shown) {
      add("  " + label(names.apply(type)), counts.ofClass(type));
      Arrays.setAll(rest, part -> rest[part] - counts.get(type, part));
    }
    if (shown.size() < sizes.length) {
      add("  (" + Phrases.count(sizes.length - shown.size()) + " more)", rest);
    }
  }

  void addLabels(ClassCounts counts, List<String> names) {
    add("labels", counts.totals());
    addClasses(counts, names::get, null);
  }

  /** Says nothing if the rows that also stand in another part were counted, and there are none. */
  void addIdentical(long @Nullable [] rows) {
    if (rows == null && total > LEAST_UNCOUNTED) {
      footnote = "identical rows were not counted among so many\n";
    } else if (rows != null && Arrays.stream(rows).sum() > 0) {
      add("identical", rows);
      footnote =
          "identical rows also stand in another part; --group-identical keeps them together\n";
    }
  }

  void add(String label, long[] counts) {
    List<String> cells = Arrays.stream(counts, 0, shownParts).mapToObj(Phrases::count).toList();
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

  String text() {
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
    return text.append(footnote).toString();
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

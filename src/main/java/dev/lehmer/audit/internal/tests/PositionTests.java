package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts which item lands in which position, and tests that table at several grains. */
final class PositionTests implements Detector<int[]> {
  private static final int REGIONS = 8;
  private static final int MODULUS = 32;

  private final class Counter {
    final TableAxis rows;
    final TableAxis columns;
    final byte[] rowOf;
    final byte[] columnOf;
    final long[] counts;

    Counter(TableAxis positions, TableAxis items) {
      // The positions within a combination mean nothing.
      rows = model.kind() == AuditKind.COMBINATIONS ? positions.merged(1) : positions;
      columns = items;
      rowOf = rows.binOfEachCell();
      columnOf = columns.binOfEachCell();
      counts = new long[rows.size() * columns.size()];
    }

    void add(int[] sample) {
      int width = columns.size();
      if (rows.isBinned() || columns.isBinned()) {
        for (int k = 0; k < sample.length; k++) {
          counts[(rowOf[k] & 0xff) * width + (columnOf[sample[k]] & 0xff)]++;
        }
      } else {
        for (int k = 0, row = 0; k < sample.length; k++, row += width) {
          counts[row + sample[k]]++;
        }
      }
    }

    PositionTable table() {
      return new PositionTable(rows, columns, PositionTable.Rule.of(model), counts, samples);
    }
  }

  private final Model model;
  private final Counter ranges;
  private final @Nullable Counter residues;
  private long samples;

  PositionTests(Model model) {
    this.model = model;
    ItemNames items = model.items;
    TableAxis.Words place = (first, last) -> "in " + items.positionRange(first, last);
    ranges =
        new Counter(
            TableAxis.ofRanges(model.length(), position -> 1, place),
            TableAxis.ofRanges(items.size(), items::copies, items::itemRange));
    residues =
        items.total() <= TableAxis.MOST_BINS
            ? null
            : new Counter(
                TableAxis.ofResidues(model.length(), MODULUS, position -> 1, place),
                TableAxis.ofResidues(items.size(), MODULUS, items::copies, items::itemRange));
  }

  @Override
  public void add(int[] sample) {
    samples++;
    ranges.add(sample);
    if (residues != null) {
      residues.add(sample);
    }
  }

  @Override
  public Stream<Outcome> outcomes() {
    PositionTable table = ranges.table();
    List<Outcome> outcomes = new ArrayList<>();
    if (!table.isOnlyDrawn()) {
      table.dense().test(Check.POSITIONS).ifPresent(outcomes::add);
      table.testWorstCell(Check.WORST_CELL).ifPresent(outcomes::add);
    }
    if (model.length() < model.items.total()) {
      PositionTable drawn = table.merged(1, TableAxis.MOST_BINS).dense();
      drawn
          .test(Check.ITEMS)
          .ifPresent(outcome -> outcomes.add(outcome.withPlot(() -> drawn.plot(model.items))));
    }
    if (model.items.total() >= 2 * REGIONS) {
      table.merged(REGIONS, REGIONS).test(Check.REGIONS).ifPresent(outcomes::add);
    }
    if (residues != null) {
      residues.table().test(Check.RESIDUES).ifPresent(outcomes::add);
    }
    return outcomes.stream();
  }

  HeatMap heatMap() {
    return ranges.table().heatMap(model.items);
  }
}

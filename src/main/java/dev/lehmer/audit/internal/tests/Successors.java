package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Which item comes right after which. It needs no starting order.
 *
 * <p>With one more item for its end, a uniform order closes to a uniform cycle. So this is the
 * position table of that cycle, in which the copies of an item share a bin.
 */
final class Successors implements Detector<int[]> {
  static final int MOST_ITEMS = TableAxis.MOST_BINS - 1;

  private final ItemNames items;
  private final int end;
  private final long[] counts;
  private long samples;

  Successors(ItemNames items) {
    this.items = items;
    end = items.size();
    counts = new long[(end + 1) * (end + 1)];
  }

  @Override
  public void add(int[] sample) {
    samples++;
    int width = end + 1;
    int before = end;
    for (int item : sample) {
      counts[before * width + item]++;
      before = item;
    }
    counts[before * width + end]++;
  }

  @Override
  public Stream<Outcome> outcomes() {
    IntUnaryOperator copies = item -> item == end ? 1 : items.copies(item);
    PositionTable table =
        new PositionTable(
            TableAxis.ofRanges(
                end + 1,
                copies,
                (item, same) -> item == end ? "first" : "right after item " + items.quoted(item)),
            TableAxis.ofRanges(
                end + 1,
                copies,
                (item, same) -> item == end ? "the end" : "item " + items.quoted(item)),
            new PositionTable.Rule("comes", true, 0),
            counts,
            samples);
    // Joining bins would need the starting order.
    return table.test(Check.SUCCESSORS).or(() -> table.testWorstCell(Check.SUCCESSORS)).stream();
  }
}

package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.List;
import java.util.stream.IntStream;

/** Which bin of items lands in one position. */
final class ProbeTally extends Tally<OrderCounts> {
  final int position;
  final Pools bins;
  private final byte[] binOf;
  private final ItemNames items;

  private ProbeTally(ItemNames items, int position, Pools bins, byte[] binOf) {
    super(Check.POSITIONS, bins.size());
    this.items = items;
    this.position = position;
    this.bins = bins;
    this.binOf = binOf;
  }

  /** A tally for each position or, if there are many, for some from the first to the last. */
  static List<ProbeTally> spreadOver(ItemNames items) {
    int n = items.size();
    Pools bins = Pools.even(n, HeatMap.MOST_BINS);
    int count = bins.size();
    byte[] binOf = bins.poolOfEachCell();
    return IntStream.range(0, count)
        .mapToObj(i -> new ProbeTally(items, i * (n - 1) / (count - 1), bins, binOf))
        .toList();
  }

  @Override
  public void add(OrderCounts sample) {
    counts[binOf[sample.images[position]]]++;
  }

  @Override
  String label(int cell) {
    return items.name(bins.first(cell));
  }

  @Override
  String event(int first, int last) {
    return items.itemRange(bins.first(first), bins.last(last))
        + " in position "
        + items.position(position);
  }
}

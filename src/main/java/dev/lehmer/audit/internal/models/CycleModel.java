package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Single cycles and derangements. Given the lengths of its cycles, such a sample is a uniform order
 * of the items along them. So the order is that of the items that follow the last one, going on
 * from a random item whenever a cycle closes. The lengths are counted, for tests of their own.
 */
public final class CycleModel extends Model {
  private final int[] order;
  private final boolean[] visited;
  private int cycles;
  private int swaps;
  private int lastItemsCycle;

  CycleModel(Hypothesis hypothesis, ItemNames items) {
    super(hypothesis, items);
    order = new int[items.size() - 1];
    visited = new boolean[items.size()];
  }

  @Override
  public boolean load(int[] sample) {
    Arrays.fill(visited, false);
    lastItemsCycle = follow(sample, order.length, 0);
    if (lastItemsCycle < (kind() == AuditKind.CYCLES ? sample.length : 2)) {
      return false;
    }
    cycles = 1;
    swaps = lastItemsCycle == 2 ? 1 : 0;
    return lastItemsCycle == sample.length || followOthers(sample);
  }

  private boolean followOthers(int[] sample) {
    UniformRandomProvider filler = filler(sample);
    for (int written = lastItemsCycle - 1; written < order.length; cycles++) {
      int start;
      do {
        start = filler.nextInt(order.length);
      } while (visited[start]);
      order[written] = start;
      int length = follow(sample, start, written + 1);
      if (length == 1) {
        return false;
      }
      swaps += length == 2 ? 1 : 0;
      written += length;
    }
    return true;
  }

  /** Writes the other items of a cycle to the order, and returns the cycle's length. */
  private int follow(int[] sample, int start, int from) {
    int length = 1;
    visited[start] = true;
    for (int item = sample[start]; item != start; item = sample[item], length++) {
      visited[item] = true;
      order[from + length - 1] = item;
    }
    return length;
  }

  public int cycles() {
    return cycles;
  }

  /** The cycles of two items. */
  public int swaps() {
    return swaps;
  }

  /** The length of the cycle that the last item is on. */
  public int lastItemsCycle() {
    return lastItemsCycle;
  }

  /** How many items are on a cycle of two in a fair sample, on average. */
  public double meanItemsInSwaps() {
    int n = items.size();
    return kind() == AuditKind.CYCLES
        ? 0
        : NullDistributions.shareOfDerangements(n - 2) / NullDistributions.shareOfDerangements(n);
  }

  @Override
  public int[] order() {
    return order;
  }

  @Override
  public String orderContext() {
    String last = "item " + items.quoted(order.length);
    return kind() == AuditKind.CYCLES
        ? "reading each cycle on from " + last + ", "
        : "reading one cycle on from " + last + " and the others from random items, ";
  }

  @Override
  double logMembers() {
    int n = items.size();
    return Tails.logFactorial(n)
        + Math.log(kind() == AuditKind.CYCLES ? 1.0 / n : NullDistributions.shareOfDerangements(n));
  }
}

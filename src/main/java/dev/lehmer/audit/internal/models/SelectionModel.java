package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;

/**
 * K of N items: a shuffle of which only the front is seen. The subset is which items are there. If
 * their order counts, it is independent of that subset.
 */
final class SelectionModel extends Model {
  private final int[] order;
  private final int[] subset;

  SelectionModel(Hypothesis hypothesis, ItemNames items) {
    super(hypothesis, items);
    order = new int[hypothesis.kind() == AuditKind.ARRANGEMENTS ? hypothesis.drawn() : 0];
    subset = new int[hypothesis.drawn()];
  }

  @Override
  public boolean load(int[] sample) {
    System.arraycopy(sample, 0, subset, 0, subset.length);
    Arrays.sort(subset);
    for (int k = 0; k < order.length; k++) {
      order[k] = Arrays.binarySearch(subset, sample[k]);
    }
    if (kind() == AuditKind.COMBINATIONS) {
      System.arraycopy(subset, 0, sample, 0, subset.length);
    }
    return true;
  }

  @Override
  public int[] order() {
    return order;
  }

  @Override
  public int[] subset() {
    return subset.length < items.size() ? subset : super.subset();
  }

  @Override
  public ItemNames orderItems() {
    return ItemNames.numbered(order.length);
  }

  @Override
  public String orderContext() {
    return "numbering the items of each sample from 0 in their starting order, ";
  }

  @Override
  double logMembers() {
    return NullDistributions.logChoose(items.size(), subset.length)
        + Tails.logFactorial(order.length);
  }
}

package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;

/**
 * K of N items: a shuffle of which only the front is seen. The choice is which items are there. If
 * their order counts, it is independent of that choice.
 */
final class SelectionModel extends Model {
  private final int[] order;
  private final int[] choice;

  SelectionModel(Hypothesis hypothesis, ItemNames items) {
    super(hypothesis, items);
    order = new int[hypothesis.kind() == AuditKind.ARRANGEMENTS ? hypothesis.drawn() : 0];
    choice = new int[hypothesis.drawn()];
  }

  @Override
  public boolean load(int[] sample) {
    System.arraycopy(sample, 0, choice, 0, choice.length);
    Arrays.sort(choice);
    for (int k = 0; k < order.length; k++) {
      order[k] = Arrays.binarySearch(choice, sample[k]);
    }
    if (kind() == AuditKind.COMBINATIONS) {
      System.arraycopy(choice, 0, sample, 0, choice.length);
    }
    return true;
  }

  @Override
  public int[] order() {
    return order;
  }

  @Override
  public int[] choice() {
    return choice.length < items.size() ? choice : super.choice();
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
    return NullDistributions.logChoose(items.size(), choice.length)
        + Tails.logFactorial(order.length);
  }
}

package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;

/** Nothing is hidden: the sample is the order. */
final class PermutationModel extends Model {
  private int[] order;

  PermutationModel(Hypothesis hypothesis, ItemNames items) {
    super(hypothesis, items);
    order = new int[items.size()];
  }

  @Override
  public boolean load(int[] sample) {
    order = sample;
    return true;
  }

  @Override
  public int[] order() {
    return order;
  }

  @Override
  double logMembers() {
    return Tails.logFactorial(items.size());
  }
}

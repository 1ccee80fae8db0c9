package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An order of items with repeats: a shuffle that hides which copy is which. Numbering the copies at
 * random gives the order. The subset is the positions of one item's copies, and the items with the
 * most copies take turns at that.
 */
final class MultisetModel extends Model {
  private final int[] order;
  private final int[] subset;
  private final int[] mostFrequent;

  /** For each item, the first number of its copies. */
  private final int[] firstNumber;

  private final int[] positions;
  private final int[] placed;
  private int turn;

  MultisetModel(Hypothesis hypothesis, ItemNames items) {
    super(hypothesis, items);
    order = new int[items.total()];
    positions = new int[items.total()];
    placed = new int[items.size()];
    firstNumber = new int[items.size()];
    for (int item = 1; item < items.size(); item++) {
      firstNumber[item] = firstNumber[item - 1] + items.copies(item - 1);
    }
    int most = items.copies(items.mostFrequent());
    subset = new int[most];
    mostFrequent =
        IntStream.range(0, items.size()).filter(item -> items.copies(item) == most).toArray();
  }

  @Override
  public boolean load(int[] sample) {
    turn = (turn + 1) % mostFrequent.length;
    UniformRandomProvider filler = filler(sample);
    Arrays.fill(placed, 0);
    for (int position = 0; position < sample.length; position++) {
      int item = sample[position];
      int copy = placed[item]++;
      if (item == mostFrequent[turn]) {
        subset[copy] = position;
      }
      // Fisher–Yates from the inside out, among the copies seen so far.
      int other = firstNumber[item] + (copy == 0 ? 0 : filler.nextInt(copy + 1));
      positions[firstNumber[item] + copy] = positions[other];
      positions[other] = position;
    }
    for (int number = 0; number < positions.length; number++) {
      order[positions[number]] = number;
    }
    return true;
  }

  @Override
  public int[] order() {
    return order;
  }

  @Override
  public int[] subset() {
    return subset;
  }

  @Override
  public ItemNames orderItems() {
    return ItemNames.numbered(order.length);
  }

  @Override
  public String orderContext() {
    return "numbering all copies from 0, item by item, ";
  }

  @Override
  double logMembers() {
    return Tails.logFactorial(order.length)
        - IntStream.range(0, items.size())
            .mapToDouble(item -> Tails.logFactorial(items.copies(item)))
            .sum();
  }
}

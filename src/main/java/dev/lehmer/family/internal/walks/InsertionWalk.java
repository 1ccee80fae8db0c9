package dev.lehmer.family.internal.walks;

import dev.lehmer.internal.rank.PermutationArrays;
import java.util.function.Consumer;

/**
 * The leaves of the generating tree from left to right. A step to a sibling is one exchange, and
 * only one step in n goes further, so each takes O(1) amortised.
 */
public final class InsertionWalk extends TailWalk {
  /** The path from the root: where each item was inserted among the smaller ones. */
  private final int[] path;

  public InsertionWalk(int[] images) {
    super(images);
    path = smallerToTheLeft(images);
  }

  /** For each item, how many smaller items stand to its left. */
  static int[] smallerToTheLeft(int[] word) {
    return PermutationArrays.reversed(
        PermutationArrays.lehmerCode(PermutationArrays.reversed(PermutationArrays.inverse(word))));
  }

  @Override
  public boolean advance() {
    int last = values.length - 1;
    int item = last;
    while (item > 0 && path[item] == item) {
      path[item--] = 0;
    }
    if (item <= 0) {
      return false;
    }
    exchangeWithNext(path[item]++);
    if (item < last) {
      // The larger items had reached the right end, and start again on the left.
      System.arraycopy(values, 0, values, last - item, item + 1);
      for (int k = 0; k < last - item; k++) {
        values[k] = last - k;
      }
      changedFrom = 0;
      changedTo = values.length;
    }
    return true;
  }

  // The children of one node are the last item's sweep to the right.
  @Override
  public void visit(Consumer<int[]> visitor) {
    int last = values.length - 1;
    do {
      visitor.accept(values);
      if (last > 0) {
        sweep(path[last], last, visitor);
        path[last] = last;
      }
    } while (advance());
  }
}

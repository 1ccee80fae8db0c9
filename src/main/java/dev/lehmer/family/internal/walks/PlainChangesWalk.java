package dev.lehmer.family.internal.walks;

import dev.lehmer.internal.rank.PermutationArrays;
import java.util.Arrays;
import java.util.function.Consumer;

/** {@code Listing.PLAIN_CHANGES}: each item sweeps to and fro across the smaller ones. */
public final class PlainChangesWalk extends TailWalk {
  /** Where each item stands among the smaller ones. */
  private final int[] places;

  private final int[] directions;

  public PlainChangesWalk(int n) {
    super(PermutationArrays.identity(n));
    places = PermutationArrays.identity(n);
    directions = new int[n];
    Arrays.fill(directions, -1);
  }

  @Override
  public boolean advance() {
    int largerOnTheLeft = 0;
    for (int item = values.length - 1; item > 0; item--) {
      int place = places[item];
      int next = place + directions[item];
      if (next >= 0 && next <= item) {
        places[item] = next;
        exchangeWithNext(largerOnTheLeft + Math.min(place, next));
        return true;
      }
      directions[item] = -directions[item];
      largerOnTheLeft += place == 0 ? 1 : 0;
    }
    return false;
  }

  @Override
  public void visit(Consumer<int[]> visitor) {
    int last = values.length - 1;
    do {
      visitor.accept(values);
      if (last > 0) {
        int end = directions[last] < 0 ? 0 : last;
        sweep(places[last], end, visitor);
        places[last] = end;
      }
    } while (advance());
  }
}

package dev.lehmer.family;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.Shuffler;
import dev.lehmer.family.internal.families.ItemList;
import dev.lehmer.family.internal.rings.Exclusions;
import dev.lehmer.family.internal.rings.RingDraw;
import dev.lehmer.family.internal.rings.RingFailure;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.PermutationArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The rings through all of some items in which given items are never neighbours, as for a gift
 * exchange or a review rota. A ring has a direction: each item gives to the next, and the last to
 * the first.
 *
 * <p>Immutable and thread-safe.
 *
 * @param <T> the items
 */
public final class Rings<T> {
  private final ItemList<T> items;
  private final RingDraw draw;

  private Rings(ItemList<T> items, Exclusions exclusions) {
    this.items = items;
    draw = new RingDraw(exclusions, position -> quote(items.get(position)));
  }

  /**
   * The rings through at least two distinct items.
   *
   * @param apart pairs, or larger groups such as households, of which no two members may be
   *     neighbours in either direction; at most 10,000,000 pairs in all
   * @throws IllegalArgumentException if an item is repeated, or a group has an unknown one
   */
  public static <T> Rings<T> of(List<T> items, Collection<? extends Collection<T>> apart) {
    Limits.requireAtLeast("the number of items in a ring", items.size(), 2);
    ItemList<T> known = new ItemList<>(items).requireDistinct();
    List<int[]> groups = new ArrayList<>();
    for (Collection<T> group : apart) {
      groups.add(group.stream().mapToInt(known::positionOf).distinct().toArray());
    }
    return new Rings<>(known, new Exclusions(known.size(), groups));
  }

  /**
   * An exactly uniform ring, as an unmodifiable list that starts with the first item. Without
   * exclusions it is the ring of {@link Shuffler#cycle(int)}.
   *
   * <p>The work is bounded, at some seconds, and is counted in steps rather than time. So one seed
   * has one outcome on every machine.
   *
   * @throws NoRingException if there is no ring, or the bound was reached
   */
  public List<T> draw(Shuffler shuffler) {
    int[] successors = PermutationArrays.cycleFromTail(tail(shuffler));
    int[] ring = new int[successors.length];
    for (int k = 1; k < ring.length; k++) {
      ring[k] = successors[ring[k - 1]];
    }
    return items.at(ring);
  }

  private int[] tail(Shuffler shuffler) {
    try {
      return draw.tail(shuffler);
    } catch (RingFailure failure) {
      throw new NoRingException(failure);
    }
  }
}

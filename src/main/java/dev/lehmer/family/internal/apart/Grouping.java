package dev.lehmer.family.internal.apart;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** The items 0 … n-1 in kinds, which are numbered as they first appear. Immutable. */
public final class Grouping {
  private final int[] kinds;
  private final int[] sizes;
  private final int largest;

  /** Items with equal keys are of one kind. */
  public Grouping(int n, IntFunction<?> keyOf) {
    Map<Object, Integer> numbers = new HashMap<>();
    kinds = new int[n];
    for (int item = 0; item < n; item++) {
      Object key = Objects.requireNonNull(keyOf.apply(item), "an item's key");
      kinds[item] = numbers.computeIfAbsent(key, unseen -> numbers.size());
    }
    sizes = new int[numbers.size()];
    for (int kind : kinds) {
      sizes[kind]++;
    }
    largest = Arrays.stream(sizes).max().orElse(0);
  }

  public int itemCount() {
    return kinds.length;
  }

  public int kindOf(int item) {
    return kinds[item];
  }

  /** A new array of the number of items in each kind. */
  public int[] sizes() {
    return sizes.clone();
  }

  /** The size of the largest kind, or 0. */
  public int largest() {
    return largest;
  }

  /** The first item of a largest kind. There must be an item. */
  public int itemOfLargest() {
    int item = 0;
    while (sizes[kinds[item]] < largest) {
      item++;
    }
    return item;
  }

  /** The first place of an order at which a run gets longer than {@code most}, or -1. */
  public int firstLongRun(int[] order, int most) {
    for (int place = 1, run = 1; place < order.length; place++) {
      run = kinds[order[place]] == kinds[order[place - 1]] ? run + 1 : 1;
      if (run > most) {
        return place;
      }
    }
    return -1;
  }

  /** The first place of an order that keeps its kind, or -1. */
  public int firstKeptPlace(int[] order) {
    for (int place = 0; place < order.length; place++) {
      if (kinds[order[place]] == kinds[place]) {
        return place;
      }
    }
    return -1;
  }
}

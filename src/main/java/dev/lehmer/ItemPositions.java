package dev.lehmer;

import static dev.lehmer.internal.check.Messages.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the items of one list in another, by {@code equals}. */
final class ItemPositions {
  private static final int NONE = -1;

  private ItemPositions() {}

  static void requireDistinct(List<?> reference) {
    Set<@Nullable Object> seen = new HashSet<>();
    for (Object item : reference) {
      if (!seen.add(item)) {
        throw new IllegalArgumentException(
            "the reference items must be distinct, but " + quote(item) + " is repeated");
      }
    }
  }

  /** Where each item of {@code to} stands in {@code from}; equal items keep their order. */
  static int[] find(List<?> from, List<?> to) {
    Object[] items = from.toArray();
    Map<@Nullable Object, Integer> firstUnused = new HashMap<>();
    int[] nextEqual = new int[items.length];
    for (int i = items.length - 1; i >= 0; i--) {
      Integer next = firstUnused.put(items[i], i);
      nextEqual[i] = next == null ? NONE : next;
    }
    int[] positions = new int[to.size()];
    int k = 0;
    for (Object item : to) {
      Integer position = firstUnused.get(item);
      if (position == null) {
        throw new IllegalArgumentException(
            "item " + quote(item) + " must be one of the reference items, but is unknown");
      }
      if (position == NONE) {
        throw new IllegalArgumentException(
            "item " + quote(item) + " must appear as often as in the reference, but is repeated");
      }
      positions[k++] = position;
      firstUnused.put(item, nextEqual[position]);
    }
    for (int i = 0; k < items.length; i++) {
      if (firstUnused.getOrDefault(items[i], NONE) != NONE) {
        throw new IllegalArgumentException(
            "item "
                + quote(items[i])
                + " must appear as often as in the reference, but is missing");
      }
    }
    return positions;
  }
}

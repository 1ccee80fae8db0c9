package dev.lehmer.family.internal.families;

import static dev.lehmer.internal.check.Messages.quote;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** Distinct items to choose from: a range of numbers, or a list. Immutable. */
public final class Population<T> {
  private final long size;
  private final LongFunction<T> itemAt;
  private final ToLongFunction<T> positionOf;

  private Population(long size, LongFunction<T> itemAt, ToLongFunction<T> positionOf) {
    this.size = size;
    this.itemAt = itemAt;
    this.positionOf = positionOf;
  }

  public static Population<Integer> ofInts(int n) {
    return new Population<>(n, position -> (int) position, item -> within(n, item));
  }

  public static Population<Long> ofLongs(long n) {
    return new Population<>(n, Long::valueOf, item -> within(n, item));
  }

  public static <T> Population<T> of(ItemList<T> items) {
    items.requireDistinct();
    return new Population<>(items.size(), position -> items.get((int) position), items::positionOf);
  }

  long size() {
    return size;
  }

  long positionOf(T item) {
    return positionOf.applyAsLong(item);
  }

  /** The positions of items that must be distinct, ascending. */
  long[] sortedPositions(List<T> items) {
    long[] sorted = items.stream().mapToLong(positionOf).sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw new IllegalArgumentException(
            "the items must be distinct, but " + quote(itemAt.apply(sorted[i])) + " is repeated");
      }
    }
    return sorted;
  }

  /** An unmodifiable list of the items at these positions. */
  List<T> at(long[] positions) {
    return Arrays.stream(positions).mapToObj(itemAt).toList();
  }

  /** The same, with another last position. It keeps the array, which must not change. */
  List<T> view(int[] positions, int last) {
    return new ItemView(positions, last);
  }

  private static long within(long n, long item) {
    if (item < 0 || item >= n) {
      throw new IllegalArgumentException("an item must be in [0, " + n + "), but was " + item);
    }
    return item;
  }

  /** Looks items up when asked, since listing would spend most of its time on boxing them. */
  private final class ItemView extends AbstractList<T> implements RandomAccess {
    private final int[] positions;
    private final int last;

    ItemView(int[] positions, int last) {
      this.last = last;
      this.positions = positions;
    }

    @Override
    public T get(int index) {
      return itemAt.apply(index == positions.length - 1 ? last : positions[index]);
    }

    @Override
    public int size() {
      return positions.length;
    }
  }
}

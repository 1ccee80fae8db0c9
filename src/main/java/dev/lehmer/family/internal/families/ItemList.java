package dev.lehmer.family.internal.families;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.Binomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** A copy of a user's list, with each item's first position. Immutable. */
public final class ItemList<T> {
  private final List<T> list;
  private final Map<T, Integer> positions = new HashMap<>();

  public ItemList(List<T> items) {
    list = Limits.copyWithoutNull("items", items);
    for (int i = 0; i < list.size(); i++) {
      positions.putIfAbsent(list.get(i), i);
    }
  }

  public ItemList<T> requireDistinct() {
    for (int i = 0; i < list.size(); i++) {
      if (positionOf(list.get(i)) != i) {
        throw new IllegalArgumentException(
            "the items must be distinct, but " + quote(list.get(i)) + " is repeated");
      }
    }
    return this;
  }

  public int size() {
    return list.size();
  }

  public T get(int position) {
    return list.get(position);
  }

  public int positionOf(T item) {
    Integer position = positions.get(item);
    if (position == null) {
      throw new IllegalArgumentException(
          "item " + quote(item) + " must be one of the reference items, but is unknown");
    }
    return position;
  }

  public boolean hasRepeats() {
    return positions.size() < list.size();
  }

  /** A new array of how often each item appears, at its first position; elsewhere 0. */
  int[] copies() {
    int[] copies = new int[list.size()];
    for (T item : list) {
      copies[positionOf(item)]++;
    }
    return copies;
  }

  /** The number of permutations that leave the list as it is. */
  BigInteger symmetries() {
    return Binomial.product(
        Arrays.stream(copies())
            .asLongStream()
            .flatMap(c -> LongStream.rangeClosed(2, c))
            .toArray());
  }

  /** The first positions of items, none of which may appear more often than in this list. */
  int[] valuesOf(List<T> chosen) {
    int[] values = chosen.stream().mapToInt(this::positionOf).toArray();
    int[] unused = copies();
    for (int value : values) {
      if (--unused[value] < 0) {
        throw new IllegalArgumentException(
            "item "
                + quote(list.get(value))
                + (chosen.size() == list.size() ? " must appear " : " may appear ")
                + AbstractFamily.counted(copies()[value], "time")
                + ", but appears more often");
      }
    }
    return values;
  }

  /** An unmodifiable list of the items at these positions. */
  public List<T> at(int[] chosen) {
    List<T> items = new ArrayList<>(chosen.length);
    for (int position : chosen) {
      items.add(list.get(position));
    }
    return Collections.unmodifiableList(items);
  }
}

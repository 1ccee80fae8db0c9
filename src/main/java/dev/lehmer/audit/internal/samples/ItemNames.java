package dev.lehmer.audit.internal.samples;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Token;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of a shuffle in their starting order, and what a report calls them. */
public final class ItemNames {
  public static final int MAX_SIZE = Expected.MAX_ITEMS;

  private final int size;
  private final int base;
  private final @Nullable List<String> names;

  // Both are null if no item repeats.
  private final int @Nullable [] start;
  private final int @Nullable [] copies;

  private ItemNames(int size, int base, @Nullable List<String> names, int @Nullable [] start) {
    requireCount(start == null ? size : start.length);
    Limits.requireAtLeast("the number of different items", size, 2);
    this.size = size;
    this.base = base;
    this.names = names;
    this.start = start;
    copies = start == null ? null : countCopies(size, start);
  }

  public static void requireCount(int count) {
    Limits.requireAtLeast("the number of items", count, 2);
    Limits.requireAtMost("the number of items", count, MAX_SIZE);
  }

  public static ItemNames numbered(int size) {
    return countedFrom(0, size);
  }

  static ItemNames countedFrom(int base, int size) {
    return new ItemNames(size, base, null, null);
  }

  /** A shoe of so many cards: one deck of numbers, and then another. */
  public static ItemNames twoDecks(int total) {
    requireCount(total);
    return named(
        IntStream.range(0, total).map(k -> k % Math.max(2, (total + 1) / 2)).boxed().toList());
  }

  /** Equal values are copies of one item, and items are numbered as they first appear. */
  public static ItemNames named(List<?> values) {
    Map<Object, Integer> numbers = new LinkedHashMap<>();
    int[] start =
        values.stream()
            .mapToInt(value -> numbers.computeIfAbsent(value, first -> numbers.size()))
            .toArray();
    List<String> names = numbers.keySet().stream().map(String::valueOf).toList();
    int base = countsFrom(1, names) ? 1 : 0;
    return new ItemNames(
        names.size(),
        base,
        countsFrom(base, names) ? null : names,
        names.size() == start.length ? null : start);
  }

  /** The items in an order that does not depend on the given one, as the tests need. */
  public static ItemNames sorted(List<String> names) {
    Limits.requireAtMost("the number of items", names.size(), MAX_SIZE);
    return named(Vocabulary.sorted(names));
  }

  /** The number of different items. */
  public int size() {
    return size;
  }

  /** The number of items with all their copies. */
  public int total() {
    return start == null ? size : start.length;
  }

  public int copies(int item) {
    return copies == null ? 1 : copies[item];
  }

  public boolean haveRepeats() {
    return start != null;
  }

  /** The first of the items that have the most copies. */
  public int mostFrequent() {
    return IntStream.range(0, size).reduce((a, b) -> copies(b) > copies(a) ? b : a).orElseThrow();
  }

  /** The item in each position before the shuffle. */
  public int[] startingOrder() {
    return start == null ? IntStream.range(0, size).toArray() : start.clone();
  }

  List<String> startingNames() {
    return Arrays.stream(startingOrder()).mapToObj(this::name).toList();
  }

  /** Such as "52 items, 1 to 52". */
  String summary() {
    String kinds = haveRepeats() ? " of " + Phrases.count(size, "kind") : "";
    return Phrases.count(total(), "item") + kinds + ", " + quoted(0) + " to " + quoted(size - 1);
  }

  /** The number of the first position: 1 if the items count from 1, else 0. */
  public int base() {
    return base;
  }

  /** Whether the items are just the numbers from {@link #base} up. */
  public boolean areCounted() {
    return names == null;
  }

  /** Whether nobody would start these items in another order: numbers, or a run of letters. */
  public boolean haveEvidentOrder() {
    return names == null
        || names.stream().noneMatch(name -> Double.isNaN(Token.valueOf(name)))
        || (names.stream().allMatch(name -> name.length() == 1)
            && names.get(size - 1).charAt(0) - names.get(0).charAt(0) == size - 1);
  }

  /** The name as it was written. */
  public String name(int item) {
    return names == null ? Integer.toString(item + base) : names.get(item);
  }

  /** The name as it stands in a sentence. */
  public String quoted(int item) {
    return names == null ? name(item) : Messages.quote(name(item));
  }

  public String position(int position) {
    return Integer.toString(position + base);
  }

  /** One item or any of a range, as the singular subject of a sentence. */
  public String itemRange(int first, int last) {
    return first == last
        ? "item " + quoted(first)
        : "an item from " + quoted(first) + " to " + quoted(last);
  }

  public String positionRange(int first, int last) {
    return first == last
        ? "position " + position(first)
        : "positions " + position(first) + " to " + position(last);
  }

  public Map<String, Integer> indexByName() {
    Map<String, Integer> index = new HashMap<>();
    for (int item = 0; item < size; item++) {
      index.put(name(item), item);
    }
    return index;
  }

  /** Numbers stand for any items, so that samples from 0 can be compared with samples from 1. */
  public void requireComparable(ItemNames other) {
    if (size != other.size) {
      throw new IllegalArgumentException(
          "both shuffles must have the same number of items, but had "
              + size
              + " and "
              + other.size);
    }
    for (int item = 0; item < size && names != null && other.names != null; item++) {
      if (!name(item).equals(other.name(item))) {
        throw new IllegalArgumentException(
            "both shuffles must have the same items, but the first has "
                + quoted(item)
                + " where the second has "
                + other.quoted(item));
      }
    }
  }

  private static int[] countCopies(int size, int[] start) {
    int[] copies = new int[size];
    for (int item : start) {
      copies[item]++;
    }
    return copies;
  }

  private static boolean countsFrom(int base, List<String> names) {
    int next = base;
    for (String name : names) {
      if (!name.equals(Integer.toString(next++))) {
        return false;
      }
    }
    return true;
  }
}

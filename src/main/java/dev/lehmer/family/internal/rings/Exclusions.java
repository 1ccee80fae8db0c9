package dev.lehmer.family.internal.rings;

import dev.lehmer.internal.check.Limits;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which of the items 0 … n-1 may not be neighbours. Immutable. */
public final class Exclusions {
  private static final int MAX_PAIRS = 10_000_000;

  /** For each item, in ascending order, the others that it may not be next to. */
  private final int[][] excluded;

  /** Keeps apart every two members of each group, which are distinct. */
  public Exclusions(int n, List<int[]> groups) {
    int[] lengths = new int[n];
    long pairs = 0;
    for (int[] group : groups) {
      pairs += group.length * (group.length - 1L) / 2;
      Limits.requireAtMost("the number of excluded pairs", pairs, MAX_PAIRS);
      for (int item : group) {
        lengths[item] += group.length - 1;
      }
    }
    excluded = new int[n][];
    Arrays.setAll(excluded, item -> new int[lengths[item]]);
    for (int[] group : groups) {
      for (int item : group) {
        for (int other : group) {
          if (other != item) {
            excluded[item][--lengths[item]] = other;
          }
        }
      }
    }
    Arrays.setAll(excluded, item -> sortedOnce(excluded[item]));
  }

  int size() {
    return excluded.length;
  }

  /** Whether two different items may be neighbours. */
  boolean allows(int item, int other) {
    return Arrays.binarySearch(excluded[item], other) < 0;
  }

  /** Whether the ring {@code (n-1, tail…)} obeys the exclusions. */
  boolean allows(int[] tail) {
    int previous = tail.length;
    for (int item : tail) {
      if (!allows(previous, item)) {
        return false;
      }
      previous = item;
    }
    return allows(previous, tail.length);
  }

  int neighbourCount(int item) {
    return size() - 1 - excluded[item].length;
  }

  /** For each item, a new set of its possible neighbours: n² bits in all. */
  BitSet[] neighbours() {
    BitSet[] neighbours = new BitSet[size()];
    for (int item = 0; item < size(); item++) {
      neighbours[item] = new BitSet(size());
      neighbours[item].set(0, size());
      neighbours[item].clear(item);
      Arrays.stream(excluded[item]).forEach(neighbours[item]::clear);
    }
    return neighbours;
  }

  /**
   * Items 0 … n-2 in classes of twins, which every third item treats alike. Classes are in the
   * order of their least members, and each ascends.
   */
  int[][] twins() {
    // Twins that may be neighbours exclude the same items; the others do if each excludes itself.
    // Buffers compare by their contents.
    Map<IntBuffer, List<Integer>> byExcluded = new HashMap<>();
    List<List<Integer>> classes = new ArrayList<>();
    for (int item = 0; item < size() - 1; item++) {
      IntBuffer without = IntBuffer.wrap(excluded[item]);
      IntBuffer with =
          IntBuffer.wrap(
              sortedOnce(
                  IntStream.concat(Arrays.stream(excluded[item]), IntStream.of(item)).toArray()));
      List<Integer> twins = byExcluded.getOrDefault(without, byExcluded.get(with));
      if (twins == null) {
        twins = new ArrayList<>();
        classes.add(twins);
        byExcluded.put(without, twins);
        byExcluded.put(with, twins);
      }
      twins.add(item);
    }
    return classes.stream()
        .map(twins -> twins.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private static int[] sortedOnce(int[] items) {
    Arrays.sort(items);
    int length = 0;
    for (int item : items) {
      if (length == 0 || item != items[length - 1]) {
        items[length++] = item;
      }
    }
    return Arrays.copyOf(items, length);
  }
}

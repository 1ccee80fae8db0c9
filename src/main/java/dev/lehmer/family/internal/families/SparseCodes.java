package dev.lehmer.family.internal.families;

import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.rank.UnusedValues;
import java.util.Arrays;

/**
 * The Lehmer code of k distinct values from a range of any size, in O(k log k): digit i is the
 * number of values below value i that no earlier place holds.
 */
final class SparseCodes {
  private SparseCodes() {}

  /** The code of the values, given also in ascending order. */
  static int[] encode(int[] values, int[] sorted) {
    UnusedValues later = new UnusedValues(values.length);
    int[] code = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      int smaller = Arrays.binarySearch(sorted, values[i]);
      code[i] = values[i] - smaller + later.removeValue(smaller);
    }
    return code;
  }

  /** The values that have this code. */
  static int[] decode(int[] code) {
    int[] values = code.clone();
    decode(values, PermutationArrays.identity(code.length), new int[code.length], 0, code.length);
    return values;
  }

  /**
   * Decodes [from, to) as if no earlier place held a value, and sorts its places by value. In the
   * merge, a value of the right half moves up by one for each value of the left that it passes.
   */
  private static void decode(int[] values, int[] places, int[] merged, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    decode(values, places, merged, from, middle);
    decode(values, places, merged, middle, to);
    for (int left = from, right = middle, at = from; at < to; at++) {
      int passed = left - from;
      if (right == to
          || (left < middle && values[places[left]] <= values[places[right]] + passed)) {
        merged[at] = places[left++];
      } else {
        values[places[right]] += passed;
        merged[at] = places[right++];
      }
    }
    System.arraycopy(merged, from, places, from, to - from);
  }
}

package dev.lehmer.internal.rank;

/** Permutations and their digits as bare arrays. Arguments are trusted and left unchanged. */
public final class PermutationArrays {
  private PermutationArrays() {}

  /** Returns {@code 0 … n-1}. */
  public static int[] identity(int n) {
    int[] images = new int[n];
    for (int i = 0; i < n; i++) {
      images[i] = i;
    }
    return images;
  }

  /** The inverse permutation. */
  public static int[] inverse(int[] images) {
    int[] inverse = new int[images.length];
    for (int i = 0; i < images.length; i++) {
      inverse[images[i]] = i;
    }
    return inverse;
  }

  /** The same values, last first. */
  public static int[] reversed(int[] values) {
    int[] reversed = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      reversed[values.length - 1 - i] = values[i];
    }
    return reversed;
  }

  /** The Lehmer code, in O(n log n). */
  public static int[] lehmerCode(int[] images) {
    UnusedValues unused = new UnusedValues(images.length);
    int[] code = new int[images.length];
    for (int i = 0; i < images.length; i++) {
      code[i] = unused.removeValue(images[i]);
    }
    return code;
  }

  /** The permutation with this Lehmer code, in O(n log n). */
  public static int[] fromLehmerCode(int[] code) {
    UnusedValues unused = new UnusedValues(code.length);
    int[] images = new int[code.length];
    for (int i = 0; i < code.length; i++) {
      images[i] = unused.removeAt(code[i]);
    }
    return images;
  }

  /** The digits {@code d[0 … n-1]} of the swap rank, in O(n). */
  public static int[] swapDigits(int[] images) {
    int[] digits = inverse(images);
    int[] values = images.clone();
    // The last swap that moves value i is swap i, so undoing swaps from the end finds it at d[i].
    for (int i = images.length - 1; i > 0; i--) {
      values[digits[i]] = values[i];
      if (values[i] != i) {
        digits[values[i]] = digits[i];
      }
    }
    return digits;
  }

  /** The permutation whose swap rank has the digits {@code d[0 … n-1]}, in O(n). */
  public static int[] fromSwapDigits(int[] digits) {
    int[] images = new int[digits.length];
    for (int i = 0; i < digits.length; i++) {
      images[i] = images[digits[i]];
      images[digits[i]] = i;
    }
    return images;
  }

  /** The images of the cycle {@code (n-1, tail[0], tail[1], …)}, where n-1 is the tail's length. */
  public static int[] cycleFromTail(int[] tail) {
    return cycleFromTail(tail, tail.length);
  }

  public static int[] cycleFromTail(int[] tail, int length) {
    int[] images = new int[length + 1];
    int previous = length;
    for (int k = 0; k < length; k++) {
      images[previous] = tail[k];
      previous = tail[k];
    }
    images[previous] = length;
    return images;
  }

  /** The inverse of {@link #cycleFromTail(int[])}. */
  public static int[] tailOfCycle(int[] images) {
    int[] tail = new int[images.length - 1];
    int item = tail.length;
    for (int k = 0; k < tail.length; k++) {
      item = images[item];
      tail[k] = item;
    }
    return tail;
  }
}

package dev.lehmer;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.Decimal;
import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.PermutationText;
import java.util.Arrays;

/**
 * Turns users' values and texts into images from 0, and back. Errors give the values as the user
 * counted them.
 */
final class Images {
  static final int ANY_SIZE = -1;

  private Images() {}

  static int[] parse(String text, Writing writing, int size, int base) {
    requireBase(base);
    PermutationText written =
        PermutationText.read(text, writing, size, base, item -> Decimal.parseInt("an item", item));
    int[][] lists = written.lists().toArray(int[][]::new);
    if (written.areCycles()) {
      long largest = Arrays.stream(lists).flatMapToInt(Arrays::stream).max().orElse(-1);
      long n = size == ANY_SIZE ? Math.max(0, largest + 1 - base) : size;
      Limits.requireSize("n", n, Integer.BYTES);
      return ofCycles((int) n, lists, base);
    } else if (size != ANY_SIZE && lists[0].length != size) {
      throw new IllegalArgumentException(
          "there must be " + size + " images, but there were " + lists[0].length);
    }
    return checked(lists[0], base);
  }

  /** The items with spaces between them, numbered from the base. */
  static String format(int[] items, int base) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < items.length; k++) {
      text.append(k > 0 ? " " : "").append(items[k] + base);
    }
    return text.toString();
  }

  static void requireBase(int base) {
    if (base != 0 && base != 1) {
      throw new IllegalArgumentException("base must be 0 or 1, but was " + base);
    }
  }

  /** Checks that the values are {@code base … base+n-1}, each once, and subtracts the base. */
  static int[] checked(int[] values, int base) {
    int n = values.length;
    if (base == 0 && n < Long.SIZE && coversRange(values)) {
      return values;
    }
    long[] seen = new long[n / Long.SIZE + 1];
    for (int k = 0; k < n; k++) {
      if (!inRange(values[k], n, base)) {
        throw outOfRange("images[" + k + "]", values[k], n, base);
      }
      int image = values[k] - base;
      if ((seen[image / Long.SIZE] & (1L << image)) != 0) {
        throw new IllegalArgumentException(
            "images[" + k + "] must differ from the others, but " + values[k] + " is repeated");
      }
      seen[image / Long.SIZE] |= 1L << image;
      values[k] = image;
    }
    return values;
  }

  static int[] ofCycles(int n, int[][] cycles, int base) {
    Limits.requireSize("n", n, Integer.BYTES);
    int[] images = new int[n];
    Arrays.fill(images, -1);
    for (int[] cycle : cycles) {
      for (int k = 0; k < cycle.length; k++) {
        if (!inRange(cycle[k], n, base)) {
          throw outOfRange("an item of a cycle", cycle[k], n, base);
        }
        if (images[cycle[k] - base] != -1) {
          throw new IllegalArgumentException(
              "cycles must be disjoint, but " + cycle[k] + " is repeated");
        }
        images[cycle[k] - base] = Math.max(base, cycle[(k + 1) % cycle.length]) - base;
      }
    }
    Arrays.setAll(images, k -> images[k] == -1 ? k : images[k]);
    return images;
  }

  /** Whether fewer than 64 values are {@code 0 … n-1}: listings check millions of these. */
  private static boolean coversRange(int[] values) {
    long seen = 0;
    int allBits = 0;
    for (int value : values) {
      seen |= 1L << value;
      allBits |= value;
    }
    return allBits >>> 6 == 0 && seen == (1L << values.length) - 1;
  }

  private static boolean inRange(int value, int n, int base) {
    return value >= base && value - base < n;
  }

  private static IllegalArgumentException outOfRange(String name, int value, int n, int base) {
    String range = base == 0 ? "[0, " + n + ")" : "[1, " + n + "]";
    return new IllegalArgumentException(name + " must be in " + range + ", but was " + value);
  }
}

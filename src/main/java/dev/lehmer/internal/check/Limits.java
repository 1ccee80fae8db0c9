package dev.lehmer.internal.check;

import java.util.List;

/** Refuses, before any work, bad arguments and sizes that cannot be held or would take too long. */
public final class Limits {
  /** The longest array that every JVM can make. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** The most items whose rank is converted to or from one big number. */
  public static final int MAX_RANKED = 10_000_000;

  private static final long MEGABYTE = 1 << 20;

  private Limits() {}

  /** Checks that {@code value}, called {@code name} in the error, is at least {@code least}. */
  public static void requireAtLeast(String name, long value, long least) {
    if (value < least) {
      throw new IllegalArgumentException(
          name + " must be at least " + least + ", but was " + value);
    }
  }

  /** Checks that {@code value}, called {@code name} in the error, is at most {@code most}. */
  public static void requireAtMost(String name, long value, long most) {
    if (value > most) {
      throw new IllegalArgumentException(name + " must be at most " + most + ", but was " + value);
    }
  }

  /** Checks that {@code value}, called {@code name} in the error, is in [0, size). */
  public static void requireIndex(String name, long value, long size) {
    if (value < 0 || value >= size) {
      throw new IndexOutOfBoundsException(name + " must be in [0, " + size + "), but was " + value);
    }
  }

  /** Checks that [from, to) lies within [0, size). */
  public static void requireRange(long from, long to, long size) {
    if (from < 0 || from > to || to > size) {
      throw new IndexOutOfBoundsException(
          "from and to must have 0 <= from <= to <= " + size + ", but were " + from + " and " + to);
    }
  }

  /** As {@link List#copyOf}, whose error for a null has no message. */
  public static <T> List<T> copyWithoutNull(String name, List<T> items) {
    int index = 0;
    for (T item : items) {
      if (item == null) {
        throw new NullPointerException(name + "[" + index + "] must not be null");
      }
      index++;
    }
    return List.copyOf(items);
  }

  /** The error for a list that refused a change. The advice is empty, or starts with "; ". */
  public static UnsupportedOperationException unmodifiable(
      String name, List<?> list, String advice, Exception cause) {
    String type = list.getClass().getName();
    return new UnsupportedOperationException(
        name + " must be a list that can be changed, but was a " + type + advice, cause);
  }

  /** Checks that {@code n} is a size, and that the heap can hold so many items. */
  public static void requireSize(String name, long n, int bytesPerItem) {
    requireAtLeast(name, n, 0);
    if (n > MAX_ARRAY) {
      throw new IllegalArgumentException(
          name + " must be at most " + MAX_ARRAY + ", the longest array, but was " + n);
    }
    if (n * bytesPerItem > MEGABYTE) {
      requireHeap(name + " = " + n, n * bytesPerItem);
    }
  }

  /** Checks that the heap could hold {@code bytes} for the work that {@code what} names. */
  public static void requireHeap(String what, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new IllegalArgumentException(
          what
              + " needs about "
              + bytes / MEGABYTE
              + " MB, but the heap is limited to "
              + heap / MEGABYTE
              + " MB (raise it with -Xmx)");
    }
  }

  /** Checks that the rank of a permutation of {@code n} items can be held as one number. */
  public static void requireRankable(long n) {
    if (n > MAX_RANKED) {
      throw new IllegalArgumentException(
          "ranks are limited to " + MAX_RANKED + " items, but n was " + n);
    }
    requireSize("n", n, 100);
  }
}

package dev.lehmer;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.text.Writing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A permutation of {@code 0 … n-1}: an immutable value, given by its images {@code get(0) …
 * get(n-1)}. Applying it picks items in that order: {@code p.apply(items).get(k)} is {@code
 * items.get(p.get(k))}.
 *
 * <p>Methods take O(n) unless they say otherwise. {@link Notation} prints and parses from 0 or 1.
 */
public final class Permutation implements Comparable<Permutation> {
  private final int[] images;

  /** Keeps the array, which must be a permutation that nobody changes. */
  Permutation(int[] images) {
    this.images = images;
  }

  /** The permutation of {@code n} items that moves none. */
  public static Permutation identity(int n) {
    Limits.requireSize("n", n, Integer.BYTES);
    return new Permutation(PermutationArrays.identity(n));
  }

  /** The permutation with these images, which must hold each of {@code 0 … n-1} once. */
  public static Permutation of(int... images) {
    return new Permutation(Images.checked(images.clone(), 0));
  }

  /** The permutation with this {@link #lehmerCode}, in O(n log n). */
  public static Permutation fromLehmerCode(int... code) {
    int[] digits = code.clone();
    for (int k = 0; k < digits.length; k++) {
      if (digits[k] < 0 || digits[k] >= digits.length - k) {
        throw new IllegalArgumentException(
            "code[" + k + "] must be in [0, " + (digits.length - k) + "), but was " + digits[k]);
      }
    }
    return new Permutation(PermutationArrays.fromLehmerCode(digits));
  }

  /**
   * The permutation of {@code n} items with these disjoint cycles. In a cycle each item maps to the
   * next, and the last to the first. Items in no cycle stay where they are.
   */
  public static Permutation fromCycles(int n, int[]... cycles) {
    Objects.requireNonNull(cycles, "cycles");
    return new Permutation(Images.ofCycles(n, cycles, 0));
  }

  /** The permutation that sorts the items when applied to them. Stable; O(n log n). */
  public static <T extends Comparable<? super T>> Permutation sorting(List<T> items) {
    return sorting(Limits.copyWithoutNull("items", items), Comparator.naturalOrder());
  }

  /** The permutation that sorts the items when applied to them. Stable; O(n log n). */
  public static <T extends @Nullable Object> Permutation sorting(
      List<T> items, Comparator<? super T> comparator) {
    List<T> indexed = new ArrayList<>(items);
    return new Permutation(
        IntStream.range(0, indexed.size())
            .boxed()
            .sorted(Comparator.comparing(indexed::get, comparator))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  /**
   * The permutation that gives {@code to} when applied to {@code from}. Equal items keep their
   * order.
   */
  public static <T extends @Nullable Object> Permutation between(List<T> from, List<T> to) {
    return new Permutation(ItemPositions.find(from, to));
  }

  /**
   * Reads {@link Notation#CYCLES} if the items are in bare parentheses, else {@link
   * Notation#ONE_LINE}, with items numbered from 0. So {@code (0, 2, 1)} is a cycle; to read a
   * tuple, use {@code Notation.ONE_LINE.parse}.
   */
  public static Permutation parse(String text) {
    return new Permutation(Images.parse(text, Writing.ANY, Images.ANY_SIZE, 0));
  }

  /**
   * Reads a permutation of {@code size} items that are numbered from {@code base}, which is 0 or 1,
   * in either notation. For a textbook's (132) in S₄, that is {@code parse("(132)", 4, 1)}.
   */
  public static Permutation parse(String text, int size, int base) {
    Limits.requireAtLeast("size", size, 0);
    return new Permutation(Images.parse(text, Writing.ANY, size, base));
  }

  /** The number of items. */
  public int size() {
    return images.length;
  }

  /** The image of {@code k}, in O(1). */
  public int get(int k) {
    if (k < 0 || k >= images.length) {
      throw new ArrayIndexOutOfBoundsException(
          "k must be in [0, " + images.length + "), but was " + k);
    }
    return images[k];
  }

  /** The images, in order. */
  public IntStream stream() {
    return Arrays.stream(images);
  }

  /** The images, in a new array. */
  public int[] toArray() {
    return images.clone();
  }

  /** A new, modifiable list of the items in this order. */
  public <T extends @Nullable Object> List<T> apply(List<T> items) {
    requireSize(items.size());
    List<T> indexed = new ArrayList<>(items);
    List<T> result = new ArrayList<>(images.length);
    for (int image : images) {
      result.add(indexed.get(image));
    }
    return result;
  }

  /** A new array of the items in this order. */
  public <T extends @Nullable Object> T[] apply(T[] items) {
    requireSize(items.length);
    T[] result = items.clone();
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public int[] apply(int[] items) {
    requireSize(items.length);
    int[] result = new int[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public long[] apply(long[] items) {
    requireSize(items.length);
    long[] result = new long[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public double[] apply(double[] items) {
    requireSize(items.length);
    double[] result = new double[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public float[] apply(float[] items) {
    requireSize(items.length);
    float[] result = new float[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public short[] apply(short[] items) {
    requireSize(items.length);
    short[] result = new short[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public char[] apply(char[] items) {
    requireSize(items.length);
    char[] result = new char[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public byte[] apply(byte[] items) {
    requireSize(items.length);
    byte[] result = new byte[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** A new array of the items in this order. */
  public boolean[] apply(boolean[] items) {
    requireSize(items.length);
    boolean[] result = new boolean[images.length];
    for (int k = 0; k < images.length; k++) {
      result[k] = items[images[k]];
    }
    return result;
  }

  /** The permutation that undoes this one. */
  public Permutation inverse() {
    return new Permutation(PermutationArrays.inverse(images));
  }

  /**
   * The permutation that maps {@code k} to {@code get(other.get(k))}. Applying it to items is the
   * same as applying this one and then {@code other}.
   */
  public Permutation compose(Permutation other) {
    if (other.size() != size()) {
      throw new IllegalArgumentException(
          "other must have this permutation's size, " + size() + ", but had " + other.size());
    }
    return new Permutation(other.apply(images));
  }

  /**
   * This permutation composed with itself so many times; a negative power is one of the inverse.
   */
  public Permutation power(long exponent) {
    int[] result = new int[images.length];
    for (int[] cycle : cycles()) {
      int ahead = Math.floorMod(exponent, cycle.length);
      for (int item : cycle) {
        result[item] = cycle[ahead];
        ahead = ahead + 1 == cycle.length ? 0 : ahead + 1;
      }
    }
    return new Permutation(result);
  }

  /** Returns 1 for an even permutation and -1 for an odd one. */
  public int sign() {
    return (images.length - cycleCount()) % 2 == 0 ? 1 : -1;
  }

  /** The least positive power that is the identity. */
  public BigInteger order() {
    return Arrays.stream(cycles())
        .mapToInt(cycle -> cycle.length)
        .distinct()
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }

  /** The number of pairs that are out of order, in O(n log n). */
  public long inversions() {
    return Arrays.stream(lehmerCode()).asLongStream().sum();
  }

  /** For each position, how many later images are smaller; in O(n log n). */
  public int[] lehmerCode() {
    return PermutationArrays.lehmerCode(images);
  }

  /**
   * The cycles in canonical form: each starts with its largest item, and they are in ascending
   * order of those. A fixed point is a cycle of one.
   */
  public int[][] cycles() {
    int[][] cycles = new int[cycleCount()][];
    boolean[] seen = new boolean[images.length];
    int[] path = new int[images.length];
    for (int start = images.length - 1, c = cycles.length; c > 0; start--) {
      int length = 0;
      for (int item = start; !seen[item]; item = images[item]) {
        seen[item] = true;
        path[length++] = item;
      }
      if (length > 0) {
        cycles[--c] = Arrays.copyOf(path, length);
      }
    }
    return cycles;
  }

  /** The number of cycles, fixed points included. */
  public int cycleCount() {
    boolean[] seen = new boolean[images.length];
    int count = 0;
    for (int start = 0; start < images.length; start++) {
      count += seen[start] ? 0 : 1;
      for (int item = start; !seen[item]; item = images[item]) {
        seen[item] = true;
      }
    }
    return count;
  }

  /** Whether one cycle goes through all the items. The empty permutation has no cycle. */
  public boolean isSingleCycle() {
    return cycleCount() == 1;
  }

  /** Compares the images in dictionary order. */
  @Override
  public int compareTo(Permutation other) {
    return Arrays.compare(images, other.images);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }

  /** The one-line notation, such as {@code 3 1 0 4 2}. */
  @Override
  public String toString() {
    return Images.format(images, 0);
  }

  /** The array itself, which callers must not change. */
  int[] images() {
    return images;
  }

  private void requireSize(int size) {
    if (size != images.length) {
      throw new IllegalArgumentException(
          "there must be " + size() + " items, as in the permutation, but there were " + size);
    }
  }
}

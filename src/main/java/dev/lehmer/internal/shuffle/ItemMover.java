package dev.lehmer.internal.shuffle;

/**
 * The loops that move the items of one type of array. Java has no generics over primitives, so each
 * array type has its own; everything else about a shuffle is written once.
 *
 * @param <A> the array type
 */
public abstract class ItemMover<A> extends Swapper<A> {
  ItemMover() {}

  /**
   * For each k below count, in order, swaps {@code a[first + k]} and {@code a[base + digits[k]]}.
   */
  abstract void swapAll(A a, int base, int first, int[] digits, int count);

  /** For each k below count, appends {@code a[first + k]} to {@code to} at its label's cursor. */
  abstract void scatter(A a, int first, byte[] labels, int count, A to, int[] cursors);
}

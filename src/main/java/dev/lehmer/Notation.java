package dev.lehmer;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.text.Writing;

/**
 * Ways to write a permutation. Items are numbered from a base of 0 or 1. When read, they may be
 * separated by white space, commas or semicolons, and what a program prints around a list is passed
 * over, as in {@code run 1: array([2, 0, 1], dtype=int32)}.
 */
public enum Notation {
  /** The images in order, such as {@code 3 1 0 4 2}. Brackets of any kind may surround them. */
  ONE_LINE,

  /**
   * The {@link Permutation#cycles canonical cycles}, such as {@code (1)(4 2 0 3)}. When read,
   * cycles may come in any order and rotation; the largest item sets the size, and other fixed
   * points may be left out. In cycles without separators, such as {@code (132)} or {@code
   * (12)(34)}, each digit is an item, unless the numbers all lie within a size that was given.
   */
  CYCLES;

  /** Writes the permutation with its items numbered from {@code base}. */
  public String format(Permutation permutation, int base) {
    Images.requireBase(base);
    if (this == ONE_LINE) {
      return Images.format(permutation.images(), base);
    }
    StringBuilder text = new StringBuilder();
    for (int[] cycle : permutation.cycles()) {
      text.append('(').append(Images.format(cycle, base)).append(')');
    }
    return text.toString();
  }

  /** Reads a permutation whose items are numbered from {@code base}. */
  public Permutation parse(String text, int base) {
    return new Permutation(Images.parse(text, writing(), Images.ANY_SIZE, base));
  }

  /** Reads a permutation of {@code size} items, which are numbered from {@code base}. */
  public Permutation parse(String text, int size, int base) {
    Limits.requireAtLeast("size", size, 0);
    return new Permutation(Images.parse(text, writing(), size, base));
  }

  private Writing writing() {
    return this == CYCLES ? Writing.CYCLES : Writing.ONE_LINE;
  }
}

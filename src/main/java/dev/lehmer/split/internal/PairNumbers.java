package dev.lehmer.split.internal;

import java.util.Arrays;

/** Numbers pairs of ints from 0 as they first appear, in about 20 bytes each. Not thread-safe. */
final class PairNumbers {
  private long[] pairs = new long[8];

  /** Open addressing: a pair's number plus 1, or 0 in a free slot. */
  private int[] slots = new int[16];

  private int size;

  /** The number of two ints of 0 or more, which is {@link #size} before the call if it is new. */
  int numberOf(int first, int second) {
    return numberOf((long) first << Integer.SIZE | second);
  }

  /** As {@link #numberOf(int, int)}, for the two halves of any long. */
  int numberOf(long pair) {
    int slot = slot(pair);
    return slots[slot] != 0 ? slots[slot] - 1 : add(pair, slot);
  }

  int size() {
    return size;
  }

  long get(int number) {
    return pairs[number];
  }

  int first(int number) {
    return (int) (pairs[number] >>> Integer.SIZE);
  }

  int second(int number) {
    return (int) pairs[number];
  }

  private int add(long pair, int slot) {
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, size + size / 4);
    }
    pairs[size++] = pair;
    slots[slot] = size;
    if (size > slots.length / 4 * 3) {
      slots = new int[2 * slots.length];
      for (int number = 0; number < size; number++) {
        slots[slot(pairs[number])] = number + 1;
      }
    }
    return size - 1;
  }

  /** The slot that holds the pair's number, or else the free one where it belongs. */
  private int slot(long pair) {
    int mask = slots.length - 1;
    int slot = (int) ((pair * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

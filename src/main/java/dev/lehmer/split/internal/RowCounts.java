package dev.lehmer.split.internal;

import java.util.Arrays;

/**
 * How many rows each class has, each group, and each class in each group: all that a split needs to
 * know of its input. Classes and groups are numbered from 0 as they first appear; without classes
 * all rows are of class 0. Not thread-safe.
 */
public final class RowCounts {
  /** Ends a group's list of cells, and marks a free slot. */
  static final int END = 0;

  private long[] classSizes = new long[8];
  private int classes;
  private long[] groupSizes = new long[8];
  private int groups;

  // A cell is one class in one group. They are numbered from 1, chained by group, and hashed.
  private int[] firstCells = new int[8];
  private int[] nextCells = new int[8];
  private long[] cellKeys = new long[8];
  private long[] cellSizes = new long[8];
  private int[] slots = new int[16];
  private int cells;

  /** Counts rows of a split without groups. */
  void add(int type, long rows) {
    if (type >= classes) {
      classes = type + 1;
      classSizes = withRoom(classSizes, classes);
    }
    classSizes[type] += rows;
  }

  /** Counts rows of a split by groups. */
  void add(int group, int type, long rows) {
    add(type, rows);
    if (group >= groups) {
      groups = group + 1;
      groupSizes = withRoom(groupSizes, groups);
      firstCells = withRoom(firstCells, groups);
    }
    groupSizes[group] += rows;
    int cell = cell(group, type);
    cellSizes[cell] += rows;
  }

  public int classes() {
    return classes;
  }

  public int groups() {
    return groups;
  }

  /** The number of pairs of a group and a class that have rows. */
  public int cells() {
    return cells;
  }

  /** The most bytes that the decks of a split without groups hold at once. */
  public long dealerBytes() {
    return Arrays.stream(classSizes).map(size -> Math.min(size, Deck.HAND)).sum();
  }

  long[] classSizes() {
    return Arrays.copyOf(classSizes, classes);
  }

  long groupSize(int group) {
    return groupSizes[group];
  }

  long largestGroup() {
    return Arrays.stream(groupSizes).max().orElseThrow();
  }

  int firstCell(int group) {
    return firstCells[group];
  }

  int nextCell(int cell) {
    return nextCells[cell];
  }

  int classOf(int cell) {
    return (int) cellKeys[cell];
  }

  long cellSize(int cell) {
    return cellSizes[cell];
  }

  private int cell(int group, int type) {
    long key = (long) group << Integer.SIZE | type;
    int newest = firstCells[group];
    if (newest != END && cellKeys[newest] == key) {
      return newest;
    }
    int slot = slot(key);
    if (slots[slot] != END) {
      return slots[slot];
    }
    int cell = ++cells;
    nextCells = withRoom(nextCells, cell + 1);
    cellKeys = withRoom(cellKeys, cell + 1);
    cellSizes = withRoom(cellSizes, cell + 1);
    nextCells[cell] = newest;
    cellKeys[cell] = key;
    firstCells[group] = cell;
    slots[slot] = cell;
    if (cells > slots.length / 4 * 3) {
      slots = new int[2 * slots.length];
      for (int old = 1; old <= cells; old++) {
        slots[slot(cellKeys[old])] = old;
      }
    }
    return cell;
  }

  /** The slot that holds the key's cell, or else the free one where it belongs. */
  private int slot(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != END && cellKeys[slots[slot]] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long[] withRoom(long[] array, int length) {
    return length <= array.length ? array : Arrays.copyOf(array, length + length / 4);
  }

  private static int[] withRoom(int[] array, int length) {
    return length <= array.length ? array : Arrays.copyOf(array, length + length / 4);
  }
}

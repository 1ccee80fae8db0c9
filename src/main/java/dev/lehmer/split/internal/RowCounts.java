package dev.lehmer.split.internal;

import java.util.Arrays;

/**
 * How many rows each {@linkplain Strata stratum} has, each group, and each stratum in each group:
 * all that a split needs to know of its input. Not thread-safe.
 */
final class RowCounts {
  /** Ends a group's list of cells. */
  static final int END = -1;

  private long[] stratumSizes = new long[8];
  private int strata;
  private long[] groupSizes = new long[8];
  private int groups;

  // A cell is one stratum in one group. The cells of a group are chained, the newest first.
  private final PairNumbers cells = new PairNumbers();
  private int[] firstCells = new int[8];
  private int[] nextCells = new int[8];
  private long[] cellSizes = new long[8];

  /** Counts rows of a split without groups. */
  void add(int stratum, long rows) {
    if (stratum >= strata) {
      strata = stratum + 1;
      stratumSizes = withRoom(stratumSizes, strata);
    }
    stratumSizes[stratum] += rows;
  }

  /** Counts rows of a split by groups, which are numbered as they first appear. */
  void add(int group, int stratum, long rows) {
    add(stratum, rows);
    if (group == groups) {
      groupSizes = withRoom(groupSizes, ++groups);
      firstCells = withRoom(firstCells, groups);
      firstCells[group] = END;
    }
    groupSizes[group] += rows;
    int cell = cell(group, stratum);
    cellSizes[cell] += rows;
  }

  int strata() {
    return strata;
  }

  int groups() {
    return groups;
  }

  /** The number of pairs of a group and a stratum that have rows. */
  int cells() {
    return cells.size();
  }

  /** The most bytes that the decks of a split without groups hold at once. */
  long deckBytes() {
    return Arrays.stream(stratumSizes).map(size -> Math.min(size, Deck.HAND)).sum();
  }

  long rows() {
    return Arrays.stream(stratumSizes).sum();
  }

  long[] stratumSizes() {
    return Arrays.copyOf(stratumSizes, strata);
  }

  long groupSize(int group) {
    return groupSizes[group];
  }

  long largestGroup() {
    return Arrays.stream(groupSizes).max().orElseThrow();
  }

  long groupsOfOneRow() {
    return Arrays.stream(groupSizes).filter(size -> size == 1).count();
  }

  int firstCell(int group) {
    return firstCells[group];
  }

  int nextCell(int cell) {
    return nextCells[cell];
  }

  int groupOf(int cell) {
    return cells.first(cell);
  }

  int stratumOf(int cell) {
    return cells.second(cell);
  }

  long cellSize(int cell) {
    return cellSizes[cell];
  }

  private int cell(int group, int stratum) {
    int newest = firstCells[group];
    if (newest != END && stratumOf(newest) == stratum) {
      return newest;
    }
    int known = cells.size();
    int cell = cells.numberOf(group, stratum);
    if (cell == known) {
      nextCells = withRoom(nextCells, cell + 1);
      cellSizes = withRoom(cellSizes, cell + 1);
      nextCells[cell] = newest;
      firstCells[group] = cell;
    }
    return cell;
  }

  private static long[] withRoom(long[] array, int length) {
    return length <= array.length ? array : Arrays.copyOf(array, length + length / 4);
  }

  private static int[] withRoom(int[] array, int length) {
    return length <= array.length ? array : Arrays.copyOf(array, length + length / 4);
  }
}

package dev.lehmer.split.internal;

import static dev.lehmer.split.internal.RowCounts.END;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * "Groups" of docs/seeded-order.md: gives whole groups to parts, so that each class comes near its
 * quotas. A greedy pass over the shuffled groups, and then moves and swaps, lower the cost: a
 * weighted sum of the squared gaps. Not thread-safe.
 */
final class GroupBalance {
  private static final int PASSES = 10;

  /** About how many cells a pass looks at in its search for swaps. */
  private static final int SWAP_EFFORT = 1 << 20;

  /** No change of the cost exceeds 8 times the rows times the largest group. */
  private static final long MAX_PRODUCT = 1L << 59;

  private final RowCounts rowCounts;
  private final int[] order;
  private final int[] usable;
  private final long[] classWeights;
  private final long largest;
  private final byte[] parts;

  // Quotas less the rows given so far.
  private final ClassCounts gaps;
  private final long[] totalGaps;

  /** How far a total may be off before closing that comes ahead of the cost. */
  private long tolerance = Long.MAX_VALUE;

  /** Takes over the quotas; {@code order} is the shuffle of the groups. */
  GroupBalance(RowCounts rowCounts, int[] order, WholeWeights weights, ClassCounts quotas) {
    this.rowCounts = rowCounts;
    this.order = order;
    usable = IntStream.range(0, weights.parts()).filter(part -> weights.weight(part) > 0).toArray();
    largest = rowCounts.largestGroup();
    parts = new byte[order.length];
    gaps = quotas;
    totalGaps = quotas.totals();
    classWeights = rowCounts.classSizes();
    long rows = Arrays.stream(classWeights).sum();
    if (largest > 0 && rows > MAX_PRODUCT / largest) {
      throw new IllegalArgumentException(
          "the rows times the largest group must be at most 2^59, but were "
              + (rows + " times " + largest));
    }
    // A row of a rare class counts for more, but not so much more that a common one drifts off.
    long commonest = Arrays.stream(classWeights).max().orElse(0);
    Arrays.setAll(
        classWeights,
        type -> BigInteger.valueOf(commonest / classWeights[type]).sqrt().longValue());
  }

  /** The part of each group, for one class. A group's own size does not sway the choice. */
  byte[] fill() {
    Arrays.stream(order).forEach(this::place);
    return parts;
  }

  /** The part of each group, for several classes. */
  byte[] balance() {
    // A large group that came late would find no room, and no single move or swap could mend that.
    long large = Arrays.stream(usable).mapToLong(part -> totalGaps[part]).min().orElseThrow() / 4;
    Arrays.stream(order).filter(group -> rowCounts.groupSize(group) > large).forEach(this::place);
    Arrays.stream(order).filter(group -> rowCounts.groupSize(group) <= large).forEach(this::place);
    runPasses();
    tolerance = largest;
    if (excess() > 0) {
      runPasses();
    }
    return parts;
  }

  private void place(int group) {
    int best = usable[0];
    long bestNeed = Long.MIN_VALUE;
    for (int part : usable) {
      long need = need(group, part);
      if (need > bestNeed || (need == bestNeed && totalGaps[part] > totalGaps[best])) {
        best = part;
        bestNeed = need;
      }
    }
    parts[group] = (byte) best;
    adjustGaps(group, best, -1);
  }

  // While there is an excess, a move from an overfull part to an underfull one lowers it.
  private void runPasses() {
    int partners =
        Math.min(order.length / 2, Math.max(1, SWAP_EFFORT / Math.max(1, rowCounts.cells())));
    boolean changed = true;
    for (int pass = 0; changed && (pass < PASSES || excess() > 0); pass++) {
      changed = false;
      for (int i = 0; i < order.length; i++) {
        for (int part : usable) {
          changed |= tryMove(order[i], part);
        }
        for (int j = 1; j <= partners; j++) {
          changed |= trySwap(order[i], order[(i + j) % order.length]);
        }
      }
    }
  }

  private boolean tryMove(int group, int to) {
    int from = partOf(group);
    if (from == to) {
      return false;
    }
    long excess = excess(from) + excess(to);
    long change = move(group, to);
    boolean helps = helps(excess(from) + excess(to) - excess, change);
    if (!helps) {
      move(group, from);
    }
    return helps;
  }

  private boolean trySwap(int group, int other) {
    int from = partOf(group);
    int to = partOf(other);
    if (from == to) {
      return false;
    }
    long excess = excess(from) + excess(to);
    long change = move(group, to) + move(other, from);
    boolean helps = helps(excess(from) + excess(to) - excess, change);
    if (!helps) {
      move(group, from);
      move(other, to);
    }
    return helps;
  }

  private static boolean helps(long excessChange, long costChange) {
    return excessChange < 0 || (excessChange == 0 && costChange < 0);
  }

  /** Returns half the change of the cost. */
  private long move(int group, int to) {
    int from = partOf(group);
    adjustGaps(group, from, 1);
    long change = need(group, from) - need(group, to);
    adjustGaps(group, to, -1);
    parts[group] = (byte) to;
    return change;
  }

  /** Giving a group to a part lowers the cost by twice this, less a term that all parts share. */
  private long need(int group, int part) {
    long need = 0;
    for (int cell = rowCounts.firstCell(group); cell != END; cell = rowCounts.nextCell(cell)) {
      int type = rowCounts.classOf(cell);
      need += classWeights[type] * rowCounts.cellSize(cell) * gaps.get(type, part);
    }
    return need;
  }

  private void adjustGaps(int group, int part, int sign) {
    totalGaps[part] += sign * rowCounts.groupSize(group);
    for (int cell = rowCounts.firstCell(group); cell != END; cell = rowCounts.nextCell(cell)) {
      gaps.add(rowCounts.classOf(cell), part, sign * rowCounts.cellSize(cell));
    }
  }

  private long excess() {
    return Arrays.stream(usable).mapToLong(this::excess).sum();
  }

  private long excess(int part) {
    return Math.max(0, Math.abs(totalGaps[part]) - tolerance);
  }

  private int partOf(int group) {
    return parts[group] & 0xff;
  }
}

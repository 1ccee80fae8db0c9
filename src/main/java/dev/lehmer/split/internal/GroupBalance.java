package dev.lehmer.split.internal;

import static dev.lehmer.split.internal.RowCounts.END;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * "Groups" of docs/seeded-order.md: gives whole groups to parts, so that each class and label comes
 * near its quotas. A greedy pass over the shuffled groups, and then moves and swaps, lower the
 * cost: a weighted sum of the squared gaps. Not thread-safe.
 */
final class GroupBalance {
  private static final int PASSES = 10;

  /** About how many cells a pass looks at in its search for swaps. */
  private static final int SWAP_EFFORT = 1 << 20;

  /** No change of the cost exceeds 8 times the rows times the largest group, for each trait. */
  private static final long MAX_PRODUCT = 1L << 59;

  private final RowCounts rowCounts;
  private final int[] order;
  private final int[] usable;
  private final byte[] parts;

  /** A trait is a class or a label. Those of each stratum are its class and its labels. */
  private final int[][] traits;

  private final long[] traitWeights;

  // Quotas less the rows given so far.
  private final ClassCounts gaps;
  private final long[] totalGaps;

  /** The {@link #need} in each part, of the group that is being placed or moved. */
  private final long[] needs;

  /** How far a total may be off before closing that comes ahead of the cost. */
  private long tolerance = Long.MAX_VALUE;

  /** The part whose total may be off by any amount, or -1. */
  private int slack = -1;

  /** Takes over the classes' quotas; {@code order} is the shuffle of the groups. */
  GroupBalance(
      RowCounts rowCounts, Strata strata, int[] order, WholeWeights weights, ClassCounts quotas) {
    this.rowCounts = rowCounts;
    this.order = order;
    usable = IntStream.range(0, weights.parts()).filter(part -> weights.weight(part) > 0).toArray();
    parts = new byte[order.length];
    needs = new long[weights.parts()];
    totalGaps = quotas.totals();
    int classes = quotas.classes();
    traits = new int[rowCounts.strata()][];
    Arrays.setAll(traits, stratum -> traitsOf(strata, stratum, classes));
    long[] labelSizes = strata.byLabel(ClassCounts.ofOnePart(rowCounts.stratumSizes())).sizes();
    traitWeights =
        rarity(
            LongStream.concat(Arrays.stream(quotas.sizes()), Arrays.stream(labelSizes)).toArray());
    gaps = quotas.withMoreClasses(labelSizes.length);
    for (int label = 0; label < labelSizes.length; label++) {
      for (int part : usable) {
        gaps.add(classes + label, part, (weights.floor(2 * labelSizes[label], part) + 1) / 2);
      }
    }
    requireNoOverflow();
  }

  /** A row of a rare trait counts for more, but not so much more that a common one drifts off. */
  static long[] rarity(long[] sizes) {
    long commonest = Arrays.stream(sizes).max().orElse(0);
    return Arrays.stream(sizes)
        .map(size -> BigInteger.valueOf(commonest / size).sqrt().longValue())
        .toArray();
  }

  /** The part of each group. */
  byte[] parts() {
    return parts;
  }

  /** Places the groups of a split with one class. A group's own size does not sway the choice. */
  void fill() {
    Arrays.stream(order).forEach(this::place);
  }

  /** Places the groups of a split with several classes, and searches for a better balance. */
  void balance() {
    // A large group that came late would find no room, and no single move or swap could mend that.
    long large = Arrays.stream(usable).mapToLong(part -> totalGaps[part]).min().orElseThrow() / 4;
    Arrays.stream(order).filter(group -> rowCounts.groupSize(group) > large).forEach(this::place);
    Arrays.stream(order).filter(group -> rowCounts.groupSize(group) <= large).forEach(this::place);
    search();
    tolerance = rowCounts.largestGroup();
    if (excess() > 0) {
      search();
    }
  }

  /** Brings each part but the rest as near to its count as whole groups allow. */
  void matchCounts(int rest) {
    slack = Arrays.binarySearch(usable, rest) >= 0 ? rest : usable[usable.length - 1];
    tolerance = 0;
    boolean changed = true;
    for (int pass = 0; changed && pass < PASSES && excess() > 0; pass++) {
      changed = pass();
    }
    changed = false;
    for (int part : usable) {
      changed |= part != slack && exchange(part);
    }
    for (int pass = 0; changed && pass < PASSES; pass++) {
      changed = pass();
    }
  }

  /** Trades any number of groups with the slack part, where no one move or swap would help. */
  private boolean exchange(int part) {
    IntUnaryOperator sign = group -> partOf(group) == slack ? 1 : partOf(group) == part ? -1 : 0;
    int[] chosen =
        SubsetSum.nearest(
            order.length,
            i -> sign.applyAsInt(order[i]) * rowCounts.groupSize(order[i]),
            totalGaps[part]);
    for (int i : chosen) {
      give(order[i], take(order[i]) == part ? slack : part);
    }
    return chosen.length > 0;
  }

  private static int[] traitsOf(Strata strata, int stratum, int classes) {
    int[] labels = strata.labelsOf(stratum);
    int[] own = new int[labels.length + 1];
    Arrays.setAll(own, i -> i == 0 ? strata.classOf(stratum) : classes + labels[i - 1]);
    return own;
  }

  private void requireNoOverflow() {
    long rows = Arrays.stream(totalGaps).sum();
    long largest = rowCounts.largestGroup();
    int most = Arrays.stream(traits).mapToInt(own -> own.length).max().orElse(1);
    if (largest > 0 && rows > MAX_PRODUCT / most / largest) {
      throw new IllegalArgumentException(
          ("the rows times the largest group must be at most 2^59" + (most > 1 ? " / " + most : ""))
              + (", but were " + rows + " times " + largest));
    }
  }

  private void place(int group) {
    findNeeds(group);
    int best = usable[0];
    for (int part : usable) {
      if (needs[part] > needs[best]
          || (needs[part] == needs[best] && totalGaps[part] > totalGaps[best])) {
        best = part;
      }
    }
    give(group, best);
  }

  // While there is an excess, a move from an overfull part to an underfull one lowers it.
  private void search() {
    boolean changed = true;
    for (int pass = 0; changed && (pass < PASSES || excess() > 0); pass++) {
      changed = pass();
    }
  }

  private boolean pass() {
    int partners =
        Math.min(order.length / 2, Math.max(1, SWAP_EFFORT / Math.max(1, rowCounts.cells())));
    boolean changed = false;
    for (int i = 0; i < order.length; i++) {
      changed |= tryMoves(order[i]);
      for (int j = 1; j <= partners; j++) {
        changed |= trySwap(order[i], order[(i + j) % order.length]);
      }
    }
    return changed;
  }

  /** Once the group is taken out, its needs in all parts hold for each move in turn. */
  private boolean tryMoves(int group) {
    int first = take(group);
    findNeeds(group);
    long size = rowCounts.groupSize(group);
    int best = first;
    for (int part : usable) {
      if (helps(addedExcess(part, size) - addedExcess(best, size), needs[best] - needs[part])) {
        best = part;
      }
    }
    give(group, best);
    return best != first;
  }

  private boolean trySwap(int group, int other) {
    int from = partOf(group);
    int to = partOf(other);
    if (from == to) {
      return false;
    }
    long net = rowCounts.groupSize(group) - rowCounts.groupSize(other);
    long excessChange = addedExcess(to, net) + addedExcess(from, -net);
    if (excessChange > 0) {
      return false;
    }
    boolean helps = helps(excessChange, move(group, to) + move(other, from));
    if (!helps) {
      take(group);
      give(group, from);
      take(other);
      give(other, to);
    }
    return helps;
  }

  private static boolean helps(long excessChange, long costChange) {
    return excessChange < 0 || (excessChange == 0 && costChange < 0);
  }

  /** Returns half the change of the cost. */
  private long move(int group, int to) {
    int from = take(group);
    long change = need(group, from) - need(group, to);
    give(group, to);
    return change;
  }

  /** Giving a group to a part lowers the cost by twice this, less a term that all parts share. */
  private long need(int group, int part) {
    long need = 0;
    for (int cell = rowCounts.firstCell(group); cell != END; cell = rowCounts.nextCell(cell)) {
      for (int trait : traits[rowCounts.stratumOf(cell)]) {
        need += traitWeights[trait] * rowCounts.cellSize(cell) * gaps.get(trait, part);
      }
    }
    return need;
  }

  /** As {@link #need} for each part, but reading the gaps in the order in which they lie. */
  private void findNeeds(int group) {
    Arrays.fill(needs, 0);
    for (int cell = rowCounts.firstCell(group); cell != END; cell = rowCounts.nextCell(cell)) {
      for (int trait : traits[rowCounts.stratumOf(cell)]) {
        gaps.addMultipleTo(needs, trait, traitWeights[trait] * rowCounts.cellSize(cell));
      }
    }
  }

  /** Takes a group out of its part, and returns that part. */
  private int take(int group) {
    adjustGaps(group, partOf(group), 1);
    return partOf(group);
  }

  private void give(int group, int part) {
    parts[group] = (byte) part;
    adjustGaps(group, part, -1);
  }

  private void adjustGaps(int group, int part, int sign) {
    totalGaps[part] += sign * rowCounts.groupSize(group);
    for (int cell = rowCounts.firstCell(group); cell != END; cell = rowCounts.nextCell(cell)) {
      for (int trait : traits[rowCounts.stratumOf(cell)]) {
        gaps.add(trait, part, sign * rowCounts.cellSize(cell));
      }
    }
  }

  private long excess() {
    return Arrays.stream(usable).mapToLong(part -> excess(part, 0)).sum();
  }

  /** By how much the excess would grow if the part got so many more rows. */
  private long addedExcess(int part, long rows) {
    return excess(part, rows) - excess(part, 0);
  }

  private long excess(int part, long moreRows) {
    return part == slack ? 0 : Math.max(0, Math.abs(totalGaps[part] - moreRows) - tolerance);
  }

  private int partOf(int group) {
    return parts[group] & 0xff;
  }
}

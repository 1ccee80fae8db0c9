package dev.lehmer.split.internal;

import dev.lehmer.internal.words.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * "Labels" of docs/seeded-order.md: divides each class's quotas among its sets of labels. Each
 * set's share is rounded at random, and then pairs of roundings are swapped while that brings the
 * labels nearer their shares. No swap changes a quota of a class. Not thread-safe.
 */
final class LabelBalance {
  /** Gaps are held in 64ths of a row. */
  private static final int ROW = 64;

  private static final int PASSES = 10;

  /** About how many partners a pass may try, unless each spare tries only the fewest. */
  private static final int EFFORT = 1 << 22;

  private static final int FEWEST_PARTNERS = 4;

  private final int parts;

  // A line is a stratum's place in the shuffled order. Tables are by line, to be read in sequence.
  private final int[] order;
  private final ClassCounts quotas;
  private final int[][] labels;

  /** For each line and part, whether the quota is below the exact share. */
  private final BitSet roundedDown = new BitSet();

  // A spare is a quota that is rounded up, held as line * parts + part.
  private final int[][] sparesByClass;
  private final int[] cursors;

  private final ClassCounts gaps;
  private final long[] labelWeights;

  /** Rounds at random; {@code order} is the shuffle of the strata, which have these sizes. */
  LabelBalance(
      Strata strata,
      long[] stratumSizes,
      int[] order,
      ClassCounts classQuotas,
      WholeWeights weights,
      Words words) {
    this.order = order;
    labels = Arrays.stream(order).mapToObj(strata::labelsOf).toArray(int[][]::new);
    parts = weights.parts();
    long[] sizes = Arrays.stream(order).mapToLong(stratum -> stratumSizes[stratum]).toArray();
    quotas = new ClassCounts(sizes.length, parts);
    int[][] lines = linesByClass(strata, classQuotas.classes());
    sparesByClass = new int[lines.length][];
    cursors = new int[lines.length];
    for (int type = 0; type < lines.length; type++) {
      WholeWeights own = WholeWeights.ofSizes(classQuotas.ofClass(type));
      Quotas.draw(sizes, lines[type], own, words, quotas);
      sparesByClass[type] = findSpares(lines[type], sizes, own);
    }

    ClassCounts held = quotas.regrouped(strata.labels.labelCount(), line -> labels[line]);
    long[] labelSizes = held.sizes();
    labelWeights = GroupBalance.rarity(labelSizes);
    gaps = new ClassCounts(labelSizes.length, parts);
    for (int label = 0; label < labelSizes.length; label++) {
      for (int part = 0; part < parts; part++) {
        long share = weights.floor(ROW * labelSizes[label], part);
        gaps.add(label, part, ROW * held.get(label, part) - share);
      }
    }
  }

  /** The rows of each stratum in each part. */
  ClassCounts balance() {
    int all = Arrays.stream(sparesByClass).mapToInt(spares -> spares.length).sum();
    int partners = Math.max(FEWEST_PARTNERS, EFFORT / Math.max(1, all));
    boolean changed = true;
    for (int pass = 0; changed && pass < PASSES; pass++) {
      changed = false;
      for (int type = 0; type < sparesByClass.length; type++) {
        for (int i = 0; i < sparesByClass[type].length; i++) {
          changed |= couldHelp(sparesByClass[type][i]) && tryPartners(type, i, partners);
        }
      }
    }
    return quotas.regrouped(order.length, line -> new int[] {order[line]});
  }

  private int[][] linesByClass(Strata strata, int classes) {
    int[] left = new int[classes];
    Arrays.stream(order).forEach(stratum -> left[strata.classOf(stratum)]++);
    int[][] lines = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
    for (int line = 0; line < order.length; line++) {
      int type = strata.classOf(order[line]);
      lines[type][lines[type].length - left[type]--] = line;
    }
    return lines;
  }

  private int[] findSpares(int[] lines, long[] sizes, WholeWeights weights) {
    IntStream.Builder spares = IntStream.builder();
    for (int line : lines) {
      for (int part = 0; part < parts; part++) {
        if (quotas.get(line, part) > weights.floor(sizes[line], part)) {
          spares.add(line * parts + part);
        } else if (weights.remainder(sizes[line], part) > 0) {
          roundedDown.set(line * parts + part);
        }
      }
    }
    return spares.build().toArray();
  }

  /** Whether one of the spare's labels would be better off if it were in another part. */
  private boolean couldHelp(int spare) {
    for (int label : labels[spare / parts]) {
      long gap = gaps.get(label, spare % parts);
      for (int part = 0; part < parts; part++) {
        if (gap - gaps.get(label, part) > ROW) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean tryPartners(int type, int i, int partners) {
    int[] spares = sparesByClass[type];
    int line = spares[i] / parts;
    int from = spares[i] % parts;
    for (int left = Math.min(partners, spares.length); left > 0; left--) {
      int j = cursors[type];
      cursors[type] = j + 1 == spares.length ? 0 : j + 1;
      int other = spares[j] / parts;
      int to = spares[j] % parts;
      if (roundedDown.get(line * parts + to)
          && roundedDown.get(other * parts + from)
          && costChange(labels[line], labels[other], from, to) < 0) {
        spares[i] = move(line, from, to);
        spares[j] = move(other, to, from);
        return true;
      }
    }
    return false;
  }

  /** The change of the cost, over 2 * ROW. A label that both goes and comes changes nothing. */
  private long costChange(int[] going, int[] coming, int from, int to) {
    long change = 0;
    for (int g = 0, c = 0; g < going.length || c < coming.length; ) {
      if (c == coming.length || (g < going.length && going[g] < coming[c])) {
        change += costChange(going[g++], from, to);
      } else if (g == going.length || coming[c] < going[g]) {
        change += costChange(coming[c++], to, from);
      } else {
        g++;
        c++;
      }
    }
    return change;
  }

  private long costChange(int label, int from, int to) {
    return labelWeights[label] * (gaps.get(label, to) - gaps.get(label, from) + ROW);
  }

  /** Returns the spare in its new part. */
  private int move(int line, int from, int to) {
    quotas.add(line, from, -1);
    quotas.add(line, to, 1);
    roundedDown.set(line * parts + from);
    roundedDown.set(line * parts + to, false);
    for (int label : labels[line]) {
      gaps.add(label, from, -ROW);
      gaps.add(label, to, ROW);
    }
    return line * parts + to;
  }
}

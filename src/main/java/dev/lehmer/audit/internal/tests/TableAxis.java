package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Pools;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** One side of a table: positions or items, in at most 256 bins. */
final class TableAxis {
  /** Up to this size, each item and position has a bin of its own. */
  static final int MOST_BINS = 256;

  /** Puts the cells from first to last in words. */
  interface Words {
    String of(int first, int last);
  }

  final int cells;
  final Pools bins;

  /** For each bin, its positions, or its items with all their copies. */
  final int[] sizes;

  private final Words words;

  private TableAxis(int cells, Pools bins, double[] sizes, Words words) {
    this.cells = cells;
    this.bins = bins;
    this.sizes = Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    this.words = words;
  }

  static TableAxis ofRanges(int cells, IntUnaryOperator copies, Words words) {
    Pools bins = Pools.even(cells, MOST_BINS);
    return new TableAxis(cells, bins, bins.sum(copies::applyAsInt), words);
  }

  /** Ranges cannot see a bias in the low bits. */
  static TableAxis ofResidues(int cells, int modulus, IntUnaryOperator copies, Words words) {
    double[] sizes = new double[Math.min(cells, modulus)];
    for (int cell = 0; cell < cells; cell++) {
      sizes[cell % modulus] += copies.applyAsInt(cell);
    }
    String later = cells > modulus ? " or a multiple of " + modulus + " later" : "";
    return new TableAxis(
        cells,
        Pools.even(sizes.length, sizes.length),
        sizes,
        (first, last) -> words.of(first, last) + later);
  }

  int size() {
    return sizes.length;
  }

  int total() {
    return Arrays.stream(sizes).sum();
  }

  int smallest() {
    return Arrays.stream(sizes).min().orElseThrow();
  }

  boolean isBinned() {
    return size() < cells;
  }

  String describe(int bin) {
    return describe(bin, bin);
  }

  String describe(int firstBin, int lastBin) {
    return words.of(bins.first(firstBin), bins.last(lastBin));
  }

  /** The bins repeat if they do not reach the last cell, as residues do. */
  byte[] binOfEachCell() {
    byte[] period = bins.poolOfEachCell();
    byte[] binOf = new byte[cells];
    for (int start = 0; start < cells; start += period.length) {
      System.arraycopy(period, 0, binOf, start, Math.min(period.length, cells - start));
    }
    return binOf;
  }

  /** With neighbouring bins joined, so that at most so many are left. */
  TableAxis merged(int most) {
    Pools joining = Pools.even(size(), most);
    int count = joining.size();
    Pools joined =
        Pools.startingAt(
            count,
            bin -> bin == count ? bins.last(size() - 1) + 1 : bins.first(joining.first(bin)));
    return new TableAxis(cells, joined, joining.sum(bin -> sizes[bin]), words);
  }
}

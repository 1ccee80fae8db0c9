package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.ChiSquare;
import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.models.CycleModel;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.outcomes.Plot;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.Optional;

/**
 * A finished table of positions against items, whose bins need not be equal, and its tests. If the
 * positions hold fewer than all items, the rest are in one more row, which is not stored.
 */
final class PositionTable {
  private static final int LEAST_BINS = 3;

  /**
   * A small table is more skewed than independent cells. Damping by this over the sum of all cells
   * covers the worst case, 30 cycles of 4 items, down to p = 1e-10, as the sum over all its
   * outcomes shows.
   */
  private static final double DAMPING = 20;

  /**
   * How a fair sample fills the table.
   *
   * @param verb what an item does in a position
   * @param movesEveryItem whether the diagonal is ruled out
   * @param itemsInSwaps if so, the mean number of i with both i → j and j → i
   */
  record Rule(String verb, boolean movesEveryItem, double itemsInSwaps) {
    static Rule of(Model model) {
      double itemsInSwaps = model instanceof CycleModel cycles ? cycles.meanItemsInSwaps() : 0;
      return new Rule("lands", model.kind().movesEveryItem(), itemsInSwaps);
    }
  }

  final TableAxis rows;
  final TableAxis columns;
  private final Rule rule;
  private final long[] counts;
  private final long samples;
  private final int n;
  private final int unseen;

  PositionTable(TableAxis rows, TableAxis columns, Rule rule, long[] counts, long samples) {
    this.rows = rows;
    this.columns = columns;
    this.rule = rule;
    this.counts = counts;
    this.samples = samples;
    n = columns.total();
    unseen = n - rows.total();
  }

  long observed(int row, int column) {
    return counts[row * columns.size() + column];
  }

  double expected(int row, int column) {
    return expectedInBlock(
        rows.sizes[row], columns.sizes[column] - (rule.movesEveryItem() && row == column ? 1 : 0));
  }

  private double expectedInBlock(int positions, int items) {
    return (double) samples * positions * items / (rule.movesEveryItem() ? n - 1 : n);
  }

  /** This table with neighbouring bins joined, so that at most so many are left. */
  PositionTable merged(int mostRows, int mostColumns) {
    if (mostRows >= rows.size() && mostColumns >= columns.size()) {
      return this;
    }
    byte[] rowOf = Pools.even(rows.size(), mostRows).poolOfEachCell();
    byte[] columnOf = Pools.even(columns.size(), mostColumns).poolOfEachCell();
    TableAxis fewerRows = rows.merged(mostRows);
    TableAxis fewerColumns = columns.merged(mostColumns);
    long[] joined = new long[fewerRows.size() * fewerColumns.size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        joined[(rowOf[row] & 0xff) * fewerColumns.size() + (columnOf[column] & 0xff)] +=
            observed(row, column);
      }
    }
    return new PositionTable(fewerRows, fewerColumns, rule, joined, samples);
  }

  /** The finest merging of this table that has no sparse cell, if there is one. */
  PositionTable dense() {
    int bins = Math.max(rows.size(), columns.size());
    while (bins > LEAST_BINS && isSparse(rows.merged(bins), columns.merged(bins))) {
      bins--;
    }
    return merged(bins, bins);
  }

  private boolean isSparse(TableAxis positions, TableAxis items) {
    int fewestPositions = Math.min(positions.smallest(), unseen == 0 ? n : unseen);
    int fewestItems = items.smallest() - (rule.movesEveryItem() && items.smallest() > 1 ? 1 : 0);
    return expectedInBlock(fewestPositions, fewestItems) < ChiSquare.LEAST_EXPECTED;
  }

  /** The chi-square test, unless a cell is sparse or the table has too few outcomes for a curve. */
  Optional<Outcome> test(Check check) {
    if (isSparse(rows, columns)) {
      return Optional.empty();
    }
    ChiSquare sum = new ChiSquare(DAMPING / samples / n);
    long degrees = (rows.size() - (unseen == 0 ? 1L : 0)) * (columns.size() - 1);
    double[] notDrawn = new double[columns.size()];
    Arrays.setAll(notDrawn, column -> (double) samples * columns.sizes[column]);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        double expected = expected(row, column);
        if (expected == 0) {
          degrees--;
        } else {
          sum.add((double) observed(row, column), expected);
          notDrawn[column] -= (double) observed(row, column);
        }
      }
    }
    for (int column = 0; unseen > 0 && column < columns.size(); column++) {
      sum.add(notDrawn[column], expectedInBlock(unseen, columns.sizes[column]));
    }
    if (degrees < 2) {
      return Optional.empty();
    }
    double statistic = rescaled(sum.pearson());
    return Optional.of(
        new Outcome(
            check,
            statistic,
            degrees,
            sum.logP(statistic, degrees),
            () -> describe(mostSurprisingCell()),
            null));
  }

  /**
   * The cells of one sample are not independent. That only scales Pearson's sum by n/(n-1), unless
   * the diagonal is ruled out. Then, with t items in swaps, the antisymmetric part of the table has
   * (n-t)/(n-2) times the variance, and the symmetric part 1 + t(n-1)/(n(n-3)) times. All of this
   * holds exactly for any bins.
   */
  private double rescaled(double pearson) {
    if (!rule.movesEveryItem()) {
      return pearson - pearson / n;
    }
    double antisymmetric = 0;
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < i; j++) {
        double gap = (double) (observed(i, j) - observed(j, i));
        antisymmetric += gap * gap / 2 / expected(i, j);
      }
    }
    double t = rule.itemsInSwaps();
    return antisymmetric * (n - 2) / (n - t)
        + (pearson - antisymmetric) / (1 + t * (n - 1) / n / (n - 3));
  }

  /** The exact test of single cells: a sum over thousands of them drowns one that is wrong. */
  Optional<Outcome> testWorstCell(Check check) {
    // Only a row of one position makes a cell binomial.
    if (rows.total() > rows.size() || columns.isBinned() || n <= LEAST_BINS || samples == 0) {
      return Optional.empty();
    }
    int cells = counts.length - (rule.movesEveryItem() ? n : 0);
    return Optional.of(
        WorstCount.test(
            check, counts, samples, cell -> expectedIn(cell) / samples, cells, this::describe));
  }

  /** The items of the first row, observed against expected. */
  Plot plot(ItemNames items) {
    double[] observed = new double[columns.size()];
    double[] expected = new double[columns.size()];
    Arrays.setAll(observed, column -> observed(0, column));
    Arrays.setAll(expected, column -> expected(0, column));
    return Plot.of(observed, expected, (first, last) -> items.name(columns.bins.first(first)));
  }

  HeatMap heatMap(ItemNames items) {
    PositionTable shown = merged(HeatMap.MOST_BINS, HeatMap.MOST_BINS);
    return new HeatMap(
        items,
        shown.columns.bins,
        shown.rows.size(),
        row -> isOnlyDrawn() ? "in a sample" : shown.rows.describe(row),
        row -> isOnlyDrawn() ? "any" : items.position(shown.rows.bins.first(row)),
        (row, column) ->
            new HeatMap.Cell((double) shown.observed(row, column), shown.expected(row, column)));
  }

  /** Whether the table tells only which items were drawn. */
  boolean isOnlyDrawn() {
    return rows.size() == 1;
  }

  private double expectedIn(int cell) {
    return expected(cell / columns.size(), cell % columns.size());
  }

  private int mostSurprisingCell() {
    int worst = 0;
    double most = -1;
    for (int cell = 0; cell < counts.length; cell++) {
      double expected = expectedIn(cell);
      double surprise = expected == 0 ? -1 : ChiSquare.deviance((double) counts[cell], expected);
      if (surprise > most) {
        most = surprise;
        worst = cell;
      }
    }
    return worst;
  }

  private String describe(int cell) {
    return Phrases.howOften(
        columns.describe(cell % columns.size()),
        isOnlyDrawn() ? "comes up" : rule.verb(),
        isOnlyDrawn() ? "" : rows.describe(cell / columns.size()),
        (double) counts[cell],
        expectedIn(cell));
  }
}

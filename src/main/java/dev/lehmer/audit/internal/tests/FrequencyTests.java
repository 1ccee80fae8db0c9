package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.WeightedModel;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.Weights;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * How often each item is a weighted choice, or the first of a weighted order. The cells are the
 * items that have weight, lightest first, so that the chi-square test pools rare items with each
 * other. The other two tests are exact however rare an item is.
 */
final class FrequencyTests extends Tally<int[]> {
  private static final int EIGHTHS = 8;

  private final ItemNames items;
  private final Weights weights;
  private final String place;
  private final int[] itemOfCell;
  private final int[] cellOfItem;

  FrequencyTests(WeightedModel model) {
    super(Check.WEIGHTS, model.lightestFirst.length);
    items = model.items;
    weights = model.weights;
    place = model.length() == 1 ? "" : "first";
    itemOfCell = model.lightestFirst;
    cellOfItem = new int[items.size()];
    for (int cell = 0; cell < itemOfCell.length; cell++) {
      cellOfItem[itemOfCell[cell]] = cell;
    }
  }

  @Override
  public void add(int[] sample) {
    counts[cellOfItem[sample[0]]]++;
  }

  @Override
  public Stream<Outcome> outcomes() {
    int n = counts.length;
    long total = total();
    Outcome worst = Outcome.worstOf(n, cell -> test(Check.WORST_WEIGHT, cell, cell, total));
    if (n < EIGHTHS) {
      return Stream.concat(super.outcomes(), Stream.of(worst));
    }
    Outcome light =
        Outcome.worstOf(
            EIGHTHS - 1, cut -> test(Check.LIGHT_ITEMS, 0, (cut + 1) * n / EIGHTHS - 1, total));
    return Stream.concat(super.outcomes(), Stream.of(worst, light));
  }

  private Outcome test(Check exact, int first, int last, long total) {
    long seen = Arrays.stream(counts, first, last + 1).sum();
    double chance = Arrays.stream(itemOfCell, first, last + 1).mapToDouble(weights::chance).sum();
    return Outcome.ofCount(
        exact,
        seen,
        Tails.binomial(seen, total, chance),
        () -> finding(first, last, (double) seen, total * chance));
  }

  @Override
  double[] probabilities() {
    return Arrays.stream(itemOfCell).mapToDouble(weights::chance).toArray();
  }

  @Override
  String label(int cell) {
    return items.name(itemOfCell[cell]);
  }

  @Override
  String event(int first, int last) {
    if (first == last) {
      return "item " + items.quoted(itemOfCell[first]);
    }
    return "one of "
        + Phrases.count(last - first + 1, "item")
        + " that weigh at most "
        + Phrases.digits(weights.of(itemOfCell[last]), 6)
        + ", such as "
        + items.quoted(itemOfCell[last])
        + ",";
  }

  @Override
  String finding(int first, int last, double seen, double expected) {
    return Phrases.howOften(
        event(first, last), place.isEmpty() ? "comes up" : "comes", place, seen, expected);
  }

  HeatMap heatMap() {
    Pools rows = Pools.even(items.size(), HeatMap.MOST_BINS);
    long total = total();
    double[] seen = rows.sum(item -> weights.of(item) == 0 ? 0 : counts[cellOfItem[item]]);
    double[] expected = rows.sum(item -> weights.of(item) == 0 ? 0 : total * weights.chance(item));
    return new HeatMap(
        items,
        rows,
        1,
        column -> place.isEmpty() ? "drawn" : place,
        column -> place.isEmpty() ? "any" : place,
        (column, row) -> new HeatMap.Cell(seen[row], expected[row]));
  }
}

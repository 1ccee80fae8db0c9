package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.ChiSquare;
import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Tests whether two shuffles have one distribution. That may be any distribution, so nothing is
 * known about how the parts of a sample are related: each tally takes one observation from each.
 */
public final class TwoSampleBattery {
  /** The tallies of one of the two shuffles. */
  private static final class Side {
    private final OrderCounts sample;
    private final List<Tally<OrderCounts>> tallies;
    private final List<ProbeTally> probes;

    Side(ItemNames items) {
      int n = items.size();
      sample = new OrderCounts(n);
      tallies = new ArrayList<>(OrderTests.perSampleTallies(n, items));
      if (n > PatternTally.BLOCK) {
        tallies.add(new PatternTally(Check.POSITION_PATTERNS, 1));
        tallies.add(new PatternTally(Check.ITEM_PATTERNS, 1));
      }
      probes = ProbeTally.spreadOver(items);
    }

    void add(int[] images) {
      sample.load(images);
      tallies.forEach(tally -> tally.add(sample));
      probes.forEach(probe -> probe.add(sample));
    }
  }

  private final ItemNames items;
  private final Side first;
  private final Side second;

  public TwoSampleBattery(ItemNames items) {
    this.items = items;
    first = new Side(items);
    second = new Side(items);
  }

  public void addToFirst(int[] images) {
    first.add(images);
  }

  public void addToSecond(int[] images) {
    second.add(images);
  }

  private double shareOfFirst() {
    return (double) first.sample.number / (first.sample.number + second.sample.number);
  }

  public List<Long> samples() {
    return List.of(first.sample.number, second.sample.number);
  }

  /** Each sample gives one observation, however large it is. */
  public long samplesNeeded() {
    int n = Math.min(items.size(), 100);
    return Battery.samplesNeeded(NullDistributions.falling(n, n), n);
  }

  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    outcomes.add(
        Outcome.worstOf(first.probes.size(), i -> test(first.probes.get(i), second.probes.get(i))));
    for (int i = 0; i < first.tallies.size(); i++) {
      outcomes.add(test(first.tallies.get(i), second.tallies.get(i)));
    }
    return outcomes;
  }

  /** The test of homogeneity. Pooling looks only at the sums of both, and so does not bias it. */
  private Outcome test(Tally<?> one, Tally<?> other) {
    double[] both = new double[one.counts.length];
    Arrays.setAll(both, cell -> one.counts[cell] + other.counts[cell]);
    Pools pools =
        Pools.of(both, ChiSquare.LEAST_EXPECTED / Math.min(shareOfFirst(), 1 - shareOfFirst()));
    double[] sums = pools.sum(cell -> both[cell]);
    double[] seen = pools.sum(cell -> one.counts[cell]);
    double[] due = pools.sum(cell -> both[cell] * shareOfFirst());
    int degrees = pools.size() - 1;
    ChiSquare sum = new ChiSquare();
    for (int pool = 0; pool < pools.size(); pool++) {
      double count = degrees == 1 ? ChiSquare.yates(seen[pool], due[pool]) : seen[pool];
      sum.add(count, due[pool]);
      sum.add(Math.max(0, sums[pool] - count), sums[pool] - due[pool]);
    }
    int worst = Tally.mostSurprising(seen, due);
    Supplier<String> finding =
        () ->
            one.event(pools.first(worst), pools.last(worst))
                + " comes up in "
                + Phrases.percent(seen[worst] / first.sample.number)
                + " of the first shuffle's samples, and in "
                + Phrases.percent((sums[worst] - seen[worst]) / second.sample.number)
                + " of the second's";
    double statistic = degrees == 0 ? 0 : sum.pearson();
    double logP = degrees == 0 ? 0 : sum.logP(statistic, degrees);
    return new Outcome(one.check, statistic, degrees, logP, finding, one.plot(pools, seen, due));
  }

  public HeatMap heatMap() {
    List<ProbeTally> probes = first.probes;
    return new HeatMap(
        items,
        probes.get(0).bins,
        probes.size(),
        column -> "in position " + items.position(probes.get(column).position),
        column -> items.position(probes.get(column).position),
        (column, row) -> {
          double seen = (double) probes.get(column).counts[row];
          return new HeatMap.Cell(
              seen, (seen + second.probes.get(column).counts[row]) * shareOfFirst());
        });
  }
}

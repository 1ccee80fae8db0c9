package dev.lehmer.audit.internal.models;

import dev.lehmer.audit.internal.maths.SumTree;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.Weights;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Items drawn one by one in proportion to weight, with those of weight 0 last and in uniform order.
 * A single choice is the first step of that.
 *
 * <p>At each step the items left cut [0, 1) into cells by weight. A random point in the cell of the
 * item drawn is uniform if the draw is fair. The same point picks an item among equal cells, which
 * gives a sample with the weights {@link #evenedOut}.
 */
public final class WeightedModel extends Model {
  public final Weights weights;

  /** The items that have weight. */
  public final int[] lightestFirst;

  private final SumTree withWeight;
  private final SumTree weightless;
  private final SumTree notYetPicked;
  private final int[] evenedOut;
  private int drawnTooSoon;

  WeightedModel(Hypothesis hypothesis, ItemNames items, Weights weights) {
    super(hypothesis, items);
    this.weights = weights;
    lightestFirst = weights.lightestFirst();
    withWeight = new SumTree(items.size(), weights::scaled);
    weightless = new SumTree(items.size(), item -> weights.of(item) == 0 ? 1 : 0);
    notYetPicked = new SumTree(items.size(), item -> 1);
    evenedOut = new int[length()];
  }

  @Override
  public boolean load(int[] sample) {
    for (int step = 0; step < Math.min(sample.length, lightestFirst.length); step++) {
      if (weights.of(sample[step]) == 0) {
        drawnTooSoon = sample[step];
        return false;
      }
    }
    if (sample.length > 1) {
      evenOut(sample);
    }
    return true;
  }

  private void evenOut(int[] sample) {
    UniformRandomProvider filler = filler(sample);
    for (int step = 0; step < sample.length; step++) {
      int item = sample[step];
      SumTree left = step < lightestFirst.length ? withWeight : weightless;
      double point =
          left.sumBefore(item) / left.total()
              + filler.nextDouble() * (left.get(item) / left.total());
      int cells = items.size() - step;
      evenedOut[step] = notYetPicked.indexPast(Math.min(cells - 1, (int) (point * cells)));
      notYetPicked.set(evenedOut[step], 0);
      left.set(item, 0);
    }
    for (int step = 0; step < sample.length; step++) {
      notYetPicked.set(evenedOut[step], 1);
      if (step < lightestFirst.length) {
        withWeight.set(sample[step], weights.scaled(sample[step]));
      } else {
        weightless.set(sample[step], 1);
      }
    }
  }

  /** A sample of the same length, at least 2, that is uniform if the loaded one is fair. */
  public int[] evenedOut() {
    return evenedOut;
  }

  /** The item of weight 0 for which {@link #load} last refused a sample. */
  public int drawnTooSoon() {
    return drawnTooSoon;
  }

  /**
   * Whether the weights might fit the samples better if they were given to other items. They cannot
   * if the samples are single draws, and no item was drawn more often than a heavier one.
   */
  public boolean mightFitInAnotherOrder(SampleHistory history) {
    if (length() > 1 || history.impossible() > 0) {
      return true;
    }
    Comparator<Integer> rarestFirst = Comparator.comparingLong(history.selections()::drawn);
    double[] byFrequency =
        IntStream.range(0, items.size())
            .boxed()
            .sorted(rarestFirst.thenComparingDouble(weights::of))
            .mapToDouble(weights::of)
            .toArray();
    return IntStream.range(1, byFrequency.length)
        .anyMatch(i -> byFrequency[i - 1] > byFrequency[i]);
  }

  // One over the chance of the likeliest sample, which takes the heaviest items first.
  @Override
  double logMembers() {
    double log = 0;
    double left = 0;
    for (int rank = 0; rank < lightestFirst.length; rank++) {
      double weight = weights.scaled(lightestFirst[rank]);
      left += weight;
      log += lightestFirst.length - rank <= length() ? Math.log(left / weight) : 0;
    }
    return log;
  }
}

package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.WeightedModel;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of two items a weighted order draws first. At whatever step that is decided, the odds are
 * those of their weights. So the count is binomial among the samples that hold either item.
 */
final class WeightedPairs implements Detector<int[]> {
  /** The cost grows with the square of this. */
  private static final int MOST_ITEMS = 64;

  private final WeightedModel model;

  /** The items that are watched, evenly spread from the lightest to the heaviest. */
  private final int[] watched;

  /** For each item, its index in {@link #watched}, or -1. */
  private final int[] indexOf;

  private final long[] timesDrawn;

  /** At [a][b], the samples in which a is drawn after b. */
  private final long[][] timesAfter;

  private final int[] drawn;

  /** At least two items must have weight. */
  WeightedPairs(WeightedModel model) {
    this.model = model;
    int[] all = model.lightestFirst;
    int n = Math.min(all.length, MOST_ITEMS);
    watched = IntStream.range(0, n).map(i -> all[i * (all.length - 1) / (n - 1)]).toArray();
    indexOf = new int[model.items.size()];
    Arrays.fill(indexOf, -1);
    for (int i = 0; i < n; i++) {
      indexOf[watched[i]] = i;
    }
    timesDrawn = new long[n];
    timesAfter = new long[n][n];
    drawn = new int[n];
  }

  @Override
  public void add(int[] sample) {
    int count = 0;
    for (int item : sample) {
      int index = indexOf[item];
      if (index >= 0) {
        timesDrawn[index]++;
        for (int earlier = 0; earlier < count; earlier++) {
          timesAfter[index][drawn[earlier]]++;
        }
        drawn[count++] = index;
      }
    }
  }

  @Override
  public Stream<Outcome> outcomes() {
    List<Outcome> pairs = new ArrayList<>();
    for (int heavy = 1; heavy < watched.length; heavy++) {
      for (int light = 0; light < heavy; light++) {
        pairs.add(test(light, heavy));
      }
    }
    return Stream.of(Outcome.worstOf(Check.WEIGHTED_PAIRS, pairs));
  }

  private Outcome test(int light, int heavy) {
    long wins = timesDrawn[light] - timesAfter[light][heavy];
    long trials = wins + timesDrawn[heavy] - timesAfter[heavy][light];
    double chance = model.weights.chanceBefore(watched[light], watched[heavy]);
    return Outcome.ofCount(
        Check.WEIGHTED_PAIRS,
        wins,
        Tails.binomial(wins, trials, chance),
        () ->
            Phrases.howOften(
                "item " + model.items.quoted(watched[light]),
                "comes",
                "before item " + model.items.quoted(watched[heavy]),
                (double) wins,
                trials * chance));
  }
}

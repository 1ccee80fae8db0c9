package dev.lehmer.family.internal.apart;

import dev.lehmer.family.internal.apart.Weave.Shape;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.Words;
import java.util.Arrays;

/**
 * At most so many of a kind stand in a row. Such an order is a line of runs in which no run is
 * followed by one of its own kind.
 */
final class MaxRunRule implements KindsApartDraw.Rule {
  // Longer runs need counts. The first two limits are part of the seeded result.
  private static final long MOST_PREFERRED = 5_000_000;
  private static final long MOST_CUTS = 25_000_000;

  // Beyond the preferred, these admit attempts of up to about five seconds each.
  private static final long MOST_COUNTED = 100_000_000;
  private static final long MOST_ESTIMATED = 30_000_000;

  private final Grouping grouping;
  private final int n;
  private final int most;

  MaxRunRule(Grouping grouping, int most) {
    this.grouping = grouping;
    this.most = most;
    n = grouping.itemCount();
  }

  @Override
  public boolean allows(int[] order) {
    return grouping.firstLongRun(order, most) < 0;
  }

  /** A fault is a stretch of {@code most + 1} places that one kind fills. */
  @Override
  public double faults(int size) {
    double faults = size;
    for (int i = 1; i <= most && faults > 0; i++) {
      faults = faults * (size - i) / (n - i + 1);
    }
    return faults;
  }

  @Override
  public boolean prefersWeave(CrowdedKinds kinds) {
    return most == 1
        ? kinds.work() <= KindsApartDraw.MOST_WOVEN
        : kinds.work() <= MOST_PREFERRED && hasFewCuts(kinds);
  }

  @Override
  public boolean canWeave(CrowdedKinds kinds) {
    return prefersWeave(kinds)
        || (most > 1
            && kinds.work() <= MOST_COUNTED
            && hasFewCuts(kinds)
            && RunLengths.work(n, kinds.sizes, most) <= MOST_ESTIMATED);
  }

  @Override
  public KindsApartDraw.Attempt weaving(CrowdedKinds kinds) {
    if (most > 1) {
      RunLengths lengths = new RunLengths(n, kinds.sizes, most);
      return (engine, words) -> weaveRuns(kinds, lengths.draw(words), engine, words);
    }
    Weave weave = new Weave(Shape.LINE, kinds.loose, kinds.sizes);
    int[] starts = PermutationArrays.identity(n + 1);
    return (engine, words) -> spell(weave.draw(engine, words), starts, kinds.items);
  }

  @Override
  public String refusal(CrowdedKinds kinds) {
    return kinds.tooHard("put at most " + most + " alike in a row among")
        + ("; runs of up to " + easyRunLength() + " would work, and so would ")
        + (most == 1 ? "any 30000 items" : "any 2200 items");
  }

  private boolean hasFewCuts(CrowdedKinds kinds) {
    return (long) kinds.largest() * RunLengths.choices(n, kinds.largest(), most) <= MOST_CUTS;
  }

  /** The shortest limit on runs that a plain shuffle often keeps. */
  private int easyRunLength() {
    int[] sizes = grouping.sizes();
    int hard = most;
    int easy = grouping.largest();
    while (easy - hard > 1) {
      MaxRunRule middle = new MaxRunRule(grouping, (hard + easy) >>> 1);
      if (Arrays.stream(sizes).mapToDouble(middle::faults).sum() < CrowdedKinds.FEW_FAULTS) {
        easy = middle.most;
      } else {
        hard = middle.most;
      }
    }
    return easy;
  }

  private int[] weaveRuns(CrowdedKinds kinds, int[][] lengths, Engine engine, Words words) {
    int[] items = kinds.items.clone();
    int[] starts = PermutationArrays.identity(n + 1);
    int unit = kinds.loose;
    for (int[] ofKind : lengths) {
      int first = starts[unit];
      for (int length : ofKind) {
        starts[unit + 1] = starts[unit] + length;
        unit++;
      }
      engine.shuffle(words, ArrayLoops.INTS, items, first, starts[unit]);
    }
    int[] runs = Arrays.stream(lengths).mapToInt(ofKind -> ofKind.length).toArray();
    return spell(new Weave(Shape.LINE, kinds.loose, runs).draw(engine, words), starts, items);
  }

  /** The items along a line, whose unit u is {@code items[starts[u], starts[u+1])}. */
  private int[] spell(int[] successors, int[] starts, int[] items) {
    int[] order = new int[n];
    for (int unit = successors[successors.length - 1], at = 0; at < n; unit = successors[unit]) {
      for (int i = starts[unit]; i < starts[unit + 1]; i++) {
        order[at++] = items[i];
      }
    }
    return order;
  }
}

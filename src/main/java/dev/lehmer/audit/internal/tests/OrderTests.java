package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.tests.CountTally.Scale;
import java.util.List;

/** The tests of a uniform permutation, chosen to fit its size. */
final class OrderTests extends DetectorGroup<OrderCounts> {
  private static final int SMALL_COUNTS = 16;
  private static final int CYCLE_COUNTS = 48;

  /** The model's order must have at least 2 items. */
  OrderTests(Model model) {
    super(model.orderContext());
    int n = model.order().length;
    ItemNames items = model.orderItems();
    perSampleTallies(n, items).forEach(this::watch);
    watch(successiveMatches(n));
    if (n >= 3) {
      watch(new StepTally(n, n), sample -> sample.images);
    }
    if (n > PatternTally.BLOCK) {
      watch(new PatternTally(Check.POSITION_PATTERNS, n / PatternTally.BLOCK));
      watch(new PatternTally(Check.ITEM_PATTERNS, n / PatternTally.BLOCK));
      watch(new Precedence(n, items));
    }
  }

  /** The tallies that take one observation from each sample alone. */
  static List<Tally<OrderCounts>> perSampleTallies(int n, ItemNames items) {
    return n == 2
        ? List.of(new RankTally(n, items))
        : List.of(
            new RankTally(n, items),
            neighbours(n),
            fixedPoints(n),
            cycles(n),
            new ParityTally(),
            inversions(n));
  }

  private static Tally<OrderCounts> fixedPoints(int n) {
    Scale scale = Scale.upTo(0, n, SMALL_COUNTS);
    return new CountTally<>(
        Check.FIXED_POINTS,
        scale,
        "item",
        " left in place",
        sample -> sample.fixedPoints,
        () -> NullDistributions.fixedPoints(n, scale.cells()));
  }

  private static Tally<OrderCounts> neighbours(int n) {
    Scale scale = Scale.upTo(0, n - 1, SMALL_COUNTS);
    return new CountTally<>(
        Check.NEIGHBOURS,
        scale,
        "pair",
        " of neighbours still together",
        sample -> sample.neighbours,
        () -> NullDistributions.neighbours(n, scale.cells()));
  }

  private static Tally<OrderCounts> cycles(int n) {
    Scale scale = Scale.upTo(1, n, CYCLE_COUNTS);
    return new CountTally<>(
        Check.CYCLES,
        scale,
        "cycle",
        "",
        sample -> sample.cycles,
        () -> NullDistributions.cycles(n, scale.cells()));
  }

  private static Tally<OrderCounts> inversions(int n) {
    long largest = n * (n - 1L) / 2;
    Scale scale = Scale.around(largest / 2, NullDistributions.varianceOfInversions(n), 0, largest);
    return new CountTally<>(
        Check.INVERSIONS,
        scale,
        "pair",
        " out of order",
        sample -> sample.inversions,
        () -> NullDistributions.inversions(n, scale.start(), scale.width(), scale.cells()));
  }

  /**
   * Matches are the fixed points of the step from one sample to the next, and under uniformity
   * those steps are themselves independent and uniform.
   */
  static Tally<OrderCounts> successiveMatches(int n) {
    Scale scale = Scale.upTo(0, n, SMALL_COUNTS);
    return new CountTally<>(
        Check.SUCCESSIVE_MATCHES,
        scale,
        "item",
        " placed as in the sample before",
        sample -> sample.number == 1 ? CountTally.NO_COUNT : sample.matchesWithPrevious,
        () -> NullDistributions.fixedPoints(n, scale.cells()));
  }
}

package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The exact test of the highest and the lowest of many binomial counts. */
final class WorstCount {
  private WorstCount() {}

  /**
   * Tests the two extreme counts, and corrects for all.
   *
   * @param chance of each count in one trial; 0 for an entry that is no count
   * @param cells how many entries are counts
   */
  static Outcome test(
      Check check,
      long[] counts,
      long trials,
      IntToDoubleFunction chance,
      double cells,
      IntFunction<String> finding) {
    int lowest = 0;
    int highest = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < counts.length; cell++) {
      double p = chance.applyAsDouble(cell);
      if (p > 0) {
        double gap = counts[cell] - trials * p;
        double signedSquare = gap * Math.abs(gap) / (p * (1 - p));
        lowest = signedSquare < least ? cell : lowest;
        highest = signedSquare > most ? cell : highest;
        least = Math.min(least, signedSquare);
        most = Math.max(most, signedSquare);
      }
    }
    double low = Tails.binomial(counts[lowest], trials, chance.applyAsDouble(lowest));
    double high = Tails.binomial(counts[highest], trials, chance.applyAsDouble(highest));
    int worst = low < high ? lowest : highest;
    double logP = Tails.smallestOf(cells, Math.min(low, high));
    return Outcome.ofCount(check, counts[worst], logP, () -> finding.apply(worst));
  }
}

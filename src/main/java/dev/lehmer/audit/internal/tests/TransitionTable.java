package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.ChiSquare;
import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.internal.text.Phrases;
import java.util.stream.IntStream;

/** How often a draw from one bin of items follows a draw from another, and tests of that. */
final class TransitionTable {
  private final TableAxis axis;
  private final byte[] binOf;
  private final double[] timesDrawn;

  /** At [a][b], how often bin a is followed by bin b. */
  private final long[][] timesFollowed;

  private long draws;
  private int previous;

  TransitionTable(TableAxis axis) {
    this.axis = axis;
    binOf = axis.binOfEachCell();
    timesDrawn = new double[axis.size()];
    timesFollowed = new long[axis.size()][axis.size()];
  }

  void add(int item) {
    int bin = binOf[item] & 0xff;
    timesFollowed[previous][bin] += draws++ > 0 ? 1 : 0;
    timesDrawn[bin]++;
    previous = bin;
  }

  /** The chi-square test of independence, with neighbouring bins pooled until no cell is sparse. */
  Outcome test(Check check) {
    Pools pools = Pools.of(timesDrawn, Math.sqrt(ChiSquare.LEAST_EXPECTED * draws));
    double[] sizes = pools.sum(bin -> timesDrawn[bin]);
    int n = pools.size();
    double[] seen = new double[n * n];
    byte[] poolOf = pools.poolOfEachCell();
    for (int a = 0; a < axis.size(); a++) {
      for (int b = 0; b < axis.size(); b++) {
        seen[(poolOf[a] & 0xff) * n + (poolOf[b] & 0xff)] += (double) timesFollowed[a][b];
      }
    }
    double[] due = IntStream.range(0, n * n).mapToDouble(c -> due(sizes, c / n, c % n)).toArray();
    ChiSquare sum = new ChiSquare();
    for (int cell = 0; cell < seen.length; cell++) {
      sum.add(n == 2 ? ChiSquare.yates(seen[cell], due[cell]) : seen[cell], due[cell]);
    }
    long degrees = (n - 1L) * (n - 1);
    int worst = Tally.mostSurprising(seen, due);
    return new Outcome(
        check,
        sum.pearson(),
        degrees,
        degrees == 0 ? 0 : sum.logP(sum.pearson(), degrees),
        () ->
            Phrases.howOften(
                axis.describe(pools.first(worst % n), pools.last(worst % n)),
                "follows",
                axis.describe(pools.first(worst / n), pools.last(worst / n)),
                seen[worst],
                due[worst]),
        null);
  }

  /** The test of single cells, which holds however rare their items are. */
  Outcome testWorstCell(Check check) {
    int n = axis.size();
    return Outcome.worstOf(n * n, cell -> testCell(check, cell / n, cell % n));
  }

  // The count is hypergeometric, and so has lighter tails than the binomial.
  private Outcome testCell(Check check, int before, int after) {
    long seen = timesFollowed[before][after];
    double due = due(timesDrawn, before, after);
    long trials = (long) Math.min(timesDrawn[before], timesDrawn[after]);
    return Outcome.ofCount(
        check,
        seen,
        trials == 0 ? 0 : Tails.binomial(seen, trials, due / trials),
        () ->
            Phrases.howOften(
                axis.describe(after), "follows", axis.describe(before), (double) seen, due));
  }

  private double due(double[] sizes, int before, int after) {
    return sizes[before] * (sizes[after] - (before == after ? 1 : 0)) / draws;
  }
}

package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.ChiSquare;
import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.outcomes.Plot;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A histogram of something seen in samples. In a fair draw its observations are independent, so the
 * counts are exactly multinomial.
 */
abstract class Tally<T> implements Detector<T> {
  final Check check;
  final long[] counts;

  Tally(Check check, int cells) {
    this.check = check;
    counts = new long[cells];
  }

  /** The chance of each cell in a fair draw; equal chances unless overridden. */
  double[] probabilities() {
    double[] p = new double[counts.length];
    Arrays.fill(p, 1.0 / p.length);
    return p;
  }

  /** A short name for one cell, for an axis. */
  abstract String label(int cell);

  /** What falls in the cells from first to last, as the singular subject of a sentence. */
  abstract String event(int first, int last);

  String finding(int first, int last, double seen, double expected) {
    return Phrases.howOften(event(first, last), "comes up", "", seen, expected);
  }

  final long total() {
    return Arrays.stream(counts).sum();
  }

  /** Tests the fit, unless the observations would not fill two cells. */
  @Override
  public Stream<Outcome> outcomes() {
    long total = total();
    double[] expected = probabilities();
    Arrays.setAll(expected, cell -> expected[cell] * total);
    // The binomial test is exact at any count.
    Pools pools = Pools.of(expected, counts.length == 2 ? 0 : ChiSquare.LEAST_EXPECTED);
    if (pools.size() < 2 || total == 0) {
      return Stream.empty();
    }
    double[] seen = pools.sum(cell -> counts[cell]);
    double[] due = pools.sum(cell -> expected[cell]);
    ChiSquare sum = new ChiSquare();
    for (int pool = 0; pool < seen.length; pool++) {
      sum.add(seen[pool], due[pool]);
    }
    int degrees = seen.length - 1;
    double logP =
        degrees == 1
            ? Tails.binomial((long) seen[0], total, due[0] / total)
            : sum.logP(sum.pearson(), degrees);
    Supplier<String> finding =
        () -> {
          int worst = mostSurprising(seen, due);
          return finding(pools.first(worst), pools.last(worst), seen[worst], due[worst]);
        };
    return Stream.of(
        new Outcome(check, sum.pearson(), degrees, logP, finding, plot(pools, seen, due)));
  }

  static int mostSurprising(double[] observed, double[] expected) {
    return IntStream.range(0, observed.length)
        .boxed()
        .max(Comparator.comparingDouble(pool -> ChiSquare.deviance(observed[pool], expected[pool])))
        .orElseThrow();
  }

  final Supplier<Plot> plot(Pools pools, double[] observed, double[] expected) {
    return () ->
        Plot.of(observed, expected, (first, last) -> range(pools.first(first), pools.last(last)));
  }

  /** A short name for the cells from first to last. */
  String range(int first, int last) {
    return label(first);
  }
}

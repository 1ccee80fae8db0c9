package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.tests.CountTally.Scale;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/** The tests of how a uniform subset of k from n places hangs together. Each costs O(k). */
final class SubsetTests extends DetectorGroup<int[]> {
  private static final int GAP_CELLS = 256;

  /** A gap of so many times the mean has a chance of about 1 in 3,000. */
  private static final int LONG_GAP = 8;

  private final int n;
  private final int k;
  private final String noun;
  private final int[] previous;
  final List<Tally<int[]>> tallies = new ArrayList<>();
  private long samples;

  SubsetTests(Model model) {
    super(
        model.kind().isSelection()
            ? ""
            : "taking the positions that the copies of one item land in, ");
    ItemNames items = model.items;
    n = items.total();
    k = model.subset().length;
    previous = new int[k];
    boolean ofItems = model.kind().isSelection();
    noun = ofItems ? "item" : "position";
    int half = n / 2;
    tallies.add(gaps());
    tallies.add(
        drawing(
            Check.HALVES,
            half,
            noun,
            " from the first half",
            subset -> count(subset, place -> place < half)));
    tallies.add(
        drawing(
            Check.ALTERNATES,
            n - half,
            noun,
            " from the 1st, 3rd, 5th and so on",
            subset -> count(subset, place -> place % 2 == 0)));
    tallies.add(drawing(Check.ADJACENT, k - 1, "pair", " side by side", SubsetTests::adjacent));
    tallies.add(drawing(Check.SUCCESSIVE_OVERLAP, k, noun, " of the sample before", this::overlap));
    tallies.forEach(this::watch);
    if (k >= 2 && n <= PairCounts.MOST_PLACES) {
      watch(new PairCounts(n, k, ofItems ? items::itemRange : items::positionRange));
    }
  }

  @Override
  public void add(int[] subset) {
    super.add(subset);
    System.arraycopy(subset, 0, previous, 0, k);
    samples++;
  }

  /** All k+1 gaps have one distribution. They take turns, since they are not independent. */
  private Tally<int[]> gaps() {
    Scale scale = Scale.spanning((long) LONG_GAP * n / k, 0, n - k, GAP_CELLS);
    return new CountTally<>(
        Check.GAPS,
        scale,
        noun,
        " left out in one gap",
        subset -> {
          int gap = (int) (samples % (k + 1));
          return (gap == k ? n : subset[gap]) - (gap == 0 ? 0 : subset[gap - 1] + 1L);
        },
        () -> scale.chances(length -> NullDistributions.misses(n, k, length)));
  }

  /** A count that is distributed as the marked ones among k drawn from n. */
  private Tally<int[]> drawing(
      Check check, int marked, String counted, String rest, ToLongFunction<int[]> count) {
    var exact = new HypergeometricDistribution(null, n, marked, k);
    int least = exact.getSupportLowerBound();
    int most = exact.getSupportUpperBound();
    Scale scale =
        Scale.around((long) exact.getNumericalMean(), exact.getNumericalVariance(), least, most);
    return new CountTally<>(
        check,
        scale,
        counted,
        rest,
        count,
        () -> {
          double[] p = new double[scale.cells()];
          for (int value = least; value <= most; value++) {
            p[scale.cellOf(value)] += exact.probability(value);
          }
          return p;
        });
  }

  private static int count(int[] subset, IntPredicate marked) {
    int count = 0;
    for (int place : subset) {
      count += marked.test(place) ? 1 : 0;
    }
    return count;
  }

  // C(k-1, j) C(n-k+1, k-j) subsets have j such pairs: as many as take j of k-1 marked places.
  private static long adjacent(int[] subset) {
    int count = 0;
    for (int i = 1; i < subset.length; i++) {
      count += subset[i] == subset[i - 1] + 1 ? 1 : 0;
    }
    return count;
  }

  private long overlap(int[] subset) {
    return samples == 0
        ? CountTally.NO_COUNT
        : count(subset, place -> Arrays.binarySearch(previous, place) >= 0);
  }

  /** How often two places are chosen together. It needs no starting order. */
  private static final class PairCounts implements Detector<int[]> {
    static final int MOST_PLACES = 256;

    private final int n;
    private final double chance;
    private final TableAxis.Words name;
    private final long[] counts;
    private long samples;

    PairCounts(int n, int k, TableAxis.Words name) {
      this.n = n;
      this.name = name;
      chance = k * (k - 1.0) / n / (n - 1);
      counts = new long[n * n];
    }

    @Override
    public void add(int[] subset) {
      samples++;
      for (int i = 0; i < subset.length; i++) {
        for (int j = i + 1; j < subset.length; j++) {
          counts[subset[i] * n + subset[j]]++;
        }
      }
    }

    @Override
    public Stream<Outcome> outcomes() {
      IntFunction<String> finding =
          pair ->
              Phrases.howOften(
                  name.of(pair / n, pair / n),
                  "comes up",
                  "with " + name.of(pair % n, pair % n),
                  (double) counts[pair],
                  samples * chance);
      IntToDoubleFunction ofPair = pair -> pair / n < pair % n ? chance : 0;
      return Stream.of(
          WorstCount.test(Check.PAIRS, counts, samples, ofPair, n * (n - 1) / 2.0, finding));
    }
  }
}

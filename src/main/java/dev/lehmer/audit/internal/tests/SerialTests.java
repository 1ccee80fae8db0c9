package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Whether a single draw depends on the one before. The tests take the frequencies as they were
 * seen: every order of independent draws is equally likely, whatever the weights. So wrong
 * frequencies do not show as dependence.
 */
final class SerialTests implements Detector<int[]> {
  /** Few enough residues that a thousand draws test each pair of them. */
  private static final int MODULUS = 8;

  private final TransitionTable ranges;
  private final TransitionTable residues;
  private final long[] timesDrawn;
  private long draws;
  private long repeats;
  private int previous;

  SerialTests(ItemNames items) {
    int n = items.size();
    ranges = new TransitionTable(TableAxis.ofRanges(n, item -> 1, items::itemRange));
    residues = new TransitionTable(TableAxis.ofResidues(n, MODULUS, item -> 1, items::itemRange));
    timesDrawn = new long[n];
  }

  @Override
  public void add(int[] draw) {
    int item = draw[0];
    ranges.add(item);
    residues.add(item);
    repeats += draws++ > 0 && item == previous ? 1 : 0;
    timesDrawn[item]++;
    previous = item;
  }

  @Override
  public Stream<Outcome> outcomes() {
    if (draws < 2) {
      return Stream.empty();
    }
    Stream<Outcome> outcomes =
        Stream.of(
            testRepeats(),
            ranges.test(Check.SUCCESSIVE_PAIRS),
            ranges.testWorstCell(Check.WORST_SUCCESSOR));
    return timesDrawn.length > MODULUS
        ? Stream.concat(outcomes, Stream.of(residues.test(Check.SUCCESSIVE_RESIDUES)))
        : outcomes;
  }

  // Given the frequencies, the count varies less than a binomial one with its mean.
  private Outcome testRepeats() {
    double mean = Arrays.stream(timesDrawn).mapToDouble(t -> t * (t - 1.0)).sum() / draws;
    return Outcome.ofCount(
        Check.SUCCESSIVE_REPEATS,
        repeats,
        Tails.binomial(repeats, draws - 1, mean / (draws - 1)),
        () -> Phrases.howOften("a draw", "repeats", "the one before", (double) repeats, mean));
  }
}

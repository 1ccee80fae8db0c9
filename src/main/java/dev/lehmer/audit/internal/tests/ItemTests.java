package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.tests.CountTally.Scale;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The exact tests of single items in a selection, however many items there are. They include the
 * few items that loops and reservoirs get wrong, which then need no correction for a million
 * others.
 */
final class ItemTests implements Detector<int[]> {
  private final ItemNames items;
  private final int k;
  private final long[] counts;
  private long samples;

  ItemTests(Model model) {
    items = model.items;
    k = model.length();
    counts = new long[items.size()];
  }

  /** Two cells, so that the test is exact even if a fair draw would all but never do it. */
  static Tally<int[]> inPlace(int n, int k) {
    Scale scale = Scale.upTo(0, k, 2);
    return new CountTally<>(
        Check.IN_PLACE,
        scale,
        "item",
        " in the position that it started in",
        ItemTests::countInPlace,
        () -> scale.chances(one -> 1 - NullDistributions.noneInPlace(n, k)));
  }

  private static long countInPlace(int[] sample) {
    int count = 0;
    for (int position = 0; position < sample.length; position++) {
      count += sample[position] == position ? 1 : 0;
    }
    return count;
  }

  @Override
  public void add(int[] sample) {
    samples++;
    for (int item : sample) {
      counts[item]++;
    }
  }

  @Override
  public Stream<Outcome> outcomes() {
    int n = items.size();
    Outcome worst =
        WorstCount.test(
            Check.WORST_ITEM, counts, samples, item -> chance(), n, item -> describe(item, item));
    List<Outcome> ends =
        List.of(
            testRange(0, 0), testRange(n - 1, n - 1), testRange(0, k - 1), testRange(n - k, n - 1));
    return Stream.of(worst, Outcome.worstOf(Check.ENDS, ends));
  }

  // The count of a range is hypergeometric in each sample, and has lighter tails than the binomial.
  private Outcome testRange(int first, int last) {
    long seen = seen(first, last);
    double logP = Tails.binomial(seen, samples * (last - first + 1), chance());
    return Outcome.ofCount(Check.ENDS, seen, logP, () -> describe(first, last));
  }

  private long seen(int first, int last) {
    return Arrays.stream(counts, first, last + 1).sum();
  }

  private double chance() {
    return (double) k / items.size();
  }

  private String describe(int first, int last) {
    double expected = samples * chance() * (last - first + 1);
    return Phrases.howOften(
        items.itemRange(first, last), "comes up", "", (double) seen(first, last), expected);
  }
}

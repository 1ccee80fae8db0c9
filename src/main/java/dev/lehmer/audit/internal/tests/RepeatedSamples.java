package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.SampleHistory;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.internal.text.Phrases;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Counts samples that were seen before.
 *
 * <p>The count is a sum of independent trials, whose tails are no heavier than those of a Poisson
 * count with the same mean. They are nearly as heavy while at most 1/16 of all members are drawn.
 */
final class RepeatedSamples {
  /** In a smaller family, the count of each member sees all that this would. */
  private static final int LEAST_MEMBERS = 5040;

  private RepeatedSamples() {}

  static Optional<Outcome> test(SampleHistory history, Model model) {
    double members = model.members();
    int first = (int) Math.min(history.fingerprinted(), members / 16);
    if (members < LEAST_MEMBERS || first < 2) {
      return Optional.empty();
    }
    int repeats = history.repeatsAmong(first);
    // Two fingerprints can match by chance, too.
    double expected = NullDistributions.expectedRepeats(first, 1 / members + 0x1p-64);
    // With weights that is only the most that can be expected, and fewer are no fault.
    boolean weighted = model.hypothesis.isWeighted();
    double logP = weighted && repeats < expected ? 0 : Tails.poisson(repeats, expected);
    Supplier<String> finding =
        () ->
            "the first "
                + Phrases.count(first, "sample")
                + " hold "
                + Phrases.count(repeats, "repeat")
                + " (expected "
                + (expected < 0.001
                    ? "none"
                    : (weighted ? "at most " : "") + Phrases.amount(expected))
                + ")";
    return Optional.of(Outcome.ofCount(Check.REPEATS, repeats, logP, finding));
  }
}

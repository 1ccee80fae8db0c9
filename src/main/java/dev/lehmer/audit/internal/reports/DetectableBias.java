package dev.lehmer.audit.internal.reports;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.Weights;
import dev.lehmer.internal.text.Phrases;
import java.util.Optional;
import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * How large a bias of one item must be for an audit to catch it 95% of the time. It counts only the
 * exact test of single items or cells, so the other tests can but add to that.
 */
final class DetectableBias {
  static final double POWER = 0.95;

  /** The share by which the event must be too frequent; NaN if no count would fail. */
  final double excess;

  private final long samples;

  /** What could be too frequent, as a clause with a place for "never". */
  private final String event;

  /** The event's chance in a fair sample. */
  private final double chance;

  /** The logarithm of the p-value at which the event's count fails the audit. */
  private final double logThreshold;

  private DetectableBias(Findings findings, String event, double chance, double cells) {
    samples = findings.samples();
    this.event = event;
    this.chance = chance;
    logThreshold = Math.log(findings.levelOfEachTest() / cells);
    excess = chanceThatIsCaught() / chance - 1;
  }

  /** Empty if no exact test of single items or cells has run. With weights, of the rarest item. */
  static Optional<DetectableBias> of(Findings findings) {
    Hypothesis hypothesis = findings.subject().hypothesis();
    int n = findings.subject().size();
    Weights weights = hypothesis.weights();
    if (weights != null && findings.ran(Check.WORST_WEIGHT)) {
      int[] items = weights.lightestFirst();
      String event =
          "the lightest item " + (hypothesis.drawn() == 1 ? "is %sdrawn" : "%scomes first");
      return Optional.of(
          new DetectableBias(findings, event, weights.chance(items[0]), items.length));
    }
    if (findings.ran(Check.WORST_ITEM)) {
      double chance = (double) hypothesis.drawn() / n;
      return Optional.of(new DetectableBias(findings, "an item is %sdrawn", chance, n));
    }
    if (findings.ran(Check.WORST_CELL) && hypothesis.kind() != AuditKind.MULTISET) {
      int places = hypothesis.kind().movesEveryItem() ? n - 1 : n;
      String event = "an item %slands in one position";
      return Optional.of(new DetectableBias(findings, event, 1.0 / places, (double) n * places));
    }
    return Optional.empty();
  }

  /** Says what a pass does not rule out. */
  static String describe(Findings findings) {
    String smaller = findings.isComparison() ? "difference" : "bias";
    return of(findings)
        .filter(bias -> !Double.isNaN(bias.excess))
        .map(DetectableBias::sentences)
        .orElse("A smaller " + smaller + " could still show in more samples.");
  }

  private double chanceThatIsCaught() {
    long passing = (long) Math.ceil(samples * chance);
    for (long step = samples; step > 0; step /= 2) {
      while (passing + step <= samples && !fails(passing + step)) {
        passing += step;
      }
    }
    if (passing >= samples) {
      return Double.NaN;
    }
    // The chance of a count above "passing" is a beta function of the event's chance.
    return new BetaDistribution(null, passing + 1.0, (double) (samples - passing), 1e-15)
        .inverseCumulativeProbability(POWER);
  }

  private boolean fails(long count) {
    return Tails.binomial(count, samples, chance) <= logThreshold;
  }

  private String sentences() {
    String size =
        excess < 1
            ? Phrases.percent(excess) + " too often"
            : Phrases.amount(excess + 1) + " times as often as it should";
    return "If "
        + event.formatted("")
        + " "
        + size
        + ", this many samples catch it 95% of the time. Less could be missed."
        + (fails(0) ? "" : orNever());
  }

  private String orNever() {
    double needed = (logThreshold - Math.log(2)) / Math.log1p(-chance);
    return " To catch that "
        + event.formatted("never ")
        + " takes about "
        + Phrases.amount(Double.parseDouble(Phrases.digits(needed, 2)))
        + " samples.";
  }
}

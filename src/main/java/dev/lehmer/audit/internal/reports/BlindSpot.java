package dev.lehmer.audit.internal.reports;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.internal.text.Phrases;

/** Says what a pass does not rule out. */
final class BlindSpot {
  private BlindSpot() {}

  static String of(Findings findings) {
    int n = findings.subject().size();
    AuditKind kind = findings.subject().kind();
    if (kind == AuditKind.COMPARISON) {
      return "A smaller difference could still show in more samples.";
    }
    if (ran(findings, Check.WORST_ITEM)) {
      return ofItems(findings, (double) findings.subject().hypothesis().drawn() / n);
    }
    if (kind == AuditKind.MULTISET || !ran(findings, Check.WORST_CELL)) {
      return "A smaller bias could still show in more samples.";
    }
    int choices = kind.movesEveryItem() ? n - 1 : n;
    return "An item that lands in one position less than about "
        + excessFound(findings, 1.0 / choices, (double) n * choices)
        + " too often could be missed.";
  }

  private static String ofItems(Findings findings, double chance) {
    int n = findings.subject().size();
    double toMissOne = logThreshold(findings, 2.0 * n) / Math.log1p(-chance);
    return findings.samples() < toMissOne
        ? "An item that is never drawn could be missed: to find any such takes about "
            + Phrases.count(Double.parseDouble(Phrases.digits(toMissOne, 2)))
            + " samples."
        : "An item that is drawn less than about "
            + excessFound(findings, chance, n)
            + " too often could be missed.";
  }

  /** The excess that the test of the worst of so many cells finds about half of the time. */
  private static String excessFound(Findings findings, double chance, double cells) {
    long samples = findings.samples();
    long passing = (long) Math.ceil(samples * chance);
    for (long step = samples; step > 0; step /= 2) {
      while (passing + step <= samples
          && Tails.binomial(passing + step, samples, chance) > logThreshold(findings, cells)) {
        passing += step;
      }
    }
    return Phrases.percent((passing + 1.0) / chance / samples - 1);
  }

  private static double logThreshold(Findings findings, double cells) {
    return Math.log(findings.level() / cells / findings.outcomes().size());
  }

  private static boolean ran(Findings findings, Check check) {
    return findings.outcomes().stream().anyMatch(outcome -> outcome.check() == check);
  }
}

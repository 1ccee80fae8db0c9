package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.algorithms.Samplers;
import dev.lehmer.audit.internal.models.EndCounts;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.internal.text.Phrases;
import java.util.Optional;

/** The faults of a sampler that show only in its first or its last items. */
final class Ends {
  /** Luck gives either pattern less than once in e to this power, which is a million. */
  private static final double NO_LUCK = 14;

  private Ends() {}

  static Optional<Cause.Named> fault(Evidence evidence) {
    int n = evidence.model.items.size();
    int k = evidence.model.length();
    if (!evidence.model.kind().isSelection() || k == n) {
      return Optional.empty();
    }
    EndCounts ends = evidence.history.ends();
    if (evidence.model.kind() == AuditKind.ARRANGEMENTS
        && ends.outOfSlot() == 0
        && ends.inSlot() * Math.log(k) > NO_LUCK) {
      return Optional.of(Cause.RESERVOIR_SLOTS.with(Phrases.count(k)));
    }
    double due = (double) evidence.history.count() * k / n;
    boolean onlyTheLast =
        ends.last() == 0
            && due > NO_LUCK
            && ends.lastButOne() > due / 3
            && evidence.looksLike(new Samplers(n, evidence.random)::lastNeverChosen);
    return onlyTheLast
        ? Optional.of(Cause.LAST_NEVER_CHOSEN.with(evidence.model.items.quoted(n - 1)))
        : Optional.empty();
  }
}

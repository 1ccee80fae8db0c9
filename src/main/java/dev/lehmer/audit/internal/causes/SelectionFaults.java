package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.algorithms.Samplers;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.SelectionCounts;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the count of each item shows about uniform choices, or samples of K from more items. */
final class SelectionFaults {
  /** Luck gives a pattern less than once in e to this power, which is a million. */
  private static final double NO_LUCK = 14;

  private final CauseEvidence evidence;
  private final SelectionCounts counts;
  private final ItemNames items;
  private final int n;
  private final int k;

  /** How often each item should have been drawn. */
  private final double due;

  private final int[] neverDrawn;

  private SelectionFaults(CauseEvidence evidence) {
    this.evidence = evidence;
    counts = evidence.history.selections();
    items = evidence.model.items;
    n = items.size();
    k = evidence.model.length();
    due = (double) evidence.history.count() * k / n;
    neverDrawn = IntStream.range(0, n).filter(item -> counts.drawn(item) == 0).toArray();
  }

  /** Empty if every sample holds all items. */
  static Optional<SelectionFaults> of(CauseEvidence evidence) {
    return evidence.model.length() < evidence.model.items.total()
        ? Optional.of(new SelectionFaults(evidence))
        : Optional.empty();
  }

  Optional<Cause.Named> cause() {
    if (evidence.model.kind() == AuditKind.ARRANGEMENTS
        && counts.outOfSlot() == 0
        && counts.inSlot() * Math.log(k) > NO_LUCK) {
      return Optional.of(Cause.RESERVOIR_SLOTS.with(Phrases.count(k)));
    }
    if (neverDrawn.length == 1 && due > NO_LUCK) {
      Samplers samplers = new Samplers(n, evidence.random);
      int missing = neverDrawn[0];
      if (missing == n - 1 && evidence.looksLike(samplers::lastNeverChosen)) {
        return Optional.of(Cause.LAST_NEVER_CHOSEN.with(items.quoted(missing)));
      }
      if (missing == 0 && evidence.looksLike(samplers::firstNeverChosen)) {
        return Optional.of(Cause.FIRST_NEVER_CHOSEN.with(items.quoted(missing)));
      }
    }
    return new ScalingFaults(evidence).singleOut();
  }

  /** A fact about several items, which the finding of a test cannot give. */
  Optional<String> plainFact() {
    int missing = neverDrawn.length;
    if (missing > 0 && due > NO_LUCK + Math.log(n)) {
      return Optional.of(
          missing > n / 2 + 1
              ? "only " + list(IntStream.range(0, n).filter(i -> counts.drawn(i) > 0).toArray(), "")
              : list(neverDrawn, "never "));
    }
    int highest = IntStream.range(0, n).filter(item -> counts.drawn(item) > 0).max().orElse(0);
    if ((n - 1 - highest) * due > NO_LUCK) {
      return Optional.of("no item after " + items.quoted(highest) + " is ever drawn");
    }
    return n > 2 && isHalved(0) && isHalved(n - 1)
        ? Optional.of("the first and the last item come up about half as often as the others")
        : Optional.empty();
  }

  /** Such as "items 4, 5, 6 and 2 more are never drawn". */
  private String list(int[] some, String never) {
    int named = some.length <= 4 ? some.length - 1 : 3;
    String start =
        String.join(", ", IntStream.of(some).limit(named).mapToObj(items::quoted).toList());
    String end =
        some.length <= 4 ? items.quoted(some[named]) : Phrases.count(some.length - named) + " more";
    return (named == 0 ? "item " + end + " is " : "items " + start + " and " + end + " are ")
        + never
        + "drawn";
  }

  private boolean isHalved(int item) {
    double others = (due * n - counts.drawn(0) - counts.drawn(n - 1)) / (n - 2);
    return Math.abs(counts.drawn(item) / others - 0.5) < 0.15
        && Tails.poisson(counts.drawn(item), others) < -NO_LUCK / 2;
  }
}

package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.SampleHistory;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Why an audit failed, as far as the samples tell.
 *
 * @param cause the bug, if the samples single it out
 * @param fact what is plainly so, if there is no cause and the finding of a test would say less
 * @param remarks what all samples have in common, and the flag to use if that is meant
 */
public record Diagnosis(Optional<Cause.Named> cause, Optional<String> fact, List<String> remarks) {
  public static final Diagnosis NONE = new Diagnosis(Optional.empty(), Optional.empty(), List.of());

  /** Of an audit that failed. The same samples give the same diagnosis. */
  public static Diagnosis of(Model model, SampleHistory history) {
    if (history.impossible() > 0) {
      // At most 37% of ordinary permutations are derangements, or half if there are two items.
      boolean ordinary = history.count() >= 20 && history.impossible() > 0.4 * history.count();
      return ordinary && model.kind().movesEveryItem()
          ? new Diagnosis(
              Optional.empty(),
              Optional.empty(),
              List.of("if this is an ordinary shuffle, use --expect permutations"))
          : NONE;
    }
    CauseEvidence evidence = new CauseEvidence(model, history);
    SeedingFaults seeding = new SeedingFaults(evidence);
    if (seeding.isConstant()) {
      return ofOneSample(evidence);
    }
    // The known bugs are all those of uniform draws.
    if (model.hypothesis.isWeighted()) {
      return NONE;
    }
    Optional<SelectionFaults> selection = SelectionFaults.of(evidence);
    Optional<String> fact = selection.flatMap(SelectionFaults::plainFact);
    // A loaded die repeats itself as a bad seed would, so only the counts name a cause.
    if (model.length() == 1) {
      return new Diagnosis(selection.flatMap(SelectionFaults::cause), fact, List.of());
    }
    SharedPatterns patterns = new SharedPatterns(evidence);
    Optional<Cause.Named> cause =
        patterns
            .formula()
            .or(seeding::dependence)
            .or(patterns::renamedCycles)
            .or(() -> KnownBugs.singleOut(evidence))
            .or(() -> selection.flatMap(SelectionFaults::cause))
            .or(seeding::smallSeed);
    List<String> remarks = new ArrayList<>(cause.isPresent() ? List.of() : patterns.descriptions());
    Optional<String> plainest = fact.or(() -> remarks.stream().findFirst());
    patterns.advice().ifPresent(remarks::add);
    return new Diagnosis(cause, plainest, List.copyOf(remarks));
  }

  private static Diagnosis ofOneSample(CauseEvidence evidence) {
    int[] sample = evidence.samples.get(0);
    ItemNames items = evidence.model.items;
    if (hasAnotherReason(sample, evidence.model)) {
      String fact =
          sample.length == 1
              ? "only item " + items.quoted(sample[0]) + " is drawn"
              : "every sample is the same";
      return new Diagnosis(Optional.empty(), Optional.of(fact), List.of(fact));
    }
    Cause cause;
    if (Arrays.equals(sample, Arrays.copyOf(items.startingOrder(), sample.length))) {
      cause = Cause.NO_SHUFFLE;
    } else {
      // Two items have only one cycle.
      cause = sample.length == 2 && items.total() == 2 ? Cause.SATTOLO : Cause.CONSTANT_SEED;
    }
    return new Diagnosis(Optional.of(cause.named()), Optional.empty(), List.of());
  }

  // Many bugs give a constant draw, or an order by weight. A range that is one short leaves one
  // subset of N-1, and halves apart leave one order of AABB.
  private static boolean hasAnotherReason(int[] sample, Model model) {
    if (sample.length == 1 || model.hypothesis.isWeighted()) {
      return true;
    }
    int half = sample.length / 2;
    return model.kind() == AuditKind.COMBINATIONS
        ? sample.length == model.items.size() - 1
        : model.items.haveRepeats()
            && isOneItem(sample, 0, half)
            && isOneItem(sample, half, sample.length);
  }

  private static boolean isOneItem(int[] sample, int from, int to) {
    return Arrays.stream(sample, from, to).allMatch(item -> item == sample[from]);
  }
}

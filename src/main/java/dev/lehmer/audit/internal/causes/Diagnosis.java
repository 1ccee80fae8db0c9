package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.models.History;
import dev.lehmer.audit.internal.models.Model;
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
 * @param remarks what all samples have in common, and the flag to use if that is meant
 */
public record Diagnosis(Optional<Cause.Named> cause, List<String> remarks) {
  public static final Diagnosis NONE = new Diagnosis(Optional.empty(), List.of());

  /** Of an audit that failed. The same samples give the same diagnosis. */
  public static Diagnosis of(Model model, History history) {
    if (history.strangers() > 0) {
      // At most 37% of ordinary permutations are derangements, or half if there are two items.
      boolean ordinary = history.count() >= 20 && history.strangers() > 0.4 * history.count();
      return ordinary
          ? new Diagnosis(
              Optional.empty(),
              List.of("if this is an ordinary shuffle, use --expect permutations"))
          : NONE;
    }
    Evidence evidence = new Evidence(model, history);
    Patterns patterns = new Patterns(evidence);
    Seeding seeding = new Seeding(evidence);
    if (seeding.isConstant()) {
      return ofOneSample(evidence);
    }
    Optional<Cause.Named> cause =
        patterns
            .formula()
            .or(seeding::dependence)
            .or(patterns::renamedCycles)
            .or(() -> Suspects.singleOut(evidence))
            .or(() -> Ends.fault(evidence))
            .or(seeding::smallSeed);
    List<String> remarks = new ArrayList<>(cause.isPresent() ? List.of() : patterns.descriptions());
    patterns.advice().ifPresent(remarks::add);
    return new Diagnosis(cause, List.copyOf(remarks));
  }

  private static Diagnosis ofOneSample(Evidence evidence) {
    int[] sample = evidence.samples.get(0);
    ItemNames items = evidence.model.items;
    if (hasAnotherReason(sample, evidence.model)) {
      return new Diagnosis(Optional.empty(), List.of("every sample is the same"));
    }
    Cause cause;
    if (Arrays.equals(sample, Arrays.copyOf(items.startingOrder(), sample.length))) {
      cause = Cause.NO_SHUFFLE;
    } else {
      // Two items have only one cycle.
      cause = sample.length == 2 && items.total() == 2 ? Cause.SATTOLO : Cause.CONSTANT_SEED;
    }
    return new Diagnosis(Optional.of(cause.named()), List.of());
  }

  // A range that is one short leaves one choice of N-1, and halves apart leave one order of AABB.
  private static boolean hasAnotherReason(int[] sample, Model model) {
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

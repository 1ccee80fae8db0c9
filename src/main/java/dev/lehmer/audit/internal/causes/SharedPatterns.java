package dev.lehmer.audit.internal.causes;

import dev.lehmer.Permutation;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What every sample has in common. A few patterns are their own cause; the rest are only told. */
final class SharedPatterns {
  /** Smaller orders are rotations or linear for too many other reasons. */
  private static final int FEWEST_FOR_A_FORMULA = 5;

  private static final int MOST_FOR_A_TABLE = 256;
  private static final int MOST_STUCK_ITEMS = 3;

  /** With so many samples for each item, a fair draw leaves no cell of the table empty. */
  private static final int FILLS_A_CELL = 20;

  private final CauseEvidence evidence;
  private final Model model;
  private final boolean permutations;
  private final int n;

  SharedPatterns(CauseEvidence evidence) {
    this.evidence = evidence;
    model = evidence.model;
    permutations = model.kind() == AuditKind.PERMUTATIONS;
    n = model.items.size();
  }

  Optional<Cause.Named> formula() {
    // An order and its reverse fit a formula too.
    if (evidence.samples.stream().map(model::fingerprint).distinct().limit(3).count() < 3) {
      return Optional.empty();
    }
    if (model.kind().isSelection()) {
      return evidence.always(this::isEvenlySpaced)
          ? Optional.of(Cause.FIXED_STRIDE.named())
          : Optional.empty();
    }
    if (n < FEWEST_FOR_A_FORMULA || model.items.haveRepeats()) {
      return Optional.empty();
    }
    // Numbering the items by their place in one sample keeps a linear map linear, whatever order
    // they started in. The given order goes first, since only it shows a fixed multiplier.
    int[] place = Permutation.of(evidence.samples.get(0)).inverse().toArray();
    return linear(item -> item).or(() -> linear(item -> place[item])).or(this::recurrence);
  }

  private Optional<Cause.Named> linear(IntUnaryOperator number) {
    if (!evidence.always(sample -> hasOneStep(sample, number, step(sample, number, 1)))) {
      return Optional.empty();
    }
    return Optional.of(
        evidence.samples.stream().allMatch(sample -> step(sample, number, 1) == 1)
            ? Cause.ROTATION.named()
            : Cause.LINEAR_CONGRUENTIAL.with("position i holds item (a × i + b) mod n"));
  }

  private Optional<Cause.Named> recurrence() {
    return evidence.always(this::isRecurrence)
        ? Optional.of(Cause.LINEAR_CONGRUENTIAL.with("item x is followed by (a × x + b) mod n"))
        : Optional.empty();
  }

  Optional<Cause.Named> renamedCycles() {
    return areRenamedCycles() ? Optional.of(Cause.SATTOLO.named()) : Optional.empty();
  }

  /** How single cycles look if the starting order is not known. */
  private boolean areRenamedCycles() {
    return eachItemAvoidsOnePosition() && evidence.isConstant(Trait.PARITY);
  }

  /** The flag for what the samples seem to be, if that is not what was expected. */
  Optional<String> advice() {
    if (permutations && evidence.always(Trait.CYCLES, 1)) {
      return Optional.of("if single cycles are meant, use --expect cycles");
    }
    if (permutations && evidence.always(Trait.FIXED, 0)) {
      return Optional.of(
          "no item ever stays in place; if that is meant, use --expect derangements");
    }
    if (eachItemAvoidsOnePosition()) {
      return Optional.of(
          "each item avoids one position, presumably its own; if that is meant, use --expect "
              + (areRenamedCycles() ? "cycles" : "derangements")
              + " with --items");
    }
    if (model.kind() == AuditKind.ARRANGEMENTS && evidence.always(Trait.DESCENTS, 0)) {
      return Optional.of(
          "every sample is sorted; if order does not count, use --expect combinations:"
              + model.length());
    }
    return Optional.empty();
  }

  List<String> descriptions() {
    List<String> seen = new ArrayList<>();
    int[] sample = evidence.samples.get(0);
    int last = sample.length - 1;
    IntStream.rangeClosed(0, last)
        .filter(k -> evidence.always(other -> other[k] == sample[k]))
        .limit(MOST_STUCK_ITEMS)
        .forEach(
            k -> {
              String place =
                  k == 0 ? "first" : k == last ? "last" : "in " + model.items.positionRange(k, k);
              seen.add("item " + model.items.quoted(sample[k]) + " always comes " + place);
            });
    if (evidence.isConstant(Trait.PARITY)) {
      seen.add("all samples have one parity");
    }
    if (permutations) {
      int early = (int) evidence.most(Trait.MOST_EARLY);
      if (early < n / 2
          && evidence.always(other -> evidence.valueOf(Trait.MOST_EARLY, other) <= early)) {
        seen.add("no item comes out more than " + Phrases.count(early, "position") + " early");
      }
    }
    if (evidence.always(Trait.EQUAL_NEIGHBOURS, 0)) {
      seen.add("equal items are never side by side");
    }
    return seen;
  }

  private boolean hasOneStep(int[] sample, IntUnaryOperator number, int step) {
    return IntStream.range(2, n).allMatch(k -> step(sample, number, k) == step);
  }

  private int step(int[] sample, IntUnaryOperator number, int k) {
    return Math.floorMod(number.applyAsInt(sample[k]) - number.applyAsInt(sample[k - 1]), n);
  }

  // What follows 0 is b, and what follows 1 is a + b.
  private boolean isRecurrence(int[] sample) {
    int[] next = new int[n];
    for (int k = 0; k < n; k++) {
      next[sample[k]] = sample[(k + 1) % n];
    }
    return hasOneStep(next, item -> item, step(next, item -> item, 1));
  }

  // Round the circle, all gaps but the longest differ by at most 1, and are not just a block.
  private boolean isEvenlySpaced(int[] sample) {
    int[] sorted = Arrays.stream(sample).sorted().toArray();
    int k = sorted.length;
    int[] gaps =
        IntStream.range(0, k)
            .map(i -> Math.floorMod(sorted[(i + 1) % k] - sorted[i], n))
            .sorted()
            .toArray();
    return k > 2 && gaps[0] > 1 && gaps[k - 2] - gaps[0] <= 1;
  }

  private boolean eachItemAvoidsOnePosition() {
    if (!permutations
        || n > MOST_FOR_A_TABLE
        || n < 3
        || evidence.samples.size() < FILLS_A_CELL * n) {
      return false;
    }
    return IntStream.range(0, n)
        .allMatch(
            position ->
                evidence.samples.stream().mapToInt(sample -> sample[position]).distinct().count()
                    == n - 1);
  }
}

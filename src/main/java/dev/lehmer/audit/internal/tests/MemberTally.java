package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How often each member of a small family comes up. Given enough samples, it sees any bias. */
final class MemberTally extends Tally<int[]> {
  private static final int MOST_ENTRIES = 1 << 18;

  private final Model model;
  private final Map<Long, Integer> cellOf = new HashMap<>();
  private final List<int[]> members = new ArrayList<>();

  MemberTally(Model model) {
    super(Check.MEMBERS, (int) model.members());
    this.model = model;
  }

  static boolean fits(Model model) {
    // Other tests count the ranks of whole orders, and single draws from few items.
    boolean counted =
        model.kind() == AuditKind.PERMUTATIONS
            || model.kind() == AuditKind.CYCLES
            || (model.kind() == AuditKind.CHOICES && model.items.size() <= TableAxis.MOST_BINS);
    return !counted && model.members() * model.length() <= MOST_ENTRIES;
  }

  @Override
  public void add(int[] sample) {
    int cell = cellOf.computeIfAbsent(model.fingerprint(sample), first -> members.size());
    if (cell == members.size()) {
      members.add(sample.clone());
    }
    counts[cell]++;
  }

  // The cells are in the order of their first sample, and so must not be pooled.
  @Override
  public Stream<Outcome> outcomes() {
    return total() >= 10L * counts.length ? super.outcomes() : Stream.empty();
  }

  @Override
  String label(int cell) {
    return cell < members.size() ? join(cell, model.items::name) : "unseen";
  }

  @Override
  String event(int first, int last) {
    return first < members.size()
        ? "the sample [" + join(first, model.items::quoted) + "]"
        : "a possible sample, one of "
            + Phrases.count(counts.length - members.size())
            + " like it,";
  }

  private String join(int cell, IntFunction<String> name) {
    return Arrays.stream(members.get(cell)).mapToObj(name).collect(Collectors.joining(" "));
  }
}

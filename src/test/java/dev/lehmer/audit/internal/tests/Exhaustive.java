package dev.lehmer.audit.internal.tests;

import dev.lehmer.Order;
import dev.lehmer.Permutation;
import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.List;
import java.util.stream.LongStream;

/** Everything that a uniform sample can be. */
final class Exhaustive {
  private Exhaustive() {}

  static List<Permutation> permutations(int n) {
    return LongStream.range(0, (long) NullDistributions.falling(n, n))
        .mapToObj(rank -> Order.LEXICOGRAPHIC.unrank(n, rank))
        .toList();
  }

  static List<Permutation> outcomes(AuditKind kind, int n) {
    return permutations(n).stream()
        .filter(p -> Model.of(Hypothesis.of(kind), ItemNames.numbered(n)).load(p.toArray()))
        .toList();
  }

  static PositionTable table(AuditKind kind, int n, long[] counts, long samples) {
    TableAxis axis = TableAxis.ofRanges(n, cell -> 1, (first, last) -> "");
    Model model = Model.of(Hypothesis.of(kind), ItemNames.numbered(n));
    return new PositionTable(axis, axis, PositionTable.Rule.of(model), counts, samples);
  }
}

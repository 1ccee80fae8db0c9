package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.WeightedModel;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * All tests of a uniform draw, on weighted orders with their weights evened out. They count as one
 * test, since their findings are not about the user's own items.
 */
final class EvenedOutTests extends DetectorGroup<int[]> {
  EvenedOutTests(WeightedModel weighted) {
    super("after mapping each sample to one that should be uniform, ");
    Model uniform =
        Model.of(weighted.hypothesis.withWeights(null), ItemNames.numbered(weighted.items.size()));
    watch(
        new Detectors(uniform),
        sample -> {
          uniform.load(weighted.evenedOut());
          return weighted.evenedOut();
        });
  }

  @Override
  public Stream<Outcome> outcomes() {
    List<Outcome> all = super.outcomes().toList();
    return all.isEmpty() ? Stream.empty() : Stream.of(Outcome.worstOf(Check.EVENED_OUT, all));
  }
}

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
final class EvenedOutTests implements Detector<int[]> {
  private final WeightedModel weighted;
  private final Model uniform;
  private final Detectors detectors;

  EvenedOutTests(WeightedModel weighted) {
    this.weighted = weighted;
    uniform =
        Model.of(weighted.hypothesis.withWeights(null), ItemNames.numbered(weighted.items.size()));
    detectors = new Detectors(uniform);
  }

  @Override
  public void add(int[] sample) {
    uniform.load(weighted.evenedOut());
    detectors.add(weighted.evenedOut());
  }

  @Override
  public Stream<Outcome> outcomes() {
    List<Outcome> all = detectors.outcomes().toList();
    if (all.isEmpty()) {
      return Stream.empty();
    }
    Outcome worst =
        Outcome.worstOf(all)
            .withContext("after mapping each sample to one that should be uniform, ");
    return Stream.of(
        new Outcome(
            Check.EVENED_OUT,
            worst.statistic(),
            worst.degrees(),
            worst.logP(),
            worst.words(),
            null));
  }
}

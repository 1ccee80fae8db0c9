package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.SampleHistory;
import dev.lehmer.audit.internal.models.WeightedModel;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;

/** All tests of one kind of draw. */
public final class Battery {
  private final Model model;
  private final SampleHistory history;
  private final Detectors detectors;

  public Battery(Model model, SampleHistory history) {
    this.model = model;
    this.history = history;
    detectors = new Detectors(model);
  }

  /**
   * The fewest samples that can pass: ten for each member or for each cell of a 100 × 100 position
   * table, whichever is fewer, and never under 100, which the tests of counts need.
   */
  static long samplesNeeded(double members, int length) {
    return Math.max(
        100, Math.min((long) Math.min(10 * members, 1000), (100_000 + length - 1) / length));
  }

  public long samplesNeeded() {
    // Weights do not make fewer samples enough.
    Model uniform = Model.of(model.hypothesis.withWeights(null), model.items);
    return samplesNeeded(
        uniform.members(), Math.max(uniform.order().length, uniform.subset().length));
  }

  public void add(int[] sample) {
    if (model.load(sample)) {
      history.add(sample);
      detectors.add(sample);
    } else {
      history.addImpossible();
    }
  }

  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>(detectors.outcomes().toList());
    if (model.kind() == AuditKind.CYCLES) {
      outcomes.add(testPossible(Check.SINGLE_CYCLE, "not a single cycle through all the items"));
    } else if (model.kind() == AuditKind.DERANGEMENTS) {
      outcomes.add(testPossible(Check.DERANGEMENT, "not a derangement: an item stays in place"));
    } else if (model instanceof WeightedModel weighted
        && weighted.lightestFirst.length < model.items.size()) {
      String item = model.items.quoted(weighted.drawnTooSoon());
      String when = model.length() == 1 ? "" : " before an item with weight";
      outcomes.add(
          testPossible(
              Check.ZERO_WEIGHT, "impossible: item " + item + " weighs 0, yet is drawn" + when));
    }
    RepeatedSamples.test(history, model).ifPresent(outcomes::add);
    return outcomes;
  }

  public HeatMap heatMap() {
    return detectors.heatMap.get();
  }

  private Outcome testPossible(Check check, String fault) {
    long others = history.impossible();
    long before = history.samplesBeforeFirstImpossible();
    String finding =
        Phrases.count((double) others)
            + " of "
            + Phrases.count(history.count(), "sample")
            + (others == 1 ? " is " : " are ")
            + fault
            + (before == 0 && others == 1
                ? " (the first line; if it is a header, remove it)"
                : " (first seen after " + Phrases.count(before, "good sample") + ")");
    return Outcome.ofCount(
        check, others, others == 0 ? 0 : Double.NEGATIVE_INFINITY, () -> finding);
  }
}

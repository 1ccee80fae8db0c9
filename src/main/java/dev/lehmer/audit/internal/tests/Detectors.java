package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.models.CycleModel;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.WeightedModel;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.function.Supplier;

/** The detectors that fit a {@link Model}. Each sample must have been loaded into the model. */
final class Detectors extends DetectorGroup<int[]> {
  final Supplier<HeatMap> heatMap;

  Detectors(Model model) {
    super("");
    if (model instanceof WeightedModel weighted) {
      FrequencyTests frequencies = new FrequencyTests(weighted);
      heatMap = frequencies::heatMap;
      watch(frequencies);
      if (model.length() > 1) {
        watch(new EvenedOutTests(weighted));
      }
      if (model.length() > 1 && weighted.lightestFirst.length > 1) {
        watch(new WeightedPairs(weighted));
      }
    } else {
      PositionTests positions = new PositionTests(model);
      heatMap = positions::heatMap;
      watch(positions);
      watchUniformSamples(model);
    }
    if (model.kind() == AuditKind.CHOICES) {
      watch(new SerialTests(model.items));
    }
  }

  private void watchUniformSamples(Model model) {
    AuditKind kind = model.kind();
    ItemNames items = model.items;
    if (model.order().length >= 2) {
      OrderCounts counts = new OrderCounts(model.order().length);
      watch(new OrderTests(model), sample -> counts.load(model.order()));
    }
    if (kind == AuditKind.CHOICES) {
      watch(new StepTally(items.size(), 1));
    } else if (model.subset().length > 0) {
      watch(new SubsetTests(model), sample -> model.subset());
    }
    if (model.length() < items.total()) {
      watch(new ItemTests(model));
      if (kind == AuditKind.ARRANGEMENTS) {
        watch(ItemTests.inPlace(items.size(), model.length()));
      }
    } else if (!kind.movesEveryItem()
        && items.total() > PatternTally.BLOCK
        && items.size() <= Successors.MOST_ITEMS) {
      // Along a cycle, the position table is that of the successors already.
      watch(new Successors(items));
    }
    if (EqualNeighbourTally.fits(items)) {
      watch(EqualNeighbourTally.of(items));
    }
    if (kind == AuditKind.DERANGEMENTS && items.size() >= CycleTypeTallies.LEAST_SIZE) {
      CycleTypeTallies.of(items.size())
          .forEach(tally -> watch(tally, sample -> (CycleModel) model));
    }
    if (MemberTally.fits(model)) {
      watch(new MemberTally(model));
    }
  }
}

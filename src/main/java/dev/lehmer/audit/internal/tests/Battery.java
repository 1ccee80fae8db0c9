package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.models.CycleModel;
import dev.lehmer.audit.internal.models.History;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.HeatMap;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tests of one kind of draw, chosen by what its {@link Model} takes from a sample. */
public final class Battery {
  /** A detector, and where it gets its view of a sample. */
  private record Watch<T>(Detector<T> detector, Function<int[], T> view) {
    void add(int[] sample) {
      detector.add(view.apply(sample));
    }
  }

  private final Model model;
  private final History history;
  private final PositionTests positions;
  private final List<Watch<?>> watches = new ArrayList<>();

  public Battery(Model model, History history) {
    this.model = model;
    this.history = history;
    AuditKind kind = model.kind();
    ItemNames items = model.items;
    positions = new PositionTests(model);
    watch(positions, sample -> sample);
    if (model.order().length >= 2) {
      watch(
          new OrderTests(model.order().length, model.orderItems(), model.orderContext()),
          sample -> model.order());
    }
    if (model.choice().length > 0) {
      watch(new ChoiceTests(model), sample -> model.choice());
    }
    if (model.length() < items.total()) {
      watch(new ItemTests(model), sample -> sample);
    } else if (!kind.movesEveryItem()
        && items.total() > PatternTally.BLOCK
        && items.size() <= Successors.MOST_ITEMS) {
      // Along a cycle, the position table is that of the successors already.
      watch(new Successors(items), sample -> sample);
    }
    if (EqualNeighbourTally.fits(items)) {
      watch(EqualNeighbourTally.of(items), sample -> sample);
    }
    if (kind == AuditKind.DERANGEMENTS && items.size() >= CycleTypeTallies.LEAST_SIZE) {
      CycleTypeTallies.of(items.size())
          .forEach(tally -> watch(tally, sample -> (CycleModel) model));
    }
    // Where the order is the whole sample, its ranks are the members.
    if (kind != AuditKind.PERMUTATIONS && kind != AuditKind.CYCLES && MemberTally.canHold(model)) {
      watch(new MemberTally(model, history), sample -> sample);
    }
  }

  private <T> void watch(Detector<T> detector, Function<int[], T> view) {
    watches.add(new Watch<>(detector, view));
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
    return samplesNeeded(model.members(), Math.max(model.order().length, model.choice().length));
  }

  public void add(int[] sample) {
    if (!model.load(sample)) {
      history.addStranger();
      return;
    }
    history.add(sample);
    for (Watch<?> watch : watches) {
      watch.add(sample);
    }
  }

  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    if (model.kind().movesEveryItem()) {
      outcomes.add(testMembership());
    }
    watches.forEach(watch -> watch.detector().outcomes().forEach(outcomes::add));
    Repeats.test(history, model.members()).ifPresent(outcomes::add);
    return outcomes;
  }

  public HeatMap heatMap() {
    return positions.heatMap();
  }

  private Outcome testMembership() {
    boolean cycles = model.kind() == AuditKind.CYCLES;
    long others = history.strangers();
    long before = history.samplesBeforeFirstStranger();
    String finding =
        Phrases.count((double) others)
            + " of "
            + Phrases.count(history.count(), "sample")
            + (others == 1 ? " is" : " are")
            + (cycles
                ? " not a single cycle through all the items"
                : " not a derangement: an item stays in place")
            + (before == 0 && others == 1
                ? " (the first line; if it is a header, remove it)"
                : " (first seen after " + Phrases.count(before, "good sample") + ")");
    double logP = others == 0 ? 0 : Double.NEGATIVE_INFINITY;
    return new Outcome(
        cycles ? Check.SINGLE_CYCLE : Check.DERANGEMENT,
        (double) others,
        0,
        logP,
        () -> finding,
        null);
  }
}

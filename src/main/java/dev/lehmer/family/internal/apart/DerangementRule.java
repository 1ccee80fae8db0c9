package dev.lehmer.family.internal.apart;

/**
 * No place keeps its kind. Such an order, read as cycles, is one in which no item is followed by
 * one of its own kind.
 */
final class DerangementRule implements KindsApartDraw.Rule {
  private final Grouping grouping;

  DerangementRule(Grouping grouping) {
    this.grouping = grouping;
  }

  @Override
  public boolean allows(int[] order) {
    return grouping.firstKeptPlace(order) < 0;
  }

  @Override
  public double faults(int size) {
    return (double) size * size / grouping.itemCount();
  }

  @Override
  public boolean prefersWeave(CrowdedKinds kinds) {
    return kinds.work() <= KindsApartDraw.MOST_WOVEN;
  }

  @Override
  public KindsApartDraw.Attempt weaving(CrowdedKinds kinds) {
    Weave weave = new Weave(Weave.Shape.CYCLES, kinds.loose, kinds.sizes);
    int[] items = kinds.items;
    return (engine, words) -> {
      int[] successors = weave.draw(engine, words);
      int[] order = new int[items.length];
      for (int unit = 0; unit < items.length; unit++) {
        order[items[unit]] = items[successors[unit]];
      }
      return order;
    };
  }

  @Override
  public String refusal(CrowdedKinds kinds) {
    return kinds.tooHard("derange") + "; any 30000 items would work";
  }
}

package dev.lehmer.family.internal.apart;

/**
 * No place keeps its kind. Such an order, read as cycles, is one in which no item is followed by
 * one of its own kind.
 */
final class PlaceRule implements ApartDraw.Rule {
  private final Grouping grouping;

  PlaceRule(Grouping grouping) {
    this.grouping = grouping;
  }

  @Override
  public boolean allows(int[] order) {
    for (int place = 0; place < order.length; place++) {
      if (grouping.kindOf(order[place]) == grouping.kindOf(place)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double faults(int size) {
    return (double) size * size / grouping.itemCount();
  }

  @Override
  public boolean prefersWeave(Crowding crowding) {
    return crowding.work() <= ApartDraw.MOST_WOVEN;
  }

  @Override
  public ApartDraw.Attempt weaving(Crowding crowding) {
    Weave weave = new Weave(Weave.Shape.CYCLES, crowding.loose, crowding.sizes);
    int[] items = crowding.items;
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
  public String refusal(Crowding crowding) {
    return crowding.tooHard("derange") + "; any 30000 items would work";
  }
}

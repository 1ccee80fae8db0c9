package dev.lehmer.audit.internal.samples;

import dev.lehmer.internal.shuffle.weighted.WeightedOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The weights that a draw is meant to have, in the order of the items. Immutable. */
public final class Weights {
  /** Smaller chances count as this, so that a count divided by one is still finite. */
  private static final double LEAST_CHANCE = 1e-280;

  private final double[] weights;

  /** A power of two that keeps sums of the weights finite. */
  private final double scale;

  private final double total;

  public Weights(double... given) {
    weights = WeightedOrder.copyToDrawFrom(given, given.length);
    scale = Arrays.stream(weights).anyMatch(weight -> weight > 1e301) ? 0x1p-24 : 1;
    total = IntStream.range(0, size()).mapToDouble(this::scaled).sum();
  }

  public int size() {
    return weights.length;
  }

  public void requireSize(int items) {
    if (size() != items) {
      throw new IllegalArgumentException(
          "there must be one weight for each of the " + items + " items, but got " + size());
    }
  }

  /** The weight as it was given. */
  public double of(int item) {
    return weights[item];
  }

  /** The weight on a scale where all have a finite sum. Only 0 becomes 0. */
  public double scaled(int item) {
    return weights[item] == 0 ? 0 : Math.max(Double.MIN_VALUE, weights[item] * scale);
  }

  /** The chance that an item is drawn first; never quite 0. */
  public double chance(int item) {
    return Math.max(LEAST_CHANCE, scaled(item) / total);
  }

  /** The chance that one item with weight is drawn before another. */
  public double chanceBefore(int item, int other) {
    return Math.max(LEAST_CHANCE, 1 / (1 + weights[other] / weights[item]));
  }

  public boolean areEqual() {
    return Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
  }

  /** The items that have weight, from the lightest to the heaviest. */
  public int[] lightestFirst() {
    return IntStream.range(0, size())
        .filter(item -> weights[item] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(this::of))
        .mapToInt(item -> item)
        .toArray();
  }
}

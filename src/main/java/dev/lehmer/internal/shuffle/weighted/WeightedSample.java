package dev.lehmer.internal.shuffle.weighted;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The first k items of a {@link WeightedOrder} that have weight, from a stream of any length and in
 * O(k) memory. For each item in turn call {@link #wants}, and if it does, {@link #keep}. Samples of
 * parts of one input can be {@link #merge merged} in any order. Not thread-safe.
 *
 * @param <T> the items
 */
public final class WeightedSample<T extends @Nullable Object> {
  /** An item of the sample, with what decides its place. */
  public record Drawn<T extends @Nullable Object>(Arrival arrival, T item)
      implements Serializable {}

  private final WeightedOrder order;
  private final int k;
  private final Comparator<Drawn<T>> earliestFirst;
  private final PriorityQueue<Drawn<T>> latestFirst;
  private final WeightedOrder.FirstWords words;

  /** No item that arrives after this time can be in the sample. */
  private double deadline = Double.POSITIVE_INFINITY;

  private @Nullable Arrival wanted;

  /** Starts a sample of up to {@code k} items, at the item with the position {@code first}. */
  public WeightedSample(WeightedOrder order, int k, long first) {
    this.order = order;
    this.k = k;
    earliestFirst = Comparator.comparing(Drawn::arrival, order);
    latestFirst = new PriorityQueue<>(earliestFirst.reversed());
    words = order.new FirstWords(first);
  }

  /** Goes on to the next item, and tells whether it is among the first k so far. */
  public boolean wants(double weight) {
    long position = words.position();
    WeightedOrder.requireWeight(position, weight);
    long word = words.next();
    // -ln(U) ≥ 1 - U ≥ this exact double, so most items need no logarithm. Rounding is monotone:
    // a double above the rounded product is above the exact one.
    if ((~word >>> 11) * 0x1p-53 > weight * deadline || weight == 0) {
      return false;
    }
    Arrival arrival = order.arrival(position, weight, word);
    wanted = hasRoomFor(arrival) ? arrival : null;
    return wanted != null;
  }

  /** Takes the item that {@link #wants} has just asked for. */
  public void keep(T item) {
    merge(new Drawn<>(Objects.requireNonNull(wanted, "no item is wanted"), item));
    wanted = null;
  }

  /** Offers an item from the sample of another part of the input. */
  public void merge(Drawn<T> drawn) {
    if (hasRoomFor(drawn.arrival())) {
      if (latestFirst.size() == k) {
        latestFirst.remove();
      }
      latestFirst.add(drawn);
      if (latestFirst.size() == k) {
        deadline = TimeCode.upperBound(latestFirst.element().arrival().code());
      }
    }
  }

  /** The sample so far, in its order. It is short of k if too few items had weight. */
  public List<Drawn<T>> drawn() {
    List<Drawn<T>> sample = new ArrayList<>(latestFirst);
    sample.sort(earliestFirst);
    return sample;
  }

  private boolean hasRoomFor(Arrival arrival) {
    return latestFirst.size() < k
        || (k > 0 && order.compare(arrival, latestFirst.element().arrival()) < 0);
  }
}

package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.NullDistributions;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.samples.ItemNames;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** The lexicographic rank: all of it up to nine items, and its leading digits beyond. */
final class RankTally extends Tally<OrderCounts> {
  private static final int MOST_CELLS = 1 << 19;

  private final int n;
  private final int digits;
  private final ItemNames items;

  /** The permutations are of the first {@code n} items. */
  RankTally(int n, ItemNames items) {
    super(Check.RANKS, (int) NullDistributions.falling(n, digitsThatFit(n)));
    this.n = n;
    this.items = items;
    digits = digitsThatFit(n);
  }

  private static int digitsThatFit(int n) {
    int digits = 1;
    while (digits < n && NullDistributions.falling(n, digits + 1) <= MOST_CELLS) {
      digits++;
    }
    return digits;
  }

  @Override
  public void add(OrderCounts sample) {
    int[] images = sample.images;
    int cell = 0;
    for (int k = 0; k < digits; k++) {
      int digit = images[k];
      for (int earlier = 0; earlier < k; earlier++) {
        digit -= (images[earlier] - images[k]) >>> 31;
      }
      cell = cell * (n - k) + digit;
    }
    counts[cell]++;
  }

  @Override
  String label(int cell) {
    return order(cell, items::name);
  }

  @Override
  String event(int first, int last) {
    return first == last
        ? (digits == n ? "the order [" : "an order like [") + order(first, items::quoted) + "]"
        : "an order from ["
            + order(first, items::quoted)
            + "] to ["
            + order(last, items::quoted)
            + "]";
  }

  private String order(int cell, IntFunction<String> name) {
    int[] images = new int[digits];
    for (int k = digits - 1, rest = cell; k >= 0; rest /= n - k, k--) {
      images[k] = rest % (n - k);
      for (int later = k + 1; later < digits; later++) {
        images[later] += images[later] >= images[k] ? 1 : 0;
      }
    }
    StringJoiner order = new StringJoiner(" ", "", digits == n ? "" : " ...");
    Arrays.stream(images).mapToObj(name).forEach(order::add);
    return order.toString();
  }
}

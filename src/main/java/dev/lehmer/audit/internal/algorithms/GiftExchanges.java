package dev.lehmer.audit.internal.algorithms;

import dev.lehmer.ClassicShuffles;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Ways to draw a gift exchange, in which nobody gets their own name. Each gets 0 … n-1 in order.
 */
public final class GiftExchanges {
  private GiftExchanges() {}

  /** Uniform: shuffles again until every item has moved. */
  public static void rejection(int[] items, UniformRandomProvider random) {
    do {
      ClassicShuffles.fisherYates(items, random);
    } while (IntStream.range(0, items.length).anyMatch(k -> items[k] == k));
  }

  /**
   * Each draws in turn and puts back their own name. If the last is left with it, all start over.
   */
  public static void hat(int[] items, UniformRandomProvider random) {
    int last = items.length - 1;
    do {
      for (int i = 0; i < last; i++) {
        int slip;
        do {
          slip = random.nextInt(i, items.length);
        } while (items[slip] == i);
        BadShuffles.swap(items, i, slip);
      }
    } while (items[last] == last);
  }

  /** Shuffles, and swaps each item that stayed with a random one of the next so many. */
  public static void repairBySwap(int[] items, int reach, UniformRandomProvider random) {
    ClassicShuffles.fisherYates(items, random);
    for (int i = 0; i < items.length; i++) {
      if (items[i] == i) {
        BadShuffles.swap(items, i, (i + 1 + random.nextInt(reach)) % items.length);
      }
    }
  }
}

package dev.lehmer;

import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The textbook shuffles, one bounded draw for each swap. They share no code with {@link Shuffler},
 * so that each can check the other.
 *
 * <p>Their orders follow Commons RNG's {@code nextInt(bound)}, which may change between its
 * releases. For an order that lasts, use {@link Shuffler}.
 */
public final class ClassicShuffles {
  private ClassicShuffles() {}

  /** Shuffles in place by Fisher–Yates, in Durstenfeld's form. */
  public static void fisherYates(int[] items, UniformRandomProvider random) {
    for (int i = items.length - 1; i > 0; i--) {
      swap(items, i, random.nextInt(i + 1));
    }
  }

  /** Shuffles a random-access list in place by Fisher–Yates. */
  public static void fisherYates(List<?> items, UniformRandomProvider random) {
    for (int i = items.size() - 1; i > 0; i--) {
      swap(items, i, random.nextInt(i + 1));
    }
  }

  /** Moves the items along one uniform cycle through them all, by Sattolo's algorithm. */
  public static void sattolo(int[] items, UniformRandomProvider random) {
    for (int i = items.length - 1; i > 0; i--) {
      swap(items, i, random.nextInt(i));
    }
  }

  /** Moves the items of a random-access list along one uniform cycle through them all. */
  public static void sattolo(List<?> items, UniformRandomProvider random) {
    for (int i = items.size() - 1; i > 0; i--) {
      swap(items, i, random.nextInt(i));
    }
  }

  private static void swap(List<?> items, int i, int j) {
    try {
      Collections.swap(items, i, j);
    } catch (UnsupportedOperationException e) {
      throw new UnsupportedOperationException(
          "items must be a list that can be changed, but was a " + items.getClass().getName(), e);
    }
  }

  private static void swap(int[] items, int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

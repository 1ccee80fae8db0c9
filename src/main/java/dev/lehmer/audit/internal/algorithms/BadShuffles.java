package dev.lehmer.audit.internal.algorithms;

import dev.lehmer.ClassicShuffles;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Biased shuffles. Each has one bug, on purpose. */
public final class BadShuffles {
  private BadShuffles() {}

  public static void naiveSwap(int[] items, UniformRandomProvider random) {
    for (int i = 0; i < items.length; i++) {
      swap(items, i, random.nextInt(items.length));
    }
  }

  public static void offByOne(int[] items, UniformRandomProvider random) {
    for (int i = 0; i < items.length - 1; i++) {
      swap(items, i, random.nextInt(i, items.length - 1));
    }
  }

  public static void moduloBias(int[] items, UniformRandomProvider random) {
    int values = items.length <= 1 << 8 ? 1 << 8 : items.length <= 1 << 16 ? 1 << 16 : 1 << 24;
    swapDown(items, i -> random.nextInt(values) % (i + 1));
  }

  public static void roundedFloats(int[] items, UniformRandomProvider random) {
    swapDown(items, i -> (int) Math.round(random.nextDouble() * i));
  }

  public static void smallSeed(int[] items, UniformRandomProvider random) {
    seeded(items, random.nextInt());
  }

  /** A good shuffle, for seeds that are not. */
  public static void seeded(int[] items, long seed) {
    ClassicShuffles.fisherYates(items, new SplitMix64(seed));
  }

  public static void javaRandom(int[] items, long seed) {
    Random random = new Random(seed);
    swapDown(items, i -> random.nextInt(i + 1));
  }

  public static void evenOnly(int[] items, UniformRandomProvider random) {
    boolean odd = false;
    for (int i = items.length - 1; i > 1; i--) {
      int j = random.nextInt(i + 1);
      swap(items, i, j);
      odd ^= i != j;
    }
    swap(items, 1, odd ? 0 : 1);
  }

  public static void oddOnly(int[] items, UniformRandomProvider random) {
    evenOnly(items, random);
    swap(items, 0, 1);
  }

  static void swapDown(int[] items, IntUnaryOperator partner) {
    for (int i = items.length - 1; i > 0; i--) {
      swap(items, i, partner.applyAsInt(i));
    }
  }

  static void swap(int[] items, int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}

package dev.lehmer.audit.internal.algorithms;

import dev.lehmer.ClassicShuffles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Ways to fill a sample with K of more than K numbers, each in O(K) time. Not thread-safe. */
public final class Samplers {
  /** Up to this size, a sample may take a step for every item. */
  private static final int FEW_ITEMS = 100;

  private final int n;
  private final UniformRandomProvider random;

  // Each holds its numbers in any order.
  private final int[] all;
  private final int[] allButLast;

  public Samplers(int n, UniformRandomProvider random) {
    this.n = n;
    this.random = random;
    all = IntStream.range(0, n).toArray();
    allButLast = Arrays.copyOf(all, n - 1);
  }

  /** Uniform. */
  public void fair(int[] sample) {
    deal(all, sample);
  }

  public void lastNeverChosen(int[] sample) {
    deal(allButLast, sample);
  }

  public void firstNeverChosen(int[] sample) {
    lastNeverChosen(sample);
    Arrays.setAll(sample, slot -> sample[slot] + 1);
  }

  /** The usual ways to draw K items, each with this way to pick an index below a bound. */
  public List<Consumer<int[]>> using(IntUnaryOperator indexBelow) {
    boolean[] taken = new boolean[n];
    int[] pool = IntStream.range(0, n).toArray();
    List<Consumer<int[]>> ways = new ArrayList<>();
    ways.add(sample -> redrawRepeats(sample, taken, indexBelow));
    ways.add(sample -> swapOut(sample, pool, k -> k, k -> k + indexBelow.applyAsInt(n - k)));
    ways.add(sample -> swapOut(sample, pool, k -> n - 1 - k, k -> indexBelow.applyAsInt(n - k)));
    if (n <= FEW_ITEMS) {
      ways.add(sample -> removeFrom(pool.clone(), sample, indexBelow));
      ways.add(
          sample -> {
            int[] deck = pool.clone();
            BadShuffles.swapDown(deck, i -> indexBelow.applyAsInt(i + 1));
            System.arraycopy(deck, 0, sample, 0, sample.length);
          });
    }
    return ways;
  }

  private void removeFrom(int[] list, int[] sample, IntUnaryOperator indexBelow) {
    for (int k = 0; k < sample.length; k++) {
      int index = indexBelow.applyAsInt(n - k);
      sample[k] = list[index];
      System.arraycopy(list, index + 1, list, index, n - k - index - 1);
    }
  }

  private void redrawRepeats(int[] sample, boolean[] taken, IntUnaryOperator indexBelow) {
    for (int k = 0; k < sample.length; k++) {
      do {
        sample[k] = indexBelow.applyAsInt(n);
      } while (taken[sample[k]]);
      taken[sample[k]] = true;
    }
    for (int item : sample) {
      taken[item] = false;
    }
  }

  /** The first K steps of Fisher–Yates on a pool in its starting order, which it is left in. */
  private static void swapOut(
      int[] sample, int[] pool, IntUnaryOperator end, IntUnaryOperator picked) {
    for (int k = 0; k < sample.length; k++) {
      BadShuffles.swap(pool, end.applyAsInt(k), picked.applyAsInt(k));
      sample[k] = pool[end.applyAsInt(k)];
    }
    // Only the places of the drawn items, and those at the end, have changed.
    for (int k = 0; k < sample.length; k++) {
      pool[sample[k]] = sample[k];
      pool[end.applyAsInt(k)] = end.applyAsInt(k);
    }
  }

  /**
   * What a correct reservoir holds at the end of the stream: a uniform choice, in which each of the
   * first K items is still in its slot.
   */
  public void reservoir(int[] sample) {
    fair(sample);
    Arrays.setAll(sample, slot -> sample[slot] < sample.length ? slot : sample[slot]);
  }

  /**
   * The same if item i draws its slot from [0, i) instead of [0, i]. It then fares as item i-1
   * should, and the first K items share the chances of K-1.
   */
  public void reservoirOneShort(int[] sample) {
    lastNeverChosen(sample);
    Arrays.setAll(sample, slot -> sample[slot] + 1 < sample.length ? slot : sample[slot] + 1);
  }

  /** Every (N/K)-th item from a random start, round and round. */
  public void fixedStride(int[] sample) {
    int start = random.nextInt(n);
    Arrays.setAll(sample, k -> (start + k * (n / sample.length)) % n);
  }

  /** The sampler with a fair order, which leaves the choice as its only fault. */
  public Consumer<int[]> shuffled(Consumer<int[]> sampler) {
    return sampler.andThen(sample -> ClassicShuffles.fisherYates(sample, random));
  }

  private void deal(int[] pool, int[] sample) {
    for (int k = 0; k < sample.length; k++) {
      BadShuffles.swap(pool, k, random.nextInt(k, pool.length));
      sample[k] = pool[k];
    }
  }
}

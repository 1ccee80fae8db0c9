package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Uniform;
import dev.lehmer.internal.words.WordSource;
import dev.lehmer.internal.words.Words;
import java.util.Arrays;

/**
 * Draws k of n positions, as "Samples" in docs/seeded-order.md defines: the first k steps of a
 * Fisher–Yates shuffle, whose targets can be found either at once for a known n or while a stream
 * of unknown length goes by. Positions are unsigned.
 */
public final class PositionDraw {
  private static final char TAG = 'S';

  /** Leaves room for the tables of a sample to be indexed by {@code int}. */
  private static final int MAX_SAMPLE = 500_000_000;

  /** No position, as even the largest n is only this much. */
  private static final long UNKNOWN = -1;

  private final ChildKey key;
  private final int k;

  /** Told that a step's target may be the item at a position. */
  interface Candidates {
    void add(int step, long position);
  }

  /** Starts a call that draws {@code k > 0} of more than {@code k} items. */
  PositionDraw(Engine engine, int k) {
    Limits.requireAtMost("the sample size", k, MAX_SAMPLE);
    Limits.requireSize("the sample size", k, 40);
    key = new ChildKey(engine.source().open(TAG, k));
    this.k = k;
  }

  /** The first {@code min(k, n)} positions of a uniform order of [0, n), for an unsigned n. */
  public static long[] positions(Engine engine, long n, int k) {
    if (k == 0) {
      return new long[0];
    }
    if (Long.compareUnsigned(n, k) <= 0) {
      Limits.requireSize("the sample size", n, 12);
      Words words = engine.source().open(WordSource.PERMUTATION, n);
      return Arrays.stream(engine.permutation(words, (int) n)).asLongStream().toArray();
    }
    PositionDraw draw = new PositionDraw(engine, k);
    long[] targets = draw.targets(n);
    long[] positions = new long[k];
    int[] holders = holders(targets);
    for (int i = 0; i < k; i++) {
      positions[i] = holders[i] < k ? holders[i] : targets[holders[i] - k];
    }
    return positions;
  }

  /** One past the last position of an epoch: {@code k · 2^epoch}, or 2^64 - 1 if that is less. */
  long end(int epoch) {
    return epoch > Long.numberOfLeadingZeros(k) ? -1L : (long) k << epoch;
  }

  /** Reports every step's candidates within the epoch, each step's in descending order. */
  void candidates(int epoch, Candidates sink) {
    candidates(epoch, k, sink);
  }

  private void candidates(int epoch, int steps, Candidates sink) {
    Words words = key.child('E', epoch);
    long end = end(epoch);
    long start = epoch == 0 ? 0 : end(epoch - 1);
    for (int step = 0; step < steps; step++) {
      long position = step + Uniform.below(words, end - step);
      if (epoch == 0) {
        sink.add(step, position);
        continue;
      }
      while (Long.compareUnsigned(position, start) >= 0) {
        sink.add(step, position);
        position = step + Uniform.below(words, position - step);
      }
    }
  }

  /** Each step's last candidate below n. Going backwards finds them all in about log2(k) epochs. */
  private long[] targets(long n) {
    int last = 0;
    while (Long.compareUnsigned(end(last), n) < 0) {
      last++;
    }
    long[] targets = new long[k];
    Arrays.fill(targets, UNKNOWN);
    Candidates keepFirst =
        (step, position) -> {
          if (targets[step] == UNKNOWN && Long.compareUnsigned(position, n) < 0) {
            targets[step] = position;
          }
        };
    // An epoch's words are needed only up to the last step that still has no target.
    for (int epoch = last, steps = k; steps > 0; epoch--) {
      candidates(epoch, steps, keepFirst);
      while (steps > 0 && targets[steps - 1] != UNKNOWN) {
        steps--;
      }
    }
    return targets;
  }

  /**
   * Swaps each step with its target, and says what the first k places then hold: {@code h < k} for
   * the item at position h, and {@code k + s} for the item at step s's target.
   */
  static int[] holders(long[] targets) {
    int k = targets.length;
    int[] holders = PermutationArrays.identity(2 * k);
    // Open addressing: the slot of a far target holds k + the first step that named it.
    int[] slots = new int[Integer.highestOneBit(k) * 4];
    for (int step = 0; step < k; step++) {
      long target = targets[step];
      int place = (int) target;
      if (Long.compareUnsigned(target, k) >= 0) {
        int slot = (int) ((target * 0x9e3779b97f4a7c15L) >>> 32) & (slots.length - 1);
        while (slots[slot] != 0 && targets[slots[slot] - k] != target) {
          slot = (slot + 1) & (slots.length - 1);
        }
        if (slots[slot] == 0) {
          slots[slot] = k + step;
        }
        place = slots[slot];
      }
      int held = holders[step];
      holders[step] = holders[place];
      holders[place] = held;
    }
    return holders;
  }
}

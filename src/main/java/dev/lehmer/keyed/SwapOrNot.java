package dev.lehmer.keyed;

import dev.lehmer.internal.words.Uniform;
import dev.lehmer.internal.words.Words;
import java.util.Arrays;

/**
 * The swap-or-not shuffle of one deck, from Hoang, Morris and Rogaway, "An Enciphering Scheme Based
 * on a Card Shuffle". A round pairs each place with its mirror image about a pivot, and tosses one
 * coin per pair. Every round undoes itself, so the inverse is the rounds in reverse. Immutable.
 */
final class SwapOrNot {
  /** One word of the round function holds the coins of 2^6 pairs. */
  private static final int COINS_SHIFT = 6;

  /**
   * The blocks of an AES call for one place. It uses three, but HotSpot pipelines them in fours.
   */
  static final int LOOKAHEAD = 4;

  private final long size;
  private final long[] pivots;
  private final int firstRound;
  private final int step;

  private SwapOrNot(long size, long[] pivots, int firstRound, int step) {
    this.size = size;
    this.pivots = pivots;
    this.firstRound = firstRound;
    this.step = step;
  }

  /** Takes its pivots from the words, and numbers its rounds from {@code firstRound}. */
  static SwapOrNot draw(long size, int firstRound, int rounds, Words words) {
    long[] pivots = new long[rounds];
    for (int i = 0; i < rounds; i++) {
      pivots[i] = Uniform.below(words, size);
    }
    return new SwapOrNot(size, pivots, firstRound, 1);
  }

  SwapOrNot inverse() {
    long[] reversed = new long[pivots.length];
    for (int i = 0; i < pivots.length; i++) {
      reversed[i] = pivots[pivots.length - 1 - i];
    }
    return new SwapOrNot(size, reversed, firstRound + step * (pivots.length - 1), -step);
  }

  long size() {
    return size;
  }

  /**
   * Moves one place below the size through every round. An AES call takes little longer for a few
   * blocks than for one, so each fetches a round's coin and the next round's for both outcomes.
   */
  long apply(long place, RoundFunction function) {
    long x = place;
    for (int i = 0; i < pivots.length; i += 2) {
      int round = firstRound + step * i;
      boolean last = i + 1 == pivots.length;
      long y = mirror(x, pivots[i], size);
      long afterX = last ? x : mirror(x, pivots[i + 1], size);
      long afterY = last ? y : mirror(y, pivots[i + 1], size);
      function.set(0, round, larger(x, y) >>> COINS_SHIFT);
      function.set(1, round + step, larger(x, afterX) >>> COINS_SHIFT);
      function.set(2, round + step, larger(y, afterY) >>> COINS_SHIFT);
      function.evaluate(LOOKAHEAD);
      x =
          choose(
              function.get(0) >>> larger(x, y),
              choose(function.get(1) >>> larger(x, afterX), x, afterX),
              choose(function.get(2) >>> larger(y, afterY), y, afterY));
    }
    return x;
  }

  /** Moves the first {@code count} places, each below the size, through every round. */
  void apply(long[] places, int count, RoundFunction function) {
    long[][] batches = new long[count == 0 ? 0 : (count - 1) / function.capacity() + 1][];
    for (int b = 0; b < batches.length; b++) {
      int from = b * function.capacity();
      batches[b] = Arrays.copyOfRange(places, from, Math.min(count, from + function.capacity()));
    }
    Pairs pairs = new Pairs(Math.min(count, function.capacity()));
    // A round has size / 2 coins: with enough places, making them all is the smaller job.
    if (size >>> (COINS_SHIFT + 1) < count - 1) {
      long[] coins = new long[wordOf(size - 1) + 1];
      for (int i = 0; i < pivots.length; i++) {
        tabulate(firstRound + step * i, pivots[i], coins, function);
        for (long[] batch : batches) {
          pairs.find(batch, pivots[i], size);
          pairs.toss(batch, coins);
        }
      }
    } else {
      for (long[] batch : batches) {
        for (int i = 0; i < pivots.length; i++) {
          pairs.find(batch, pivots[i], size);
          pairs.toss(batch, firstRound + step * i, function);
        }
      }
    }
    for (int b = 0; b < batches.length; b++) {
      System.arraycopy(batches[b], 0, places, b * function.capacity(), batches[b].length);
    }
  }

  // Places up to the pivot mirror among themselves, and so do those after it. The larger of a pair
  // lies in the upper half of its run.
  private void tabulate(int round, long pivot, long[] coins, RoundFunction function) {
    int end = wordOf(pivot) + 1;
    function.tabulate(round, 0, coins, wordOf(pivot / 2), end);
    function.tabulate(round, 0, coins, Math.max(end, wordOf((pivot + size) / 2)), coins.length);
  }

  // These use masks, as a branch would fail half the time.

  private static long mirror(long place, long pivot, long size) {
    long mirror = pivot - place;
    return mirror + (mirror >> 63 & size);
  }

  private static long larger(long x, long y) {
    long gap = x - y;
    return x - (gap & gap >> 63);
  }

  private static long choose(long coin, long ifZero, long ifOne) {
    return ifZero ^ ((ifZero ^ ifOne) & -(coin & 1));
  }

  private static int wordOf(long place) {
    return (int) (place >>> COINS_SHIFT);
  }

  /** One round for a batch of places. */
  private static final class Pairs {
    private final long[] gaps;
    private final long[] larger;

    Pairs(int capacity) {
      gaps = new long[capacity];
      larger = new long[capacity];
    }

    // A loop of its own, which the JIT turns into vector instructions.
    void find(long[] batch, long pivot, long size) {
      for (int k = 0; k < batch.length; k++) {
        long x = batch[k];
        long y = mirror(x, pivot, size);
        gaps[k] = x - y;
        larger[k] = larger(x, y);
      }
    }

    void toss(long[] batch, long[] coins) {
      for (int k = 0; k < batch.length; k++) {
        batch[k] -= move(k, coins[wordOf(larger[k])]);
      }
    }

    void toss(long[] batch, int round, RoundFunction function) {
      for (int k = 0; k < batch.length; k++) {
        function.set(k, round, larger[k] >>> COINS_SHIFT);
      }
      function.evaluate(batch.length);
      for (int k = 0; k < batch.length; k++) {
        batch[k] -= move(k, function.get(k));
      }
    }

    // A shift takes its distance mod 64, which picks the pair's coin from the word.
    private long move(int k, long coins) {
      return gaps[k] & -(coins >>> larger[k] & 1);
    }
  }
}

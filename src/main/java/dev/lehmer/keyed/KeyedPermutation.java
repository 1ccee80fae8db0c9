package dev.lehmer.keyed;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * A secret permutation of [0, n), for any n up to 2<sup>63</sup> - 1, computed one position at a
 * time and never stored. It is not the order that {@link Shuffler#keyed} shuffles n items into.
 *
 * <p>This is the Sometimes-Recurse shuffle of Morris and Rogaway: mix the deck by swap-or-not,
 * leave its upper half, and go on with the lower. With AES taken as a random function, the whole
 * permutation is within 2<sup>-40</sup> of uniform, however small n is. A value takes O(log n) AES
 * calls on average and O(log² n) at worst, and the time it takes tells roughly how large the result
 * is. The object holds at most 250 KB.
 *
 * <p>Immutable and thread-safe.
 */
public final class KeyedPermutation {
  /** The most values worked on at a time, which bounds the memory of a call. */
  static final int BATCH = 1 << 16;

  /** The blocks of one AES call, in and out, stay in the first-level cache. */
  private static final int BLOCKS = 256;

  private static final char TAG = 'M';

  private final long size;
  private final SecretKeySpec key;
  private final List<SwapOrNot> decks;
  private final AtomicReference<@Nullable RoundFunction> idle = new AtomicReference<>();
  private volatile @Nullable KeyedPermutation inverse;

  private KeyedPermutation(long size, SecretKeySpec key, List<SwapOrNot> decks) {
    this.size = size;
    this.key = key;
    this.decks = decks;
  }

  /**
   * The permutation of [0, n) under a secret and a context, for {@code n ≥ 1}. Another n or context
   * gives an independent one. The same as {@code draw(n, Shuffler.keyed(secret, context))}.
   *
   * @param secret at least 16 random bytes, as from {@link Keys}; the array is not kept
   */
  public static KeyedPermutation of(long n, byte[] secret, String context) {
    return draw(n, Shuffler.keyed(secret, context));
  }

  /**
   * The shuffler's next permutation of [0, n), for {@code n ≥ 1}: each call gives a new one, such
   * as one for each epoch. It is as secret, and as repeatable, as the shuffler.
   */
  public static KeyedPermutation draw(long n, Shuffler shuffler) {
    Limits.requireAtLeast("n", n, 1);
    Words words = Engine.behind(shuffler).source().open(TAG, n);
    // A seeded shuffler's words do not depend on n, so n goes into the key.
    SecretKeySpec key = new SecretKeySpec(new ChildKey(words).derive(TAG, n), "AES");

    Words pivots = new RoundFunction(key, BLOCKS).words(0);
    int deckCount = Long.SIZE - 1 - Long.numberOfLeadingZeros(n);
    List<SwapOrNot> decks = new ArrayList<>();
    for (int d = 0, firstRound = 1; d < deckCount; d++) {
      int rounds = RoundCount.least(n >> d, RoundCount.INVERSE_ERROR * deckCount);
      decks.add(SwapOrNot.draw(n >> d, firstRound, rounds, pivots));
      firstRound += rounds;
    }
    return new KeyedPermutation(n, key, decks);
  }

  /** The n of [0, n). */
  public long size() {
    return size;
  }

  /**
   * Where {@code position} goes. For many positions, {@link #getAll} and {@link #stream} are
   * several times faster.
   *
   * @throws IndexOutOfBoundsException if the position is not in [0, n)
   */
  public long get(long position) {
    Limits.requireIndex("position", position, size);
    // Setting up a cipher costs as much as dozens of rounds, so one is kept between calls.
    RoundFunction function = idle.getAndSet(null);
    if (function == null) {
      function = new RoundFunction(key, SwapOrNot.LOOKAHEAD);
    }
    long value = position;
    for (SwapOrNot deck : decks) {
      if (value < deck.size()) {
        value = deck.apply(value, function);
      }
    }
    idle.set(function);
    return value;
  }

  /**
   * A new array with {@link #get} of each position. They may repeat, and come in any order.
   *
   * @throws IndexOutOfBoundsException if a position is not in [0, n)
   */
  public long[] getAll(long[] positions) {
    return getAll("positions", positions);
  }

  /** Takes the name that errors give to the array. */
  long[] getAll(String name, long[] positions) {
    long[] values = positions.clone();
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0 || values[i] >= size) {
        Limits.requireIndex(name + "[" + i + "]", values[i], size);
      }
    }
    replace(values);
    return values;
  }

  /** The values of all positions, in order: {@code stream(0, size())}. */
  public LongStream stream() {
    return stream(0, size);
  }

  /**
   * The values of the positions [from, to), in order, computed in batches as they are read. To
   * resume or shard a pass, start here: {@link LongStream#skip} computes what it skips. The stream
   * splits evenly when made parallel.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 ≤ from ≤ to ≤ n}
   */
  public LongStream stream(long from, long to) {
    Limits.requireRange(from, to, size);
    return StreamSupport.longStream(new ValueSpliterator(this, from, to), false);
  }

  /** The permutation that undoes this one, made on the first call. */
  public KeyedPermutation inverse() {
    KeyedPermutation result = inverse;
    if (result == null) {
      List<SwapOrNot> reversed = new ArrayList<>();
      for (int d = decks.size() - 1; d >= 0; d--) {
        reversed.add(decks.get(d).inverse());
      }
      result = new KeyedPermutation(size, key, reversed);
      result.inverse = this;
      inverse = result;
    }
    return result;
  }

  /** Shows the size, and nothing of the key. */
  @Override
  public String toString() {
    return "KeyedPermutation of [0, " + size + ")";
  }

  /**
   * Replaces each position by its value. A deck moves only what lies below its size, so a value
   * left in an upper half is passed over by all smaller decks, in either direction.
   */
  void replace(long[] values) {
    RoundFunction function = new RoundFunction(key, Math.min(values.length, BLOCKS));
    long[] moving = new long[Math.min(values.length, BATCH)];
    for (int from = 0, to; from < values.length; from = to) {
      to = from + Math.min(BATCH, values.length - from);
      for (SwapOrNot deck : decks) {
        int count = 0;
        for (int i = from; i < to; i++) {
          if (values[i] < deck.size()) {
            moving[count++] = values[i];
          }
        }
        deck.apply(moving, count, function);
        for (int i = from, k = 0; k < count; i++) {
          if (values[i] < deck.size()) {
            values[i] = moving[k++];
          }
        }
      }
    }
  }
}

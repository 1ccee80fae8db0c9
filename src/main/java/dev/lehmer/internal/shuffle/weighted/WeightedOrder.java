package dev.lehmer.internal.shuffle.weighted;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import dev.lehmer.internal.words.Xoshiro;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One weighted order, after Efraimidis and Spirakis, "Weighted random sampling with a reservoir":
 * an item arrives at the time {@code -ln(U) / weight}, and the earliest comes first. {@link
 * TimeCode} decides nearly all comparisons, and {@link ExactWait} the rest.
 *
 * <p>Immutable, and serializable so that tasks on other machines can each sample a part.
 */
public final class WeightedOrder implements Comparator<Arrival>, Serializable {
  /** The memory that {@link #sort} takes. */
  public static final int BYTES_PER_ITEM = 24;

  private static final long serialVersionUID = 1;
  private static final int BLOCK = 1 << 16;

  /** The child streams of a key. Tests script them, to reach near ties. */
  interface Streams extends Serializable {
    Words child(char tag, long number);
  }

  private final Streams streams;

  WeightedOrder(Streams streams) {
    this.streams = streams;
  }

  /** Makes the one call of the shuffler that an order or a sample takes. */
  public static WeightedOrder draw(Engine engine) {
    return new WeightedOrder(new ChildKey(engine.source().open('W', 0))::child);
  }

  /** Whether a number may be a weight. */
  public static boolean isWeight(double weight) {
    return weight >= 0 && weight < Double.POSITIVE_INFINITY;
  }

  /** Returns the weight of the item at a position, if it may be one. */
  public static double requireWeight(long position, double weight) {
    if (!isWeight(weight)) {
      throw new IllegalArgumentException(
          "the weight of item " + position + " must be finite and at least 0, but was " + weight);
    }
    return weight;
  }

  /** A copy of the first {@code n} weights, if all may be weights and not all are 0. */
  public static double[] copyToDrawFrom(double[] weights, int n) {
    double[] copy = new double[n];
    Arrays.setAll(copy, i -> requireWeight(i, weights[i]));
    if (Arrays.stream(copy).noneMatch(weight -> weight > 0)) {
      throw new IllegalArgumentException("a weight must be above 0, but none of the " + n + " is");
    }
    return copy;
  }

  /** The positions of the first {@code n} weights, in this order. It takes O(n) time. */
  public int[] sort(double[] weights, int n) {
    Limits.requireSize("the number of weights", n, BYTES_PER_ITEM);
    long[] codes = new long[n];
    FirstWords words = new FirstWords(0);
    for (int i = 0; i < n; i++) {
      codes[i] = code(i, requireWeight(i, weights[i]), words.next());
    }
    int[] positions = PermutationArrays.identity(n);
    RadixSort.sort(codes, positions);
    for (int from = 0, to; from < n; from = to) {
      to = from + 1;
      while (to < n && TimeCode.areClose(codes[to - 1], codes[to])) {
        to++;
      }
      if (to - from > 1) {
        sortExactly(weights, positions, from, to);
      }
    }
    return positions;
  }

  private void sortExactly(double[] weights, int[] positions, int from, int to) {
    List<Arrival> run = new ArrayList<>();
    for (int i = from; i < to; i++) {
      int position = positions[i];
      run.add(arrival(position, weights[position], new FirstWords(position).next()));
    }
    run.sort(this);
    for (int i = from; i < to; i++) {
      positions[i] = (int) run.get(i - from).position();
    }
  }

  /** Compares the exact times of two arrivals of this order. */
  @Override
  public int compare(Arrival a, Arrival b) {
    if (!TimeCode.areClose(a.code(), b.code())) {
      return Long.compare(a.code(), b.code());
    }
    if (a.position() == b.position()) {
      return 0;
    }
    ExactWait first = exactWait(a.position(), a.word());
    ExactWait second = exactWait(b.position(), b.word());
    // Close codes mean that both weights are 0 or neither is.
    return a.weight() == 0
        ? ExactWait.compareTimes(first, 1, second, 1)
        : ExactWait.compareTimes(first, a.weight(), second, b.weight());
  }

  Arrival arrival(long position, double weight, long word) {
    return new Arrival(position, weight, word, code(position, weight, word));
  }

  private long code(long position, double weight, long word) {
    return TimeCode.isEnough(word)
        ? TimeCode.fromWord(word, weight)
        : exactWait(position, word).code(weight);
  }

  private ExactWait exactWait(long position, long word) {
    return new ExactWait(word, streams.child('V', position));
  }

  /** The first word of U for consecutive items, from any item on. Not thread-safe. */
  final class FirstWords {
    private Words block;
    private long position;

    FirstWords(long first) {
      block = streams.child('W', first / BLOCK);
      position = first - first % BLOCK;
      while (position < first) {
        next();
      }
    }

    /** The position of the item whose word comes next. */
    long position() {
      return position;
    }

    long next() {
      long word = Xoshiro.next(block);
      if ((++position & BLOCK - 1) == 0) {
        block = streams.child('W', position / BLOCK);
      }
      return word;
    }
  }
}

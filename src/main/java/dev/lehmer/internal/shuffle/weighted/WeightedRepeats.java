package dev.lehmer.internal.shuffle.weighted;

import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.WeightedChoice;
import dev.lehmer.internal.words.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;

/**
 * Independent draws of positions in proportion to weight, in O(log n) each. A draw is a {@link
 * WeightedChoice}, which doubles decide unless its first word is near the end of a cell. Not
 * thread-safe.
 */
public final class WeightedRepeats implements IntSupplier {
  /** Compensated sums keep an end within 2^-50, and a word's fraction is known to 2^-53. */
  private static final double MARGIN = 0x1p-48;

  private final double[] weights;
  private final Words words;

  /** Cell i is about {@code [ends[i], ends[i + 1])}. */
  private final double[] ends;

  WeightedRepeats(double[] weights, Words words) {
    this.weights = weights;
    this.words = words;
    int scale = -Math.getExponent(Arrays.stream(weights).max().orElseThrow());
    ends = new double[weights.length + 1];
    double lost = 0;
    for (int i = 0; i < weights.length; i++) {
      // Kahan's summation: the error does not grow with the number of terms.
      double term = Math.scalb(weights[i], scale) - lost;
      ends[i + 1] = ends[i] + term;
      lost = (ends[i + 1] - ends[i]) - term;
    }
    double total = ends[weights.length];
    Arrays.setAll(ends, i -> ends[i] / total);
  }

  /** Makes one call of the shuffler, for any number of draws among the first {@code n} weights. */
  public static WeightedRepeats draw(Engine engine, double[] weights, int n) {
    double[] copy = WeightedOrder.copyToDrawFrom(weights, n);
    return new WeightedRepeats(copy, new ChildKey(engine.source().open('Y', n)).child('Y', 0));
  }

  /** The position of the next item drawn. */
  @Override
  public int getAsInt() {
    long word = words.next();
    double fraction = (word >>> 11) * 0x1p-53;
    int cell = -Arrays.binarySearch(ends, fraction) - 2;
    boolean sure =
        cell >= 0 && fraction - ends[cell] > MARGIN && ends[cell + 1] - fraction > MARGIN;
    return sure ? cell : chooseExactly(word);
  }

  private int chooseExactly(long firstWord) {
    int decimals = Arrays.stream(weights).mapToInt(w -> new BigDecimal(w).scale()).max().orElse(0);
    BigInteger[] exact = new BigInteger[weights.length];
    Arrays.setAll(exact, i -> new BigDecimal(weights[i]).setScale(decimals).unscaledValue());
    PrimitiveIterator.OfLong first = LongStream.of(firstWord).iterator();
    return WeightedChoice.among(() -> first.hasNext() ? first.nextLong() : words.next(), exact);
  }
}

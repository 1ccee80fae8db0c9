package dev.lehmer.split.internal;

import dev.lehmer.internal.text.Phrases;
import dev.lehmer.split.internal.NumberHistogram.Quantile;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;

/**
 * "Numbers" of docs/seeded-order.md: ranges that each hold about as many rows. Equal numbers share
 * the bin of their middle rank, so that a few ones stand apart from many zeros. Immutable.
 */
public final class NumberBins implements Serializable {
  /** More would make each pass of the selection slow. */
  public static final int MAX_BINS = 1000;

  private static final long serialVersionUID = 1;

  /** The least number, those at which bins meet, and the greatest. */
  private final double[] edges;

  /** The least key of each bin but the first. */
  private final long[] starts;

  /** How many digits tell the edges apart. */
  private int digits = 4;

  NumberBins(int bins, Function<NumberHistogram, long[]> pass) {
    Quantile[] quantiles = NumberHistogram.select(bins, pass);
    edges = Arrays.stream(quantiles).mapToDouble(q -> NumberHistogram.number(q.key())).toArray();
    starts = new long[Math.max(0, quantiles.length - 2)];
    for (int bin = 1; bin <= starts.length; bin++) {
      long m = quantiles[bins].below() + quantiles[bins].equal();
      Quantile edge = quantiles[bin];
      // Smaller numbers are in earlier bins and greater ones in this or later, so only it is open.
      boolean reaches = bins * (2 * edge.below() + edge.equal()) / (2 * m) >= bin;
      starts[bin - 1] = reaches ? edge.key() : edge.key() + 1;
    }
    long distinct = Arrays.stream(edges).distinct().count();
    while (Arrays.stream(edges).mapToObj(this::shown).distinct().count() < distinct) {
      digits++;
    }
  }

  /** NaN stands for a missing number, whose bin comes last. */
  public int binOf(double number) {
    return Double.isNaN(number)
        ? starts.length + 1
        : NumberHistogram.countAtMost(starts, NumberHistogram.key(number));
  }

  /** Such as "[2.5, 7)". */
  String name(int bin) {
    if (bin > starts.length) {
      return "(missing)";
    } else if (edges[bin] == edges[bin + 1]) {
      return shown(edges[bin]);
    }
    return (binOf(edges[bin]) == bin ? "[" : "(")
        + (shown(edges[bin]) + ", " + shown(edges[bin + 1]))
        + (binOf(edges[bin + 1]) == bin ? "]" : ")");
  }

  /** Short numbers are shown in full, and so are whole ones such as times. */
  private String shown(double edge) {
    if (Double.isInfinite(edge) || Math.abs(edge) >= 1e18) {
      return String.valueOf(edge);
    }
    BigDecimal decimal = BigDecimal.valueOf(edge).stripTrailingZeros();
    boolean inFull = decimal.precision() <= 8 || decimal.scale() <= 0;
    int whole = decimal.precision() - decimal.scale();
    return Phrases.digits(edge, Math.max(digits, inFull ? decimal.precision() : whole));
  }
}

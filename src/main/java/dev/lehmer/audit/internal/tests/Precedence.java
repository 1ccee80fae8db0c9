package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.outcomes.Check;
import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.internal.text.Phrases;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * How often one item comes before another, for all pairs. It needs no starting order.
 *
 * <p>Let each sample give a pair +1 or -1. The part of those signs that the items' mean positions
 * explain has n-1 dimensions, each of variance (n+1)/3, and every other dimension has variance 1/3.
 * Scaling both parts gives a chi-square with one degree of freedom for each pair. That sees riffles
 * far sooner than the worst pair does, since it takes the noise of the positions out of each.
 */
final class Precedence implements Detector<OrderCounts> {
  /** The cost grows with the square of this. The first items of a sample are a fair order too. */
  private static final int MOST_ITEMS = 128;

  private static final int LEAST_SAMPLES = 100;
  private static final int WORDS = 16;
  private static final int BATCH = WORDS * Long.BYTES;
  private static final long TOP_BITS = 0x8080808080808080L;

  private final int n;
  private final ItemNames items;

  /** For each item, its place in each sample of a batch: a byte below 128, eight to a word. */
  private final long[] places;

  /** At {@code a * n + b}, where a is the smaller. */
  private final long[] timesBefore;

  private long samples;

  Precedence(int size, ItemNames items) {
    this.items = items;
    n = Math.min(size, MOST_ITEMS);
    places = new long[n * WORDS];
    timesBefore = new long[n * n];
  }

  @Override
  public void add(OrderCounts sample) {
    int word = (int) (samples % BATCH) / Long.BYTES;
    int shift = (int) (samples % Long.BYTES) * Byte.SIZE;
    long place = 0;
    for (int item : sample.images) {
      if (item < n) {
        places[item * WORDS + word] |= place++ << shift;
      }
    }
    if (++samples % BATCH == 0) {
      countBatch();
    }
  }

  // A byte of (a | 128) - b loses its top bit just if a is before b, and so never if it is unused.
  private void countBatch() {
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        int before = BATCH;
        for (int word = 0; word < WORDS; word++) {
          before -=
              Long.bitCount(
                  ((places[a * WORDS + word] | TOP_BITS) - places[b * WORDS + word]) & TOP_BITS);
        }
        timesBefore[a * n + b] += before;
      }
    }
    Arrays.fill(places, 0);
  }

  @Override
  public Stream<Outcome> outcomes() {
    if (samples < LEAST_SAMPLES) {
      return Stream.empty();
    }
    countBatch();
    double squares = 0;
    double[] lead = new double[n];
    int worst = 1;
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        double signs = sumOfSigns(a * n + b);
        squares += signs * signs;
        lead[a] += signs;
        lead[b] -= signs;
        worst = Math.abs(signs) > Math.abs(sumOfSigns(worst)) ? a * n + b : worst;
      }
    }
    double ofPositions = Arrays.stream(lead).map(sum -> sum * sum).sum() / n;
    double statistic = 3 * (squares - ofPositions + ofPositions / (n + 1)) / samples;
    int degrees = n * (n - 1) / 2;
    int pair = worst;
    return Stream.of(
        new Outcome(
            Check.PRECEDENCE,
            statistic,
            degrees,
            Tails.chiSquare(statistic, degrees),
            () -> describe(pair),
            null));
  }

  private double sumOfSigns(int pair) {
    return 2.0 * timesBefore[pair] - samples;
  }

  private String describe(int pair) {
    String place = "before item " + items.quoted(pair % n);
    return Phrases.howOften(
        "item " + items.quoted(pair / n),
        "comes",
        place,
        (double) timesBefore[pair],
        samples / 2.0);
  }
}

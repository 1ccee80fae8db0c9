package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.algorithms.Samplers;
import dev.lehmer.audit.internal.maths.Pools;
import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.SelectionCounts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Tries the wrong ways to scale a random number to a range, rounding and modulo, on the count of
 * each item. One is named only if its simulation explains nearly all that is uneven in the counts,
 * and if samples of several items look like its own in other ways too.
 */
final class ScalingFaults {
  private static final int MOST_BINS = 64;
  private static final int MOST_ENTRIES = 1 << 21;
  private static final int FIRST_LOOK = 16;
  private static final double LOG_RULED_OUT = Math.log(1e-4);

  /** A suspect must explain this many times what it may leave unexplained. */
  private static final double EXPLAINED = 4;

  private final CauseEvidence evidence;
  private final UniformRandomProvider random;
  private final Samplers samplers;
  private final int n;
  private final int k;
  private final long samples;

  /** The first item, ranges of the middle ones, and the last item. */
  private final Pools bins;

  private final double[] seen;

  ScalingFaults(CauseEvidence evidence) {
    this.evidence = evidence;
    random = evidence.random;
    n = evidence.model.items.size();
    k = evidence.model.length();
    samplers = new Samplers(n, random);
    samples = evidence.history.count();
    int count = Math.min(n, MOST_BINS);
    bins =
        Pools.startingAt(
            count,
            bin ->
                bin == 0 ? 0 : bin == count ? n : 1 + (bin - 1) * (n - 2) / Math.max(1, count - 2));
    seen = shares(evidence.history.selections(), samples);
  }

  Optional<Cause.Named> singleOut() {
    // Two items leave nothing to tell a bug from any other loaded coin.
    if (n < 3) {
      return Optional.empty();
    }
    // The range is scaled to fit, or is one too long and cut off at either end.
    boolean rounding =
        fits(range -> rounded(range - 1))
            || fits(range -> Math.min(range - 1, rounded(range)))
            || fits(range -> Math.max(0, rounded(range) - 1));
    boolean modulo = moduli().anyMatch(m -> fits(range -> random.nextInt((int) m) % range));
    return rounding == modulo
        ? Optional.empty()
        : Optional.of((rounding ? Cause.ROUNDED_FLOATS : Cause.MODULO_BIAS).named());
  }

  private int rounded(int most) {
    return (int) Math.round(random.nextDouble() * most);
  }

  /** The powers of 2 and 10 above n whose bias so many samples could show. */
  private LongStream moduli() {
    double most = Math.min(Integer.MAX_VALUE, n * Math.sqrt((double) samples * k) / 4);
    return LongStream.of(2, 10)
        .flatMap(base -> LongStream.iterate(base, power -> power < most, power -> power * base))
        .filter(power -> power > n);
  }

  /** Whether a sampler that picks each index in this way gives the counts that were seen. */
  private boolean fits(IntUnaryOperator indexBelow) {
    long draws = Math.max(FIRST_LOOK, Math.min(10 * samples, MOST_ENTRIES / k));
    Consumer<int[]> single = sample -> sample[0] = indexBelow.applyAsInt(n);
    return (k == 1 ? List.of(single) : samplers.using(indexBelow))
        .stream()
            .filter(
                method ->
                    isAlike(distance(simulate(method, draws / FIRST_LOOK), draws / FIRST_LOOK)))
            .filter(method -> explains(simulate(method, draws), draws))
            .anyMatch(method -> k == 1 || evidence.looksLike(method));
  }

  private boolean explains(double[] shares, long draws) {
    double left = distance(shares, draws);
    double explained = distance(bins.sum(item -> 1.0 / n), draws) - left;
    int degrees = bins.size() - 1;
    double mostUnexplained = Math.max(0, left - degrees) + 2 * Math.sqrt(2 * degrees) + 4;
    return isAlike(left) && explained > EXPLAINED * mostUnexplained;
  }

  private boolean isAlike(double distance) {
    return Tails.chiSquare(distance, bins.size() - 1) > LOG_RULED_OUT;
  }

  /** The chi-square sum between the shares that were seen and those of so many other samples. */
  private double distance(double[] shares, long draws) {
    double sum = 0;
    for (int bin = 0; bin < seen.length; bin++) {
      double pooled = (seen[bin] * samples + shares[bin] * draws) / (samples + draws);
      sum += pooled == 0 ? 0 : Math.pow(seen[bin] - shares[bin], 2) / pooled;
    }
    return sum * k / (1.0 / samples + 1.0 / draws) * (n - 1) / (n - k);
  }

  private double[] simulate(Consumer<int[]> method, long draws) {
    SelectionCounts counts = new SelectionCounts(n);
    int[] sample = new int[k];
    for (long i = 0; i < draws; i++) {
      method.accept(sample);
      counts.add(sample);
    }
    return shares(counts, draws);
  }

  private double[] shares(SelectionCounts counts, long draws) {
    return bins.sum(item -> (double) counts.drawn(item) / draws / k);
  }
}

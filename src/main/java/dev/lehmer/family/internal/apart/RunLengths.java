package dev.lehmer.family.internal.apart;

import dev.lehmer.family.internal.apart.RunEstimates.Estimate;
import dev.lehmer.internal.words.WeightedChoice;
import dev.lehmer.internal.words.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Draws the lengths of each kind's runs, with the probabilities that they have in a uniform order
 * of the kinds and some loose items. Kinds go from the last, which is the largest. Each choice is
 * the one that exact counts give, but {@link RunEstimates} settle nearly all. Immutable.
 */
final class RunLengths {
  /** Estimates are made this many bits more precise than their total. */
  private static final int SURE_BITS = Long.SIZE;

  private static final int LEAST_PRECISION = 256;

  private final int n;
  private final int[] sizes;
  private final int most;
  private final int loose;
  private final int largest;

  /** For each kind, the ways to cut it into each possible number of runs, from the fewest. */
  private final BigInteger[][] cuts;

  /** Those of all kinds but the largest. */
  private final List<Sieve> sieves;

  private final Weights weightsOfLargest;

  /** The weights of a kind's numbers of runs from {@code fewest} on, and their errors' sum. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Weights(int fewest, BigInteger[] values, BigInteger error) {
    boolean arePrecise() {
      BigInteger total = Arrays.stream(values).reduce(BigInteger.ZERO, BigInteger::add);
      return error.shiftLeft(SURE_BITS).compareTo(total) < 0;
    }
  }

  RunLengths(int n, int[] sizes, int most) {
    this.n = n;
    this.sizes = sizes;
    this.most = most;
    loose = n - Arrays.stream(sizes).sum();
    largest = sizes.length - 1;
    cuts = Arrays.stream(sizes).mapToObj(this::countCuts).toArray(BigInteger[][]::new);
    sieves = Arrays.stream(sizes, 0, largest).mapToObj(size -> Sieve.ofRuns(size, most)).toList();
    weightsOfLargest = weighLargest();
  }

  /** How many numbers of runs a kind of this size could have among n items. */
  static int choices(int n, int size, int most) {
    return Math.min(size, n - size + 1) - fewestRuns(size, most) + 1;
  }

  /** What the time of a draw follows: the kinds' items, times the bits of the estimates. */
  static long work(int n, int[] sizes, int most) {
    int fewest = fewestRuns(sizes[sizes.length - 1], most);
    return (long) Arrays.stream(sizes).sum() * likelyPrecision(n, sizes, fewest);
  }

  int[][] draw(Words words) {
    int[][] lengths = new int[sizes.length][];
    int[] runs = new int[sizes.length];
    lengths[largest] = choose(largest, runs, weightsOfLargest, words);
    int precision = likelyPrecision(n, sizes, runs[largest]);
    RunEstimates estimates = estimates(runs[largest], precision);
    for (int kind = largest - 1; kind >= 0; kind--) {
      Weights weights = weigh(kind, runs, estimates);
      while (!weights.arePrecise()) {
        precision += precision / 2;
        estimates = estimates(runs[largest], precision);
        weights = weigh(kind, runs, estimates);
      }
      lengths[kind] = choose(kind, runs, weights, words);
    }
    return lengths;
  }

  /** Draws a kind's number of runs into {@code runs}, and then their lengths. */
  private int[] choose(int kind, int[] runs, Weights weights, Words words) {
    runs[kind] =
        weights.fewest
            + WeightedChoice.amongEstimates(
                words, weights.values, weights.error, () -> exactly(kind, runs, weights));
    return new Compositions(sizes[kind], runs[kind], most).draw(words);
  }

  private Weights weighLargest() {
    int fewest = fewestRuns(sizes[largest], most);
    int mostRuns = fewest + cuts[largest].length - 1;
    for (int precision = LEAST_PRECISION; ; precision *= 2) {
      Estimate[] orders = estimates(fewest, precision).ofLargest(n - sizes[largest], mostRuns);
      Weights weights = withCuts(largest, fewest, orders);
      if (weights.arePrecise()) {
        return weights;
      }
    }
  }

  // Runs of one kind can be kept apart if all other units number at least one less.
  private Weights weigh(int kind, int[] runs, RunEstimates estimates) {
    int others = unitsBeside(kind, runs);
    int mostFixed = Arrays.stream(runs).max().orElseThrow();
    int fewest = Math.max(fewestRuns(sizes[kind], most), 2 * mostFixed - 1 - others);
    int mostRuns = Math.min(sizes[kind], others + 1);
    return withCuts(
        kind, fewest, estimates.ofKind(kind, runs, others - runs[largest], fewest, mostRuns));
  }

  private Weights withCuts(int kind, int fewest, Estimate[] orders) {
    BigInteger[] values = new BigInteger[orders.length];
    BigInteger error = BigInteger.ZERO;
    for (int i = 0; i < orders.length; i++) {
      Estimate weight = orders[i].times(cutsInto(kind, fewest + i));
      values[i] = weight.value();
      error = error.add(weight.error());
    }
    return new Weights(fewest, values, error);
  }

  /** The weights that were estimated. This can take minutes, but hardly one choice in 2^50 asks. */
  private BigInteger[] exactly(int kind, int[] runs, Weights estimated) {
    Sieve others = Sieve.OPEN;
    for (int i = 0; i < sizes.length; i++) {
      if (i != kind) {
        others = others.with(i < kind ? sieves.get(i) : Sieve.ofRuns(runs[i], 1));
      }
    }
    int fewest = estimated.fewest;
    BigInteger[] weights =
        others.ordersWithBlocks(
            unitsBeside(kind, runs), fewest, fewest + estimated.values.length - 1);
    Arrays.setAll(weights, i -> weights[i].multiply(cutsInto(kind, fewest + i)));
    return weights;
  }

  /** The loose items, the earlier kinds' items and the later kinds' runs. */
  private int unitsBeside(int kind, int[] runs) {
    return loose
        + Arrays.stream(sizes, 0, kind).sum()
        + Arrays.stream(runs, kind + 1, runs.length).sum();
  }

  private RunEstimates estimates(int blocks, int precision) {
    return new RunEstimates(loose, sieves, n - sizes[largest], blocks, precision);
  }

  /**
   * Cancelling terms cost each kind of c items about 1.5 c² / scale bits, and one kind twice that.
   */
  private static int likelyPrecision(int n, int[] sizes, int blocks) {
    int largest = sizes.length - 1;
    int loose = n - Arrays.stream(sizes).sum();
    LongSummaryStatistics squares =
        Arrays.stream(sizes, 0, largest).mapToLong(size -> (long) size * size).summaryStatistics();
    long scale = RunEstimates.scale(loose + largest, n - sizes[largest], blocks);
    return (int)
        (LEAST_PRECISION + 1.6 * (squares.getSum() + Math.max(0, squares.getMax())) / scale);
  }

  private BigInteger cutsInto(int kind, int runs) {
    return cuts[kind][runs - fewestRuns(sizes[kind], most)];
  }

  private BigInteger[] countCuts(int size) {
    BigInteger[] ways = new BigInteger[choices(n, size, most)];
    Arrays.setAll(ways, i -> new Compositions(size, fewestRuns(size, most) + i, most).count());
    return ways;
  }

  private static int fewestRuns(int size, int most) {
    return (size - 1) / most + 1;
  }
}

package dev.lehmer.family.internal.apart;

import dev.lehmer.internal.words.WeightedChoice;
import dev.lehmer.internal.words.Words;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Draws the lengths of each kind's runs, with the probabilities that they have in a uniform order
 * of the kinds and some loose items. Kinds go from the last, which is the largest. Immutable.
 */
final class RunLengths {
  private final int n;
  private final int[] sizes;
  private final int most;

  /** For each kind, the ways to cut it into each possible number of runs, from the fewest. */
  private final BigInteger[][] cuts;

  // These two are the same in every draw.
  private final Sieve besideLargest;
  private final BigInteger[] weightsOfLargest;

  RunLengths(int n, int[] sizes, int most) {
    this.n = n;
    this.sizes = sizes;
    this.most = most;
    cuts = Arrays.stream(sizes).mapToObj(this::countCuts).toArray(BigInteger[][]::new);
    int largest = sizes.length - 1;
    besideLargest = Sieve.ofKinds(Arrays.copyOf(sizes, largest), size -> Sieve.ofRuns(size, most));
    weightsOfLargest = weights(largest, besideLargest, n);
  }

  /** How many numbers of runs a kind of this size could have among n items. */
  static int choices(int n, int size, int most) {
    return Math.min(size, n - size + 1) - fewestRuns(size, most) + 1;
  }

  int[][] draw(Words words) {
    int[][] lengths = new int[sizes.length][];
    Sieve others = besideLargest;
    BigInteger[] weights = weightsOfLargest;
    // A run whose length is drawn is one unit from then on.
    for (int i = sizes.length - 1, units = n; i >= 0; i--) {
      int runs = fewestRuns(sizes[i], most) + WeightedChoice.among(words, weights);
      lengths[i] = new Compositions(sizes[i], runs, most).draw(words);
      units -= sizes[i] - runs;
      if (i > 0) {
        others = others.without(Sieve.ofRuns(sizes[i - 1], most));
        others = others.with(Sieve.ofRuns(runs, 1));
        weights = weights(i - 1, others, units);
      }
    }
    return lengths;
  }

  private BigInteger[] weights(int kind, Sieve others, int units) {
    BigInteger[] ways = cuts[kind];
    int fewest = fewestRuns(sizes[kind], most);
    BigInteger[] weights =
        others.ordersWithBlocks(units - sizes[kind], fewest, fewest + ways.length - 1);
    Arrays.setAll(weights, i -> weights[i].multiply(ways[i]));
    return weights;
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

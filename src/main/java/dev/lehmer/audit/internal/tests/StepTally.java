package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.outcomes.Check;

/**
 * The difference, modulo n, between the items that two successive samples have at one end. A
 * generator that is seeded from a counter or a clock takes the same few steps again and again.
 */
final class StepTally extends Tally<int[]> {
  private static final int MOST_CELLS = 1024;

  private final int n;
  private final int length;
  private long samples;
  private int previous;

  /** For samples that have this length, of {@code n} items. */
  StepTally(int n, int length) {
    super(Check.SUCCESSIVE_STEPS, Math.min(n, MOST_CELLS));
    this.n = n;
    this.length = length;
  }

  // Shuffles fix one end with their first draw. The ends take turns, since two steps from one
  // sample would not be independent.
  @Override
  public void add(int[] sample) {
    int end = samples % 2 == 1 ? 0 : length - 1;
    if (samples++ > 0) {
      long step = Math.floorMod(sample[end] - previous, n);
      counts[(int) (n <= MOST_CELLS ? step : step * MOST_CELLS / n)]++;
    }
    previous = sample[length - 1 - end];
  }

  @Override
  double[] probabilities() {
    double[] p = new double[counts.length];
    for (int cell = 0; cell < p.length; cell++) {
      p[cell] = (double) (least(cell + 1) - least(cell)) / n;
    }
    return p;
  }

  @Override
  String label(int cell) {
    return Long.toString(least(cell));
  }

  @Override
  String event(int first, int last) {
    long most = least(last + 1) - 1;
    return "from one sample to the next, a step of "
        + label(first)
        + (least(first) == most ? "" : " to " + most)
        + (length == 1 ? " among the items" : " in the first or last item");
  }

  private long least(int cell) {
    return ((long) cell * n + counts.length - 1) / counts.length;
  }
}

package dev.lehmer.audit.internal.maths;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Runs of consecutive cells, joined so that none is sparse. */
public final class Pools {
  private final int[] bounds;

  private Pools(int[] bounds) {
    this.bounds = bounds;
  }

  /** Each pool weighs at least {@code least}, unless all cells together weigh less. */
  public static Pools of(double[] weights, double least) {
    int[] bounds = new int[weights.length + 1];
    int pools = 0;
    double weight = 0;
    for (int cell = 0; cell < weights.length; cell++) {
      weight += weights[cell];
      if (weight >= least) {
        bounds[++pools] = cell + 1;
        weight = 0;
      }
    }
    pools = Math.max(pools, 1);
    bounds[pools] = weights.length;
    return new Pools(Arrays.copyOf(bounds, pools + 1));
  }

  /** At most so many pools, as equal in length as can be. */
  public static Pools even(int cells, int most) {
    int pools = Math.min(cells, most);
    return startingAt(pools, pool -> (int) ((long) pool * cells / pools));
  }

  /** So many pools; {@code start} also gives the end of the last. */
  public static Pools startingAt(int pools, IntUnaryOperator start) {
    int[] bounds = new int[pools + 1];
    Arrays.setAll(bounds, start);
    return new Pools(bounds);
  }

  public int size() {
    return bounds.length - 1;
  }

  public int first(int pool) {
    return bounds[pool];
  }

  public int last(int pool) {
    return bounds[pool + 1] - 1;
  }

  /** For each cell, its pool; there must be at most 256. */
  public byte[] poolOfEachCell() {
    byte[] pools = new byte[bounds[size()]];
    for (int pool = 0; pool < size(); pool++) {
      Arrays.fill(pools, first(pool), last(pool) + 1, (byte) pool);
    }
    return pools;
  }

  public double[] sum(IntToDoubleFunction valueOfCell) {
    double[] sums = new double[size()];
    for (int pool = 0; pool < sums.length; pool++) {
      for (int cell = first(pool); cell <= last(pool); cell++) {
        sums[pool] += valueOfCell.applyAsDouble(cell);
      }
    }
    return sums;
  }
}

package dev.lehmer.audit.internal.maths;

import java.util.function.IntToDoubleFunction;

/**
 * Running sums of values that change, in O(log n) each. Sums are added up anew and never subtracted
 * from, so taking out a huge value leaves the small ones as precise as they were.
 */
public final class SumTree {
  private final int firstLeaf;

  /** Node i is the sum of the nodes 2i and 2i + 1. */
  private final double[] nodes;

  public SumTree(int size, IntToDoubleFunction value) {
    firstLeaf = Integer.highestOneBit(2 * size - 1);
    nodes = new double[2 * firstLeaf];
    for (int node = firstLeaf + size - 1; node > 0; node--) {
      nodes[node] =
          node >= firstLeaf
              ? value.applyAsDouble(node - firstLeaf)
              : nodes[2 * node] + nodes[2 * node + 1];
    }
  }

  public double total() {
    return nodes[1];
  }

  public double get(int index) {
    return nodes[firstLeaf + index];
  }

  public void set(int index, double value) {
    nodes[firstLeaf + index] = value;
    for (int node = (firstLeaf + index) / 2; node > 0; node /= 2) {
      nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
    }
  }

  public double sumBefore(int index) {
    double sum = 0;
    for (int node = firstLeaf + index; node > 1; node /= 2) {
      sum += (node & 1) * nodes[node ^ 1];
    }
    return sum;
  }

  /** The first index at which the running sum exceeds a number below the total. */
  public int indexPast(double sum) {
    int node = 1;
    for (double rest = sum; node < firstLeaf; ) {
      node *= 2;
      if (rest >= nodes[node]) {
        rest -= nodes[node++];
      }
    }
    return node - firstLeaf;
  }
}

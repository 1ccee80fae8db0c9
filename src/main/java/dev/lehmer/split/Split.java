package dev.lehmer.split;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.split.internal.WholeWeights;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The parts that data is to be split into. One split and one seed give the same parts for a list, a
 * file and a Spark table.
 *
 * <p>Immutable and thread-safe.
 */
public final class Split {
  private final double[] weights;
  private final List<String> names;
  private final boolean folds;
  private final boolean stable;
  private final boolean keepsOrder;

  private Split(
      double[] weights, List<String> names, boolean folds, boolean stable, boolean keepsOrder) {
    this.weights = weights;
    this.names = names;
    this.folds = folds;
    this.stable = stable;
    this.keepsOrder = keepsOrder;
  }

  /**
   * Parts with sizes in proportion to the weights, such as 80, 10, 10. Two parts are named train
   * and test; three train, validation and test; any other number part1, part2 and so on.
   *
   * @param weights at most 256, finite, not negative and not all zero
   */
  public static Split parts(double... weights) {
    double[] own = weights.clone();
    int count = new WholeWeights(own).parts();
    List<String> names =
        switch (count) {
          case 2 -> List.of("train", "test");
          case 3 -> List.of("train", "validation", "test");
          default -> numbered("part", count);
        };
    return new Split(own, names, false, false, false);
  }

  /**
   * From 2 to 256 equal parts, named fold1, fold2 and so on. Each is the test set of one fold,
   * whose training set is all the others.
   */
  public static Split folds(int k) {
    Limits.requireAtLeast("the number of folds", k, 2);
    Limits.requireAtMost("the number of folds", k, WholeWeights.MAX_PARTS);
    double[] weights = new double[k];
    Arrays.fill(weights, 1);
    return new Split(weights, numbered("fold", k), true, false, false);
  }

  /** Gives the parts other names, all different. */
  public Split named(String... names) {
    List<String> own = List.of(names);
    if (own.size() != weights.length || new HashSet<>(own).size() != own.size()) {
      throw new IllegalArgumentException(
          ("the " + weights.length + " parts must each have a name of their own, but had ")
              + Messages.quote(String.join(",", own)));
    }
    return new Split(weights, own, folds, stable, keepsOrder);
  }

  /**
   * Makes a row's part depend only on the seed or key, the weights and the row's group, or without
   * groups the row itself. Adding, deleting or reordering rows then moves no other row. Sizes are
   * only near their shares, and the split cannot be stratified.
   */
  public Split stable() {
    return new Split(weights, names, folds, true, keepsOrder);
  }

  /** Leaves the rows of each part in the input's order. Each row's part stays the same. */
  public Split keepingOrder() {
    return new Split(weights, names, folds, stable, true);
  }

  /** A copy of the weights, one for each part. */
  public double[] weights() {
    return weights.clone();
  }

  /** The name of each part. */
  public List<String> names() {
    return names;
  }

  /** Whether this came from {@link #folds(int)}. */
  public boolean isFolds() {
    return folds;
  }

  /** Whether this is {@link #stable()}. */
  public boolean isStable() {
    return stable;
  }

  /** Whether this is {@link #keepingOrder()}. */
  public boolean keepsOrder() {
    return keepsOrder;
  }

  private static List<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
  }
}

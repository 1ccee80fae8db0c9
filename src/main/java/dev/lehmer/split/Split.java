package dev.lehmer.split;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.split.internal.WholeWeights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parts that data is to be split into. One split and one seed give the same parts for a list, a
 * file and a Spark table.
 *
 * <p>An immutable, thread-safe value.
 */
public final class Split {
  /** Among {@link #counts(long...) counts}, stands for all rows that the other parts leave. */
  public static final long REST = -1;

  private enum Sizes {
    WEIGHTS,
    FOLDS,
    COUNTS,
    COUNTS_PER_CLASS
  }

  private final Sizes sizes;

  /** The weights as doubles, or the counts as longs. */
  private final List<? extends Number> amounts;

  private final List<String> names;
  private final boolean stable;
  private final boolean keepsOrder;

  private Split(
      Sizes sizes,
      List<? extends Number> amounts,
      List<String> names,
      boolean stable,
      boolean keepsOrder) {
    this.sizes = sizes;
    this.amounts = amounts;
    this.names = names;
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
    List<Double> amounts = Arrays.stream(own).map(weight -> weight + 0.0).boxed().toList();
    return new Split(Sizes.WEIGHTS, amounts, usualNames(count), false, false);
  }

  /**
   * Parts of exactly so many rows, such as {@code counts(REST, 500, 1000)}; with groups, as near as
   * a search over whole groups brings them. Without a {@link #REST}, the other rows are left out.
   * One part is named sample, and more are named as by {@link #parts}. Too few rows are an {@link
   * IllegalArgumentException} when the data is split.
   *
   * @param counts at most 255, each {@link #REST} or not negative, and not all zero
   */
  public static Split counts(long... counts) {
    List<Long> own = Arrays.stream(counts).boxed().toList();
    Limits.requireAtMost("the number of counts", own.size(), WholeWeights.MAX_PARTS - 1);
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i) < 0 && (own.get(i) != REST || own.indexOf(REST) < i)) {
        throw new IllegalArgumentException(
            "counts[" + i + "] must be at least 0, or the only REST, but was " + own.get(i));
      }
    }
    if (own.stream().allMatch(count -> count == 0)) {
      throw new IllegalArgumentException("counts must have one above 0, but were " + own);
    }
    List<String> names = own.size() == 1 ? List.of("sample") : usualNames(own.size());
    return new Split(Sizes.COUNTS, own, names, false, false);
  }

  /**
   * From 2 to 256 equal parts, named fold1, fold2 and so on. Each is the test set of one fold,
   * whose training set is all the others.
   */
  public static Split folds(int k) {
    Limits.requireAtLeast("the number of folds", k, 2);
    Limits.requireAtMost("the number of folds", k, WholeWeights.MAX_PARTS);
    return new Split(Sizes.FOLDS, Collections.nCopies(k, 1.0), numbered("fold", k), false, false);
  }

  /** Gives the parts other names, all different. */
  public Split named(String... names) {
    List<String> own = List.of(names);
    if (own.size() != amounts.size() || new HashSet<>(own).size() != own.size()) {
      throw new IllegalArgumentException(
          ("the " + amounts.size() + " parts must each have a name of their own, but had ")
              + Messages.quote(String.join(",", own)));
    }
    return new Split(sizes, amounts, own, stable, keepsOrder);
  }

  /**
   * Takes the counts from each class, as in "50 of each class". The data must be stratified by
   * values or numbers.
   *
   * @throws IllegalStateException unless this came from {@link #counts(long...)}
   */
  public Split perClass() {
    require(isCounts(), "perClass needs a split by counts");
    return new Split(Sizes.COUNTS_PER_CLASS, amounts, names, stable, keepsOrder);
  }

  /**
   * Makes a row's part depend only on the seed or key, the weights and the row's group, or without
   * groups the row itself. Adding, deleting or reordering rows then moves no other row. Sizes are
   * only near their shares, and the split cannot be stratified.
   *
   * @throws IllegalStateException for counts, which depend on the other rows
   */
  public Split stable() {
    require(!isCounts(), "stable needs a split by weights or folds");
    return new Split(sizes, amounts, names, true, keepsOrder);
  }

  /** Leaves the rows of each part in the input's order. Each row's part stays the same. */
  public Split keepingOrder() {
    return new Split(sizes, amounts, names, stable, true);
  }

  /**
   * A copy of the weights, one for each part.
   *
   * @throws IllegalStateException for a split by counts
   */
  public double[] weights() {
    require(!isCounts(), "weights needs a split by weights or folds");
    return amounts.stream().mapToDouble(Number::doubleValue).toArray();
  }

  /**
   * A copy of the counts, one for each part.
   *
   * @throws IllegalStateException unless this came from {@link #counts(long...)}
   */
  public long[] rows() {
    require(isCounts(), "rows needs a split by counts");
    return amounts.stream().mapToLong(Number::longValue).toArray();
  }

  /** The name of each part. */
  public List<String> names() {
    return names;
  }

  /** The number, from 0, of the part with this name. */
  public int indexOf(String name) {
    int part = names.indexOf(Objects.requireNonNull(name, "name"));
    if (part < 0) {
      throw new IllegalArgumentException(
          "name must be one of " + names + ", but was " + Messages.quote(name));
    }
    return part;
  }

  /** Whether this came from {@link #counts(long...)}. */
  public boolean isCounts() {
    return sizes == Sizes.COUNTS || isPerClass();
  }

  /** Whether this is {@link #perClass()}. */
  public boolean isPerClass() {
    return sizes == Sizes.COUNTS_PER_CLASS;
  }

  /** Whether this came from {@link #folds(int)}. */
  public boolean isFolds() {
    return sizes == Sizes.FOLDS;
  }

  /** Whether this is {@link #stable()}. */
  public boolean isStable() {
    return stable;
  }

  /** Whether this is {@link #keepingOrder()}. */
  public boolean keepsOrder() {
    return keepsOrder;
  }

  /** Whether the other was made with the same arguments; {@code 4, 1} is not {@code 80, 20}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Split split && fields().equals(split.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  /** Such as {@code parts(train=80, test=20), stable}. The wording may change between releases. */
  @Override
  public String toString() {
    String parts =
        IntStream.range(0, names.size())
            .mapToObj(part -> names.get(part) + "=" + describe(amounts.get(part)))
            .collect(Collectors.joining(", ", isCounts() ? "counts(" : "parts(", ")"));
    return (isFolds() ? "folds(" + names.size() + ")" : parts)
        + (isPerClass() ? ", per class" : "")
        + (stable ? ", stable" : "")
        + (keepsOrder ? ", keeping order" : "");
  }

  private List<Object> fields() {
    return List.of(sizes.name(), amounts, names, stable, keepsOrder);
  }

  private void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalStateException(rule + ", but this is " + this);
    }
  }

  private static String describe(Number amount) {
    return amount.longValue() == REST
        ? "rest"
        : new BigDecimal(amount.toString()).stripTrailingZeros().toPlainString();
  }

  private static List<String> usualNames(int count) {
    return switch (count) {
      case 2 -> List.of("train", "test");
      case 3 -> List.of("train", "validation", "test");
      default -> numbered("part", count);
    };
  }

  private static List<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
  }
}

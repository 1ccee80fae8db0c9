package dev.lehmer.spark;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.spark.AssignedRow.PartFilter;
import dev.lehmer.split.Split;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The parts of a split. Each is lazy, and they share one exchange of the rows, if there is one.
 * Immutable and thread-safe.
 *
 * @param <D> a {@code Dataset} or a {@code JavaRDD}
 */
public sealed class SparkParts<D> permits SplitDatasets {
  private final Split split;
  private final Function<PartFilter, D> rows;

  /** The rows that counts leave out are in the part with this number. */
  private final int namedParts;

  SparkParts(Split split, Function<PartFilter, D> rows) {
    this.split = split;
    this.rows = rows;
    namedParts = split.names().size();
  }

  /** The part with this number, from 0. Of folds, it is that fold's test set. */
  public D part(int part) {
    Limits.requireIndex("part", part, namedParts);
    return rows.apply(other -> other == part);
  }

  /** The part with this name, such as "train". */
  public D part(String name) {
    return part(split.indexOf(name));
  }

  /** All parts, in the order of their names. */
  public List<D> parts() {
    return IntStream.range(0, namedParts).mapToObj(this::part).toList();
  }

  /** The fold that tests the part with this number, and trains on all the others. */
  public SparkFold<D> fold(int fold) {
    Limits.requireIndex("fold", fold, namedParts);
    int leftOut = namedParts;
    return new SparkFold<>(rows.apply(part -> part != fold && part != leftOut), part(fold));
  }

  /** The fold of each part, so that every row is tested exactly once. */
  public List<SparkFold<D>> folds() {
    return IntStream.range(0, namedParts).mapToObj(this::fold).toList();
  }

  /** The rows that {@linkplain Split#counts(long...) counts} gave to no part. */
  public D leftOut() {
    int leftOut = namedParts;
    return rows.apply(part -> part == leftOut);
  }
}

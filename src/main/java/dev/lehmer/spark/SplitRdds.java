package dev.lehmer.spark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The lazy parts of an RDD, as {@link SplitDatasets} are of a dataset. Immutable and thread-safe.
 */
public final class SplitRdds<T extends @Nullable Object> {
  private final SparkParts<T> parts;

  SplitRdds(SparkParts<T> parts) {
    this.parts = parts;
  }

  /** The part with this number, from 0. */
  public JavaRDD<T> part(int part) {
    return parts.part(part);
  }

  /** The part with this name, such as "train". */
  public JavaRDD<T> part(String name) {
    return part(parts.split().indexOf(name));
  }

  /** All parts, in the order of their names. */
  public List<JavaRDD<T>> parts() {
    return IntStream.range(0, parts.count()).mapToObj(this::part).toList();
  }

  /** The fold that tests the part with this number, and trains on all the others. */
  public SparkFold<JavaRDD<T>> fold(int part) {
    return new SparkFold<>(parts.allBut(part), part(part));
  }

  /** The fold of each part, so that every item is tested exactly once. */
  public List<SparkFold<JavaRDD<T>>> folds() {
    return IntStream.range(0, parts.count()).mapToObj(this::fold).toList();
  }

  /** The items that {@linkplain dev.lehmer.split.Split#counts(long...) counts} gave to no part. */
  public JavaRDD<T> leftOut() {
    return parts.leftOut();
  }
}

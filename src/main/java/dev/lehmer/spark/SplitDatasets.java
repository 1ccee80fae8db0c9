package dev.lehmer.spark;

import dev.lehmer.split.SplitSummary;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;

/**
 * The parts of a {@link SparkSplit}. Each is lazy, and they share one exchange of the rows, if
 * there is one.
 *
 * <p>Immutable and thread-safe.
 */
public final class SplitDatasets<T> {
  private final Dataset<T> input;
  private final TableSplit table;

  SplitDatasets(Dataset<T> input, TableSplit table) {
    this.input = input;
    this.table = table;
  }

  /** The part with this number, from 0. Of folds, it is that fold's test set. */
  public Dataset<T> part(int part) {
    return SparkInternals.dataset(table.parts.part(part), input);
  }

  /** The part with this name, such as "train". */
  public Dataset<T> part(String name) {
    return part(table.parts.split().indexOf(name));
  }

  /** All parts, in the order of their names. */
  public List<Dataset<T>> parts() {
    return IntStream.range(0, table.parts.count()).mapToObj(this::part).toList();
  }

  /** The fold that tests the part with this number, and trains on all the others. */
  public SparkFold<Dataset<T>> fold(int part) {
    return new SparkFold<>(SparkInternals.dataset(table.parts.allBut(part), input), part(part));
  }

  /** The fold of each part, so that every row is tested exactly once. */
  public List<SparkFold<Dataset<T>>> folds() {
    return IntStream.range(0, table.parts.count()).mapToObj(this::fold).toList();
  }

  /**
   * The rows of the other parts.
   *
   * @deprecated Use {@code fold(part).train()}, as for lists and files.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
  public Dataset<T> allBut(int part) {
    return fold(part).train();
  }

  /** The rows that {@linkplain dev.lehmer.split.Split#counts(long...) counts} gave to no part. */
  public Dataset<T> leftOut() {
    return SparkInternals.dataset(table.parts.leftOut(), input);
  }

  /**
   * The sizes of the parts, and any warnings. The first call may run a job, to count the parts of a
   * stable split, or the identical rows among at most 2<sup>20</sup>.
   */
  public SplitSummary summary() {
    return table.summary();
  }
}

package dev.lehmer.spark;

import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import org.apache.spark.sql.Dataset;

/** The parts of a {@link SparkSplit}, with their summary. Immutable and thread-safe. */
public final class SplitDatasets<T> extends SparkParts<Dataset<T>> {
  private final TableSplit table;

  SplitDatasets(Dataset<T> input, Split split, TableSplit table) {
    super(split, parts -> SparkInternals.dataset(table.source.rows(parts), input));
    this.table = table;
  }

  // Programs that were compiled against 1.1.0 call it with this return type.
  @Override
  public Dataset<T> part(int part) {
    return super.part(part);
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

  /**
   * The sizes of the parts, and any warnings. The first call may run a job, to count the parts of a
   * stable split, or the identical rows among at most 2<sup>20</sup>.
   */
  public SplitSummary summary() {
    return table.summary();
  }
}

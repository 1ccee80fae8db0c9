package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.split.Split;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;

/**
 * Splits a dataset by its columns, into the parts that {@code lehmer split} gives the same rows,
 * however they are partitioned.
 *
 * <pre>{@code
 * List<Dataset<Row>> parts =
 *     SparkSplit.of(visits)
 *         .stratifiedBy("diagnosis")
 *         .groupedBy("patient")
 *         .into(Split.parts(80, 20), Shuffler.seeded(42))
 *         .parts();
 * }</pre>
 *
 * <p>A value counts as the text that a CSV file would hold for it, and null as the empty text. What
 * {@link SparkShuffle} says of versions and of the input's order holds here too, except that the
 * members of a stable split's parts do not depend on that order.
 *
 * <p>No row passes through the driver. Unless the split is stable, each class and group does, with
 * its counts. Immutable and thread-safe.
 */
public final class SparkSplit<T> {
  private final Dataset<T> rows;
  private final SplitColumns<List<String>> by;

  private SparkSplit(Dataset<T> rows, SplitColumns<List<String>> by) {
    this.rows = rows;
    this.by = by;
  }

  /** Starts from a batch dataset, whose type the parts keep. */
  public static <T> SparkSplit<T> of(Dataset<T> rows) {
    SparkInternals.requireSupported(rows);
    return new SparkSplit<>(rows, SplitColumns.none());
  }

  /**
   * Gives each part its share of each class, as {@link dev.lehmer.split.ListSplit#stratifiedBy}
   * does. A class is a combination of values of these top-level columns, which replace earlier
   * ones.
   */
  public SparkSplit<T> stratifiedBy(String... columns) {
    if (columns.length == 0) {
      throw new IllegalArgumentException("columns must name at least one column");
    }
    return new SparkSplit<>(rows, by.with(Role.CLASS, List.of(columns)));
  }

  /** Keeps rows with one value of this top-level column in one part. It replaces an earlier one. */
  public SparkSplit<T> groupedBy(String column) {
    return new SparkSplit<>(rows, by.with(Role.GROUP, List.of(column)));
  }

  /**
   * Counts the rows now, and draws the parts. They are lazy, and read the input again.
   *
   * @throws IllegalArgumentException if a column is unknown or cannot be a key; if the counts would
   *     take more than half of the driver's heap; or if the split is stable and has classes, or has
   *     no groups and more than one column
   */
  public SplitDatasets<T> into(Split split, Shuffler shuffler) {
    SplitKind kind = SplitPlan.kind(split, by);
    ColumnKey key = new ColumnKey(rows.schema(), keyColumns(kind));
    if (kind == SplitKind.STABLE) {
      key.requireOneSpelling();
    }
    return new TableSplit<>(SparkInternals.table(rows), key, split, by, shuffler)
        .run(rows.sparkSession());
  }

  private List<String> keyColumns(SplitKind kind) {
    if (kind == SplitKind.STABLE && !by.has(Role.GROUP)) {
      if (rows.columns().length != 1) {
        throw new IllegalArgumentException(
            ("a stable split of " + rows.columns().length + " columns needs groupedBy, such as ")
                + "an id: the text of a whole row is known only for one column of lines");
      }
      return List.of(rows.columns());
    }
    List<String> columns = new ArrayList<>(by.byRole().getOrDefault(Role.GROUP, List.of()));
    columns.addAll(by.byRole().getOrDefault(Role.CLASS, List.of()));
    return columns;
  }
}

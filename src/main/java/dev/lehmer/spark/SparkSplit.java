package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.notice.Listener;
import dev.lehmer.split.Split;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitPlan;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;

/**
 * Splits a dataset by its columns, into the parts that {@code lehmer split} gives the same rows,
 * however they are partitioned.
 *
 * <pre>{@code
 * Dataset<Row> train =
 *     SparkSplit.of(visits)
 *         .stratifiedBy("diagnosis")
 *         .groupedBy("patient")
 *         .into(Split.parts(80, 20), Shuffler.seeded(42))
 *         .part("train");
 * }</pre>
 *
 * <p>A column is named as it is, and a field of a struct as {@code meta.label} or {@code
 * /meta/label}. A second call of a method replaces the first, with a warning.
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
  private final Listener listener;

  private SparkSplit(Dataset<T> rows, SplitColumns<List<String>> by, Listener listener) {
    this.rows = rows;
    this.by = by;
    this.listener = listener;
  }

  /** Starts from a batch dataset, whose type the parts keep. */
  public static <T> SparkSplit<T> of(Dataset<T> rows) {
    SparkVersions.requireSupported(rows);
    return new SparkSplit<>(rows, SplitColumns.none(), Listener.NONE);
  }

  /**
   * Gives each part its share of each class, as {@link dev.lehmer.split.ListSplit#stratifiedBy}
   * does. A class is a combination of values of these columns.
   */
  public SparkSplit<T> stratifiedBy(String... columns) {
    return by(with(Role.CLASS, columns));
  }

  /**
   * Gives each part the same distribution of a number, by 10 ranges with about as many rows each,
   * or fewer if the smallest part could not hold a row of each. The column is numeric, or text with
   * a decimal point. Null, NaN and text such as NA are a class of their own.
   */
  public SparkSplit<T> stratifiedByNumber(String column) {
    return by(with(Role.NUMBER, column));
  }

  /** As {@link #stratifiedByNumber(String)}, with from 1 to 1,000 ranges. */
  public SparkSplit<T> stratifiedByNumber(String column, int bins) {
    return by(with(Role.NUMBER, column).withBins(bins));
  }

  /**
   * Spreads each label over the parts, as {@link dev.lehmer.split.ListSplit#stratifiedByLabels}
   * does. The column is an array, or text with a JSON array or with labels parted by {@code |}.
   */
  public SparkSplit<T> stratifiedByLabels(String column) {
    return stratifiedByLabels(column, SplitColumns.none().separator());
  }

  /** As {@link #stratifiedByLabels(String)}, for text whose labels are parted by the separator. */
  public SparkSplit<T> stratifiedByLabels(String column, String separator) {
    return by(with(Role.LABELS, column).withSeparator(separator));
  }

  /** Keeps rows with one value of this column in one part. */
  public SparkSplit<T> groupedBy(String column) {
    return by(with(Role.GROUP, column));
  }

  /** Keeps rows with one combination of values of these columns in one part. */
  public SparkSplit<T> groupedBy(String... columns) {
    return by(with(Role.GROUP, columns));
  }

  /** Keeps identical rows in one part. Groups and stable splits do so anyway. */
  public SparkSplit<T> groupingIdentical() {
    return by(by.groupingIdentical());
  }

  /** Tells the listener the summary's warnings; {@link Listener#STRICT} makes each an error. */
  public SparkSplit<T> withListener(Listener listener) {
    return new SparkSplit<>(rows, by, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Counts the rows now, and draws the parts, which are lazy.
   *
   * @throws IllegalArgumentException if a column is unknown or has a type or a value that does not
   *     suit; if there are too few rows for the counts; if the classes and groups would take more
   *     than half of the driver's heap; or if the split is stable and is stratified, or has no
   *     groups and more than one column
   */
  public SplitDatasets<T> into(Split split, Shuffler shuffler) {
    SplitKeys keys = new SplitKeys(rows.schema(), by, SplitPlan.kind(split, by));
    TableSplit table =
        SparkInternals.execute(rows, input -> new TableSplit(input, keys, split, by, shuffler));
    if (listener != Listener.NONE) {
      table.summary();
      table.plan.warnings().forEach(listener::warn);
    }
    return new SplitDatasets<>(rows, split, table);
  }

  private SplitColumns<List<String>> with(Role role, String... columns) {
    if (columns.length == 0) {
      throw new IllegalArgumentException("columns must name at least one column, but were none");
    }
    return by.with(role, List.of(columns));
  }

  private SparkSplit<T> by(SplitColumns<List<String>> changed) {
    return new SparkSplit<>(rows, changed, listener);
  }
}

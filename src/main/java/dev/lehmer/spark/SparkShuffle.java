package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.notice.Listener;
import dev.lehmer.split.Split;
import dev.lehmer.split.internal.PartSizes;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitPlan;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * Shuffles Spark data into the order that a {@link Shuffler} gives the same rows in a list, however
 * they are partitioned before and after.
 *
 * <p>The input is taken in its existing order, partition by partition, so the result is repeatable
 * only if that order is. It is not after {@code repartition}, a join or an aggregate, nor when
 * several files are read: sort by a unique key first.
 *
 * <p>Each method runs a job that counts the rows, and takes from the shuffler what the same call on
 * a list takes. The result is lazy, and has exactly the rows that were counted, or its job fails.
 * An input that comes from an exchange or a database is kept on the executors' disks, and any other
 * is read again. No row passes through the driver, and no task holds more than 2<sup>20</sup>. A
 * dataset keeps its type. Thread-safe, given a shuffler for each thread.
 *
 * <p>It runs on Spark 3.5 and 4.x. Another version causes an {@link UnsupportedOperationException},
 * and a stream or a dataset of Spark Connect an {@link IllegalArgumentException}.
 */
public final class SparkShuffle {
  private SparkShuffle() {}

  /** The rows in shuffled order, in as many partitions as the input has. */
  public static <T> Dataset<T> shuffle(Dataset<T> rows, Shuffler shuffler) {
    return split(rows, new double[] {1}, shuffler).get(0);
  }

  /** The rows in shuffled order, in partitions whose sizes differ by at most one. */
  public static <T> Dataset<T> shuffle(Dataset<T> rows, int partitions, Shuffler shuffler) {
    Limits.requireAtLeast("partitions", partitions, 1);
    return SparkInternals.dataset(draw(rows, shuffler).whole(partitions), rows);
  }

  /**
   * Cuts the shuffled order into consecutive parts, as {@code lehmer shuffle --split} does. It is
   * {@code SparkSplit.of(rows).into(split, shuffler)}.
   */
  public static <T> SplitDatasets<T> split(Dataset<T> rows, Split split, Shuffler shuffler) {
    return SparkSplit.of(rows).into(split, shuffler);
  }

  /**
   * As {@link #split(Dataset, Split, Shuffler)}, with a part for each weight. Each size is less
   * than one row from its exact share. The parts share one exchange of the rows, and have the
   * input's partitions in proportion.
   *
   * @param weights finite, not negative and not all zero, such as 80, 10, 10
   */
  public static <T> List<Dataset<T>> split(Dataset<T> rows, double[] weights, Shuffler shuffler) {
    LongFunction<long[]> sizes = PartSizes.of(weights);
    return draw(rows, shuffler).runs(sizes).stream()
        .map(run -> SparkInternals.dataset(run, rows))
        .toList();
  }

  /**
   * The {@code k} rows that {@link Shuffler#weightedSample} and {@code lehmer shuffle --weights}
   * draw, in their order. Rows of weight 0 are never drawn; if the sample is then short of k, a
   * warning goes to the JDK's logger. The driver needs about 500 bytes for each row of the sample.
   *
   * @param weights the name of a column that is numeric, or text with a decimal point
   * @throws IllegalArgumentException if a weight is null, negative, infinite or not a number
   */
  public static <T> Dataset<T> weightedSample(
      Dataset<T> rows, int k, String weights, Shuffler shuffler) {
    System.Logger log = System.getLogger(SparkShuffle.class.getName());
    return weightedSample(
        rows, k, weights, shuffler, warning -> log.log(System.Logger.Level.WARNING, warning));
  }

  /** As {@link #weightedSample(Dataset, int, String, Shuffler)}, but it warns the listener. */
  public static <T> Dataset<T> weightedSample(
      Dataset<T> rows, int k, String weights, Shuffler shuffler, Listener listener) {
    Limits.requireAtLeast("k", k, 0);
    SparkVersions.requireSupported(rows);
    TableColumn column = TableColumn.find(rows.schema(), weights).requireNumbers();
    return SparkInternals.dataset(
        SparkInternals.execute(
            rows, input -> WeightedRows.sample(input, column, k, shuffler, listener)),
        rows);
  }

  /**
   * As {@link #shuffle(Dataset, Shuffler)}. The items must be serializable, and not one object
   * reused, as the records of Hadoop's readers are.
   */
  public static <T extends @Nullable Object> JavaRDD<T> shuffle(
      JavaRDD<T> items, Shuffler shuffler) {
    return split(items, new double[] {1}, shuffler).get(0);
  }

  /** As {@link #shuffle(Dataset, int, Shuffler)}. */
  public static <T extends @Nullable Object> JavaRDD<T> shuffle(
      JavaRDD<T> items, int partitions, Shuffler shuffler) {
    Limits.requireAtLeast("partitions", partitions, 1);
    return ShuffledRows.draw(ObjectRows.input(items), shuffler).whole(partitions);
  }

  /**
   * As {@link #split(Dataset, Split, Shuffler)}.
   *
   * @throws IllegalArgumentException if the split is stable or per class, which needs columns
   */
  public static <T extends @Nullable Object> SparkParts<JavaRDD<T>> split(
      JavaRDD<T> items, Split split, Shuffler shuffler) {
    if (split.isStable() || split.isPerClass()) {
      throw new IllegalArgumentException(
          "a split of an RDD must not be stable or per class, but was "
              + split
              + "; use SparkSplit");
    }
    SplitPlan plan = new SplitPlan(split, SplitColumns.none(), shuffler);
    return new SparkParts<>(
        split, PlainSplit.of(ObjectRows.input(items), split, plan, shuffler)::rows);
  }

  /** As {@link #split(Dataset, double[], Shuffler)}. */
  public static <T extends @Nullable Object> List<JavaRDD<T>> split(
      JavaRDD<T> items, double[] weights, Shuffler shuffler) {
    LongFunction<long[]> sizes = PartSizes.of(weights);
    return ShuffledRows.draw(ObjectRows.input(items), shuffler).runs(sizes);
  }

  private static ShuffledRows<InternalRow> draw(Dataset<?> rows, Shuffler shuffler) {
    SparkVersions.requireSupported(rows);
    return SparkInternals.execute(rows, input -> ShuffledRows.draw(input, shuffler));
  }
}

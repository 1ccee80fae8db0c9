package dev.lehmer.spark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** How many rows have each key: all that a split by columns brings to the driver. */
final class KeyCounts {
  /** The driver's heap for a cell, while it is collected, numbered and broadcast. */
  private static final int CELL_BYTES = 400;

  private static final int BYTES_PER_CHAR = 6;

  /** A task hands its counts to Spark, which can spill them, when it has this many. */
  private static final int MOST_HELD = 1 << 18;

  // The counts of a key travel as a long[].
  private static final int PARTITION = 0;
  private static final int FIRST_ROW = 1;
  private static final int ROWS = 2;

  /** Where the rows of one key count as one cell. */
  enum Scope {
    EACH_PARTITION,
    WHOLE_TABLE
  }

  /** Rows with one key, of which the first is at this place. */
  record Cell(String key, int partition, long firstRow, long rows) {}

  private final JavaPairRDD<String, long[]> entries;
  private final long bytes;

  /** Counts now, and leaves the counts on the executors. */
  KeyCounts(JavaRDD<InternalRow> rows, SplitKeys keys, Scope scope) {
    JavaRDD<Tuple2<String, long[]>> counted =
        rows.mapPartitionsWithIndex((p, own) -> count(p, own, keys, scope), false);
    // Told these types, Spark moves the entries with Kryo whatever serializer is configured.
    entries =
        JavaPairRDD.<String, long[]>fromRDD(
                counted.rdd(), ClassTag.apply(String.class), ClassTag.apply(long[].class))
            .reduceByKey(KeyCounts::merge, rows.context().defaultParallelism());
    bytes =
        entries.aggregate(
            0L,
            (sum, entry) -> sum + CELL_BYTES + (long) BYTES_PER_CHAR * entry._1().length(),
            Long::sum);
  }

  /** Whether the cells take at most half of a heap of this size. */
  boolean fit(long heap) {
    return bytes <= heap / 2;
  }

  /** The cells in the order of their first rows, if they {@link #fit}. */
  List<Cell> collect(long heap) {
    if (!fit(heap)) {
      throw new IllegalArgumentException(
          ("the counts of these classes or groups need a driver of " + (bytes >> 19) + " MiB, ")
              + ("but it has " + (heap >> 20) + " MiB; raise spark.driver.memory, check that no ")
              + "class column is continuous, or use a stable split, which takes any number of groups");
    }
    // Spark limits what one job may send to the driver. A cell is smaller there than in the heap.
    long limit = entries.context().getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long jobs = limit == 0 ? 1 : bytes / limit + 1;
    List<Cell> cells = new ArrayList<>();
    for (long job = 0; job < jobs; job++) {
      long share = job;
      for (Tuple2<String, long[]> entry :
          entries.filter(e -> Math.floorMod(e._1().hashCode(), jobs) == share).collect()) {
        String key = entry._1().substring(0, entry._1().indexOf(SplitKeys.UNUSED));
        long[] counts = entry._2();
        cells.add(new Cell(key, (int) counts[PARTITION], counts[FIRST_ROW], counts[ROWS]));
      }
    }
    cells.sort(Comparator.comparingInt(Cell::partition).thenComparingLong(Cell::firstRow));
    return cells;
  }

  private static Iterator<Tuple2<String, long[]>> count(
      int partition, Iterator<InternalRow> rows, SplitKeys keys, Scope scope) {
    String suffix = "" + SplitKeys.UNUSED + (scope == Scope.EACH_PARTITION ? partition : 0);
    long[] read = {0};
    return new BatchIterator<>(
        rows::hasNext,
        () -> {
          Map<String, long[]> held = new HashMap<>();
          for (; held.size() < MOST_HELD && rows.hasNext(); read[0]++) {
            long[] counts =
                held.computeIfAbsent(
                    keys.of(rows.next()), key -> new long[] {partition, read[0], 0});
            counts[ROWS]++;
          }
          List<Tuple2<String, long[]>> batch = new ArrayList<>();
          held.forEach((key, counts) -> batch.add(new Tuple2<>(key + suffix, counts)));
          return batch;
        });
  }

  private static long[] merge(long[] a, long[] b) {
    boolean aIsFirst =
        a[PARTITION] == b[PARTITION] ? a[FIRST_ROW] < b[FIRST_ROW] : a[PARTITION] < b[PARTITION];
    long[] merged = (aIsFirst ? a : b).clone();
    merged[ROWS] = a[ROWS] + b[ROWS];
    return merged;
  }
}

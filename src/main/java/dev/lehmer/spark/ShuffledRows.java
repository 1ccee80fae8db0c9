package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.spark.PartitionRoute.Piece;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.reflect.ClassTag;

/**
 * An RDD's rows in shuffled order: one exchange for each {@link ExchangePlan}, read back in any
 * cuts.
 */
final class ShuffledRows<T extends @Nullable Object> {
  private final int inputPartitions;
  private final long size;

  /** The windows of all levels, one to a partition. */
  private final RDD<T> windows;

  /** The windows that no later level moves, in order. They cover every position once. */
  private final List<Finished> finished = new ArrayList<>();

  private final long[] finishedStarts;

  private record Finished(PositionRange window, int partition) {}

  /** An output partition: {@code count} rows of its windows, after the first {@code skip}. */
  private record Cut(long skip, long count) implements Serializable {}

  /** Moves the rows through the exchanges, of which each but the first reads the one before. */
  ShuffledRows(JavaRDD<T> input, List<ExchangePlan> levels, RowPacking<T> packing) {
    inputPartitions = input.getNumPartitions();
    RDD<T> rows = input.rdd();
    RDD<T> all = input.context().emptyRDD(input.classTag());
    for (ExchangePlan level : levels) {
      int partitions = all.getNumPartitions();
      for (int w = 0; w < level.windows.size(); w++) {
        if (!level.unfinished.get(w)) {
          finished.add(new Finished(level.windows.get(w), partitions + w));
        }
      }
      rows = exchange(rows, level, packing);
      all = all.union(rows);
    }
    windows = all;
    finished.sort(Comparator.comparingLong(f -> f.window.start()));
    finishedStarts = finished.stream().mapToLong(f -> f.window.start()).toArray();
    size = finished.stream().mapToLong(f -> f.window.size()).sum();
  }

  /** Draws one shuffle of rows whose partitions have these sizes. */
  static <T extends @Nullable Object> ShuffledRows<T> draw(
      JavaRDD<T> rows, long[] sizes, RowPacking<T> packing, Shuffler shuffler) {
    List<ExchangePlan> levels =
        ExchangePlan.plan(Engine.behind(shuffler), sizes, all -> bucketSizes(rows.context(), all));
    return new ShuffledRows<>(rows, levels, packing);
  }

  static <T extends @Nullable Object> ShuffledRows<T> draw(SparkInput<T> input, Shuffler shuffler) {
    return draw(input.rows(), input.sizes(), input.packing(), shuffler);
  }

  /** How many partitions some of the rows get, if all of them had so many. */
  static int share(int partitions, long some, long all) {
    return (int) Math.max(1, Math.round((double) partitions * some / Math.max(1, all)));
  }

  /** The parts one after another. A chain of 256 unions would be too deep to serialize. */
  @SuppressWarnings("unchecked")
  static <T> JavaRDD<T> union(JavaSparkContext spark, List<JavaRDD<T>> parts) {
    return parts.isEmpty()
        ? spark.emptyRDD()
        : spark.union((JavaRDD<T>[]) parts.toArray(new JavaRDD<?>[0]));
  }

  JavaRDD<T> whole(int partitions) {
    return range(0, size, partitions);
  }

  /** Consecutive runs, of the sizes that the function gives for the number of rows. */
  List<JavaRDD<T>> runs(LongFunction<long[]> cut) {
    long[] sizes = cut.apply(size);
    List<JavaRDD<T>> parts = new ArrayList<>();
    long from = 0;
    for (int i = 0; i < sizes.length; from += sizes[i++]) {
      parts.add(range(from, sizes[i], share(inputPartitions, sizes[i], size)));
    }
    return List.copyOf(parts);
  }

  private JavaRDD<T> range(long start, long length, int partitions) {
    List<Cut> cuts = new ArrayList<>();
    List<int[]> sources = new ArrayList<>();
    long from = start;
    for (int p = 0; p < partitions; p++) {
      long count = length / partitions + (p < length % partitions ? 1 : 0);
      int first = PositionRange.floor(finishedStarts, from);
      int last = count == 0 ? first - 1 : PositionRange.floor(finishedStarts, from + count - 1);
      cuts.add(new Cut(count == 0 ? 0 : from - finishedStarts[first], count));
      sources.add(IntStream.rangeClosed(first, last).map(w -> finished.get(w).partition).toArray());
      from += count;
    }
    return new PlannedRdd<Cut, T, T>(windows, cuts, sources, CutRows::new).toJavaRDD();
  }

  private static <T extends @Nullable Object> RDD<T> exchange(
      RDD<T> rows, ExchangePlan level, RowPacking<T> packing) {
    long[] starts = level.windows.stream().mapToLong(PositionRange::start).toArray();
    RDD<Tuple2<Integer, Tuple2<int[], Object>>> sent =
        new PlannedRdd<PartitionRoute, T, Tuple2<Integer, Tuple2<int[], Object>>>(
            rows,
            level.routes,
            level.routes.stream().map(route -> new int[] {route.source()}).toList(),
            (route, sources) ->
                new ParcelWriter<>(sources.apply(0), route, starts, packing).parcels());
    // An Integer hashes to itself, so window w lands in partition w.
    ShuffledRDD<Integer, Tuple2<int[], Object>, Tuple2<int[], Object>> received =
        new ShuffledRDD<>(
            sent,
            new HashPartitioner(starts.length),
            ClassTag.apply(Integer.class),
            ClassTag.apply(Tuple2.class),
            ClassTag.apply(Tuple2.class));
    if (SparkEnv.get().serializer() instanceof JavaSerializer) {
      // Each open stream keeps what it wrote since its last reset: by default, 50 parcels.
      received.setSerializer(
          new JavaSerializer(
              rows.context().getConf().set("spark.serializer.objectStreamReset", "8")));
    }
    return PlannedRdd.eachPartition(
            received.toJavaRDD(),
            level.windows::get,
            (window, parcels) -> ParcelWriter.unpack(parcels.apply(0), window, packing).iterator())
        .rdd();
  }

  private static List<long[]> bucketSizes(SparkContext spark, List<Piece> pieces) {
    int each = (pieces.size() - 1) / spark.defaultParallelism() + 1;
    return PlannedRdd.generate(
            JavaSparkContext.fromSparkContext(spark),
            (pieces.size() - 1) / each + 1,
            task -> pieces.stream().skip((long) task * each).limit(each).toArray(Piece[]::new),
            (share, none) -> Arrays.stream(share).map(Piece::bucketSizes).iterator())
        .collect();
  }

  /** Opens one window at a time, and lets go of it before the next. */
  private static final class CutRows<T extends @Nullable Object> implements Iterator<T> {
    private final IntFunction<Iterator<T>> windows;
    private Iterator<T> rows = Collections.emptyIterator();
    private int opened;
    private long skip;
    private long left;

    CutRows(Cut cut, IntFunction<Iterator<T>> windows) {
      this.windows = windows;
      skip = cut.skip;
      left = cut.count;
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public T next() {
      if (left-- <= 0) {
        throw new NoSuchElementException();
      }
      if (!rows.hasNext()) {
        rows = Collections.emptyIterator();
        rows = windows.apply(opened++);
        for (; skip > 0; skip--) {
          rows.next();
        }
      }
      return rows.next();
    }
  }
}

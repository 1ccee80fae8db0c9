package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.split.Split;
import dev.lehmer.split.internal.SplitPlan;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A split with neither classes nor groups: runs of the shuffled order. */
final class PlainSplit {
  private static final int BATCH = 1 << 16;

  private PlainSplit() {}

  static <R extends @Nullable Object> AssignedRow.Source<R> of(
      SparkInput<R> input, Split split, SplitPlan plan, Shuffler shuffler) {
    long[] partSizes = plan.cut(Arrays.stream(input.sizes()).sum());
    if (split.keepsOrder() && input.sizes().length > 0) {
      JavaRDD<byte[]> parts = partsInOrder(input, partSizes, shuffler);
      return AssignedRow.filtering(input.rows().zipPartitions(parts, PlainSplit::assign));
    }
    // Each part reads only its own run.
    List<JavaRDD<R>> runs = ShuffledRows.draw(input, shuffler).runs(n -> partSizes);
    return parts ->
        ShuffledRows.union(
            input.context(),
            IntStream.range(0, runs.size())
                .filter(parts)
                .mapToObj(part -> runs.get(part).map(row -> new AssignedRow<>(part, row)))
                .toList());
  }

  /**
   * For each partition, one array with the part of each row. The rows' numbers are shuffled and cut
   * in their stead, and each is sent back to its partition with its part.
   */
  private static JavaRDD<byte[]> partsInOrder(
      SparkInput<?> input, long[] partSizes, Shuffler shuffler) {
    long[] sizes = input.sizes();
    for (long size : sizes) {
      Limits.requireAtMost("the rows of a partition", size, Limits.MAX_ARRAY);
    }
    long[] starts = PositionRange.starts(sizes);
    JavaRDD<InternalRow> numbers =
        PlannedRdd.generate(
            input.context(),
            sizes.length,
            p -> new long[] {starts[p], starts[p + 1]},
            (range, none) -> BinaryRows.numbers(range[0], range[1]));
    List<JavaRDD<Tuple2<Integer, long[]>>> sent = new ArrayList<>();
    for (JavaRDD<InternalRow> run :
        ShuffledRows.draw(numbers, sizes, BinaryRows.ofNumbers(), shuffler).runs(n -> partSizes)) {
      int part = sent.size();
      sent.add(
          run.mapPartitions(
              own -> new BatchIterator<>(own::hasNext, () -> parcels(own, part, starts))));
    }
    return JavaPairRDD.fromJavaRDD(ShuffledRows.union(input.context(), sent))
        .partitionBy(new HashPartitioner(sizes.length))
        .mapPartitionsWithIndex((p, parcels) -> List.of(fill(sizes[p], parcels)).iterator(), false);
  }

  /** An entry is a row's place in its partition, and then a byte for the part. */
  private static List<Tuple2<Integer, long[]>> parcels(
      Iterator<InternalRow> rows, int part, long[] starts) {
    long[] batch = new long[BATCH];
    int count = 0;
    while (count < BATCH && rows.hasNext()) {
      batch[count++] = rows.next().getLong(0);
    }
    Arrays.sort(batch, 0, count);
    List<Tuple2<Integer, long[]>> parcels = new ArrayList<>();
    for (int from = 0, to = 0; from < count; from = to) {
      int p = PositionRange.floor(starts, batch[from]);
      for (; to < count && batch[to] < starts[p + 1]; to++) {
        batch[to] = (batch[to] - starts[p]) << Byte.SIZE | part;
      }
      parcels.add(new Tuple2<>(p, Arrays.copyOfRange(batch, from, to)));
    }
    return parcels;
  }

  private static byte[] fill(long size, Iterator<Tuple2<Integer, long[]>> parcels) {
    byte[] parts = new byte[(int) size];
    while (parcels.hasNext()) {
      for (long entry : parcels.next()._2()) {
        parts[(int) (entry >>> Byte.SIZE)] = (byte) entry;
      }
    }
    return parts;
  }

  private static <R extends @Nullable Object> Iterator<AssignedRow<R>> assign(
      Iterator<R> rows, Iterator<byte[]> partition) {
    ByteBuffer parts = ByteBuffer.wrap(partition.next());
    return AssignedRow.each(rows, row -> parts.get() & 0xff);
  }
}

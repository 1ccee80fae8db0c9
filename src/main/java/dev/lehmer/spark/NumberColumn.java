package dev.lehmer.spark;

import static dev.lehmer.internal.check.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.formats.fields.NumberCell;
import dev.lehmer.internal.shuffle.weighted.WeightedOrder;
import dev.lehmer.internal.text.PlainNumber;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.storage.StorageLevel;

/** The numbers of one column, read once and kept on the executors for several quick passes. */
final class NumberColumn {
  private static final int BATCH = 1 << 13;

  /** At each level of a reduction, about so many results are merged into one. */
  private static final int FAN_IN = 8;

  /** Reads a row's number, and refuses text that is none. */
  record Reader(TableColumn column, Meaning meaning) implements Serializable {
    /** NaN stands for a missing number. */
    double read(InternalRow row) {
      Object value = column.value(row);
      double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
      if (value instanceof byte[] bytes) {
        number = PlainNumber.POINT.parse(bytes, 0, bytes.length);
        if (Double.isNaN(number)) {
          String text = new String(bytes, UTF_8);
          if (meaning == Meaning.WEIGHT || !NumberCell.isMissing(text)) {
            throw refusal(quote(text), PlainNumber.POINT.objection(text));
          }
        }
      }
      if (meaning == Meaning.WEIGHT && !WeightedOrder.isWeight(number)) {
        throw refusal(value == null ? "null" : "" + number, "must be finite and at least 0");
      }
      return number;
    }

    private BadNumber refusal(String value, String objection) {
      String noun = meaning == Meaning.WEIGHT ? "the weight " : "the value ";
      return new BadNumber(noun + value + " in column " + quote(column.name()) + " " + objection);
    }
  }

  /** A weight must be there and be at least 0; an amount may be missing or negative. */
  enum Meaning {
    WEIGHT,
    AMOUNT
  }

  private static final class BadNumber extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    BadNumber(String message) {
      super(message);
    }
  }

  /** The number of rows in each partition. */
  final long[] sizes;

  private final JavaRDD<double[]> batches;

  private NumberColumn(JavaRDD<double[]> batches) {
    this.batches = batches;
    sizes =
        batches.mapPartitions(NumberColumn::count).collect().stream().mapToLong(n -> n).toArray();
  }

  /** Keeps the numbers for as long as the work takes. */
  static <V> V use(SparkInput<InternalRow> input, Reader reader, Function<NumberColumn, V> work) {
    return input.scan(
        rows -> {
          JavaRDD<double[]> batches = rows.mapPartitions(own -> read(own, reader));
          try {
            return work.apply(new NumberColumn(batches.persist(StorageLevel.MEMORY_AND_DISK())));
          } catch (Exception e) { // Scala throws SparkException without declaring it.
            if (e.getCause() instanceof BadNumber bad) {
              throw new IllegalArgumentException(bad.getMessage(), e);
            }
            throw e;
          } finally {
            batches.unpersist(/* blocking= */ false);
          }
        });
  }

  /** Sums up each partition's numbers, and merges the sums in a tree, which spares the driver. */
  long[] reduce(
      Function2<Integer, Iterator<double[]>, long[]> sum, Function2<long[], long[], long[]> merge) {
    int depth = (int) Math.ceil(Math.log(Math.max(2, sizes.length)) / Math.log(FAN_IN));
    return batches
        .mapPartitionsWithIndex((p, own) -> List.of(sum.call(p, own)).iterator(), false)
        .treeReduce(merge, depth);
  }

  private static Iterator<double[]> read(Iterator<InternalRow> rows, Reader reader) {
    long[] done = {0};
    return new BatchIterator<>(
        rows::hasNext,
        () -> {
          double[] batch = new double[BATCH];
          int count = 0;
          try {
            for (; count < BATCH && rows.hasNext(); count++) {
              batch[count] = reader.read(rows.next());
            }
          } catch (BadNumber bad) {
            throw new BadNumber(
                ("row " + (done[0] + count + 1) + " of partition " + TaskContext.getPartitionId())
                    + (": " + bad.getMessage()));
          }
          done[0] += count;
          return List.of(Arrays.copyOf(batch, count));
        });
  }

  private static Iterator<Long> count(Iterator<double[]> batches) {
    long count = 0;
    while (batches.hasNext()) {
      count += batches.next().length;
    }
    return List.of(count).iterator();
  }
}

package dev.lehmer.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.jspecify.annotations.Nullable;
import scala.Tuple3;

/**
 * Rows that are the same, and in the same order, in every pass, or else fail the job. Spark does
 * not promise that: each action and each retry computes its input anew.
 *
 * <p>Rows are read in blocks. The first pass notes a hash of each block, and later passes compare
 * it before they let any row of the block through, so a {@code limit} is safe too. A block is its
 * number of rows, its hash and its packed rows, in a tuple, which Kryo needs no registration for.
 *
 * <p>Thread-safe after the first pass.
 */
final class SparkInput<R extends @Nullable Object> {
  private static final int BLOCK_ROWS = 1 << 16;
  private static final int BLOCK_BYTES = 1 << 19;
  private static final int MOST_TRIES = 4;

  /** How far the input can be expected to repeat itself. */
  enum Repeatability {
    /** Nothing but Spark's own deterministic operators on files or ranges. */
    PROVED,
    /** It repeats if the user's functions do. */
    EXPECTED,
    /** It may well differ, so the first pass is kept on the executors' disks. */
    UNLIKELY
  }

  /** How rows are packed into blocks. */
  interface Format<R extends @Nullable Object> extends RowPacking<R> {
    /** A hash of a box's contents, the same in every JVM. */
    long hash(Object contents);

    /** Runs a step of reading the input, under the settings that the input was planned with. */
    default <V> V read(Supplier<V> step) {
      return step.get();
    }
  }

  /** What the first pass saw in a partition. */
  private record Seen(int partition, long rows, List<Long> hashes) implements Serializable {}

  private final Format<R> format;
  private final Repeatability repeatability;
  private JavaRDD<Tuple3<Integer, Long, Object>> blocks;
  private @Nullable List<Seen> seen;

  SparkInput(JavaRDD<R> rows, Format<R> format, Repeatability repeatability) {
    this.format = format;
    this.repeatability = repeatability;
    blocks = pack(rows, format);
    for (int tries = 1; repeatability == Repeatability.UNLIKELY && !keep(); tries++) {
      if (tries == MOST_TRIES) {
        throw changed("shuffle output was lost in each of " + tries + " passes over the input");
      }
      // A new RDD, which late tasks of the last try cannot add blocks to.
      blocks = pack(rows, format);
    }
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(blocks.context());
  }

  RowPacking<R> packing() {
    return format;
  }

  /** Runs jobs that read every row. If they are the first to, they serve as the first pass. */
  <V> V scan(Function<JavaRDD<R>, V> jobs) {
    return seen == null ? firstPass(all -> jobs.apply(unpack(all, format))) : jobs.apply(rows());
  }

  /** The number of rows in each partition. It makes the first pass, if there has been none. */
  long[] sizes() {
    return seen().stream().mapToLong(Seen::rows).toArray();
  }

  /** The rows of the first pass, which it makes if there has been none. */
  JavaRDD<R> rows() {
    return unpack(
        PlannedRdd.eachPartition(
            blocks, seen()::get, (first, source) -> checked(source.apply(0), first)),
        format);
  }

  /** As {@link #rows}, for work to which their places do not matter. It may need no first pass. */
  JavaRDD<R> rowsInAnyOrder() {
    return repeatability == Repeatability.PROVED ? unpack(blocks, format) : rows();
  }

  static IllegalStateException changed(String what) {
    return new IllegalStateException(
        what + "; the input must not change between passes, so call checkpoint() on it first");
  }

  /**
   * Makes the first pass and keeps its blocks, unless Spark had to retry the stage: a retry reuses
   * the blocks that were kept before the loss, although its input may now be another.
   */
  private boolean keep() {
    // Unlike a local checkpoint, lost blocks are computed again, and may well pass the check.
    blocks.persist(StorageLevel.DISK_ONLY());
    boolean retried =
        firstPass(all -> all.mapPartitions(SparkInput::wasRetried).collect().contains(true));
    if (retried) {
      blocks.unpersist(/* blocking= */ false);
    }
    return !retried;
  }

  private static Iterator<Boolean> wasRetried(Iterator<?> blocks) {
    blocks.forEachRemaining(block -> {});
    return List.of(TaskContext.get().stageAttemptNumber() > 0).iterator();
  }

  private List<Seen> seen() {
    if (seen == null) {
      firstPass(JavaRDD::count);
    }
    return Objects.requireNonNull(seen);
  }

  private <V> V firstPass(Function<JavaRDD<Tuple3<Integer, Long, Object>>, V> jobs) {
    CollectionAccumulator<Seen> reports = blocks.context().collectionAccumulator();
    V result = jobs.apply(reporting(reports));
    seen = agree(reports.value());
    return result;
  }

  private JavaRDD<Tuple3<Integer, Long, Object>> reporting(CollectionAccumulator<Seen> reports) {
    return blocks.mapPartitionsWithIndex(
        (partition, own) -> {
          List<Long> hashes = new ArrayList<>();
          long[] rows = {0};
          return new BatchIterator<>(
              own::hasNext,
              () -> {
                Tuple3<Integer, Long, Object> block = own.next();
                rows[0] += block._1();
                hashes.add(block._2());
                if (!own.hasNext()) {
                  reports.add(new Seen(partition, rows[0], hashes));
                }
                return List.of(block);
              });
        },
        /* preservesPartitioning= */ false);
  }

  /** An empty partition makes no report, and one that Spark computed twice makes two. */
  private List<Seen> agree(List<Seen> reports) {
    Map<Integer, Seen> byPartition = new HashMap<>();
    for (Seen report : reports) {
      if (!byPartition.computeIfAbsent(report.partition, p -> report).equals(report)) {
        throw changed("partition " + report.partition + " was counted twice, and had other rows");
      }
    }
    return IntStream.range(0, blocks.getNumPartitions())
        .mapToObj(p -> byPartition.getOrDefault(p, new Seen(p, 0, List.of())))
        .toList();
  }

  private static <R extends @Nullable Object> JavaRDD<Tuple3<Integer, Long, Object>> pack(
      JavaRDD<R> rows, Format<R> format) {
    // Not by mapPartitions, which would open the source outside the format's settings.
    return PlannedRdd.eachPartition(
        rows, p -> p, (p, source) -> pack(format.read(() -> source.apply(0)), format));
  }

  private static <R extends @Nullable Object> Iterator<Tuple3<Integer, Long, Object>> pack(
      Iterator<R> rows, Format<R> format) {
    RowPacking.Box<R> box = format.box();
    Supplier<List<Tuple3<Integer, Long, Object>>> nextBlock =
        () -> {
          int count = 0;
          for (long bytes = 0; count < BLOCK_ROWS && bytes < BLOCK_BYTES && rows.hasNext(); ) {
            bytes += box.add(rows.next());
            count++;
          }
          Object contents = box.take();
          return List.of(new Tuple3<>(count, format.hash(contents), contents));
        };
    return new BatchIterator<>(() -> format.read(rows::hasNext), () -> format.read(nextBlock));
  }

  @SuppressWarnings("unchecked")
  private static <R extends @Nullable Object> JavaRDD<R> unpack(
      JavaRDD<Tuple3<Integer, Long, Object>> blocks, Format<R> format) {
    return blocks.flatMap(
        block -> {
          Object[] rows = new Object[block._1()];
          format.unpack(block._3(), IntStream.range(0, rows.length).toArray(), rows);
          return ((List<R>) Arrays.asList(rows)).iterator();
        });
  }

  /** The blocks of a partition, for as long as they are those of the first pass. */
  private static Iterator<Tuple3<Integer, Long, Object>> checked(
      Iterator<Tuple3<Integer, Long, Object>> blocks, Seen seen) {
    Iterator<Long> hashes = seen.hashes.iterator();
    return new BatchIterator<>(
        () -> blocks.hasNext() || hashes.hasNext(),
        () -> {
          Tuple3<Integer, Long, Object> block = blocks.hasNext() ? blocks.next() : null;
          if (block == null || !hashes.hasNext() || !block._2().equals(hashes.next())) {
            throw changed(
                ("partition "
                        + seen.partition
                        + " had "
                        + seen.rows
                        + " rows when it was counted, ")
                    + "but has other rows now, or more, or fewer, or another order");
          }
          return List.of(block);
        });
  }
}

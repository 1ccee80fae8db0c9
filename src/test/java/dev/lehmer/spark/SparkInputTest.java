package dev.lehmer.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.spark_partition_id;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.Shuffler;
import dev.lehmer.split.Split;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that do not repeat themselves, lost output, and the session's settings. */
@Tag("slow")
class SparkInputTest {
  private static final int N = 200;
  private static final List<Long> ALL = LongStream.range(0, N).boxed().toList();

  /** Tasks read it, so a change stands for a source that gives its rows in another order. */
  private static final AtomicInteger turn = new AtomicInteger();

  private static final CompletableFuture<Boolean> firstPartitionKept = new CompletableFuture<>();
  private static final CompletableFuture<Boolean> stageRetried = new CompletableFuture<>();

  private final SparkSession spark = LoopbackSpark.shared();
  private final JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());

  @BeforeEach
  void reset() {
    turn.set(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "stratified in order", "stable in order"})
  void anInputFromAnExchangeIsKeptSoItsPartsSurviveLostOutput(String kind) throws IOException {
    SplitDatasets<Row> parts = split(turning().repartition(2, col("label")), kind);
    List<Long> seen = new ArrayList<>(ids(parts.part("train")));
    turn.incrementAndGet();
    assertThat(LoopbackSpark.deleteShuffleFiles()).isPositive();
    seen.addAll(ids(parts.part("test").limit(N)));
    assertThat(seen).containsExactlyInAnyOrderElementsOf(ALL);
  }

  @Test
  void ifTheKeptRowsAreLostTooTheyMustComeBackTheSame() throws IOException {
    Set<Integer> before = keptRdds();
    SplitDatasets<Row> sorted = split(turning().orderBy("id"), "plain");
    SplitDatasets<Row> unsorted = split(turning().repartition(2, col("label")), "plain");
    List<Long> expected = ids(sorted.part("test"));
    assertThat(ids(unsorted.part("train"))).hasSize(N / 2);
    turn.incrementAndGet();
    LoopbackSpark.deleteShuffleFiles();
    assertThat(keptRdds())
        .filteredOn(id -> !before.contains(id))
        .hasSize(2)
        .allSatisfy(id -> spark.sparkContext().env().blockManager().master().removeRdd(id, true));
    assertThat(ids(sorted.part("test"))).isEqualTo(expected);
    assertFails(unsorted.part("test")::collectAsList);
  }

  /** Spark redoes the stages after an exchange whose output has changed, but not kept blocks. */
  @Test
  void aLossDuringTheFirstPassDoesNotMixTwoOrders() {
    Dataset<Row> rows =
        turning()
            .repartition(2, spark_partition_id().multiply(2))
            .mapPartitions(
                (MapPartitionsFunction<Row, Long>) SparkInputTest::loseInputOnce, Encoders.LONG())
            .selectExpr("value as id", "0 as label");
    SplitDatasets<Row> parts = split(rows, "stratified in order");
    assertThat(turn).hasValue(1);
    assertThat(parts.parts().stream().flatMap(part -> ids(part).stream()))
        .containsExactlyInAnyOrderElementsOf(ALL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"plain in order", "stratified in order", "grouped in order", "stable in order"})
  void anotherOrderFailsBeforeTheFirstRowIsTaken(String kind) {
    SplitDatasets<Row> parts = split(turning(), kind);
    assertThat(parts.part("train").takeAsList(1)).hasSize(1);
    turn.incrementAndGet();
    assertFails(() -> parts.part("test").takeAsList(1));
  }

  @Test
  void aShuffleFailsRatherThanMixTwoOrders() throws IOException {
    JavaRDD<Long> result =
        SparkShuffle.shuffle(turning().javaRDD().map(row -> row.getLong(0)), 2, seed()).cache();
    result.first();
    turn.incrementAndGet();
    LoopbackSpark.deleteShuffleFiles();
    assertFails(result::collect);
  }

  @Test
  void objectsWithoutEqualityAreComputedOnce() {
    JavaRDD<long[]> stamped = context.parallelize(ALL, 2).map(id -> new long[] {id, turn.get()});
    JavaRDD<long[]> result = SparkShuffle.shuffle(stamped, seed());
    turn.incrementAndGet();
    assertThat(result.map(item -> item[0] + N * item[1]).collect()).isEqualTo(seed().shuffled(ALL));
  }

  @Test
  void soAreFunctionsThatAreMarkedNondeterministic() {
    var next = udf((UDF0<Integer>) () -> turn.incrementAndGet(), DataTypes.IntegerType);
    Dataset<Row> rows = spark.range(0, N, 1, 2).withColumn("n", next.asNondeterministic().apply());
    assertThat(ids(SparkShuffle.shuffle(rows, seed()))).isEqualTo(seed().shuffled(ALL));
    assertThat(turn).hasValue(N);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 9, 11})
  void anotherNumberOfRowsFailsTheJob(int counted) {
    turn.set(counted);
    Dataset<Long> rows =
        spark.range(0, N, 1, 1).filter((FilterFunction<Long>) id -> id < turn.get());
    Dataset<Long> result = SparkShuffle.shuffle(rows, seed());
    turn.set(10);
    assertThatThrownBy(result::collectAsList)
        .hasMessageContainingAll("partition 0 had " + counted + " rows", "checkpoint()");
  }

  @Test
  void filesAndRangesAreNotKept(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("lines.txt"), "a\nb\nc\n").toString();
    Set<Integer> before = keptRdds();
    Dataset<Row> lines = spark.read().text(file).where("value != 'b'");
    List<Object> results =
        List.of(
            SparkShuffle.shuffle(SparkShuffle.shuffle(lines, seed()), seed()),
            SparkShuffle.shuffle(spark.range(5), seed()),
            SparkShuffle.shuffle(context.textFile(file), seed()));
    assertThat(keptRdds()).as("for %s", results).isSubsetOf(before);

    context.setJobGroup("stable", "a split that needs no first pass");
    SplitDatasets<Row> parts =
        SparkSplit.of(lines).into(Split.parts(1).stable().keepingOrder(), seed());
    context.clearJobGroup();
    assertThat(parts.part(0).count()).isEqualTo(2);
    assertThat(context.statusTracker().getJobIdsForGroup("stable")).isEmpty();
  }

  @Test
  void readsUnderTheSettingsOfTheSession(@TempDir Path folder) throws IOException {
    List<String> lines =
        IntStream.range(1, 10).mapToObj(i -> i + ",2020-1-" + i + " noon").toList();
    String file = Files.write(folder.resolve("dates.csv"), lines).toString();
    SparkSession legacy = spark.newSession();
    legacy.conf().set("spark.sql.legacy.timeParserPolicy", "LEGACY");
    Dataset<Row> dates =
        legacy.read().schema("id long, d date").option("dateFormat", "yyyy-MM-dd").csv(file);
    List<Row> expected = seed().shuffled(dates.collectAsList());
    assertThat(expected).hasSize(9).noneMatch(Row::anyNull);

    Dataset<Row> filtered = SparkShuffle.shuffle(dates.where("d is not null"), seed());
    Dataset<Row> sorted = SparkShuffle.shuffle(dates.orderBy("id"), seed());
    legacy.conf().set("spark.sql.legacy.timeParserPolicy", "CORRECTED");
    assertThat(filtered.javaRDD().collect()).isEqualTo(expected);
    assertThat(sorted.collectAsList()).isEqualTo(expected);
  }

  @Test
  void usesACacheThatWasMadeAfterPlanning() {
    Dataset<Row> rows = turning();
    rows.queryExecution().executedPlan();
    rows.persist().count();
    turn.incrementAndGet();
    assertThat(ids(SparkShuffle.shuffle(rows, seed()))).isEqualTo(seed().shuffled(ALL));
    rows.unpersist();
  }

  @Test
  void anObservationCountsEachRowOnce() throws InterruptedException {
    Observation observation = new Observation();
    Dataset<Long> rows = spark.range(0, N, 1, 2).observe(observation, count("id").as("rows"));
    SparkSplit.of(rows).stratifiedByNumber("id").into(Split.parts(1, 1), seed());
    assertThat(observation.getAsJava()).containsEntry("rows", (long) N);
  }

  /** The ids below N, in an order that depends on the turn. */
  private Dataset<Row> turning() {
    return spark
        .range(0, N, 1, 2)
        .map((MapFunction<Long, Long>) id -> (id + 78L * turn.get()) % N, Encoders.LONG())
        .selectExpr("value as id", "value % 2 as label");
  }

  /**
   * Once the first partition is kept, the second finds the exchange's output gone. The first task
   * ends only after the retry has begun, or Spark would see the danger and fail the job itself.
   */
  private static Iterator<Long> loseInputOnce(Iterator<Row> rows) throws Exception {
    if (TaskContext.getPartitionId() == 0) {
      TaskContext.get()
          .addTaskCompletionListener(
              task -> {
                firstPartitionKept.complete(true);
                stageRetried.join();
              });
    } else if (turn.get() == 0) {
      firstPartitionKept.join();
      turn.incrementAndGet();
      throw LoopbackSpark.loseLastExchange();
    } else {
      stageRetried.complete(true);
    }
    return SparkInternals.map(rows, row -> row.getLong(0));
  }

  private static SplitDatasets<Row> split(Dataset<Row> rows, String kind) {
    Split split = kind.contains("in order") ? Split.parts(1, 1).keepingOrder() : Split.parts(1, 1);
    SparkSplit<Row> table = SparkSplit.of(rows.withColumn("place", monotonically_increasing_id()));
    if (kind.startsWith("stratified")) {
      table = table.stratifiedBy("label");
    } else if (!kind.startsWith("plain")) {
      table = table.groupedBy("place");
    }
    return table.into(kind.startsWith("stable") ? split.stable() : split, seed());
  }

  private Set<Integer> keptRdds() {
    return Set.copyOf(context.getPersistentRDDs().keySet());
  }

  private static void assertFails(Runnable action) {
    assertThatThrownBy(action::run).hasMessageContainingAll("another order", "checkpoint()");
  }

  private static List<Long> ids(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.getLong(0)).toList();
  }

  private static Shuffler seed() {
    return Shuffler.seeded(42);
  }
}

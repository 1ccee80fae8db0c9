package dev.lehmer.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.cli.Run;
import dev.lehmer.docs.PackageExample;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.ListSplit;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shuffles, plain splits and weighted samples, held to those of lists and of the command. */
@Tag("slow")
class SparkShuffleTest {
  private static final AtomicInteger events = new AtomicInteger();
  private static final SparkSession spark = LoopbackSpark.shared();
  private static final JavaSparkContext context =
      JavaSparkContext.fromSparkContext(spark.sparkContext());

  @TempDir Path folder;

  @Test
  void theJavadocOpensWithAnExampleThatRuns() throws Exception {
    PackageExample.run("dev.lehmer.spark", folder);
  }

  @Test
  void anyPartitioningGivesTheShufflersOrder() {
    List<Integer> expected = shuffled(10_000, Shuffler.seeded(42));
    for (int[] sizes : new int[][] {{10_000}, {1, 9998, 1}, {0, 0, 4097, 0, 5903, 0}}) {
      JavaRDD<Integer> same = SparkShuffle.shuffle(numbers(sizes), Shuffler.seeded(42));
      assertThat(same.getNumPartitions()).isEqualTo(sizes.length);
      assertThat(same.collect()).isEqualTo(expected);
    }
    JavaRDD<Integer> seven = SparkShuffle.shuffle(numbers(3000, 7000), 7, Shuffler.seeded(42));
    assertThat(seven.collect()).isEqualTo(expected);
    assertThat(seven.glom().map(List::size).collect())
        .containsExactly(1429, 1429, 1429, 1429, 1428, 1428, 1428);
  }

  @Test
  void takesNoRowsOneRowAndNulls() {
    assertThat(SparkShuffle.shuffle(context.emptyRDD(), Shuffler.seeded(1)).collect()).isEmpty();
    assertThat(SparkShuffle.shuffle(numbers(0, 0), 3, Shuffler.seeded(1)).collect()).isEmpty();
    assertThat(SparkShuffle.shuffle(numbers(0, 1), 3, Shuffler.secure()).collect())
        .containsExactly(0);
    assertThat(SparkShuffle.shuffle(spark.emptyDataFrame(), Shuffler.seeded(1)).count()).isZero();
    assertThat(SparkShuffle.shuffle(spark.range(5).select(), Shuffler.seeded(1)).count())
        .isEqualTo(5);
    JavaRDD<String> items = context.parallelize(Arrays.asList("a", null, "c", null, "e"), 2);
    assertThat(SparkShuffle.shuffle(items, Shuffler.seeded(42)).collect())
        .containsExactly(null, null, "a", "e", "c");
  }

  /** With 64 to a leaf, about 70 to a bucket: some buckets scatter again, and some do not. */
  @Test
  void reachesTheSecondLevel() {
    Supplier<Shuffler> small = () -> Vectors.withLayout(Shuffler.seeded(7), 64, 32);
    assertThat(SparkShuffle.shuffle(numbers(33, 0, 9000, 6001), 3, small.get()).collect())
        .isEqualTo(shuffled(15_034, small.get()));
  }

  @Test
  void keepsEveryKindOfColumn() {
    Dataset<Row> rows =
        spark
            .range(0, 500, 1, 3)
            .selectExpr(
                "id",
                "id",
                "if(id % 3 = 0, null, repeat('é', cast(id as int))) as text",
                "array(id, null) as list",
                "map(id, named_struct('a', id / 7)) as nested",
                "cast(id / 3 as decimal(30, 9)) as exact",
                "date_add(date'2020-01-01', cast(id as int)) as day");
    List<Row> expected = new ArrayList<>(rows.collectAsList());
    key().shuffle(expected);
    Dataset<Row> result = SparkShuffle.shuffle(rows, key());
    assertThat(result.schema()).isEqualTo(rows.schema());
    assertThat(result.collectAsList()).isEqualTo(expected);
  }

  /** A bean. */
  public static final class Item {
    private long id;

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }
  }

  @Test
  void aTypedDatasetKeepsItsType() {
    Dataset<String> letters =
        spark.createDataset(Arrays.asList("a", null, "c", null, "e"), Encoders.STRING());
    assertThat(SparkShuffle.shuffle(letters, 2, Shuffler.seeded(42)).collectAsList())
        .containsExactly(null, null, "a", "e", "c");

    Dataset<Item> items =
        spark.range(5).selectExpr("-id as other", "id").as(Encoders.bean(Item.class));
    Dataset<Item> part = SparkShuffle.split(items, new double[] {3, 2}, Shuffler.seeded(42)).get(0);
    assertThat(part.collectAsList()).extracting(Item::getId).containsExactly(3L, 1L, 0L);
    assertThat(part.columns()).containsExactly("other", "id");
  }

  @Test
  void aResultCanBeCheckpointed() {
    JavaRDD<Integer> result = SparkShuffle.shuffle(numbers(2, 3), Shuffler.seeded(42));
    result.rdd().localCheckpoint();
    assertThat(result.count()).isEqualTo(5);
    assertThat(result.isCheckpointed()).isTrue();
    assertThat(result.collect()).containsExactly(3, 1, 0, 4, 2);
  }

  @Test
  void withTheDocumentedOptionALoneCarriageReturnEndsNoLine() throws Exception {
    String file = Files.writeString(folder.resolve("cr.txt"), "a\rb\nc\r\n\nd\ne\n").toString();
    Dataset<String> lines = spark.read().option("lineSep", "\n").textFile(file);
    assertThat(
            String.join("\n", SparkShuffle.shuffle(lines, Shuffler.seeded(42)).collectAsList())
                + "\n")
        .isEqualTo(Run.lehmer("shuffle", "--seed", "42", file).output());
  }

  @Test
  void splitsIntoExactParts() {
    List<Integer> order = shuffled(1003, Shuffler.seeded(3));
    double[] weights = {80, 0, 10, 10};
    List<JavaRDD<Integer>> parts =
        SparkShuffle.split(numbers(3, 1000), weights, Shuffler.seeded(3));
    assertThat(parts.stream().map(JavaRDD::collect))
        .containsExactly(
            order.subList(0, 803), List.of(), order.subList(803, 903), order.subList(903, 1003));
    List<Dataset<Row>> rows =
        SparkShuffle.split(spark.range(0, 1003, 1, 10).toDF(), weights, Shuffler.seeded(3));
    assertThat(rows.stream().map(part -> part.rdd().getNumPartitions()))
        .containsExactly(8, 1, 1, 1);
    assertThat(rows.get(3).collectAsList())
        .extracting(row -> (int) row.getLong(0))
        .isEqualTo(order.subList(903, 1003));
  }

  @Test
  void movesTheShufflerOnAsOneShuffleDoes() {
    for (int n : new int[] {50, 200}) {
      for (String source : List.of("seed", "key")) {
        Shuffler distributed = Vectors.withLayout(Vectors.shuffler(source, "x"), 64, 32);
        Shuffler local = Vectors.withLayout(Vectors.shuffler(source, "x"), 64, 32);
        SparkShuffle.shuffle(numbers(n), distributed);
        local.permutation(n);
        assertThat(distributed.permutation(30)).isEqualTo(local.permutation(30));
      }
    }
  }

  @Test
  void survivesTasksThatFailHalfWay() {
    Supplier<Shuffler> small = () -> Vectors.withLayout(key(), 4096, 64);
    events.set(0);
    JavaRDD<Integer> input = failOnceAt(numbers(140_000, 100), 139_000);
    assertThat(failOnceAt(SparkShuffle.shuffle(input, small.get()), 77).collect())
        .isEqualTo(shuffled(140_100, small.get()));
    assertThat(events).as("failures while counting, sending and reading").hasValue(3);
  }

  @Test
  void splitsAnRddInTheWordsOfAList() {
    List<Integer> items = IntStream.range(0, 50).boxed().toList();
    for (Split split : List.of(Split.counts(20, 5, 10), Split.parts(3, 1, 1).keepingOrder())) {
      SparkParts<JavaRDD<Integer>> actual = SparkShuffle.split(numbers(20, 0, 30), split, key());
      SplitResult<Integer> expected = ListSplit.of(items).into(split, key());
      assertThat(actual.part("test").collect()).isEqualTo(expected.part("test"));
      assertThat(actual.parts().get(0).collect()).isEqualTo(expected.part(0));
      assertThat(actual.folds().get(1).train().collect()).isEqualTo(expected.fold(1).train());
      assertThat(actual.leftOut().collect()).isEqualTo(expected.leftOut());
    }
  }

  @Test
  void aWeightedSampleIsTheCommandsInAnyPartitioning() throws Exception {
    // More rows than share one stream of words.
    String weight = "concat(id % 7, 'e', id % 3 * 2) as w";
    Path csv = folder.resolve("weights.csv");
    Files.writeString(
        csv,
        IntStream.range(0, 70_000)
            .mapToObj(i -> i + "," + i % 7 + "e" + i % 3 * 2)
            .collect(joining("\n", "id,w\n", "\n")));
    List<String> expected =
        Run.lehmer(
                "shuffle", "--csv", "--header", "--weights=w", "-n50", "--seed=42", csv.toString())
            .output()
            .lines()
            .skip(1)
            .toList();
    for (int partitions : new int[] {1, 9}) {
      Dataset<Row> rows = spark.range(0, 70_000, 1, partitions).selectExpr("id", weight);
      assertThat(SparkShuffle.weightedSample(rows, 50, "w", Shuffler.seeded(42)).collectAsList())
          .extracting(row -> row.mkString(","))
          .hasSize(50)
          .isEqualTo(expected);
    }
  }

  @Test
  void aWeightedSampleLeavesOutRowsOfNoWeightAndSaysSo() {
    Dataset<Row> rows =
        spark.sql("select * from values (0, 1e-300d), (1, 0), (2, 1e300d), (3, 1) as t(id, w)");
    List<Warning> warnings = new ArrayList<>();
    Shuffler ours = key();
    Shuffler theirs = key();
    assertThat(SparkShuffle.weightedSample(rows, 4, "w", ours, warnings::add).collectAsList())
        .isEqualTo(theirs.weightedSample(rows.collectAsList(), 4, row -> row.getDouble(1)));
    assertThat(warnings).singleElement().asString().contains("only 3 rows");
    assertThat(ours.permutation(20)).isEqualTo(theirs.permutation(20));
    assertThat(SparkShuffle.weightedSample(rows, 0, "w", ours).collectAsList()).isEmpty();
    assertThat(SparkShuffle.weightedSample(rows.limit(0), 0, "w", ours).collectAsList()).isEmpty();
  }

  @Test
  void refusesABadWeightAndShowsIt() {
    Map.of(
            "if(id = 2, -1, 1)", "the weight -1.0 in column 'w' must be finite and at least 0",
            "nullif(id, 2)", "the weight null in column 'w' must be",
            "if(id = 2, 'NA', '1')", "the weight 'NA' in column 'w' is not a plain number")
        .forEach(
            (weight, message) -> {
              Dataset<Row> rows = spark.range(0, 5, 1, 1).selectExpr(weight + " as w");
              assertThatIllegalArgumentException()
                  .isThrownBy(() -> SparkShuffle.weightedSample(rows, 1, "w", key()))
                  .withMessageStartingWith("row 3 of partition 0: " + message);
            });
  }

  @Test
  void refusesBadArgumentsBeforeTakingAWord() {
    Shuffler shuffler = Shuffler.seeded(42);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkShuffle.shuffle(numbers(5), 0, shuffler))
        .withMessage("partitions must be at least 1, but was 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkShuffle.split(spark.range(5).toDF(), new double[] {1, -1}, shuffler))
        .withMessageContaining("weights[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkShuffle.shuffle(spark.readStream().format("rate").load(), shuffler))
        .withMessageContaining("stream");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkShuffle.split(numbers(5), Split.parts(1, 1).stable(), shuffler))
        .withMessageContaining("must not be stable");
    assertThat(shuffler.permutation(5).toArray()).containsExactly(3, 1, 0, 4, 2);
  }

  private static JavaRDD<Integer> failOnceAt(JavaRDD<Integer> items, int poison) {
    return items.map(
        item -> {
          if (item == poison && TaskContext.get().attemptNumber() == 0) {
            events.incrementAndGet();
            throw new IllegalStateException("on purpose");
          }
          return item;
        });
  }

  /** The numbers from 0 on, in partitions of these sizes. */
  private static JavaRDD<Integer> numbers(int... sizes) {
    List<int[]> ranges = new ArrayList<>();
    for (int p = 0, from = 0; p < sizes.length; from += sizes[p++]) {
      ranges.add(new int[] {from, from + sizes[p]});
    }
    return context
        .parallelize(ranges, sizes.length)
        .flatMap(range -> IntStream.range(range[0], range[1]).iterator());
  }

  private static List<Integer> shuffled(int n, Shuffler shuffler) {
    return Arrays.stream(shuffler.permutation(n).toArray()).boxed().toList();
  }

  private static Shuffler key() {
    return Vectors.shuffler("key", "spark");
  }
}

package example;

import dev.lehmer.Shuffler;
import dev.lehmer.spark.SparkShuffle;
import dev.lehmer.spark.SparkSplit;
import dev.lehmer.split.Split;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads the files of the folder given, and writes what the command must also give for them. */
public final class Job {
  private Job() {}

  /** A bean. */
  public static final class Visit {
    private long id;

    public long getId() {
      return id;
    }

    public void setId(long id) {
      this.id = id;
    }
  }

  public static void main(String[] args) throws IOException {
    String lines = args[0] + "/lines.txt";
    String table = args[0] + "/visits.csv";
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      JavaRDD<String> rdd =
          JavaSparkContext.fromSparkContext(spark.sparkContext()).textFile(table, 3);
      JavaRDD<String> mixed = SparkShuffle.shuffle(rdd, 2, Shuffler.seeded(42));
      Files.write(
          Path.of("rdd"),
          (spark.sparkContext().isLocal() ? mixed : losingAnExecutor(mixed)).collect());

      Dataset<String> text = spark.read().textFile(lines);
      SparkShuffle.shuffle(text, 3, Shuffler.seeded(42)).write().text("lines");

      Dataset<Row> visits =
          spark
              .read()
              .option("header", true)
              .schema("id long, user int, label string, tags string")
              .csv(table);
      Dataset<Visit> beans = visits.as(Encoders.bean(Visit.class));
      List<Visit> shuffled = SparkShuffle.shuffle(beans, Shuffler.seeded(42)).collectAsList();
      Files.write(Path.of("beans"), shuffled.stream().map(visit -> "" + visit.getId()).toList());

      // In Parquet the users are numbers, where the command sees their text.
      visits.write().parquet("visits");
      SparkSplit<Row> stored = SparkSplit.of(spark.read().parquet("visits"));
      Split parts = Split.parts(80, 20);
      write("plain", stored.into(parts.keepingOrder(), Shuffler.seeded(42)).part(1));
      write("stratified", stored.stratifiedBy("label").into(parts, Shuffler.seeded(42)).part(1));
      write("stable", stored.groupedBy("user").into(parts.stable(), Shuffler.seeded(42)).part(1));
      SparkSplit<Row> both = stored.stratifiedBy("label").groupedBy("user");
      write("folds", both.into(Split.folds(3), Shuffler.seeded(42)).fold(1).train());
      Split counts = Split.counts(Split.REST, 500);
      write(
          "numbers",
          stored.stratifiedByNumber("user").into(counts, Shuffler.seeded(42)).part("test"));
      write(
          "labels",
          stored.stratifiedByLabels("tags").into(parts, Shuffler.seeded(42)).part("test"));
      write(
          "pairs", stored.groupedBy("user", "label").into(parts, Shuffler.seeded(42)).part("test"));

      // An input from an exchange, which is kept, in enough partitions to be merged in a tree.
      Dataset<Row> sorted =
          visits.repartitionByRange(9, visits.col("id")).sortWithinPartitions("id");
      write("weighted", SparkShuffle.weightedSample(sorted, 100, "user", Shuffler.seeded(42)));
    }
  }

  /** The first executor to read the last partition dies, and its shuffle output is lost. */
  private static JavaRDD<String> losingAnExecutor(JavaRDD<String> rows) {
    File marker = new File("halted").getAbsoluteFile();
    return rows.mapPartitions(
        partition -> {
          if (TaskContext.getPartitionId() == 1 && marker.createNewFile()) {
            Runtime.getRuntime().halt(1);
          }
          return partition;
        });
  }

  private static void write(String file, Dataset<Row> rows) throws IOException {
    Files.write(
        Path.of(file), rows.collectAsList().stream().map(row -> row.mkString(",")).toList());
  }
}

package dev.lehmer.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.split.ListSplit;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A driver and two executors, each in a JVM of its own, with Kryo, which here takes only registered
 * classes.
 */
@Tag("slow")
class ClusterTest {
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  @Test
  void executorsGiveTheShufflersOrderAlsoAfterOneIsLost(@TempDir Path home) throws Exception {
    Files.createDirectory(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of((JavaModuleOptions.defaultModuleOptions() + " " + QUICK_START).split(" ")));
    command.addAll(List.of("-cp", classPath(), Driver.class.getName(), home.toString()));
    File log = home.resolve("driver.log").toFile();
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process driver = builder.redirectErrorStream(true).redirectOutput(log).start();
    try {
      assertThat(driver.waitFor(10, TimeUnit.MINUTES)).as("the driver ends").isTrue();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(driver.exitValue()).as(Files.readString(log.toPath())).isZero();
    assertThat(home.resolve("halted")).exists();
  }

  private static String classPath() {
    return String.join(
        File.pathSeparator,
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .toList());
  }

  static final class Driver {
    private Driver() {}

    public static void main(String[] args) throws IOException {
      Path home = Path.of(args[0]);
      try (SparkSession spark =
          LoopbackSpark.session(home)
              .master("local-cluster[2, 1, 1024]")
              .config("spark.executor.extraClassPath", classPath())
              .config("spark.executor.extraJavaOptions", QUICK_START)
              .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
              .config("spark.kryo.registrationRequired", true)
              .config("spark.sql.shuffle.partitions", 2)
              .config("spark.shuffle.io.maxRetries", 0)
              .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
              .getOrCreate()) {
        shuffleRows(spark);
        splitRows(spark);
        loseAnExecutor(JavaSparkContext.fromSparkContext(spark.sparkContext()), home);
      }
    }

    private static void shuffleRows(SparkSession spark) {
      int n = 10_000;
      Dataset<Row> rows = spark.range(0, n, 1, 5).toDF();
      int[] order = LoopbackSpark.ids(SparkShuffle.shuffle(rows, 3, Shuffler.seeded(42)));
      assertThat(Arrays.mismatch(order, Shuffler.seeded(42).permutation(n).toArray()))
          .isEqualTo(-1);
    }

    /** All that a split or a sample sends between JVMs: kept rows, numbers, keys and plans. */
    private static void splitRows(SparkSession spark) {
      Dataset<Row> rows = spark.range(0, 1000, 1, 2).selectExpr("id", "id % 7 as label");
      List<Integer> ids = IntStream.range(0, 1000).boxed().toList();
      Split split = Split.parts(4, 1);
      SplitDatasets<Row> byNumber =
          SparkSplit.of(rows.orderBy("id")).stratifiedByNumber("label").into(split, seed());
      SplitResult<Integer> expected =
          ListSplit.of(ids).stratifiedByNumber(id -> id % 7).into(split, seed());
      assertIds(byNumber.part(1), expected.part(1));
      assertThat(byNumber.summary()).isEqualTo(expected.summary());
      assertIds(
          SparkSplit.of(rows).groupedBy("label").into(split, seed()).part(1),
          ListSplit.of(ids).groupedBy(id -> id % 7).into(split, seed()).part(1));
      assertIds(
          SparkSplit.of(rows).into(split.keepingOrder(), seed()).part(1),
          ListSplit.of(ids).into(split.keepingOrder(), seed()).part(1));
      assertIds(
          SparkShuffle.weightedSample(rows, 9, "label", seed()),
          seed().weightedSample(ids, 9, id -> id % 7));
    }

    private static void assertIds(Dataset<Row> rows, List<Integer> expected) {
      assertThat(Arrays.stream(LoopbackSpark.ids(rows)).boxed()).isEqualTo(expected);
    }

    private static Shuffler seed() {
      return Shuffler.seeded(42);
    }

    /** An executor dies in the last stage, with its share of both levels' output. */
    private static void loseAnExecutor(JavaSparkContext spark, Path home) {
      int n = 13_500;
      File marker = home.resolve("halted").toFile();
      long driver = ProcessHandle.current().pid();
      JavaRDD<Integer> items = spark.parallelize(IntStream.range(0, n).boxed().toList(), 4);
      List<Integer> order =
          SparkShuffle.shuffle(items, 4, twoLevels())
              .mapPartitions(
                  part -> {
                    assertThat(ProcessHandle.current().pid()).isNotEqualTo(driver);
                    if (TaskContext.getPartitionId() == 2 && marker.createNewFile()) {
                      Runtime.getRuntime().halt(1);
                    }
                    return part;
                  })
              .collect();
      assertThat(order.stream().mapToInt(i -> i).toArray())
          .isEqualTo(twoLevels().permutation(n).toArray());
    }

    private static Shuffler twoLevels() {
      return Vectors.withLayout(Vectors.shuffler("key", "cluster"), 64, 32);
    }
  }
}

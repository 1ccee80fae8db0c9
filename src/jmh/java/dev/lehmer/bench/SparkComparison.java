package dev.lehmer.bench;

import static org.apache.spark.sql.functions.rand;

import dev.lehmer.Shuffler;
import dev.lehmer.spark.LoopbackSpark;
import dev.lehmer.spark.SparkShuffle;
import dev.lehmer.spark.SparkSplit;
import dev.lehmer.split.Split;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Times whole jobs, from Parquet to a sink that reads every row of every part: ours beside Spark's
 * own, in turns, on Spark's default settings. Arguments: {@code shuffle} or {@code split}, the CSV
 * file to write, the rows and the runs.
 */
public final class SparkComparison {
  private static final int FILES = 8;

  /** Each method first runs, untimed, on one row in so many. */
  private static final int WARM_UP = 5;

  private record Method(String name, Function<Dataset<Row>, List<Dataset<Row>>> parts) {}

  private final SparkSession spark;
  private final Path folder;
  private final long n;
  private final int runs;
  private final List<String> csv = new ArrayList<>();

  private SparkComparison(SparkSession spark, Path folder, long n, int runs) {
    this.spark = spark;
    this.folder = folder;
    this.n = n;
    this.runs = runs;
  }

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("lehmer-spark");
    try (SparkSession spark = LoopbackSpark.session(folder).master("local[*]").getOrCreate()) {
      SparkComparison comparison =
          new SparkComparison(spark, folder, Long.parseLong(args[2]), Integer.parseInt(args[3]));
      if (args[0].equals("split")) {
        comparison.splits();
      } else {
        comparison.shuffles();
      }
      Files.write(Path.of(args[1]), comparison.csv);
      comparison.csv.forEach(System.out::println);
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private void shuffles() {
    List<Method> methods =
        List.of(
            new Method("orderBy(rand(seed))", rows -> List.of(rows.orderBy(rand(42)))),
            new Method("lehmer", rows -> List.of(SparkShuffle.shuffle(rows, Shuffler.seeded(42)))));
    addHeader("speed_vs_order_by_rand");
    compare("long", table("id"), methods);
    String text = "concat(md5(string(id)), md5(string(-id))) as text";
    compare("long + 64 characters", table("id", text), methods);
  }

  private void splits() {
    Split shuffled = Split.parts(80, 20);
    Split inOrder = shuffled.keepingOrder();
    List<Method> methods =
        List.of(
            new Method("randomSplit", rows -> List.of(rows.randomSplit(shuffled.weights(), 42))),
            new Method("sampleBy (the test part alone)", rows -> List.of(sampleBy(rows))),
            new Method("sampleBy and an anti join", SparkComparison::sampleAndRest),
            ours("stratified in order", rows -> rows.stratifiedBy("label"), inOrder),
            ours("stratified and shuffled", rows -> rows.stratifiedBy("label"), shuffled),
            ours("by number in order", rows -> rows.stratifiedByNumber("user"), inOrder),
            ours("grouped in order", rows -> rows.groupedBy("user"), inOrder),
            ours("stable in order", rows -> rows.groupedBy("user"), inOrder.stable()));
    addHeader("speed_vs_random_split");
    compare(
        "long + 100000 groups + classes of 99 and 1% + 32 characters",
        table(
            "id",
            "pmod(xxhash64(id), 100000) as user",
            "if(id % 100 = 0, 'rare', 'common') as label",
            "md5(string(id)) as text"),
        methods);
  }

  private static Dataset<Row> sampleBy(Dataset<Row> rows) {
    return rows.stat().sampleBy("label", Map.of("common", 0.2, "rare", 0.2), 42);
  }

  private static List<Dataset<Row>> sampleAndRest(Dataset<Row> rows) {
    Dataset<Row> test = sampleBy(rows);
    return List.of(rows.join(test, "id", "left_anti"), test);
  }

  private static Method ours(String name, UnaryOperator<SparkSplit<Row>> columns, Split split) {
    return new Method(
        "lehmer " + name,
        rows -> columns.apply(SparkSplit.of(rows)).into(split, Shuffler.seeded(42)).parts());
  }

  private Dataset<Row> table(String... columns) {
    String path = folder.resolve("table" + columns.length).toString();
    spark.range(0, n, 1, FILES).selectExpr(columns).write().parquet(path);
    return spark.read().parquet(path);
  }

  private void addHeader(String ratio) {
    csv.add("columns,rows,method,median_s,min_s,max_s,runs," + ratio + ",spark,java,cores");
  }

  /** The first method is the one to which the others are compared. */
  private void compare(String columns, Dataset<Row> table, List<Method> methods) {
    methods.forEach(method -> seconds(method, table.where("id < " + n / WARM_UP)));
    double[][] times = new double[methods.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int m = 0; m < methods.size(); m++) {
        times[m][run] = seconds(methods.get(m), table.select("*"));
      }
    }
    for (int m = 0; m < methods.size(); m++) {
      Arrays.sort(times[m]);
      csv.add(
          String.format(
              Locale.ROOT,
              "%s,%d,%s,%.2f,%.2f,%.2f,%d,%.2f,%s,%s,%d",
              columns,
              n,
              methods.get(m).name,
              times[m][runs / 2],
              times[m][0],
              times[m][runs - 1],
              runs,
              times[0][runs / 2] / times[m][runs / 2],
              spark.version(),
              System.getProperty("java.version"),
              Runtime.getRuntime().availableProcessors()));
    }
  }

  private static double seconds(Method method, Dataset<Row> rows) {
    // Lets Spark delete the last job's files, and keeps its garbage out of this one's time.
    System.gc();
    long start = System.nanoTime();
    method.parts.apply(rows).forEach(part -> part.write().format("noop").mode("overwrite").save());
    return (System.nanoTime() - start) / 1e9;
  }
}

package dev.lehmer.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.Utils;
import scala.jdk.javaapi.CollectionConverters;

/** Spark that listens on this machine alone, and writes only to one folder. */
public final class LoopbackSpark {
  private LoopbackSpark() {}

  public static SparkSession.Builder session(Path folder) {
    return SparkSession.builder()
        .appName("lehmer")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.ui.showConsoleProgress", false)
        .config("spark.sql.artifact.isolation.enabled", false)
        .config("spark.local.dir", folder.resolve("local").toString())
        .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString());
  }

  /**
   * The session of all tests in this JVM. Every task may be tried twice. Spark stops it at exit.
   */
  static SparkSession shared() {
    return session(Shared.FOLDER)
        .master("local[2, 2]")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.files.openCostInBytes", 100)
        .getOrCreate();
  }

  /**
   * Deletes the shared session's shuffle files, and returns their number. Spark is told, as it is
   * when an executor dies: after a failed fetch it would write off the driver's own storage.
   */
  static int deleteShuffleFiles() throws IOException {
    SparkEnv spark = shared().sparkContext().env();
    int deleted = 0;
    for (File file :
        CollectionConverters.asJava(spark.blockManager().diskBlockManager().getAllFiles())) {
      if (file.getName().startsWith("shuffle_") && Files.deleteIfExists(file.toPath())) {
        deleted++;
      }
    }
    ((MapOutputTrackerMaster) spark.mapOutputTracker()).removeOutputsOnExecutor(spark.executorId());
    return deleted;
  }

  private static final class Shared {
    /** Spark deletes it at exit. */
    static final Path FOLDER = Utils.createTempDir().toPath();
  }

  /** The first column, a long, of every row in order. */
  static int[] ids(Dataset<Row> rows) {
    return rows
        .javaRDD()
        .map(row -> (int) row.getLong(0))
        .glom()
        .map(part -> part.stream().mapToInt(id -> id).toArray())
        .collect()
        .stream()
        .flatMapToInt(Arrays::stream)
        .toArray();
  }
}

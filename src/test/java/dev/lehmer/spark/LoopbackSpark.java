package dev.lehmer.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.shuffle.FetchFailedException;
import org.apache.spark.shuffle.MetadataFetchFailedException;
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
        // The rest only saves time: most of a tiny job goes to generating code and to buffers.
        .config("spark.sql.codegen.wholeStage", false)
        .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
        .config("spark.sql.ui.explainMode", "simple")
        .config("spark.broadcast.compress", false)
        .config("spark.broadcast.blockSize", "64k")
        .config("spark.shuffle.compress", false)
        .config("spark.shuffle.checksum.enabled", false)
        .config("spark.shuffle.sort.bypassMergeThreshold", 0)
        .config("spark.buffer.pageSize", "1m")
        .getOrCreate();
  }

  /**
   * Deletes the shared session's shuffle files, and returns their number. Spark is told, as it is
   * when an executor dies: after a failed fetch it would write off the driver's own storage.
   */
  static int deleteShuffleFiles() throws IOException {
    SparkEnv spark = SparkEnv.get();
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

  /** Deletes the shuffle files, and returns what a task throws that misses the newest. */
  static FetchFailedException loseLastExchange() throws IOException {
    deleteShuffleFiles();
    var outputs = (MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker();
    int newest =
        CollectionConverters.asJava(outputs.shuffleStatuses().keySet()).stream()
            .mapToInt(id -> (Integer) id)
            .max()
            .orElseThrow();
    return new MetadataFetchFailedException(newest, 1, "lost on purpose");
  }

  private static final class Shared {
    /** Spark deletes it at exit. */
    static final Path FOLDER = Utils.createTempDir().toPath();
  }
}

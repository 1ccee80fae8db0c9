package dev.lehmer.spark;

import org.apache.spark.sql.Dataset;

/** Refuses what the adapter cannot run on. It links even in a client of Spark Connect. */
final class SparkVersions {
  private SparkVersions() {}

  static void requireVersion(String version) {
    if (!version.startsWith("3.5.") && !version.startsWith("4.")) {
      throw new UnsupportedOperationException(
          "Lehmer needs Spark 3.5 or 4.x, but this is Spark " + version);
    }
  }

  /** Must come first, since a Connect client lacks the classes that all else needs. */
  static void requireSupported(Dataset<?> rows) {
    String version;
    try {
      version = rows.sparkSession().sparkContext().version();
    } catch (UnsupportedOperationException | NoSuchMethodError connect) {
      // The client of Spark 4 refuses the call, and that of 3.5 does not have it.
      throw new IllegalArgumentException(
          "rows must come from a classic session, not from Spark Connect, which has no RDDs");
    }
    requireVersion(version);
    if (rows.isStreaming()) {
      throw new IllegalArgumentException("rows must be a batch, but were a stream");
    }
  }
}

/**
 * Shuffles, samples and splits on Apache Spark 3.5 or 4, which the application provides. One seed
 * gives the result that a list or a file gets, in any partitioning.
 *
 * <pre>{@code
 * import org.apache.spark.sql.Dataset;
 * import org.apache.spark.sql.Row;
 * import org.apache.spark.sql.SparkSession;
 *
 * Dataset<Row> rows = SparkSession.active().range(100).selectExpr("id", "id % 10 = 0 as rare");
 * SplitDatasets<Row> parts =
 *     SparkSplit.of(rows).stratifiedBy("rare").into(Split.parts(80, 20), Shuffler.seeded(42));
 * System.out.println(parts.part("test").count()); // 20
 * System.out.println(parts.part("test").where("rare").count()); // 2
 * }</pre>
 */
@NullMarked
package dev.lehmer.spark;

import org.jspecify.annotations.NullMarked;

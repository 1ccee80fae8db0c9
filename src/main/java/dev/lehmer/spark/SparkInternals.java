package dev.lehmer.spark;

import dev.lehmer.spark.SparkInput.Repeatability;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.Dependency;
import org.apache.spark.NarrowDependency;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NonSQLExpression;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.QueryExecution;
import org.apache.spark.sql.execution.SQLExecution;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.JavaConverters;

/**
 * All that differs between Spark 3.5 and 4 or Scala 2.12 and 2.13, and with {@link BinaryRows}
 * every use of an interface that Spark does not document. {@code .ci/steps/spark} tries each
 * version.
 */
@SuppressWarnings("deprecation") // JavaConverters is the one converter that both Scalas have.
final class SparkInternals {
  /** The RDDs that read files or a local collection, always in one order. */
  private static final Set<String> ORDERED_SOURCES =
      Set.of(
          "EmptyRDD",
          "FileScanRDD",
          "HadoopRDD",
          "LocalCheckpointRDD",
          "NewHadoopRDD",
          "ParallelCollectionRDD",
          "ReliableCheckpointRDD");

  /** The operators that run no code of the user's, unless their expressions do. */
  private static final Set<String> PLAIN_OPERATORS =
      Set.of("Filter", "LocalRelation", "LogicalRelation", "Project", "Range", "Union");

  private SparkInternals() {}

  /**
   * Scala 2.12 calls the methods that return a {@code Seq} by another descriptor than 2.13. A class
   * that implements this too gets both from the compiler.
   */
  interface Scala212Rdd {
    scala.collection.Seq<Dependency<?>> getDependencies();
  }

  /** As {@link Scala212Rdd}. */
  interface Scala212Dependency {
    scala.collection.Seq<Object> getParents(int partition);
  }

  static <T> scala.collection.immutable.Seq<T> toScala(List<T> list) {
    return JavaConverters.asScalaBuffer(list).toList();
  }

  static <T extends @Nullable Object> scala.collection.Iterator<T> toScala(Iterator<T> items) {
    return JavaConverters.asScalaIterator(items);
  }

  static <T extends @Nullable Object> Iterator<T> toJava(scala.collection.Iterator<T> items) {
    return JavaConverters.asJavaIterator(items);
  }

  /** Applies the function to each item as it is read. */
  static <T extends @Nullable Object, U> Iterator<U> map(
      Iterator<T> items, Function<T, U> function) {
    return toJava(toScala(items).map(function::apply));
  }

  /**
   * Runs work on a dataset's rows as an action, so that its jobs have the session's SQL settings.
   * One physical plan serves every pass: two could be cut into different partitions.
   */
  static <T, V> V execute(Dataset<T> rows, Function<SparkInput<InternalRow>, V> work) {
    // A new dataset, since one that was planned before persist() would not use the cache.
    QueryExecution query = rows.as(rows.encoder()).queryExecution();
    var settings = new HashMap<>(JavaConverters.mapAsJavaMap(rows.sparkSession().conf().getAll()));
    return SQLExecution.withNewExecutionId(
        query,
        Option.apply("lehmer"),
        () -> {
          BinaryRows format = new BinaryRows(rows.schema(), settings);
          return work.apply(
              new SparkInput<>(query.toRdd().toJavaRDD(), format, repeatability(query)));
        });
  }

  /** These rows as a dataset of the same type as the model. */
  static <T> Dataset<T> dataset(JavaRDD<InternalRow> rows, Dataset<T> model) {
    SparkSession session = model.sparkSession();
    // By reflection, since Spark 4 moved the method to a class that 3.5 does not have.
    try {
      Object frame =
          session
              .getClass()
              .getMethod("internalCreateDataFrame", RDD.class, StructType.class, boolean.class)
              .invoke(session, rows.rdd(), model.schema(), /* isStreaming */ false);
      return ((Dataset<?>) frame).as(model.encoder());
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException(
          "Lehmer cannot make a Dataset in this build of Spark " + session.version(), e);
    }
  }

  /** Whether the rows come from ordered sources, with no exchange but Lehmer's on the way. */
  static boolean hasOrderedLineage(RDD<?> rows) {
    Set<RDD<?>> visited = new HashSet<>();
    for (Deque<RDD<?>> open = new ArrayDeque<>(List.of(rows)); !open.isEmpty(); ) {
      RDD<?> rdd = open.pop();
      if (rdd instanceof PlannedRdd || !visited.add(rdd)) {
        continue;
      }
      List<?> parents = listOf(rdd, "dependencies");
      if (parents.isEmpty() && !ORDERED_SOURCES.contains(rdd.getClass().getSimpleName())) {
        return false;
      }
      for (Object parent : parents) {
        if (!(parent instanceof NarrowDependency<?> narrow)) {
          return false;
        }
        open.push(narrow.rdd());
      }
    }
    return true;
  }

  private static Repeatability repeatability(QueryExecution query) {
    LogicalPlan plan = query.optimizedPlan();
    // An observation would count its rows again in each pass.
    if (!hasOrderedLineage(query.toRdd())
        || hasOperator(plan, "CollectMetrics"::equals)
        || hasExpression(plan, e -> e instanceof UserDefinedExpression && !e.deterministic())) {
      return Repeatability.UNLIKELY;
    } else if (hasOperator(plan, name -> !PLAIN_OPERATORS.contains(name))
        || hasExpression(plan, e -> e instanceof UserDefinedExpression || !e.deterministic())
        || hasExpression(plan, e -> e instanceof NonSQLExpression)) {
      return Repeatability.EXPECTED;
    }
    return Repeatability.PROVED;
  }

  private static boolean hasOperator(LogicalPlan plan, Predicate<String> name) {
    return plan.exists(operator -> name.test(operator.nodeName()));
  }

  private static boolean hasExpression(LogicalPlan plan, Predicate<Expression> test) {
    return plan.exists(
        operator ->
            listOf(operator, "expressions").stream()
                .anyMatch(root -> ((Expression) root).exists(test::test)));
  }

  /** Calls a method that returns a {@code Seq}, whose descriptor depends on the Scala version. */
  private static List<?> listOf(Object target, String method) {
    try {
      Object items = target.getClass().getMethod(method).invoke(target);
      return JavaConverters.seqAsJavaList((scala.collection.Seq<?>) items);
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException("Lehmer cannot call " + method + " in this Spark", e);
    }
  }
}

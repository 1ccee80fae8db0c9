package dev.lehmer.spark;

import static dev.lehmer.spark.SparkInternals.toJava;
import static dev.lehmer.spark.SparkInternals.toScala;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.NarrowDependency;
import org.apache.spark.Partition;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.DeterministicLevel;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import scala.Enumeration;
import scala.collection.immutable.Seq;
import scala.reflect.ClassTag;

/**
 * An RDD whose partitions each have a plan, and read the parent's partitions that it names. A task
 * is sent its own plan alone, where a closure would carry the plans of all.
 *
 * @param <P> the plans
 * @param <I> the parent's elements
 * @param <O> this RDD's elements
 */
final class PlannedRdd<
        P extends Serializable, I extends @Nullable Object, O extends @Nullable Object>
    extends RDD<O> implements SparkInternals.Scala212Rdd {
  private static final long serialVersionUID = 1;

  /** What a task does. */
  interface Work<P, I extends @Nullable Object, O extends @Nullable Object> extends Serializable {
    /** {@code sources.apply(k)} opens the k-th of the partitions that the plan reads. */
    Iterator<O> run(P plan, IntFunction<Iterator<I>> sources);
  }

  private final Work<P, I, O> work;
  private final transient List<P> plans;
  private @Nullable Reads<I> reads;

  PlannedRdd(RDD<I> parent, List<P> plans, List<int[]> sources, Work<P, I, O> work) {
    super(parent, ClassTag.apply(Object.class));
    this.plans = plans;
    reads = new Reads<>(parent, sources);
    this.work = work;
  }

  /** Does the work on each partition of the parent, with that partition's plan. */
  static <P extends Serializable, I extends @Nullable Object, O extends @Nullable Object>
      JavaRDD<O> eachPartition(JavaRDD<I> parent, IntFunction<P> plans, Work<P, I, O> work) {
    int partitions = parent.getNumPartitions();
    return new PlannedRdd<>(
            parent.rdd(),
            IntStream.range(0, partitions).mapToObj(plans).toList(),
            IntStream.range(0, partitions).mapToObj(p -> new int[] {p}).toList(),
            work)
        .toJavaRDD();
  }

  /** Does the work on each of so many plans, with no input. */
  static <P extends Serializable, O> JavaRDD<O> generate(
      JavaSparkContext spark, int partitions, IntFunction<P> plans, Work<P, Object, O> work) {
    // The plans are not given to parallelize, which would hand them to Kryo where that is
    // configured.
    return eachPartition(spark.parallelize(List.of(), partitions), plans, work);
  }

  @Override
  public Partition[] getPartitions() {
    Partition[] parents = reads().rdd().partitions();
    Partition[] partitions = new Partition[plans.size()];
    for (int i = 0; i < partitions.length; i++) {
      Partition[] read =
          Arrays.stream(reads().sources.get(i)).mapToObj(s -> parents[s]).toArray(Partition[]::new);
      partitions[i] = new Planned(i, plans.get(i), read);
    }
    return partitions;
  }

  @Override
  @SuppressWarnings("unchecked")
  public scala.collection.Iterator<O> compute(Partition partition, TaskContext context) {
    Planned planned = (Planned) partition;
    return toScala(
        work.run(
            (P) planned.plan, k -> toJava(reads().rdd().iterator(planned.sources[k], context))));
  }

  // SparkInput fails a task whose rows have changed, and an exchange puts each row at its place
  // whenever it arrives. So Spark may compute any lost partition again on its own.
  @Override
  public Enumeration.Value getOutputDeterministicLevel() {
    return DeterministicLevel.DETERMINATE();
  }

  @Override
  public Seq<Dependency<?>> getDependencies() {
    return toScala(List.<Dependency<?>>of(reads()));
  }

  // Spark calls this after a checkpoint, which then stands in for the parent.
  @Override
  public void clearDependencies() {
    super.clearDependencies();
    reads = null;
  }

  private Reads<I> reads() {
    return Objects.requireNonNull(reads);
  }

  private static final class Reads<I extends @Nullable Object> extends NarrowDependency<I>
      implements SparkInternals.Scala212Dependency {
    private static final long serialVersionUID = 1;

    private final transient List<int[]> sources;

    Reads(RDD<I> parent, List<int[]> sources) {
      super(parent);
      this.sources = sources;
    }

    @Override
    public Seq<Object> getParents(int partition) {
      return toScala(Arrays.stream(sources.get(partition)).<Object>mapToObj(s -> s).toList());
    }
  }

  private static final class Planned implements Partition {
    private static final long serialVersionUID = 1;

    private final int index;
    private final Serializable plan;
    private final Partition[] sources;

    Planned(int index, Serializable plan, Partition[] sources) {
      this.index = index;
      this.plan = plan;
      this.sources = sources;
    }

    @Override
    public int index() {
      return index;
    }
  }
}

package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.spark.KeyReader.Keys;
import dev.lehmer.spark.KeyTally.Scope;
import dev.lehmer.spark.PlannedRdd.InputOrder;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import dev.lehmer.split.internal.StableParts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * One split of a table: its rows get their parts in the input's order, are shuffled all together,
 * and a part is then a filter.
 */
final class TableSplit<R, T> {
  private final Table<R, T> table;
  private final ColumnKey columns;
  private final Split split;
  private final Shuffler shuffler;
  private final SplitPlan plan;

  TableSplit(
      Table<R, T> table, ColumnKey columns, Split split, SplitColumns<?> by, Shuffler shuffler) {
    this.table = table;
    this.columns = columns;
    this.split = split;
    this.shuffler = shuffler;
    plan = new SplitPlan(split, by, shuffler);
  }

  SplitDatasets<T> run(SparkSession spark) {
    return switch (plan.kind()) {
      case PLAIN -> split.keepsOrder() ? plainInOrder(spark) : plain();
      case STABLE -> stable();
      case STRATIFIED, GROUPED, STRATIFIED_GROUPS -> counted();
    };
  }

  /** These parts are runs of the shuffled order, so each reads only its own rows. */
  private SplitDatasets<T> plain() {
    long[] sizes = ShuffledRows.sizes(table.rows());
    List<JavaRDD<R>> parts =
        new ShuffledRows<>(table.rows(), sizes, table.format(), shuffler).parts(split.weights());
    return new SplitDatasets<>(
        parts.size(),
        wanted -> {
          List<JavaRDD<R>> runs =
              IntStream.range(0, parts.size()).filter(wanted::has).mapToObj(parts::get).toList();
          return table.result().apply(ShuffledRows.union(table.context(), runs));
        },
        () -> plainSummary(sizes));
  }

  private SplitDatasets<T> plainInOrder(SparkSession spark) {
    Keys<R> keys = new Keys<>(columns, table.format(), InputOrder.MATTERS);
    KeyTally tally = tally(keys, Scope.WHOLE_TABLE);
    JavaRDD<byte[]> parts = PlainParts.of(spark, tally.sizes, split.weights(), shuffler);
    JavaRDD<Dealt<R>> checked = DealtRows.of(table.rows(), keys, tally, p -> () -> key -> 0);
    return filters(checked.zipPartitions(parts, PlainParts::deal), () -> plainSummary(tally.sizes));
  }

  private SplitDatasets<T> counted() {
    // Without an exchange each part reads the input anew, and within a class rows go by position.
    boolean byPosition = plan.kind() == SplitKind.STRATIFIED;
    InputOrder order = byPosition && split.keepsOrder() ? InputOrder.MATTERS : InputOrder.IGNORED;
    Keys<R> keys = new Keys<>(columns, table.format(), order);
    KeyTally tally = tally(keys, byPosition ? Scope.EACH_PARTITION : Scope.WHOLE_TABLE);
    CountedDealers dealers = new CountedDealers(tally, plan, table.context());
    JavaRDD<Dealt<R>> dealt = DealtRows.of(table.rows(), keys, tally, dealers::of);
    SplitSummary summary = dealers.summary();
    return filters(split.keepsOrder() ? dealt : shuffled(dealt, tally.sizes), () -> summary);
  }

  private SplitDatasets<T> stable() {
    JavaRDD<Dealt<R>> dealt = hash(table.rows(), table.format(), columns, plan.stableParts());
    return filters(
        split.keepsOrder() ? dealt : shuffled(dealt, ShuffledRows.sizes(table.rows())),
        () -> stableSummary(count(dealt, plan.parts())));
  }

  // Each task deserializes its own StableParts, which is not thread-safe.
  private static <R> JavaRDD<Dealt<R>> hash(
      JavaRDD<R> rows, Table.Format<R> format, ColumnKey column, StableParts parts) {
    return rows.map(
        row -> {
          byte[] value = ColumnKey.bytes(column.of(row, format));
          return new Dealt<>(parts.partOf(value, 0, value.length), row);
        });
  }

  private static <R> long[] count(JavaRDD<Dealt<R>> rows, int parts) {
    return rows.aggregate(
        new long[parts],
        (counts, row) -> {
          counts[row.part()]++;
          return counts;
        },
        (a, b) -> IntStream.range(0, parts).mapToLong(part -> a[part] + b[part]).toArray());
  }

  private KeyTally tally(Keys<R> keys, Scope scope) {
    return new KeyTally(table.rows(), keys, scope, Runtime.getRuntime().maxMemory());
  }

  private JavaRDD<Dealt<R>> shuffled(JavaRDD<Dealt<R>> rows, long[] sizes) {
    return new ShuffledRows<>(rows, sizes, new Dealt.WithParts<>(table.format()), shuffler)
        .whole(Math.max(1, sizes.length));
  }

  private SplitDatasets<T> filters(JavaRDD<Dealt<R>> rows, Supplier<SplitSummary> summary) {
    return new SplitDatasets<>(
        plan.parts(),
        wanted -> table.result().apply(rows.filter(row -> wanted.has(row.part())).map(Dealt::row)),
        summary);
  }

  private synchronized SplitSummary plainSummary(long[] partitions) {
    plan.cut(Arrays.stream(partitions).sum());
    return plan.summary(List.of(), List.of());
  }

  private synchronized SplitSummary stableSummary(long[] rows) {
    plan.countStable(rows);
    return plan.summary(List.of(), List.of());
  }
}

package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.spark.KeyCounts.Cell;
import dev.lehmer.spark.KeyCounts.Scope;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.Assignment;
import dev.lehmer.split.internal.IdenticalRows;
import dev.lehmer.split.internal.NumberHistogram;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import dev.lehmer.split.internal.StableParts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * Drives a {@link SplitPlan} over a table. Rows get their parts in the input's order and are
 * shuffled all together; a part is then a filter.
 */
final class TableSplit {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The number of each key in one partition, and how many rows with that number come before it. */
  private record PartitionDecks(Map<String, Integer> numbers, Map<Integer, Long> rowsBefore)
      implements Serializable {}

  final SplitPlan plan;
  final AssignedRow.Source<InternalRow> source;

  private final SparkInput<InternalRow> input;
  private final SplitKeys keys;
  private final boolean hasGroups;
  private final int namedParts;
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final Map<String, Integer> values = new LinkedHashMap<>();
  private @Nullable SplitSummary summary;

  TableSplit(
      SparkInput<InternalRow> input,
      SplitKeys keys,
      Split split,
      SplitColumns<?> by,
      Shuffler shuffler) {
    this.input = input;
    this.keys = keys;
    hasGroups = by.has(Role.GROUP);
    namedParts = split.names().size();
    plan = new SplitPlan(split, by, shuffler);
    if (plan.kind() == SplitKind.PLAIN) {
      source = PlainSplit.of(input, split, plan, shuffler);
      return;
    }
    if (keys.numbers != null) {
      keys.bins =
          NumberColumn.use(
              input,
              keys.numbers,
              all -> plan.findBins(Arrays.stream(all.sizes).sum(), pass -> count(all, pass)));
    }
    JavaRDD<AssignedRow<InternalRow>> rows =
        switch (plan.kind()) {
          case STABLE -> byHash(split.keepsOrder() ? input.rowsInAnyOrder() : input.rows());
          case STRATIFIED -> byDeck();
          default -> byGroup();
        };
    if (!split.keepsOrder()) {
      var packing = new AssignedRow.WithParts<>(input.packing());
      long[] sizes = input.sizes();
      rows = ShuffledRows.draw(rows, sizes, packing, shuffler).whole(Math.max(1, sizes.length));
    }
    source = AssignedRow.filtering(rows);
  }

  /** The first call runs the jobs that only the summary needs. */
  synchronized SplitSummary summary() {
    if (summary == null) {
      if (plan.kind() == SplitKind.STABLE) {
        countStable();
      } else if (plan.mayPartIdenticalRows()
          && Arrays.stream(input.sizes()).sum() <= IdenticalRows.MOST_ROWS) {
        countIdentical();
      }
      summary = plan.summary(names(values), names(groups));
    }
    return summary;
  }

  // Each task deserializes its own StableParts, which is not thread-safe.
  private JavaRDD<AssignedRow<InternalRow>> byHash(JavaRDD<InternalRow> rows) {
    SplitKeys keys = this.keys;
    StableParts stable = plan.stableParts();
    return rows.map(row -> new AssignedRow<>(SplitKeys.stablePart(keys.group(row), stable), row));
  }

  private JavaRDD<AssignedRow<InternalRow>> byDeck() {
    SplitKeys keys = this.keys;
    List<Cell> cells = cells(Scope.EACH_PARTITION);
    PartitionDecks[] decks = new PartitionDecks[input.sizes().length];
    Arrays.setAll(decks, p -> new PartitionDecks(new HashMap<>(), new HashMap<>()));
    Map<Integer, Long> counted = new HashMap<>();
    for (Cell cell : cells) {
      int number = count(cell);
      decks[cell.partition()].numbers.put(cell.key(), number);
      decks[cell.partition()].rowsBefore.putIfAbsent(number, counted.getOrDefault(number, 0L));
      counted.merge(number, cell.rows(), Long::sum);
    }
    var assignment = new SerializedBroadcast<>(input.context(), assign());
    return PlannedRdd.eachPartition(
        input.rows(),
        p -> decks[p],
        (own, partition) -> {
          IntUnaryOperator dealer = assignment.value().dealer(n -> known(own.rowsBefore, n));
          return AssignedRow.each(
              partition.apply(0), row -> dealer.applyAsInt(known(own.numbers, keys.of(row))));
        });
  }

  private JavaRDD<AssignedRow<InternalRow>> byGroup() {
    SplitKeys keys = this.keys;
    cells(Scope.WHOLE_TABLE).forEach(this::count);
    IntUnaryOperator dealer = assign().dealer(number -> 0);
    HashMap<String, Byte> groupParts = new HashMap<>();
    groups.forEach((group, number) -> groupParts.put(group, (byte) dealer.applyAsInt(number)));
    var shared = new SerializedBroadcast<>(input.context(), groupParts);
    return input
        .rows()
        .mapPartitions(
            own -> {
              Map<String, Byte> partOf = shared.value();
              return AssignedRow.each(own, row -> known(partOf, keys.group(row)) & 0xff);
            });
  }

  private Assignment assign() {
    Limits.requireHeap("a split by so many classes", plan.classBytes(values.size()));
    return plan.assign(names(values));
  }

  private List<Cell> cells(Scope scope) {
    return input.scan(rows -> new KeyCounts(rows, keys, scope).collect(HEAP));
  }

  /** Tells the plan of a cell, and returns the number by which the dealer knows its rows. */
  private int count(Cell cell) {
    SplitKeys.Parsed key = keys.parse(cell.key());
    int labelSet = keys.hasLabels() ? plan.labelSet(key.labels()) : 0;
    return plan.count(
        number(groups, key.group()), number(values, key.value()), key.bin(), labelSet, cell.rows());
  }

  /** Counts the groups too, for the warnings about them, if the driver has room. */
  private void countStable() {
    KeyCounts counts =
        hasGroups ? new KeyCounts(input.rowsInAnyOrder(), keys, Scope.WHOLE_TABLE) : null;
    if (counts != null && counts.fit(HEAP)) {
      StableParts stable = plan.stableParts();
      for (Cell cell : counts.collect(HEAP)) {
        String group = keys.parse(cell.key()).group();
        plan.countStable(SplitKeys.stablePart(group, stable), number(groups, group), cell.rows());
      }
    } else {
      plan.countStable(
          byHash(input.rowsInAnyOrder())
              .aggregate(
                  new long[plan.parts()],
                  (rows, row) -> {
                    rows[row.part()]++;
                    return rows;
                  },
                  TableSplit::add));
    }
  }

  private void countIdentical() {
    List<long[]> entries =
        source
            .select(part -> true)
            .mapPartitions(own -> List.of(identicalEntries(own)).iterator())
            .collect();
    plan.noteIdentical(
        IdenticalRows.count(entries.stream().flatMapToLong(Arrays::stream).toArray(), namedParts));
  }

  private static long[] identicalEntries(Iterator<AssignedRow<InternalRow>> rows) {
    LongStream.Builder entries = LongStream.builder();
    rows.forEachRemaining(
        row -> entries.add(IdenticalRows.entry(BinaryRows.hash(row.row(), 0), row.part())));
    return entries.build().toArray();
  }

  private static long[] count(NumberColumn numbers, NumberHistogram histogram) {
    if (numbers.sizes.length == 0) {
      return histogram.newCounts();
    }
    return numbers.reduce(
        (p, batches) -> {
          long[] counts = histogram.newCounts();
          while (batches.hasNext()) {
            Arrays.stream(batches.next()).forEach(number -> histogram.add(counts, number));
          }
          return counts;
        },
        TableSplit::add);
  }

  private static long[] add(long[] a, long[] b) {
    return IntStream.range(0, a.length).mapToLong(i -> a[i] + b[i]).toArray();
  }

  private static int number(Map<String, Integer> numbers, String key) {
    return numbers.computeIfAbsent(key, added -> numbers.size());
  }

  private static List<String> names(Map<String, Integer> numbers) {
    return numbers.keySet().stream().map(SplitKeys::name).toList();
  }

  private static <K, V> V known(Map<K, V> counted, K key) {
    V value = counted.get(key);
    if (value == null) {
      throw SparkInput.changed("a row has a class or a group that was not counted");
    }
    return value;
  }
}

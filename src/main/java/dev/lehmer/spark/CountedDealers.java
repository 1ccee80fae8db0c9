package dev.lehmer.spark;

import dev.lehmer.spark.DealtRows.Dealer;
import dev.lehmer.spark.KeyTally.Cell;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.Assignment;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Draws a split by classes or groups from a {@link KeyTally}, and tells each partition its share.
 */
final class CountedDealers {
  private final Map<String, Integer> classes = new LinkedHashMap<>();
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final List<Dealer> dealers = new ArrayList<>();
  private final SplitPlan plan;

  /** The keys are those of the group's column, if any, and then of the classes'. */
  CountedDealers(KeyTally tally, SplitPlan plan, JavaSparkContext spark) {
    this.plan = plan;
    for (Cell cell : tally.cells) {
      if (plan.kind() == SplitKind.STRATIFIED) {
        plan.count(0, number(classes, cell.key()), cell.rows());
      } else {
        int group = number(groups, ColumnKey.first(cell.key()));
        plan.count(group, number(classes, ColumnKey.rest(cell.key())), cell.rows());
      }
    }
    Broadcast<Assignment> shared = spark.broadcast(plan.assign());
    if (plan.kind() == SplitKind.STRATIFIED) {
      addByClass(tally, shared);
    } else {
      Broadcast<Map<String, Integer>> numbers = spark.broadcast(groups);
      for (int partition = 0; partition < tally.sizes.length; partition++) {
        dealers.add(new ByGroup(partition, shared, numbers));
      }
    }
  }

  Dealer of(int partition) {
    return dealers.get(partition);
  }

  SplitSummary summary() {
    return plan.summary(
        classes.keySet().stream().map(ColumnKey::name).toList(),
        groups.keySet().stream().map(ColumnKey::name).toList());
  }

  private void addByClass(KeyTally tally, Broadcast<Assignment> shared) {
    long[] dealt = new long[classes.size()];
    for (int partition = 0, at = 0; partition < tally.sizes.length; partition++) {
      ByClass dealer = new ByClass(partition, shared, new HashMap<>(), new HashMap<>());
      for (; at < tally.cells.size() && tally.cells.get(at).partition() == partition; at++) {
        Cell cell = tally.cells.get(at);
        int type = number(classes, cell.key());
        dealer.numbers.put(cell.key(), type);
        dealer.rowsBefore.put(type, dealt[type]);
        dealt[type] += cell.rows();
      }
      dealers.add(dealer);
    }
  }

  private static int number(Map<String, Integer> numbers, String key) {
    return numbers.computeIfAbsent(key, added -> numbers.size());
  }

  private static <K, V> V counted(Map<K, V> values, K key, int partition) {
    V value = values.get(key);
    if (value == null) {
      throw DealtRows.changed(partition);
    }
    return value;
  }

  /** It knows the classes of its own partition, and how many rows of each come before it. */
  private record ByClass(
      int partition,
      Broadcast<Assignment> assignment,
      Map<String, Integer> numbers,
      Map<Integer, Long> rowsBefore)
      implements Dealer {
    @Override
    public ToIntFunction<String> start() {
      IntUnaryOperator parts =
          assignment.value().dealer(type -> counted(rowsBefore, type, partition));
      return key -> parts.applyAsInt(counted(numbers, key, partition));
    }
  }

  private record ByGroup(
      int partition, Broadcast<Assignment> assignment, Broadcast<Map<String, Integer>> numbers)
      implements Dealer {
    @Override
    public ToIntFunction<String> start() {
      IntUnaryOperator parts = assignment.value().dealer(type -> 0);
      Map<String, Integer> groups = numbers.value();
      return key -> parts.applyAsInt(counted(groups, ColumnKey.first(key), partition));
    }
  }
}

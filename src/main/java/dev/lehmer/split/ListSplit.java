package dev.lehmer.split;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.rank.Codes;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import dev.lehmer.split.internal.StableParts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Splits a list, by classes and groups that functions give.
 *
 * <pre>{@code
 * List<List<Visit>> parts =
 *     ListSplit.of(visits)
 *         .stratifiedBy(Visit::diagnosis)
 *         .groupedBy(Visit::patient)
 *         .into(Split.parts(80, 20), Shuffler.seeded(42))
 *         .parts();
 * }</pre>
 *
 * <p>Keys are compared by {@code equals}, and null is the same key as the empty string. With
 * neither classes nor groups, the parts are consecutive runs of the shuffled list, each less than
 * one item from its exact share.
 *
 * <p>Immutable and thread-safe.
 */
public final class ListSplit<T extends @Nullable Object> {
  private final List<T> items;
  private final SplitColumns<ListKeys> columns;

  private ListSplit(List<T> items, SplitColumns<ListKeys> columns) {
    this.items = items;
    this.columns = columns;
  }

  /** Starts from a copy of the list. */
  public static <T extends @Nullable Object> ListSplit<T> of(List<? extends T> items) {
    return new ListSplit<>(new ArrayList<T>(items), SplitColumns.none());
  }

  /**
   * Gives each part its share of each class. Without groups, each class in each part, and each
   * part's total, is less than one item from its exact share, and all choices within a class are
   * equally likely. With groups, the classes are as near as a search can bring them.
   *
   * @param classOf called now, once for each item; for several columns, it returns a list of them.
   *     It replaces an earlier one.
   */
  public ListSplit<T> stratifiedBy(Function<? super T, ? extends @Nullable Object> classOf) {
    return new ListSplit<>(items, columns.with(Role.CLASS, new ListKeys(items, classOf)));
  }

  /**
   * Keeps the items of each group in one part. Unless the split is stable, each part's size is
   * within the largest group's of its share, rounded.
   *
   * @param groupOf called now, once for each item. It replaces an earlier one.
   */
  public ListSplit<T> groupedBy(Function<? super T, ? extends @Nullable Object> groupOf) {
    return new ListSplit<>(items, columns.with(Role.GROUP, new ListKeys(items, groupOf)));
  }

  /**
   * Draws the parts, in O(n) for a given number of them.
   *
   * @throws IllegalArgumentException if the split is stable and there are classes, or its keys (the
   *     groups, or else the items) are not text, integers, {@code BigDecimal}s, booleans, enums or
   *     UUIDs
   */
  public SplitResult<T> into(Split split, Shuffler shuffler) {
    // A key of the wrong type is refused before the shuffler moves on.
    List<byte[]> stableKeys =
        SplitPlan.kind(split, columns) == SplitKind.STABLE ? stableKeys() : List.of();
    SplitPlan plan = new SplitPlan(split, columns, shuffler);
    int[] order = Codes.identity(items.size());
    if (plan.kind() == SplitKind.PLAIN || !split.keepsOrder()) {
      shuffler.shuffle(order);
    }
    byte[] parts =
        switch (plan.kind()) {
          case PLAIN -> cut(plan, order);
          case STABLE -> hash(plan, stableKeys);
          default -> deal(plan);
        };
    return new SplitResult<>(
        items,
        parts,
        split.keepsOrder() ? Codes.identity(parts.length) : order,
        plan.summary(names(Role.CLASS), names(Role.GROUP)));
  }

  private static byte[] cut(SplitPlan plan, int[] order) {
    long[] sizes = plan.cut(order.length);
    byte[] parts = new byte[order.length];
    for (int part = 0, at = 0; part < sizes.length; part++) {
      for (long left = sizes[part]; left > 0; left--) {
        parts[order[at++]] = (byte) part;
      }
    }
    return parts;
  }

  private byte[] deal(SplitPlan plan) {
    int[] groups = numbers(Role.GROUP);
    int[] classes = numbers(Role.CLASS);
    int[] counted = new int[items.size()];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = plan.count(groups[i], classes[i], 1);
    }
    IntUnaryOperator dealer = plan.assign().dealer(number -> 0);
    byte[] parts = new byte[counted.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (byte) dealer.applyAsInt(counted[i]);
    }
    return parts;
  }

  /** The bytes of each group, or without groups of each item. */
  private List<byte[]> stableKeys() {
    List<? extends @Nullable Object> keys =
        columns.has(Role.GROUP) ? columns.get(Role.GROUP).distinct : items;
    return keys.stream().map(ListKeys::stableBytes).toList();
  }

  private byte[] hash(SplitPlan plan, List<byte[]> keys) {
    StableParts stable = plan.stableParts();
    int[] byKey = keys.stream().mapToInt(key -> stable.partOf(key, 0, key.length)).toArray();
    boolean grouped = columns.has(Role.GROUP);
    int[] groups = numbers(Role.GROUP);
    byte[] parts = new byte[items.size()];
    for (int i = 0; i < parts.length; i++) {
      int part = byKey[grouped ? groups[i] : i];
      plan.countStable(part, grouped ? groups[i] : SplitPlan.UNCOUNTED, 1);
      parts[i] = (byte) part;
    }
    return parts;
  }

  private int[] numbers(Role role) {
    return columns.has(role) ? columns.get(role).numbers : new int[items.size()];
  }

  private List<String> names(Role role) {
    return columns.has(role) ? columns.get(role).names() : List.of();
  }
}

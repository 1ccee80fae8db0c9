package dev.lehmer.split;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.notice.Listener;
import dev.lehmer.split.internal.IdenticalRows;
import dev.lehmer.split.internal.NumberBins;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import dev.lehmer.split.internal.StableParts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final SplitColumns<ListColumn> columns;
  private final Listener listener;

  private ListSplit(List<T> items, SplitColumns<ListColumn> columns, Listener listener) {
    this.items = items;
    this.columns = columns;
    this.listener = listener;
  }

  /** Starts from a copy of the list. */
  public static <T extends @Nullable Object> ListSplit<T> of(List<? extends T> items) {
    return new ListSplit<>(new ArrayList<T>(items), SplitColumns.none(), Listener.NONE);
  }

  /**
   * Gives each part its share of each class. Without groups, each class in each part, and each
   * part's total, is less than one item from its exact share, and all choices within a class are
   * equally likely. With groups, the classes are as near as a search can bring them.
   *
   * @param classOf called now, once for each item. For two columns, write {@code stratifiedBy(v ->
   *     List.of(v.sex(), v.site()))}: a second call replaces the first, with a warning.
   */
  public ListSplit<T> stratifiedBy(Function<? super T, ? extends @Nullable Object> classOf) {
    return by(columns.with(Role.CLASS, new ListColumn(items, classOf)));
  }

  /**
   * Gives each part the same distribution of a number, by classes that are ranges with about as
   * many items each: 10, or fewer if the smallest part could not hold an item of each. Equal
   * numbers share a range, and null and NaN are a class of their own.
   *
   * @param numberOf called now, once for each item
   */
  public ListSplit<T> stratifiedByNumber(Function<? super T, ? extends @Nullable Number> numberOf) {
    double[] amounts = new double[items.size()];
    for (int i = 0; i < amounts.length; i++) {
      Number number = numberOf.apply(items.get(i));
      amounts[i] = number == null ? Double.NaN : number.doubleValue();
    }
    return by(columns.with(Role.NUMBER, new ListColumn(amounts)));
  }

  /** As {@link #stratifiedByNumber(Function)}, with from 1 to 1,000 ranges. */
  public ListSplit<T> stratifiedByNumber(
      Function<? super T, ? extends @Nullable Number> numberOf, int bins) {
    return by(stratifiedByNumber(numberOf).columns.withBins(bins));
  }

  /**
   * Spreads each label over the parts as nearly in proportion as a search can, with most weight on
   * the rare ones. What {@link #stratifiedBy} promises of classes and totals still holds.
   *
   * @param labelsOf called now, once for each item, which may have no label. Labels are compared by
   *     their text, and null or empty ones are passed over.
   */
  public ListSplit<T> stratifiedByLabels(
      Function<? super T, ? extends @Nullable Collection<?>> labelsOf) {
    ListColumn labels = new ListColumn(items, item -> ListColumn.labelNames(labelsOf.apply(item)));
    return by(columns.with(Role.LABELS, labels));
  }

  /**
   * Keeps the items of each group in one part. Unless the split is stable, each part's size is
   * within the largest group's of its share, rounded.
   *
   * @param groupOf called now, once for each item. For two columns, write {@code groupedBy(v ->
   *     List.of(v.site(), v.patient()))}: a second call replaces the first, with a warning.
   */
  public ListSplit<T> groupedBy(Function<? super T, ? extends @Nullable Object> groupOf) {
    return by(columns.with(Role.GROUP, new ListColumn(items, groupOf)));
  }

  /** Keeps equal items in one part. {@link #groupedBy} and stable splits do so anyway. */
  public ListSplit<T> groupingIdentical() {
    return by(columns.groupingIdentical());
  }

  /** Tells the listener the summary's warnings; {@link Listener#STRICT} makes each an error. */
  public ListSplit<T> withListener(Listener listener) {
    return new ListSplit<>(items, columns, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Draws the parts, in O(n) for a given number of them.
   *
   * @throws IllegalArgumentException if there are too few items for the counts; or if the split is
   *     stable and is stratified, or its keys (the groups, or else the items) are not text,
   *     integers, {@code BigDecimal}s, booleans, enums, UUIDs, {@code LocalDate}s or lists of these
   */
  public SplitResult<T> into(Split split, Shuffler shuffler) {
    // A key of the wrong type is refused before the shuffler moves on.
    List<byte[]> stableKeys =
        SplitPlan.kind(split, columns) == SplitKind.STABLE ? stableKeys() : List.of();
    SplitPlan plan = new SplitPlan(split, columns, shuffler);
    int[] order = PermutationArrays.identity(items.size());
    if (plan.kind() == SplitKind.PLAIN || !split.keepsOrder()) {
      shuffler.shuffle(order);
    }
    byte[] parts =
        switch (plan.kind()) {
          case PLAIN -> cut(plan, order);
          case STABLE -> hash(plan, stableKeys);
          default -> deal(plan);
        };
    if (listener != Listener.NONE) {
      plan.summary(names(Role.CLASS), names(Role.GROUP));
      plan.warnings().forEach(listener::warn);
    }
    return new SplitResult<>(
        split,
        items,
        parts,
        split.keepsOrder() ? PermutationArrays.identity(parts.length) : order,
        () -> summary(plan, parts, split.names().size()));
  }

  private ListSplit<T> by(SplitColumns<ListColumn> changed) {
    return new ListSplit<>(items, changed, listener);
  }

  private SplitSummary summary(SplitPlan plan, byte[] parts, int named) {
    if (plan.mayPartIdenticalRows() && parts.length <= IdenticalRows.MOST_ROWS) {
      Map<T, Integer> numbers = new HashMap<>();
      long[] entries = new long[parts.length];
      for (int i = 0; i < entries.length; i++) {
        int number = numbers.computeIfAbsent(items.get(i), item -> numbers.size());
        entries[i] = IdenticalRows.entry(number, parts[i] & 0xff);
      }
      plan.noteIdentical(IdenticalRows.count(entries, named));
    }
    return plan.summary(names(Role.CLASS), names(Role.GROUP));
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
    int[] groups =
        columns.groupsByRow() ? new ListColumn(items, item -> item).numbers : numbers(Role.GROUP);
    int[] values = numbers(Role.CLASS);
    int[] bins = columns.has(Role.NUMBER) ? bins(plan) : new int[items.size()];
    int[] labelSets = columns.has(Role.LABELS) ? labelSets(plan) : new int[items.size()];
    int[] counted = new int[items.size()];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = plan.count(groups[i], values[i], bins[i], labelSets[i], 1);
    }
    IntUnaryOperator dealer = plan.assign(names(Role.CLASS)).dealer(number -> 0);
    byte[] parts = new byte[counted.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = (byte) dealer.applyAsInt(counted[i]);
    }
    return parts;
  }

  private int[] bins(SplitPlan plan) {
    double[] amounts = columns.get(Role.NUMBER).amounts;
    NumberBins bins =
        plan.findBins(
            amounts.length,
            histogram -> {
              long[] counts = histogram.newCounts();
              Arrays.stream(amounts).forEach(amount -> histogram.add(counts, amount));
              return counts;
            });
    return Arrays.stream(amounts).mapToInt(bins::binOf).toArray();
  }

  private int[] labelSets(SplitPlan plan) {
    ListColumn labels = columns.get(Role.LABELS);
    int[] sets =
        labels.distinct.stream()
            .mapToInt(names -> plan.labelSet(ListColumn.labelNames((List<?>) names)))
            .toArray();
    return Arrays.stream(labels.numbers).map(number -> sets[number]).toArray();
  }

  /** The bytes of each group, or without groups of each item. */
  private List<byte[]> stableKeys() {
    List<? extends @Nullable Object> keys =
        columns.has(Role.GROUP) ? columns.get(Role.GROUP).distinct : items;
    return keys.stream().map(ListColumn::stableBytes).toList();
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

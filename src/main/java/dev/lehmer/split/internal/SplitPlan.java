package dev.lehmer.split.internal;

import static dev.lehmer.split.internal.RowCounts.END;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.SplitColumns.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One run of a split, from the counts of rows to each row's part. Lists, files and Spark only read
 * values and move rows. By the {@link #kind}, they call:
 *
 * <ul>
 *   <li>plain: {@link #cut};
 *   <li>stable: {@link #stableParts}, and {@link #countStable} for all rows;
 *   <li>any other: {@link #count} for all rows, and then {@link #assign};
 * </ul>
 *
 * <p>and last {@link #summary}. They number classes and groups from 0 as these first appear, and
 * give 0 for a column that the split lacks. Not thread-safe.
 */
public final class SplitPlan {
  /** Stands for the group of a stable split that has none, or too many to count. */
  public static final int UNCOUNTED = -1;

  private final Split split;
  private final SplitColumns<?> columns;
  private final SplitKind kind;
  private final Engine engine;
  private final WholeWeights weights;
  private final @Nullable ChildKey key;
  private final RowCounts rowCounts = new RowCounts();
  private PartCounts held;
  private List<Warning> warnings = List.of();

  /** Unless the split is plain, this makes the call on the shuffler that decides the parts. */
  public SplitPlan(Split split, SplitColumns<?> columns, Shuffler shuffler) {
    this.split = split;
    this.columns = columns;
    kind = kind(split, columns);
    engine = Engine.behind(shuffler);
    weights = new WholeWeights(split.weights());
    key = kind == SplitKind.PLAIN ? null : new ChildKey(engine.source().open(kind.tag, 0));
    held = new PartCounts(new ClassCounts(1, parts()), new long[parts()], 0);
  }

  /** The kind of such a split. It refuses columns that the split cannot go by. */
  public static SplitKind kind(Split split, SplitColumns<?> columns) {
    boolean stratified = columns.has(Role.CLASS);
    if (split.isStable() && stratified) {
      throw new IllegalArgumentException(
          "a stable split cannot be stratified: exact class sizes depend on the other rows");
    } else if (split.isStable()) {
      return SplitKind.STABLE;
    } else if (columns.has(Role.GROUP)) {
      return stratified ? SplitKind.STRATIFIED_GROUPS : SplitKind.GROUPED;
    }
    return stratified ? SplitKind.STRATIFIED : SplitKind.PLAIN;
  }

  public SplitKind kind() {
    return kind;
  }

  /** How many parts the rows go to. */
  public int parts() {
    return weights.parts();
  }

  /** The sizes of the runs into which a plain split cuts {@code n} shuffled rows. */
  public long[] cut(long n) {
    long[] sizes = PartSizes.sizes(n, split.weights());
    held = new PartCounts(ClassCounts.ofOneClass(sizes));
    return sizes;
  }

  public StableParts stableParts() {
    return new StableParts(key(), weights);
  }

  /** Notes, for the summary alone, that a stable split gave these rows of a group to a part. */
  public void countStable(int part, int group, long rows) {
    held.classes().add(0, part, rows);
    if (group == UNCOUNTED && held.groups().length > 0) {
      held = new PartCounts(held.classes());
    } else if (group != UNCOUNTED) {
      held.groups()[part] += group == rowCounts.groups() ? 1 : 0;
      rowCounts.add(group, 0, rows);
    }
  }

  /** As {@link #countStable(int, int, long)}, for the rows of all parts at once. */
  public void countStable(long[] rows) {
    held = new PartCounts(ClassCounts.ofOneClass(rows));
  }

  /**
   * Counts rows, in the order in which they first appear.
   *
   * @return the number by which {@link Assignment#dealer} knows such rows
   */
  public int count(int group, int type, long rows) {
    if (kind == SplitKind.STRATIFIED) {
      rowCounts.add(type, rows);
      return type;
    }
    rowCounts.add(group, type, rows);
    return group;
  }

  /** What has been counted so far. */
  public RowCounts rowCounts() {
    return rowCounts;
  }

  /** Decides the parts of the counted rows. It takes no words from the shuffler. */
  public Assignment assign() {
    Words words = key().child('Q', 0);
    int[] classOrder = engine.permutation(words, rowCounts.classes());
    ClassCounts quotas = Quotas.draw(rowCounts.classSizes(), classOrder, weights, words);
    if (kind == SplitKind.STRATIFIED) {
      held = new PartCounts(quotas);
      return new Assignment.ByDeck(key(), quotas);
    }
    int[] groupOrder = engine.permutation(key().child('G', 0), rowCounts.groups());
    GroupBalance balance = new GroupBalance(rowCounts, groupOrder, weights, quotas);
    byte[] parts = kind == SplitKind.GROUPED ? balance.fill() : balance.balance();
    held = new PartCounts(new ClassCounts(rowCounts.classes(), parts()), new long[parts()], 0);
    for (int group = 0; group < parts.length; group++) {
      int part = parts[group] & 0xff;
      held.groups()[part]++;
      for (int cell = rowCounts.firstCell(group); cell != END; cell = rowCounts.nextCell(cell)) {
        held.classes().add(rowCounts.classOf(cell), part, rowCounts.cellSize(cell));
      }
    }
    return new Assignment.ByGroup(parts);
  }

  /** What the parts got, given the name of each class and of each group that was counted. */
  public SplitSummary summary(List<String> classNames, List<String> groupNames) {
    List<String> classes = columns.has(Role.CLASS) ? classNames : List.of();
    boolean hasGroups = columns.has(Role.GROUP) && held.groups().length > 0;
    PartCounts shown =
        hasGroups
            ? new PartCounts(held.classes(), held.groups(), rowCounts.largestGroup())
            : new PartCounts(held.classes());
    warnings =
        SummaryWarnings.of(
            shown, weights, split.names(), classes, hasGroups ? groupNames : List.of());
    return new SplitSummary(
        Arrays.stream(shown.rows()).boxed().toList(),
        SummaryTable.of(shown, split.names(), classes),
        warnings.stream().map(Warning::message).toList());
  }

  /** The warnings of the last {@link #summary}, with their kinds. */
  public List<Warning> warnings() {
    return warnings;
  }

  private ChildKey key() {
    return Objects.requireNonNull(key, "a plain split has no key");
  }
}

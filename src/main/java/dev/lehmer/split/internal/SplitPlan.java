package dev.lehmer.split.internal;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.SplitColumns.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run of a split, from the counts of rows to each row's part. Lists, files and Spark only read
 * values and move rows. By the {@link #kind}, they call:
 *
 * <ul>
 *   <li>plain: {@link #cut};
 *   <li>stable: {@link #stableParts}, and {@link #countStable} for all rows;
 *   <li>any other: {@link #findBins} if there are numbers, {@link #count} for all rows, and then
 *       {@link #assign};
 * </ul>
 *
 * <p>and last {@link #summary}. They number groups, and the values of the class's columns, from 0
 * as these first appear, and give 0 for a column that the split lacks. Not thread-safe.
 */
public final class SplitPlan {
  /** Stands for the group of a stable split that has none, or too many to count. */
  public static final int UNCOUNTED = -1;

  private static final int USUAL_BINS = 10;

  private static final long CLASS_BYTES = 160;
  private static final long CLASS_PART_BYTES = 16;
  private static final long GROUP_BYTES = 50;
  private static final long CELL_BYTES = 40;

  private final Split split;
  private final SplitColumns<?> columns;
  private final SplitKind kind;
  private final Engine engine;
  private final @Nullable FixedCounts fixed;
  private final @Nullable ChildKey key;
  private final Strata strata;
  private final RowCounts rowCounts = new RowCounts();
  private final PartCounts held;
  private final List<Warning> otherWarnings;
  private List<Warning> warnings = List.of();

  /** Unless the split is plain, this makes the call on the shuffler that decides the parts. */
  public SplitPlan(Split split, SplitColumns<?> columns, Shuffler shuffler) {
    this.split = split;
    this.columns = columns;
    kind = kind(split, columns);
    engine = Engine.behind(shuffler);
    fixed = split.isCounts() ? new FixedCounts(split) : null;
    key = kind == SplitKind.PLAIN ? null : new ChildKey(engine.source().open(kind.tag, 0));
    strata = new Strata(columns);
    held = new PartCounts(parts());
    otherWarnings = new ArrayList<>(columns.warnings());
  }

  /** The kind of such a split. It refuses columns that the split cannot go by. */
  public static SplitKind kind(Split split, SplitColumns<?> columns) {
    boolean stratified = columns.hasClasses() || columns.has(Role.LABELS);
    if (split.isStable() && stratified) {
      throw new IllegalArgumentException(
          "a stable split cannot be stratified: exact class sizes depend on the other rows");
    } else if (split.isPerClass() && !columns.hasClasses()) {
      throw new IllegalArgumentException(
          "counts for each class need classes, from stratifiedBy or stratifiedByNumber");
    } else if (split.isStable()) {
      return SplitKind.STABLE;
    } else if (columns.has(Role.GROUP) || columns.groupsByRow()) {
      return stratified ? SplitKind.STRATIFIED_GROUPS : SplitKind.GROUPED;
    }
    return stratified ? SplitKind.STRATIFIED : SplitKind.PLAIN;
  }

  public SplitKind kind() {
    return kind;
  }

  /** How many parts the rows go to. One beyond the named parts has the rows that are left out. */
  public int parts() {
    return fixed == null ? split.names().size() : fixed.parts();
  }

  /** The sizes of the runs into which a plain split cuts {@code n} shuffled rows. */
  public long[] cut(long n) {
    long[] sizes = fixed == null ? PartSizes.sizes(n, split.weights()) : fixed.sizes(n);
    held.strata = ClassCounts.ofOneClass(sizes);
    return sizes;
  }

  public StableParts stableParts() {
    return new StableParts(key(), new WholeWeights(split.weights()));
  }

  /** Notes, for the summary alone, that a stable split gave these rows of a group to a part. */
  public void countStable(int part, int group, long rows) {
    held.strata.add(0, part, rows);
    if (group != UNCOUNTED) {
      held.groups[part] += group == rowCounts.groups() ? 1 : 0;
      rowCounts.add(group, 0, rows);
    }
  }

  /** As {@link #countStable(int, int, long)}, for the rows of all parts at once. */
  public void countStable(long[] rows) {
    held.strata = ClassCounts.ofOneClass(rows);
  }

  /**
   * Cuts the numbers of {@code n} rows into ranges.
   *
   * @param pass adds the number of each row to a histogram's new counts, and returns these
   */
  public NumberBins findBins(long n, Function<NumberHistogram, long[]> pass) {
    WholeWeights weights = weights(n);
    long bins = USUAL_BINS;
    for (int part = 0; part < split.names().size() && !split.isPerClass(); part++) {
      bins = weights.weight(part) > 0 ? Math.min(bins, weights.floor(n, part)) : bins;
    }
    strata.bins =
        new NumberBins(columns.bins() > 0 ? columns.bins() : (int) Math.max(1, bins), pass);
    return strata.bins;
  }

  /**
   * The number by which {@link #count} knows these labels, whose order and repeats do not count.
   */
  public int labelSet(Collection<String> labels) {
    return strata.setOf(labels);
  }

  /**
   * Counts rows, in the order in which they first appear. Rows that were counted may be given again
   * as 0 rows, for their number.
   *
   * @return the number by which {@link Assignment#dealer} knows such rows
   */
  public int count(int group, int value, int bin, int labelSet, long rows) {
    int stratum = strata.numberOf(value, bin, labelSet);
    if (kind == SplitKind.STRATIFIED) {
      rowCounts.add(stratum, rows);
      return stratum;
    }
    rowCounts.add(group, stratum, rows);
    return group;
  }

  /** As {@link #count(int, int, int, int, long)}, without numbers or labels. */
  public int count(int group, int value, long rows) {
    return count(group, value, 0, 0, rows);
  }

  /** What has been counted so far. */
  public RowCounts rowCounts() {
    return rowCounts;
  }

  /** A number that grows whenever this plan's tables do. */
  public long entries() {
    return (long) rowCounts.strata() + rowCounts.cells() + strata.sets();
  }

  /** The least number of strata that there will be, given so many values. */
  public int strata(int values) {
    return Math.max(rowCounts.strata(), Math.max(values, strata.sets()));
  }

  /** About the most heap that classes and labels will take, as docs/split.md states it. */
  public long classBytes(int values) {
    long each = CLASS_BYTES + CLASS_PART_BYTES * parts();
    return each * (strata(values) + strata.labels.size()) + strata.setBytes();
  }

  /** As {@link #classBytes}, for so many groups. */
  public long groupBytes(int groups) {
    return GROUP_BYTES * groups + CELL_BYTES * Math.max(groups, rowCounts.cells());
  }

  /** As {@link #assign(List)}, for a split that has no counts for each class. */
  public Assignment assign() {
    return assign(List.of());
  }

  /** Decides the parts of the counted rows. It takes no words from the shuffler. */
  public Assignment assign(List<String> valueNames) {
    long[] sizes = rowCounts.stratumSizes();
    WholeWeights weights = weights(Arrays.stream(sizes).sum());
    ClassCounts quotas = classQuotas(sizes, weights, valueNames);
    if (fixed != null) {
      held.asked = quotas.totals();
      weights = WholeWeights.ofSizes(held.asked);
    }
    if (kind != SplitKind.STRATIFIED) {
      return assignGroups(weights, quotas);
    } else if (columns.has(Role.LABELS)) {
      Words words = key().child('L', 0);
      int[] order = engine.permutation(words, sizes.length);
      quotas = new LabelBalance(strata, sizes, order, quotas, weights, words).balance();
    }
    held.strata = quotas;
    return new Assignment.ByDeck(key(), quotas);
  }

  /** Whether identical rows can be in two parts. Groups and hashes keep them together. */
  public boolean mayPartIdenticalRows() {
    return (kind == SplitKind.PLAIN || kind == SplitKind.STRATIFIED) && split.names().size() > 1;
  }

  /** Notes how many rows of each part also stand in another, as {@link IdenticalRows} counts. */
  public void noteIdentical(long[] rows) {
    held.identical = Arrays.copyOf(rows, parts());
  }

  /** Adds an adapter's own warning to those of the summary. */
  public void warn(Warning warning) {
    otherWarnings.add(warning);
  }

  /** What the parts got, given the name of each value and of each group that was counted. */
  public SplitSummary summary(List<String> valueNames, List<String> groupNames) {
    long[] rows = held.strata.totals();
    long n = Arrays.stream(rows).sum();
    SummaryTable table = new SummaryTable(split.names(), rows, held.asked);
    SummaryWarnings found =
        new SummaryWarnings(split.names(), rows, weights(n), fixed == null ? -1 : fixed.rest);
    // A stable split may have stopped counting its groups.
    boolean hasGroups =
        rowCounts.groups() > 0 && Arrays.stream(rowCounts.stratumSizes()).sum() == n;
    if (hasGroups) {
      found.checkLargestGroup(rowCounts.largestGroup());
    }
    if (columns.has(Role.CLASS)) {
      found.checkValues(valueNames);
    }
    if (hasGroups && columns.has(Role.GROUP)) {
      found.checkGroups(groupNames, split.isStable() ? 0 : rowCounts.groupsOfOneRow());
    }
    if (columns.hasClasses()) {
      ClassCounts classes = strata.byClass(held.strata);
      table.addClasses(classes, type -> strata.name(type, valueNames), strata.rangeOrder());
      found.checkMissing("class", classes, type -> strata.name(type, valueNames));
    }
    if (columns.has(Role.LABELS)) {
      ClassCounts labels = strata.byLabel(held.strata);
      table.addLabels(labels, strata.labels);
      found.checkLabels(strata.labels, strata.mostLabels());
      found.checkMissing("label", labels, strata.labels::get);
    }
    if (hasGroups) {
      table.add("groups", held.groups);
    }
    if (mayPartIdenticalRows()) {
      table.addIdentical(held.identical);
    }
    warnings = found.with(otherWarnings);
    return new SplitSummary(
        Arrays.stream(rows, 0, split.names().size()).boxed().toList(),
        table.text(),
        warnings.stream().map(Warning::message).toList());
  }

  /** The warnings of the last {@link #summary}, with their kinds. */
  public List<Warning> warnings() {
    return warnings;
  }

  private WholeWeights weights(long n) {
    if (fixed == null) {
      return new WholeWeights(split.weights());
    }
    // The error for too few rows in a class is clearer than that for too few in all.
    return WholeWeights.ofSizes(split.isPerClass() && n > 0 ? fixed.proportions() : fixed.sizes(n));
  }

  private ClassCounts classQuotas(long[] stratumSizes, WholeWeights weights, List<String> names) {
    long[] sizes = strata.byClass(ClassCounts.ofOnePart(stratumSizes)).sizes();
    ClassCounts quotas = new ClassCounts(sizes.length, parts());
    if (fixed != null && split.isPerClass()) {
      for (int type = 0; type < sizes.length; type++) {
        quotas.add(type, fixed.sizes(sizes[type], "class " + quote(strata.name(type, names))));
      }
    } else {
      Words words = key().child('Q', 0);
      Quotas.draw(sizes, engine.permutation(words, sizes.length), weights, words, quotas);
    }
    return quotas;
  }

  private Assignment assignGroups(WholeWeights weights, ClassCounts quotas) {
    int[] order = engine.permutation(key().child('G', 0), rowCounts.groups());
    GroupBalance balance = new GroupBalance(rowCounts, strata, order, weights, quotas);
    if (kind == SplitKind.GROUPED) {
      balance.fill();
    } else {
      balance.balance();
    }
    if (fixed != null) {
      balance.matchCounts(fixed.rest);
    }
    held.addGroups(rowCounts, balance.parts());
    return new Assignment.ByGroup(balance.parts());
  }

  private ChildKey key() {
    return Objects.requireNonNull(key, "a plain split has no key");
  }
}

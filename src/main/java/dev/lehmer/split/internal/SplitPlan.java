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
  private final SummaryBuilder summary;

  /** Unless the split is plain, this makes the call on the shuffler that decides the parts. */
  public SplitPlan(Split split, SplitColumns<?> columns, Shuffler shuffler) {
    this.split = split;
    this.columns = columns;
    kind = kind(split, columns);
    engine = Engine.behind(shuffler);
    fixed = split.isCounts() ? new FixedCounts(split) : null;
    key = kind == SplitKind.PLAIN ? null : new ChildKey(engine.source().open(kind.tag, 0));
    strata = new Strata(columns);
    summary = new SummaryBuilder(split, columns, strata, rowCounts, parts());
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
    } else if (columns.hasGroups()) {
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
    summary.rowsByStratum = ClassCounts.ofOneClass(sizes);
    return sizes;
  }

  public StableParts stableParts() {
    return new StableParts(key(), new WholeWeights(split.weights()));
  }

  /** Notes, for the summary alone, that a stable split gave these rows of a group to a part. */
  public void countStable(int part, int group, long rows) {
    summary.rowsByStratum.add(0, part, rows);
    if (group != UNCOUNTED) {
      summary.groups[part] += group == rowCounts.groups() ? 1 : 0;
      rowCounts.add(group, 0, rows);
    }
  }

  /** As {@link #countStable(int, int, long)}, for the rows of all parts at once. */
  public void countStable(long[] rows) {
    summary.rowsByStratum = ClassCounts.ofOneClass(rows);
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
    return strata.labels.numberOf(labels);
  }

  /** Gives the numbers of {@link #labelSet} to labels that are bytes. */
  public LabelSets labelSets() {
    return strata.labels;
  }

  /**
   * Counts rows, in the order in which they first appear.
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

  /** The most bytes that the decks of the counted rows will hold at once. */
  public long deckBytes() {
    return kind == SplitKind.STRATIFIED ? rowCounts.deckBytes() : 0;
  }

  /** The least number of strata that there will be, given so many values. */
  public int strata(int values) {
    return Math.max(rowCounts.strata(), Math.max(values, strata.labels.setCount()));
  }

  /** About the most heap that classes and labels will take, as docs/split.md states it. */
  public long classBytes(int values) {
    long each = CLASS_BYTES + CLASS_PART_BYTES * parts();
    return each * (strata(values) + strata.labels.labelCount()) + strata.labels.heapBytes();
  }

  /** As {@link #classBytes}, for so many groups. */
  public long groupBytes(int groups) {
    return GROUP_BYTES * groups + CELL_BYTES * Math.max(groups, rowCounts.cells());
  }

  /** Decides the parts of the counted rows. It takes no words from the shuffler. */
  public Assignment assign(List<String> valueNames) {
    long[] sizes = rowCounts.stratumSizes();
    WholeWeights weights = weights(rowCounts.rows());
    ClassCounts quotas = classQuotas(sizes, weights, valueNames);
    if (fixed != null) {
      summary.asked = quotas.totals();
      weights = WholeWeights.ofSizes(summary.asked);
    }
    if (kind != SplitKind.STRATIFIED) {
      return assignGroups(weights, quotas);
    } else if (columns.has(Role.LABELS)) {
      Words words = key().child('L', 0);
      int[] order = engine.permutation(words, sizes.length);
      quotas = new LabelBalance(strata, sizes, order, quotas, weights, words).balance();
    }
    summary.rowsByStratum = quotas;
    return new Assignment.ByDeck(key(), quotas);
  }

  /** Whether the summary has a use for {@link #noteIdentical}. */
  public boolean mayPartIdenticalRows() {
    return summary.mayPartIdenticalRows();
  }

  /** Notes how many rows of each part also stand in another, as {@link IdenticalRows} counts. */
  public void noteIdentical(long[] rows) {
    summary.identical = Arrays.copyOf(rows, parts());
  }

  /** Adds an adapter's own warning to those of the summary. */
  public void warn(Warning warning) {
    summary.otherWarnings.add(warning);
  }

  /** What the parts got, given the name of each value and of each group that was counted. */
  public SplitSummary summary(List<String> valueNames, List<String> groupNames) {
    return summary.build(weights(summary.rows()), valueNames, groupNames);
  }

  /** The warnings of the last {@link #summary}, with their kinds. */
  public List<Warning> warnings() {
    return summary.warnings;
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
    summary.addGroups(balance.parts());
    return new Assignment.ByGroup(balance.parts());
  }

  private ChildKey key() {
    return Objects.requireNonNull(key, "a plain split has no key");
  }
}

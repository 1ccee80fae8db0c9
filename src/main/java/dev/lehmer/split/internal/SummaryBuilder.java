package dev.lehmer.split.internal;

import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.SplitColumns.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Notes what the parts get as a split goes on, and makes its summary. Not thread-safe. */
final class SummaryBuilder {
  private final Split split;
  private final SplitColumns<?> columns;
  private final Strata strata;
  private final RowCounts rowCounts;

  /** The rows of each stratum in each part. */
  ClassCounts rowsByStratum;

  /** The groups in each part, as far as they were counted. */
  final long[] groups;

  /** The sizes that counts asked for. */
  long @Nullable [] asked;

  /** The rows of each part that also stand in another, if these were counted. */
  long @Nullable [] identical;

  /** Warnings that are not about the parts. */
  final List<Warning> otherWarnings;

  /** All warnings of the last summary. */
  List<Warning> warnings = List.of();

  SummaryBuilder(
      Split split, SplitColumns<?> columns, Strata strata, RowCounts rowCounts, int parts) {
    this.split = split;
    this.columns = columns;
    this.strata = strata;
    this.rowCounts = rowCounts;
    rowsByStratum = new ClassCounts(1, parts);
    groups = new long[parts];
    otherWarnings = new ArrayList<>(columns.warnings());
  }

  /** Notes a split that gave each group the part at its number. */
  void addGroups(byte[] parts) {
    rowsByStratum = new ClassCounts(rowCounts.strata(), groups.length);
    for (byte part : parts) {
      groups[part & 0xff]++;
    }
    for (int cell = 0; cell < rowCounts.cells(); cell++) {
      int part = parts[rowCounts.groupOf(cell)] & 0xff;
      rowsByStratum.add(rowCounts.stratumOf(cell), part, rowCounts.cellSize(cell));
    }
  }

  long rows() {
    return Arrays.stream(rowsByStratum.totals()).sum();
  }

  /** Whether identical rows can be in two parts. Groups and hashes keep them together. */
  boolean mayPartIdenticalRows() {
    return !split.isStable() && !columns.hasGroups() && split.names().size() > 1;
  }

  SplitSummary build(WholeWeights weights, List<String> valueNames, List<String> groupNames) {
    long[] rows = rowsByStratum.totals();
    SummaryTable table = new SummaryTable(split.names(), rows, asked);
    int rest = split.isCounts() ? new FixedCounts(split).rest : -1;
    SummaryWarnings found = new SummaryWarnings(split.names(), rows, weights, rest);
    // A stable split may have stopped counting its groups.
    boolean hasGroups = rowCounts.groups() > 0 && rowCounts.rows() == rows();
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
      ClassCounts classes = strata.byClass(rowsByStratum);
      IntFunction<String> names = type -> strata.name(type, valueNames);
      table.addClasses(classes, names, strata.rangeOrder());
      found.checkMissing("class", classes, names);
    }
    if (columns.has(Role.LABELS)) {
      ClassCounts labels = strata.byLabel(rowsByStratum);
      List<String> names = strata.labels.names();
      table.addLabels(labels, names);
      found.checkLabels(names, strata.labels.mostInSet());
      found.checkMissing("label", labels, names::get);
    }
    if (hasGroups) {
      table.add("groups", groups);
    }
    if (mayPartIdenticalRows()) {
      table.addIdentical(identical);
    }
    warnings = found.with(otherWarnings);
    return new SplitSummary(
        Arrays.stream(rows, 0, split.names().size()).boxed().toList(),
        table.text(),
        warnings.stream().map(Warning::message).toList());
  }
}

package dev.lehmer.split.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers what rows are stratified by, as it first appears. A class is a value together with a bin
 * of numbers, and a stratum is a class together with a set of labels. Not thread-safe.
 */
final class Strata {
  private final boolean hasValues;
  private final boolean hasBins;
  private final boolean hasClasses;
  private final boolean hasLabels;
  private final PairNumbers classes = new PairNumbers();
  private final PairNumbers strata = new PairNumbers();

  final LabelSets labels = new LabelSets();

  /** Known once all numbers are. */
  @Nullable NumberBins bins;

  Strata(SplitColumns<?> columns) {
    hasValues = columns.has(SplitColumns.Role.CLASS);
    hasBins = columns.has(SplitColumns.Role.NUMBER);
    hasClasses = columns.hasClasses();
    hasLabels = columns.has(SplitColumns.Role.LABELS);
  }

  int numberOf(int value, int bin, int set) {
    int type = hasBins ? classes.numberOf(value, bin) : value;
    if (!hasLabels) {
      return type;
    }
    return hasClasses ? strata.numberOf(type, set) : set;
  }

  /** What the summary calls a class. */
  String name(int type, List<String> valueNames) {
    if (bins == null) {
      return valueNames.get(type);
    }
    String range = bins.name(classes.second(type));
    return hasValues ? valueNames.get(classes.first(type)) + ", " + range : range;
  }

  /** Orders classes by value and then by range; null if there are no ranges. */
  @Nullable Comparator<Integer> rangeOrder() {
    return hasBins
        ? Comparator.comparingInt(classes::first).thenComparingInt(classes::second)
        : null;
  }

  int classOf(int stratum) {
    if (!hasLabels) {
      return stratum;
    }
    return hasClasses ? strata.first(stratum) : 0;
  }

  /** In ascending order. */
  int[] labelsOf(int stratum) {
    return hasLabels ? labels.labelsOf(hasClasses ? strata.second(stratum) : stratum) : new int[0];
  }

  /** Adds up the numbers of the strata by class. */
  ClassCounts byClass(ClassCounts byStratum) {
    if (!hasLabels) {
      return byStratum;
    }
    int count = IntStream.range(0, byStratum.classes()).map(this::classOf).max().orElse(-1) + 1;
    return byStratum.regrouped(count, stratum -> new int[] {classOf(stratum)});
  }

  /** Adds up the numbers of the strata by label. */
  ClassCounts byLabel(ClassCounts byStratum) {
    return byStratum.regrouped(labels.labelCount(), this::labelsOf);
  }
}

package dev.lehmer.split.internal;

import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.ValueNumbers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers what rows are stratified by, as it first appears. A class is a value together with a bin
 * of numbers, and a stratum is a class together with a set of labels. Not thread-safe.
 */
final class Strata {
  private final boolean hasValues;
  private final boolean hasBins;
  private final boolean hasLabels;
  private final PairNumbers classes = new PairNumbers();
  private final PairNumbers strata = new PairNumbers();
  private final Map<String, Integer> labelNumbers = new HashMap<>();
  private final ValueNumbers setNumbers = new ValueNumbers();
  private final List<int[]> sets = new ArrayList<>();
  private final FieldValue packedSet = new FieldValue();
  private long nameLengths;

  /** The name of each label. */
  final List<String> labels = new ArrayList<>();

  /** Known once all numbers are. */
  @Nullable NumberBins bins;

  Strata(SplitColumns<?> columns) {
    hasValues = columns.has(SplitColumns.Role.CLASS);
    hasBins = columns.has(SplitColumns.Role.NUMBER);
    hasLabels = columns.has(SplitColumns.Role.LABELS);
  }

  int setOf(Collection<String> names) {
    int[] set = new int[names.size()];
    int size = 0;
    for (String name : names) {
      set[size++] = labelNumbers.computeIfAbsent(name, this::addLabel);
    }
    Arrays.sort(set);
    size = 0;
    for (int label : set) {
      if (size == 0 || set[size - 1] != label) {
        set[size++] = label;
      }
    }
    ByteBuffer bytes = ByteBuffer.allocate(size * Integer.BYTES);
    bytes.asIntBuffer().put(set, 0, size);
    packedSet.view(bytes.array(), 0, bytes.capacity());
    int number = setNumbers.numberOf(packedSet);
    if (number == sets.size()) {
      sets.add(Arrays.copyOf(set, size));
    }
    return number;
  }

  int sets() {
    return sets.size();
  }

  /** The heap that the sets take: each label of a set is held twice, and copied as they grow. */
  long setBytes() {
    return 60L * sets.size() + 3L * setNumbers.totalLength() + 2 * nameLengths;
  }

  int numberOf(int value, int bin, int set) {
    int type = hasBins ? classes.numberOf(value, bin) : value;
    return hasLabels ? strata.numberOf(type, set) : type;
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

  /** The most labels that any row has. */
  int mostLabels() {
    return sets.stream().mapToInt(set -> set.length).max().orElse(0);
  }

  int classOf(int stratum) {
    return hasLabels ? strata.first(stratum) : stratum;
  }

  /** In ascending order. The caller must not change them. */
  int[] labelsOf(int stratum) {
    return hasLabels ? sets.get(strata.second(stratum)) : new int[0];
  }

  /** Adds up the numbers of the strata by class. */
  ClassCounts byClass(ClassCounts byStratum) {
    if (!hasLabels) {
      return byStratum;
    }
    int count = IntStream.range(0, strata.size()).map(strata::first).max().orElse(-1) + 1;
    ClassCounts sums = new ClassCounts(count, byStratum.parts());
    for (int stratum = 0; stratum < strata.size(); stratum++) {
      sums.add(classOf(stratum), byStratum.ofClass(stratum));
    }
    return sums;
  }

  /** Adds up the numbers of the strata by label. */
  ClassCounts byLabel(ClassCounts byStratum) {
    ClassCounts sums = new ClassCounts(labels.size(), byStratum.parts());
    for (int stratum = 0; stratum < strata.size(); stratum++) {
      long[] counts = byStratum.ofClass(stratum);
      for (int label : labelsOf(stratum)) {
        sums.add(label, counts);
      }
    }
    return sums;
  }

  private int addLabel(String name) {
    labels.add(name);
    nameLengths += name.length();
    return labels.size() - 1;
  }
}

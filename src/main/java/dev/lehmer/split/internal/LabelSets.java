package dev.lehmer.split.internal;

import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.ValueNumbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Numbers labels, and sets of them, as they first appear. The order and the repeats of a row's
 * labels do not count. Not thread-safe.
 */
public final class LabelSets {
  /** A set is stored as the steps between its labels, seven bits to a byte; this says "more". */
  private static final int MORE = 0x80;

  private static final int MOST_STEP_BYTES = 5;

  private final ValueNumbers labels = new ValueNumbers();
  private final ValueNumbers sets = new ValueNumbers();
  private final FieldValue value = new FieldValue();

  // The labels of the row that is being read, and room to store them as a set.
  private int[] row = new int[8];
  private int inRow;
  private byte[] steps = new byte[MOST_STEP_BYTES * row.length];

  private int mostInSet;
  private long inAllSets;

  /** Gives the row that is being read a label. */
  public void add(FieldValue label) {
    if (inRow == row.length) {
      row = Arrays.copyOf(row, 2 * inRow);
      steps = new byte[MOST_STEP_BYTES * row.length];
    }
    row[inRow++] = labels.numberOf(label);
  }

  /** The number of the set of the labels that were added since the last call. */
  public int endRow() {
    Arrays.sort(row, 0, inRow);
    int length = 0;
    int inSet = 0;
    for (int i = 0, last = -1; i < inRow; last = row[i++]) {
      inSet += row[i] > last ? 1 : 0;
      for (int step = row[i] - last; step > 0; step >>>= 7) {
        steps[length++] = (byte) (step >= MORE ? step | MORE : step);
      }
    }
    inRow = 0;
    value.view(steps, 0, length);
    int known = sets.size();
    int set = sets.numberOf(value);
    if (set == known) {
      mostInSet = Math.max(mostInSet, inSet);
      inAllSets += inSet;
    }
    return set;
  }

  int numberOf(Collection<String> names) {
    for (String name : names) {
      value.set(name);
      add(value);
    }
    return endRow();
  }

  /** In ascending order. */
  int[] labelsOf(int set) {
    FieldValue stored = sets.get(set);
    int[] found = new int[stored.length()];
    int count = 0;
    for (int at = stored.from, label = -1, shift = 0; at < stored.to; at++) {
      label += (stored.bytes[at] & (MORE - 1)) << shift;
      shift += 7;
      if ((stored.bytes[at] & MORE) == 0) {
        found[count++] = label;
        shift = 0;
      }
    }
    return count == found.length ? found : Arrays.copyOf(found, count);
  }

  List<String> names() {
    return labels.names(FieldValue::text);
  }

  int labelCount() {
    return labels.size();
  }

  int setCount() {
    return sets.size();
  }

  int mostInSet() {
    return mostInSet;
  }

  /** The heap that the sets take, here and once they are unpacked to be balanced. */
  long heapBytes() {
    return 60L * sets.size() + 12 * inAllSets + 2L * labels.totalLength();
  }
}

package dev.lehmer.split.internal;

import dev.lehmer.internal.check.Limits;
import java.io.Serializable;
import java.util.Arrays;

/** A number for each class in each part. Not thread-safe while it is filled. */
public final class ClassCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final int parts;
  private final long[] cells;

  /** All zero. */
  public ClassCounts(int classes, int parts) {
    Limits.requireSize("classes times parts", (long) classes * parts, Long.BYTES);
    this.parts = parts;
    cells = new long[classes * parts];
  }

  /** The counts of a split that has no classes. */
  static ClassCounts ofOneClass(long[] rows) {
    ClassCounts counts = new ClassCounts(1, rows.length);
    System.arraycopy(rows, 0, counts.cells, 0, rows.length);
    return counts;
  }

  public int classes() {
    return cells.length / parts;
  }

  public int parts() {
    return parts;
  }

  public long get(int type, int part) {
    return cells[type * parts + part];
  }

  public void add(int type, int part, long amount) {
    cells[type * parts + part] += amount;
  }

  /** The numbers of one class, by part. */
  public long[] ofClass(int type) {
    return Arrays.copyOfRange(cells, type * parts, (type + 1) * parts);
  }

  /** The sums over all classes, by part. */
  public long[] totals() {
    long[] totals = new long[parts];
    for (int i = 0; i < cells.length; i++) {
      totals[i % parts] += cells[i];
    }
    return totals;
  }
}

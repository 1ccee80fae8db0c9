package dev.lehmer.split.internal;

import dev.lehmer.internal.check.Limits;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A number for each class, stratum or label in each part. Not thread-safe while it is filled. */
public final class ClassCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final int parts;
  private final long[] cells;

  /** All zero. */
  ClassCounts(int classes, int parts) {
    Limits.requireSize("classes times parts", (long) classes * parts, Long.BYTES);
    this.parts = parts;
    cells = new long[classes * parts];
  }

  private ClassCounts(int parts, long[] cells) {
    this.parts = parts;
    this.cells = cells;
  }

  /** The counts of a split that has no classes. */
  static ClassCounts ofOneClass(long[] rows) {
    return new ClassCounts(rows.length, rows.clone());
  }

  /** The sizes of classes, as the counts of a split that has one part. */
  static ClassCounts ofOnePart(long[] sizes) {
    return new ClassCounts(1, sizes);
  }

  /** These counts, followed by so many classes of zeros. Without any, it is this object. */
  ClassCounts withMoreClasses(int more) {
    if (more == 0) {
      return this;
    }
    ClassCounts longer = new ClassCounts(classes() + more, parts);
    System.arraycopy(cells, 0, longer.cells, 0, cells.length);
    return longer;
  }

  /** The numbers of {@code count} other classes: each of these is added to those it belongs to. */
  ClassCounts regrouped(int count, IntFunction<int[]> belongsTo) {
    ClassCounts sums = new ClassCounts(count, parts);
    for (int type = 0, classes = classes(); type < classes; type++) {
      for (int other : belongsTo.apply(type)) {
        for (int part = 0; part < parts; part++) {
          sums.add(other, part, get(type, part));
        }
      }
    }
    return sums;
  }

  int classes() {
    return cells.length / parts;
  }

  int parts() {
    return parts;
  }

  long get(int type, int part) {
    return cells[type * parts + part];
  }

  void add(int type, int part, long amount) {
    cells[type * parts + part] += amount;
  }

  /** Adds an amount for each part. */
  void add(int type, long[] amounts) {
    for (int part = 0; part < parts; part++) {
      cells[type * parts + part] += amounts[part];
    }
  }

  /** Adds a multiple of one class's numbers to the sums, part by part. */
  void addMultipleTo(long[] sums, int type, long factor) {
    for (int part = 0, first = type * parts; part < parts; part++) {
      sums[part] += factor * cells[first + part];
    }
  }

  /** The sums over all parts, by class. */
  long[] sizes() {
    long[] sizes = new long[classes()];
    for (int i = 0; i < cells.length; i++) {
      sizes[i / parts] += cells[i];
    }
    return sizes;
  }

  /** The numbers of one class, by part. */
  long[] ofClass(int type) {
    return Arrays.copyOfRange(cells, type * parts, (type + 1) * parts);
  }

  /** The sums over all classes, by part. */
  long[] totals() {
    long[] totals = new long[parts];
    for (int i = 0; i < cells.length; i++) {
      totals[i % parts] += cells[i];
    }
    return totals;
  }
}

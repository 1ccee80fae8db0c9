package dev.lehmer.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How rows travel between tasks: many to a parcel, since Spark's cost is mostly per record.
 *
 * @param <T> the rows
 */
interface RowPacking<T extends @Nullable Object> extends Serializable {
  /** A new, empty box. */
  Box<T> box();

  /** Puts the k-th row of a box's contents at {@code rows[places[k]]}. */
  void unpack(Object contents, int[] places, @Nullable Object[] rows);

  /** Rows on their way to one task. */
  interface Box<T extends @Nullable Object> {
    /** Adds the row, and returns how many bytes that took, or 0 if that is not known. */
    int add(T row);

    /** Empties the box, and returns what it held. */
    Object take();
  }
}

package dev.lehmer.spark;

import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A row with the number of its part. */
record AssignedRow<R extends @Nullable Object>(int part, R row) {
  /** Picks parts by their numbers. */
  interface PartFilter extends IntPredicate, Serializable {}

  /** The rows of a split, lazily. */
  interface Source<R extends @Nullable Object> {
    /** The rows of these parts, in the order that the split gives them. */
    JavaRDD<AssignedRow<R>> select(PartFilter parts);

    default JavaRDD<R> rows(PartFilter parts) {
      return select(parts).map(AssignedRow::row);
    }
  }

  /** Makes each selection a filter on these rows. */
  static <R extends @Nullable Object> Source<R> filtering(JavaRDD<AssignedRow<R>> rows) {
    return parts -> rows.filter(row -> parts.test(row.part));
  }

  /** Gives each row its part as it is read. */
  static <R extends @Nullable Object> Iterator<AssignedRow<R>> each(
      Iterator<R> rows, ToIntFunction<R> partOf) {
    return SparkInternals.map(rows, row -> new AssignedRow<>(partOf.applyAsInt(row), row));
  }

  /** Packs the rows as before, and a byte for each part beside them. */
  record WithParts<R>(RowPacking<R> inner) implements RowPacking<AssignedRow<R>> {
    @Override
    public Box<AssignedRow<R>> box() {
      Box<R> rows = inner.box();
      ByteArrayOutputStream parts = new ByteArrayOutputStream();
      return new Box<>() {
        @Override
        public int add(AssignedRow<R> assigned) {
          parts.write(assigned.part);
          return rows.add(assigned.row) + 1;
        }

        @Override
        public Object take() {
          byte[] taken = parts.toByteArray();
          parts.reset();
          return new Tuple2<>(taken, rows.take());
        }
      };
    }

    @Override
    public void unpack(Object contents, int[] places, @Nullable Object[] rows) {
      Tuple2<?, ?> both = (Tuple2<?, ?>) contents;
      byte[] parts = (byte[]) both._1();
      inner.unpack(both._2(), places, rows);
      for (int k = 0; k < places.length; k++) {
        rows[places[k]] =
            new AssignedRow<>(parts[k] & 0xff, Objects.requireNonNull(rows[places[k]]));
      }
    }
  }
}

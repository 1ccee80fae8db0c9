package dev.lehmer.spark;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.split.Split;
import java.util.BitSet;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** The parts of a split as RDDs, for {@link SplitDatasets} and {@link SplitRdds}. */
record SparkParts<R extends @Nullable Object>(Split split, AssignedRow.Source<R> source) {
  /** How many parts have a name. The rows that counts leave out are in one more. */
  int count() {
    return split.names().size();
  }

  JavaRDD<R> part(int part) {
    Limits.requireIndex("part", part, count());
    return rows(range(part, part + 1));
  }

  JavaRDD<R> allBut(int part) {
    Limits.requireIndex("part", part, count());
    BitSet others = range(0, count());
    others.clear(part);
    return rows(others);
  }

  JavaRDD<R> leftOut() {
    return rows(range(count(), count() + 1));
  }

  /** The rows of all named parts. */
  JavaRDD<AssignedRow<R>> named() {
    return source.select(range(0, count()));
  }

  private JavaRDD<R> rows(BitSet parts) {
    return source.select(parts).map(AssignedRow::row);
  }

  private static BitSet range(int from, int to) {
    BitSet parts = new BitSet();
    parts.set(from, to);
    return parts;
  }
}

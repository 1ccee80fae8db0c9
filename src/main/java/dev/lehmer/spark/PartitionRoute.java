package dev.lehmer.spark;

import dev.lehmer.internal.shuffle.BucketLabels;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.words.ChildKey;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongSupplier;

/** Where one exchange sends the rows of one partition. It never depends on the rows themselves. */
@SuppressWarnings("ArrayRecordComponent") // Routes are never compared.
interface PartitionRoute extends Serializable {
  /** The partition whose rows these are. */
  int source();

  /** Their new positions, in order and afresh: a retried task starts again. */
  LongSupplier positions();

  /** Part of a shuffle of at most a leaf, which the driver has drawn. */
  record Listed(int source, int[] targets) implements PartitionRoute {
    @Override
    public LongSupplier positions() {
      var remaining = Arrays.stream(targets).iterator();
      return remaining::nextInt;
    }
  }

  /**
   * Part of a scatter.
   *
   * @param firsts for each bucket, the position of the first of these rows to go there
   */
  record Scattered(Piece piece, long[] firsts) implements PartitionRoute {
    @Override
    public int source() {
      return piece.source();
    }

    @Override
    public LongSupplier positions() {
      BucketLabels labels = piece.labels();
      long[] next = firsts.clone();
      return () -> next[labels.next()]++;
    }
  }

  /** A partition that holds {@code count} of a scatter's items, from number {@code first} on. */
  record Piece(int source, ChildKey key, ScatterLayout layout, long first, long count)
      implements Serializable {
    BucketLabels labels() {
      return new BucketLabels(key, layout, first);
    }

    long[] bucketSizes() {
      long[] sizes = new long[ScatterLayout.BUCKETS];
      BucketLabels labels = labels();
      for (long item = 0; item < count; item++) {
        sizes[labels.next()]++;
      }
      return sizes;
    }
  }
}

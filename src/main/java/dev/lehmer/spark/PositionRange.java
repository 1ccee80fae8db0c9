package dev.lehmer.spark;

import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.Swaps;
import dev.lehmer.internal.words.ChildKey;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A window of the result: at most 2^20 consecutive positions, whose rows an exchange brings to one
 * task.
 *
 * @param leaves the buckets in it that are small enough to be shuffled in memory, if any
 */
record PositionRange(long start, int size, @Nullable Leaves leaves) implements Serializable {
  /** Where each of some consecutive ranges starts, and last where they end. */
  static long[] starts(long[] sizes) {
    long[] starts = new long[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      starts[i + 1] = starts[i] + sizes[i];
    }
    return starts;
  }

  /** The index of the last start at or before the position. */
  static int floor(long[] starts, long position) {
    int low = 0;
    // A mask rather than a branch, which random positions would mispredict half the time.
    for (int left = starts.length; left > 1; left -= left / 2) {
      low += left / 2 & (int) ~((position - starts[low + left / 2]) >> 63);
    }
    return low;
  }

  /** Whole, neighbouring buckets of one scatter, each of at most a leaf. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Leaves(ChildKey key, int firstBucket, int[] sizes) implements Serializable {
    void shuffle(Object[] rows) {
      Swaps swaps = new Swaps();
      for (int k = 0, from = 0; k < sizes.length; from += sizes[k++]) {
        if (sizes[k] > 1) {
          swaps.shuffle(key.bucket(firstBucket + k), ArrayLoops.OBJECTS, rows, from, sizes[k]);
        }
      }
    }
  }
}

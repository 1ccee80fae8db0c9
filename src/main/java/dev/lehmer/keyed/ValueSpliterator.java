package dev.lehmer.keyed;

import java.util.Spliterator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The values of a range of positions. Batches grow, so that reading a few computes only a few. */
final class ValueSpliterator implements Spliterator.OfLong {
  private static final int FIRST_BATCH = 16;
  private static final int GROWTH = 4;

  private final KeyedPermutation permutation;
  private final long end;
  private long position;
  private long[] batch = {};
  private int read;

  ValueSpliterator(KeyedPermutation permutation, long from, long to) {
    this.permutation = permutation;
    position = from;
    end = to;
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    if (position == end) {
      return false;
    }
    if (read == batch.length) {
      int wanted = Math.min(Math.max(FIRST_BATCH, GROWTH * batch.length), KeyedPermutation.BATCH);
      batch = new long[(int) Math.min(wanted, end - position)];
      for (int k = 0; k < batch.length; k++) {
        batch[k] = position + k;
      }
      permutation.replace(batch);
      read = 0;
    }
    position++;
    action.accept(batch[read++]);
    return true;
  }

  @Override
  public Spliterator.@Nullable OfLong trySplit() {
    long half = (end - position) / 2;
    if (half < FIRST_BATCH) {
      return null;
    }
    ValueSpliterator prefix = new ValueSpliterator(permutation, position, position + half);
    position += half;
    read = batch.length;
    return prefix;
  }

  @Override
  public long estimateSize() {
    return end - position;
  }

  @Override
  public int characteristics() {
    return ORDERED | DISTINCT | SIZED | SUBSIZED | IMMUTABLE | NONNULL;
  }
}

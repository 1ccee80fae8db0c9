package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/** The bucket labels of consecutive items of one scatter, from any item on. Not thread-safe. */
public final class BucketLabels {
  private static final int CHUNK = 4096;

  private final ChildKey key;
  private final int block;
  private final long[] words = new long[CHUNK / Long.BYTES];
  private final byte[] chunk = new byte[CHUNK];
  private final LongBuffer chunkAsWords =
      ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  private Words stream;
  private long blockNumber;
  private int leftInBlock;
  private int position;
  private int limit;

  /** Starts at the item numbered {@code firstItem}. */
  public BucketLabels(ChildKey key, ScatterLayout layout, long firstItem) {
    this.key = key;
    block = layout.block();
    blockNumber = firstItem / block;
    stream = key.child('L', blockNumber);
    leftInBlock = block;
    for (long skip = firstItem % block; skip > 0; skip -= position) {
      int available = nextChunk();
      position = (int) Math.min(skip, available);
    }
  }

  /** The next item's bucket, in [0, 256). */
  public int next() {
    if (position == limit) {
      nextChunk();
    }
    return chunk[position++] & 0xff;
  }

  /** The buckets of the next {@code count} items, as unsigned bytes. */
  public void next(byte[] buckets, int count) {
    for (int done = 0, length; done < count; done += length, position += length) {
      if (position == limit) {
        nextChunk();
      }
      length = Math.min(count - done, limit - position);
      System.arraycopy(chunk, position, buckets, done, length);
    }
  }

  /** Takes the labels of items {@code first … first+count-1}, counted from where the call began. */
  interface Run {
    void accept(int first, byte[] labels, int count);
  }

  /** Hands out the labels of so many items in runs. Only for new labels at the start of a block. */
  void forEachRun(int items, Run action) {
    for (int first = 0, count; first < items; first += count) {
      count = Math.min(nextChunk(), items - first);
      action.accept(first, chunk, count);
    }
  }

  /** How many of so many items each bucket gets. Only for new labels at the start of a block. */
  int[] count(int items) {
    int[] sizes = new int[ScatterLayout.BUCKETS];
    forEachRun(
        items,
        (first, labels, count) -> {
          for (int k = 0; k < count; k++) {
            sizes[labels[k] & 0xff]++;
          }
        });
    return sizes;
  }

  /** Moves on to the next run of labels, and returns its length. */
  private int nextChunk() {
    if (leftInBlock == 0) {
      stream = key.child('L', ++blockNumber);
      leftInBlock = block;
    }
    position = 0;
    limit = Math.min(CHUNK, leftInBlock);
    leftInBlock -= limit;
    stream.fill(words, limit / Long.BYTES);
    chunkAsWords.put(0, words, 0, limit / Long.BYTES);
    return limit;
  }
}

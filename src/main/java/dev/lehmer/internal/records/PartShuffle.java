package dev.lehmer.internal.records;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.SpoolBytes;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.BucketLabels;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.shuffle.Swaps;
import dev.lehmer.internal.words.ChildKey;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Gives one byte for each record, its part, the order that the records get. The records' buckets
 * fill the memory and hold 256 files by then, so these buckets share one spool: it has a block for
 * each stretch of the input, sorted by bucket.
 */
final class PartShuffle {
  private static final int BLOCK = 1 << 18;

  /** A block starts with the offset of each bucket in it, and of its end. */
  private static final int INDEX = (BUCKETS + 1) * Integer.BYTES;

  private final Storage storage;
  private final ScatterLayout layout;
  private final Swaps swaps = new Swaps();
  private final Spool shuffled;

  private PartShuffle(Storage storage, ScatterLayout layout) {
    this.storage = storage;
    this.layout = layout;
    shuffled = Spool.forNotes(storage);
  }

  /** The bytes in the given order. It frees the spool that it takes them from. */
  static Spool apply(DrawnOrder order, Spool parts, Storage storage, ScatterLayout layout)
      throws IOException {
    PartShuffle shuffle = new PartShuffle(storage, layout);
    if (order instanceof DrawnOrder.Listed listed) {
      shuffle.gather(SpoolBytes.takeAll(parts), listed.sources());
    } else {
      shuffle.scatter(parts, ((DrawnOrder.Scattered) order).key());
    }
    return shuffle.shuffled;
  }

  private void gather(byte[] parts, int[] sources) throws IOException {
    byte[] ordered = new byte[parts.length];
    for (int k = 0; k < ordered.length; k++) {
      ordered[k] = parts[sources[k]];
    }
    shuffled.append(ordered, 0, ordered.length);
  }

  private void scatter(Spool parts, ChildKey key) throws IOException {
    Spool blocks = sortInBlocks(parts, new BucketLabels(key, layout, 0));
    byte[] buffer = new byte[(int) Math.min(blocks.size(), INDEX + BLOCK)];
    ByteBuffer bounds = ByteBuffer.allocate(2 * Integer.BYTES);
    for (int t = 0; t < BUCKETS; t++) {
      Spool bucket = Spool.forNotes(storage);
      for (long block = 0; block < blocks.size(); block += INDEX + BLOCK) {
        blocks.read(block + (long) t * Integer.BYTES, bounds.array(), 0, bounds.capacity());
        int length = bounds.getInt(Integer.BYTES) - bounds.getInt(0);
        blocks.read(block + bounds.getInt(0), buffer, 0, length);
        bucket.append(buffer, 0, length);
      }
      if (bucket.size() > layout.leaf()) {
        scatter(bucket, new ChildKey(key.bucket(t)));
      } else {
        byte[] leaf = SpoolBytes.takeAll(bucket);
        swaps.shuffle(key.bucket(t), ArrayLoops.BYTES, leaf, 0, leaf.length);
        shuffled.append(leaf, 0, leaf.length);
      }
    }
    blocks.free();
  }

  private Spool sortInBlocks(Spool parts, BucketLabels labels) throws IOException {
    Spool blocks = Spool.forNotes(storage);
    byte[] stretch = new byte[(int) Math.min(parts.size(), BLOCK)];
    byte[] buckets = new byte[stretch.length];
    byte[] block = new byte[INDEX + stretch.length];
    int[] starts = new int[BUCKETS + 1];
    for (long at = 0; at < parts.size(); at += BLOCK) {
      int count = (int) Math.min(BLOCK, parts.size() - at);
      parts.read(at, stretch, 0, count);
      labels.next(buckets, count);
      findStarts(buckets, count, starts);
      ByteBuffer.wrap(block).asIntBuffer().put(starts);
      distribute(stretch, buckets, count, starts, block);
      blocks.append(block, 0, INDEX + count);
    }
    parts.free();
    return blocks;
  }

  /** Finds where each bucket starts in the block of so many bytes. */
  private static void findStarts(byte[] buckets, int count, int[] starts) {
    Arrays.fill(starts, 0);
    starts[0] = INDEX;
    for (int i = 0; i < count; i++) {
      starts[(buckets[i] & 0xff) + 1]++;
    }
    for (int t = 0; t < BUCKETS; t++) {
      starts[t + 1] += starts[t];
    }
  }

  private static void distribute(
      byte[] stretch, byte[] buckets, int count, int[] starts, byte[] block) {
    for (int i = 0; i < count; i++) {
      block[starts[buckets[i] & 0xff]++] = stretch[i];
    }
  }
}

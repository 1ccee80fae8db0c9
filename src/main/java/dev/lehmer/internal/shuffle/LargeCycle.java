package dev.lehmer.internal.shuffle;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;

/**
 * The images of a cycle whose tail is long enough to be scattered. Linking a finished tail would
 * miss the cache once for each item. Here each bucket is linked while it is cached, and the links
 * are dealt back by the same labels.
 */
final class LargeCycle {
  private LargeCycle() {}

  /** The cycle through {@code length + 1} items whose tail is the shuffle of the first length. */
  static int[] draw(Engine engine, Words words, int length) {
    ChildKey key = new ChildKey(words);
    int[] sizes = new BucketLabels(key, engine.layout(), 0).count(length);
    int[] starts = new int[BUCKETS];
    for (int t = 1; t < BUCKETS; t++) {
      starts[t] = starts[t - 1] + sizes[t - 1];
    }
    int[] images = PermutationArrays.identity(length + 1);
    int[] dealt = new int[length];
    int[] cursors = starts.clone();
    new BucketLabels(key, engine.layout(), 0)
        .forEachRun(
            length,
            (first, labels, count) ->
                ArrayLoops.INTS.scatter(images, first, labels, count, dealt, cursors));

    int next = length;
    for (int t = BUCKETS - 1; t >= 0; t--) {
      next = link(dealt, starts[t], engine.order(key.bucket(t), sizes[t]), sizes[t], next);
    }
    images[length] = next;

    new BucketLabels(key, engine.layout(), 0)
        .forEachRun(
            length,
            (first, labels, count) -> {
              for (int k = 0; k < count; k++) {
                images[first + k] = dealt[starts[labels[k] & 0xff]++];
              }
            });
    return images;
  }

  /** Replaces each item of a bucket by the one after it in the order, and returns the first. */
  private static int link(int[] dealt, int start, int[] order, int size, int afterLast) {
    int next = afterLast;
    for (int k = size - 1; k >= 0; k--) {
      int item = dealt[start + order[k]];
      dealt[start + order[k]] = next;
      next = item;
    }
    return next;
  }
}

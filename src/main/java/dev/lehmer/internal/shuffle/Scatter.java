package dev.lehmer.internal.shuffle;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import dev.lehmer.internal.words.ChildKey;
import java.lang.reflect.Array;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The Rao–Sandelius shuffle of "More than 2^20 items" in docs/seeded-order.md. It allocates one
 * copy of the range and at most a leaf per thread: labels are generated twice rather than stored.
 *
 * @param <A> the array type
 */
final class Scatter<A> {
  private final ItemMover<A> kind;
  private final ScatterLayout layout;
  private final A items;
  private final int offset;
  private final int length;

  /** Place k of the spare array belongs to place {@code offset + k} of the items. */
  private final A spare;

  @SuppressWarnings("unchecked") // An array of the items' own component type is an A.
  Scatter(ItemMover<A> kind, ScatterLayout layout, A items, int from, int to) {
    this.kind = kind;
    this.layout = layout;
    this.items = items;
    offset = from;
    length = to - from;
    spare = (A) Array.newInstance(items.getClass().getComponentType(), length);
  }

  void shuffle(ChildKey key, int threads) {
    shuffle(key, 0, length, threads);
  }

  private void shuffle(ChildKey key, int start, int n, int threads) {
    int[] bounds = distribute(key, start, n, threads);
    AtomicInteger nextBucket = new AtomicInteger();
    Workers.run(
        Math.min(threads, BUCKETS),
        worker -> {
          Swaps swaps = new Swaps();
          for (int t; (t = nextBucket.getAndIncrement()) < BUCKETS; ) {
            int size = bounds[t + 1] - bounds[t];
            if (size > layout.leaf()) {
              System.arraycopy(spare, bounds[t], items, offset + bounds[t], size);
              shuffle(new ChildKey(key.bucket(t)), bounds[t], size, 1);
            } else if (size > 0) {
              swaps.shuffleInto(
                  key.bucket(t), kind, spare, bounds[t], items, offset + bounds[t], size);
            }
          }
        });
  }

  /** Moves the items to their buckets in the spare array, and returns the buckets' bounds. */
  private int[] distribute(ChildKey key, int start, int n, int threads) {
    int blocks = (n - 1) / layout.block() + 1;
    int shares = Math.min(Math.min(threads, BUCKETS), blocks);
    int[] firsts = new int[shares + 1];
    for (int s = 1; s <= shares; s++) {
      firsts[s] = (int) Math.min(n, (long) blocks * s / shares * layout.block());
    }
    int[][] cursors = new int[shares][];
    Workers.run(
        shares,
        s ->
            cursors[s] = new BucketLabels(key, layout, firsts[s]).count(firsts[s + 1] - firsts[s]));

    int[] bounds = new int[BUCKETS + 1];
    int next = start;
    for (int t = 0; t < BUCKETS; t++) {
      bounds[t] = next;
      for (int[] share : cursors) {
        int size = share[t];
        share[t] = next;
        next += size;
      }
    }
    bounds[BUCKETS] = next;

    Workers.run(
        shares,
        s -> {
          int from = offset + start + firsts[s];
          BucketLabels.Run deal =
              (first, labels, count) ->
                  kind.scatter(items, from + first, labels, count, spare, cursors[s]);
          new BucketLabels(key, layout, firsts[s]).forEachRun(firsts[s + 1] - firsts[s], deal);
        });
    return bounds;
  }
}

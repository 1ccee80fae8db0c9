package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.words.Words;
import java.util.List;

/**
 * The shuffle of "Up to 2^20 items" in docs/seeded-order.md. Allocates only while its buffers grow.
 * Not thread-safe.
 */
public final class Swaps {
  private static final Object[] NULLS = new Object[1024];

  private final DigitDraw draw = new DigitDraw();
  private int[] ints = new int[0];
  private Object[] objects = new Object[0];

  /** Shuffles the {@code n} items from {@code a[from]} on; {@code n} is at most a leaf. */
  public <A> void shuffle(Words words, ItemMover<A> kind, A a, int from, int n) {
    if (from == 0 && DigitDraw.canSwap(a)) {
      draw.swap(words, a, n);
    } else if (a instanceof int[] items) {
      shuffleInts(words, items, from, items, from, n);
    } else if (ArrayLoops.OBJECTS.equals(kind)) {
      shuffleObjects(words, (Object[]) a, from, n);
    } else {
      for (int place = 1, count; place < n; place += count) {
        count = draw.store(words, place, n);
        kind.swapAll(a, from, from + place, draw.digits(), count);
      }
    }
  }

  /**
   * Shuffles a list that has fast {@code set}. Each place is set once, where swaps would set it
   * twice: the collector's write barrier is the largest cost here.
   */
  @SuppressWarnings("unchecked") // The items came from this list.
  <T> void shuffle(Words words, List<T> list) {
    int n = list.size();
    int[] order = order(words, n);
    objects = objects.length < n ? list.toArray(new Object[0]) : list.toArray(objects);
    Object[] items = objects;
    try {
      for (int k = 0; k < n; k++) {
        list.set(k, (T) items[order[k]]);
      }
    } finally {
      forget(items, n);
    }
  }

  /** Puts the shuffle of {@code source[start, start + n)} in {@code a}, from {@code a[from]} on. */
  <A> void shuffleInto(Words words, ItemMover<A> kind, A source, int start, A a, int from, int n) {
    if (source instanceof int[] sourceInts && a instanceof int[] items) {
      shuffleInts(words, sourceInts, start, items, from, n);
    } else {
      // Copying first brings the items into the cache in order.
      System.arraycopy(source, start, a, from, n);
      shuffle(words, kind, a, from, n);
    }
  }

  /** The shuffle of {@code 0 … n-1}, at the front of a buffer that the next call overwrites. */
  int[] order(Words words, int n) {
    int[] order = ints(n);
    for (int i = 0; i < n; i++) {
      order[i] = i;
    }
    draw.swap(words, order, n);
    return order;
  }

  /** The digits {@code d[0 … n-1]} that a shuffle of {@code n} items would swap by. */
  int[] digits(Words words, int n) {
    int[] digits = new int[n];
    for (int place = 1, count; place < n; place += count) {
      count = draw.store(words, place, n);
      System.arraycopy(draw.digits(), 0, digits, place, count);
    }
    return digits;
  }

  // Swapping while drawing needs the items at index 0, and gains more than two copies cost.
  private void shuffleInts(Words words, int[] source, int start, int[] a, int from, int n) {
    int[] items = ints(n);
    System.arraycopy(source, start, items, 0, n);
    draw.swap(words, items, n);
    System.arraycopy(items, 0, a, from, n);
  }

  // As for a list, each place is set once.
  private void shuffleObjects(Words words, Object[] a, int from, int n) {
    int[] order = order(words, n);
    objects = objects.length < n ? new Object[withSlack(n)] : objects;
    Object[] items = objects;
    System.arraycopy(a, from, items, 0, n);
    for (int k = 0; k < n; k++) {
      a[from + k] = items[order[k]];
    }
    forget(items, n);
  }

  // Copying nulls takes one write barrier for a whole run, where a loop takes one for each place.
  private static void forget(Object[] items, int n) {
    for (int from = 0; from < n; from += NULLS.length) {
      System.arraycopy(NULLS, 0, items, from, Math.min(NULLS.length, n - from));
    }
  }

  private int[] ints(int n) {
    ints = ints.length < n ? new int[withSlack(n)] : ints;
    return ints;
  }

  // Spares a scatter, whose buckets differ slightly in size, from growing a buffer again.
  private static int withSlack(int n) {
    return n + n / 16;
  }
}

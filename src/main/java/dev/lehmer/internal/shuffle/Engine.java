package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.WordSource;
import dev.lehmer.internal.words.Words;
import java.util.List;
import java.util.Objects;

/** What is behind a {@code Shuffler}: its words, and the choice of path. Not thread-safe. */
public final class Engine {
  private static final char DEAL = 'H';

  private final WordSource source;
  private final int threads;
  private final Swaps swaps = new Swaps();
  private final ScatterLayout layout;
  private final int few;

  /** An engine that works on up to {@code threads} threads. */
  public Engine(WordSource source, ScatterLayout layout, int threads) {
    this.source = source;
    this.layout = layout;
    this.threads = threads;
    few = Math.min(FewDigits.MOST, layout.leaf());
  }

  /** The engine of a {@code Shuffler}, for the packages that draw with its words. */
  public static Engine behind(EngineOwner shuffler) {
    return Objects.requireNonNull(shuffler, "shuffler").engine;
  }

  /** Where each call gets its words. */
  public WordSource source() {
    return source;
  }

  /** The most threads to work on. */
  public int threads() {
    return threads;
  }

  /** The sizes of the scatter. */
  public ScatterLayout layout() {
    return layout;
  }

  /** Shuffles {@code a[from, to)} with the given words. */
  public <A> void shuffle(Words words, ItemMover<A> kind, A a, int from, int to) {
    if (to - from > few) {
      shuffleMany(words, kind, a, from, to);
    } else if (to - from > 1) {
      kind.shuffleFew(words, a, from, to - from);
    }
  }

  /** Shuffles a whole {@code int[]}. A short one takes less time than the general path's calls. */
  public void shuffle(Words words, int[] a) {
    if (a.length > few) {
      shuffleMany(words, ArrayLoops.INTS, a, 0, a.length);
    } else if (a.length > 1) {
      int place = FewDigits.swapFirstBatch(words, a, a.length);
      if (place < a.length) {
        FewDigits.swapRest(words, a, place);
      }
    }
  }

  private <A> void shuffleMany(Words words, ItemMover<A> kind, A a, int from, int to) {
    if (to - from <= layout.leaf()) {
      swaps.shuffle(words, kind, a, from, to - from);
    } else {
      new Scatter<>(kind, layout, a, from, to).shuffle(new ChildKey(words), threads);
    }
  }

  /** Shuffles a list with the given words, in linear time whatever its class. */
  public <T> void shuffle(Words words, List<T> list) {
    int n = list.size();
    if (n < 2) {
      return;
    }
    if (n <= few && Lists.isIndexed(list)) {
      Lists.SWAPPER.shuffleFew(words, list, 0, n);
    } else {
      shuffleMany(words, list);
    }
  }

  private <T> void shuffleMany(Words words, List<T> list) {
    if (list.size() <= layout.leaf() && Lists.isIndexed(list)) {
      swaps.shuffle(words, list);
    } else {
      Object[] items = list.toArray();
      shuffle(words, ArrayLoops.OBJECTS, items, 0, items.length);
      Lists.overwrite(list, items);
    }
  }

  /** Brings k of the n items to the front, as "Deals" in docs/seeded-order.md defines. */
  public <A> void deal(Swapper<A> kind, A a, int n, int k) {
    Limits.requireAtLeast("k", k, 0);
    Limits.requireAtMost("k", k, n);
    kind.deal(source.open(DEAL, n), a, n, k);
  }

  /** The same for a list, in at most linear time whatever its class. */
  public void deal(List<?> list, int k) {
    if (k == 0 || Lists.isIndexed(list)) {
      deal(Lists.SWAPPER, list, list.size(), k);
    } else {
      Object[] items = list.toArray();
      deal(ArrayLoops.OBJECTS, items, items.length, k);
      Lists.overwrite(list, items);
    }
  }

  /** The shuffle of {@code 0 … n-1}. */
  public int[] permutation(Words words, int n) {
    int[] images = PermutationArrays.identity(n);
    shuffle(words, images);
    return images;
  }

  /** The images of the n-cycle whose tail is the shuffle of {@code 0 … n-2}. */
  public int[] cycle(Words words, int n) {
    return n - 1 > layout.leaf() && threads == 1
        ? LargeCycle.draw(this, words, n - 1)
        : PermutationArrays.cycleFromTail(order(words, n - 1), n - 1);
  }

  /** The shuffle of {@code 0 … n-1}, at the front of an array that the next call may overwrite. */
  int[] order(Words words, int n) {
    return n <= layout.leaf() ? swaps.order(words, n) : permutation(words, n);
  }

  /** The factoradic digits {@code d[0 … n-1]} of a uniform index in [0, n!). */
  public int[] index(Words words, int n) {
    return n <= layout.leaf()
        ? swaps.digits(words, n)
        : PermutationArrays.swapDigits(permutation(words, n));
  }
}

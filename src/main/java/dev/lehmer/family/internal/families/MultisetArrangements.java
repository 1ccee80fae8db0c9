package dev.lehmer.family.internal.families;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.WeightedChoice;
import dev.lehmer.internal.words.Words;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * {@code Families.arrangements(List, int)} of items that repeat. A sample would favour the frequent
 * items, so a draw first chooses how many copies of each it takes.
 */
public final class MultisetArrangements<T> extends PrefixFamily<T, Prefix> {
  private static final char TAG = 'A';
  private static final int MAX_COUNTED = 2000;
  private static final double MAX_COUNT_WORK = 1e7;
  private static final double MAX_RANK_WORK = 5e8;

  private final int[] copies;
  private final Lazy<ListCounts> counts = new Lazy<>(this::newCounts);

  public MultisetArrangements(ItemList<T> items, int k) {
    super(items, k);
    copies = items.copies();
  }

  @Override
  boolean isEmpty() {
    return length > items.size();
  }

  @Override
  BigInteger computeCount() {
    return counts.get().ofLength(length);
  }

  @Override
  List<T> drawMember(Shuffler shuffler) {
    ListCounts later = counts.get();
    Engine engine = Engine.behind(shuffler);
    Words words = engine.source().open(TAG, items.size());
    int[] values = new int[length];
    for (int value = 0, filled = 0; filled < length; value++) {
      if (copies[value] > 0) {
        later = later.without(copies[value], length - filled);
        int taken = WeightedChoice.among(words, later.byCopies(copies[value], length - filled));
        Arrays.fill(values, filled, filled + taken, value);
        filled += taken;
      }
    }
    engine.shuffle(words, ArrayLoops.INTS, values, 0, length);
    return member(values);
  }

  @Override
  void requireValid(int[] values) {}

  @Override
  void requireRankable() {
    requireWork("ranks", (double) length * length, MAX_RANK_WORK, "k^2 * s <= 5e8");
  }

  @Override
  Prefix emptyPrefix() {
    return new Prefix(copies.clone(), length);
  }

  @Override
  Completions completions(Prefix prefix) {
    return new Completions() {
      private ListCounts unused = counts.get();

      @Override
      public BigInteger after(int value) {
        return countsAfter(value).ofLength(length - prefix.length - 1);
      }

      @Override
      public Object likeness(int value) {
        return Math.min(prefix.unused[value], length - prefix.length);
      }

      @Override
      public void take(int value) {
        unused = countsAfter(value);
      }

      private ListCounts countsAfter(int value) {
        return unused.withOneLess(prefix.unused[value], length - prefix.length - 1);
      }
    };
  }

  @Override
  public String toString() {
    return "arrangements of " + length + " out of " + counted(items.size(), "item");
  }

  private ListCounts newCounts() {
    requireWithin("counts and draws of arrangements with repeats", length, MAX_COUNTED);
    requireWork("counts and draws", length, MAX_COUNT_WORK, "k * s <= 1e7");
    return ListCounts.of(copies, length);
  }

  private void requireWork(String what, double workPerItem, double most, String rule) {
    int usable = Arrays.stream(copies).map(c -> Math.min(c, length)).sum();
    if (workPerItem * usable > most) {
      throw new IllegalArgumentException(
          what
              + " of arrangements with repeats are limited to "
              + rule
              + ", but k was "
              + length
              + " and there were s = "
              + usable
              + " items, counting at most k of each");
    }
  }
}

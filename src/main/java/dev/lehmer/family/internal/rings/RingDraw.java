package dev.lehmer.family.internal.rings;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.WordSource;
import dev.lehmer.internal.words.Words;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tries ways to draw a ring in turn, as docs/seeded-order.md defines. Each is exactly uniform
 * whenever it succeeds, so their sequence is too. The numbers here are part of the seeded result.
 */
public final class RingDraw {
  private static final int FIRST_SHUFFLES = 32;
  private static final int FEW_STATES = 1 << 17;
  private static final int MANY_ITEMS = 256;
  private static final int SHUFFLED_ITEMS = 1 << 27;
  private static final int MAX_WEIGHTED_ITEMS = 2048;
  private static final int WEIGHTED_STEPS = 1 << 30;

  private final Exclusions exclusions;
  private final IntFunction<String> nameOf;
  private final int n;
  private volatile @Nullable Fallbacks fallbacks;

  public RingDraw(Exclusions exclusions, IntFunction<String> nameOf) {
    this.exclusions = exclusions;
    this.nameOf = nameOf;
    n = exclusions.size();
  }

  /** The items that follow n-1 in a uniform ring. */
  public int[] tail(Shuffler shuffler) {
    Engine engine = Engine.behind(shuffler);
    Words words = engine.source().open(WordSource.CYCLE, n);
    int[] tail = byShuffling(engine, words, FIRST_SHUFFLES);
    if (tail != null) {
      return tail;
    }
    Fallbacks known = fallbacks;
    if (known == null) {
      RingObstacles.check(exclusions, nameOf);
      known = new Fallbacks();
      fallbacks = known;
    }
    if (known.counted.mostStates() > FEW_STATES) {
      if (n > MANY_ITEMS) {
        tail = byShuffling(engine, words, SHUFFLED_ITEMS / n);
      }
      if (tail == null && known.weighted != null) {
        tail = known.weighted.draw(words, WEIGHTED_STEPS / ((n + 32) * (n + 32)));
      }
    }
    return tail != null ? tail : known.counted.draw(engine, words);
  }

  private int @Nullable [] byShuffling(Engine engine, Words words, int attempts) {
    for (int attempt = 0; attempt < attempts; attempt++) {
      int[] tail = engine.permutation(words, n - 1);
      if (exclusions.allows(tail)) {
        return tail;
      }
    }
    return null;
  }

  /** What is needed only when shuffling fails. */
  private final class Fallbacks {
    final CountedRings counted = new CountedRings(exclusions);
    final @Nullable WeightedRings weighted =
        n <= MAX_WEIGHTED_ITEMS ? new WeightedRings(exclusions) : null;
  }
}

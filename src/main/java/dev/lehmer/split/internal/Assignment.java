package dev.lehmer.split.internal;

import dev.lehmer.internal.shuffle.Swaps;
import dev.lehmer.internal.words.ChildKey;
import java.io.Serializable;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The parts that a {@link SplitPlan} decided. Immutable, and serializable so that tasks on other
 * machines can each deal a stretch of the rows.
 */
public sealed interface Assignment extends Serializable {
  /**
   * Gives the parts of consecutive rows of the input. Its argument is the number that {@link
   * SplitPlan#count} returned for each row. Not thread-safe.
   *
   * @param rowsBefore how many rows with a number come before the first of these
   */
  IntUnaryOperator dealer(IntToLongFunction rowsBefore);

  /** Each group has one part. */
  @SuppressWarnings("ArrayRecordComponent") // Assignments are never compared.
  record ByGroup(byte[] parts) implements Assignment {
    @Override
    public IntUnaryOperator dealer(IntToLongFunction rowsBefore) {
      return group -> parts[group] & 0xff;
    }
  }

  /** Each class deals its quotas to its rows from a shuffled {@link Deck}. */
  record ByDeck(ChildKey key, ClassCounts quotas) implements Assignment {
    @Override
    public IntUnaryOperator dealer(IntToLongFunction rowsBefore) {
      @Nullable Deck[] decks = new Deck[quotas.classes()];
      Swaps swaps = new Swaps();
      return type -> {
        Deck deck = decks[type];
        if (deck == null) {
          deck = new Deck(key, type, quotas.ofClass(type), rowsBefore.applyAsLong(type));
          decks[type] = deck;
        }
        return deck.next(swaps);
      };
    }
  }
}

package dev.lehmer.split.internal;

import dev.lehmer.internal.shuffle.ArrayLoops;
import dev.lehmer.internal.shuffle.Swaps;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * "Decks" of docs/seeded-order.md: the parts of one class's rows, in a uniform order, from any row
 * on. A large pile is cut in two by a coin for each card (Rao and Sandelius), and since cards of
 * one part are alike, only the heads are counted. Starting anywhere among n cards so takes about
 * n/32 words, and at most {@link #HAND} cards are held. Not thread-safe.
 */
final class Deck {
  /** The most cards that are shuffled at once. */
  static final int HAND = 1 << 12;

  private static final char TAG = 'T';
  private static final byte[] NO_CARDS = {};

  /** So many cards of each part, to be ordered by {@code key.child(TAG, number)}. */
  @SuppressWarnings("ArrayRecordComponent") // Piles are never compared.
  private record Pile(ChildKey key, int number, long[] counts, @Nullable Pile below) {
    Words words() {
      return key.child(TAG, number);
    }
  }

  private @Nullable Pile top;
  private long toSkip;
  private byte[] hand = NO_CARDS;
  private int dealt;

  Deck(ChildKey key, int type, long[] quotas, long firstRow) {
    top = new Pile(key, type, quotas, null);
    toSkip = firstRow;
  }

  /** The part of the next row. */
  int next(Swaps swaps) {
    while (hand == NO_CARDS) {
      takeTop(swaps);
    }
    int part = hand[dealt++] & 0xff;
    if (dealt == hand.length) {
      hand = NO_CARDS;
    }
    return part;
  }

  private void takeTop(Swaps swaps) {
    Pile pile = top;
    if (pile == null) {
      throw new IllegalStateException("a class has more rows than were counted");
    }
    top = pile.below;
    long size = Arrays.stream(pile.counts).sum();
    if (size <= toSkip) {
      toSkip -= size;
      return;
    }
    if (size > HAND) {
      cut(pile.counts, pile.words());
      return;
    }
    hand = new byte[(int) size];
    for (int part = 0, at = 0; part < pile.counts.length; at += (int) pile.counts[part++]) {
      Arrays.fill(hand, at, at + (int) pile.counts[part], (byte) part);
    }
    // Cards of one part need no shuffle, and most sets of labels may have only one row.
    if (hand[0] != hand[hand.length - 1]) {
      swaps.shuffle(pile.words(), ArrayLoops.BYTES, hand, 0, hand.length);
    }
    dealt = (int) toSkip;
    toSkip = 0;
  }

  private void cut(long[] counts, Words words) {
    long[] first = new long[counts.length];
    long[] second = new long[counts.length];
    for (int part = 0; part < counts.length; part++) {
      first[part] = heads(counts[part], words);
      second[part] = counts[part] - first[part];
    }
    ChildKey key = new ChildKey(words);
    top = new Pile(key, 0, first, new Pile(key, 1, second, top));
  }

  private static long heads(long coins, Words words) {
    long heads = 0;
    for (long left = coins; left > 0; left -= Long.SIZE) {
      heads += Long.bitCount(words.next() >>> Math.max(0, Long.SIZE - left));
    }
    return heads;
  }
}

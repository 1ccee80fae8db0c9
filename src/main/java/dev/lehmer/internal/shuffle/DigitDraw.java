package dev.lehmer.internal.shuffle;

import static dev.lehmer.internal.shuffle.DigitBatch.PAIR;
import static dev.lehmer.internal.shuffle.DigitBatch.QUAD;
import static dev.lehmer.internal.shuffle.DigitBatch.TRIPLE;

import dev.lehmer.internal.words.Words;

/**
 * Draws the factoradic digits of a uniform index, a block of words at a time. Not thread-safe.
 *
 * <p>A word is sure to be accepted if what is left of it is at least the product of its radices.
 * The unrolled loops compare that with one bound for the whole block, and leave the few other words
 * to {@link #drawOneWord}, which has the exact test.
 *
 * <p>The digits either are stored or swap an array at once, which hides the draw behind its loads
 * and stores. That choice is a mode, where subclasses would cost a virtual call for each digit: the
 * loops hold it and the arrays in locals, so the JIT compiler makes a copy of the loop for each
 * mode.
 */
final class DigitDraw {
  private static final int MOST_WORDS = 256;

  // The negative modes. Any other stores the digits, and is the place of the first one.
  private static final int SWAP_INTS = -1;
  private static final int SWAP_LONGS = -2;
  private static final int SWAP_DOUBLES = -3;

  private static final long[] NO_LONGS = {};
  private static final double[] NO_DOUBLES = {};

  private long[] words = new long[0];
  private int[] digits = new int[0];

  private int mode;
  private int[] ints = digits;
  private long[] longs = NO_LONGS;
  private double[] doubles = NO_DOUBLES;

  // The block being drawn: d[place … end-1] from words[word … wordCount-1].
  private int place;
  private int end;
  private int word;
  private int wordCount;

  /** The digits of the last {@link #store}, from index 0. */
  int[] digits() {
    return digits;
  }

  /**
   * Draws some digits from {@code d[from]} on, none beyond {@code d[n - 1]}, and returns how many.
   * That is 0 when every word was rejected.
   */
  int store(Words source, int from, int n) {
    if (digits.length < Math.min(n, 4 * MOST_WORDS)) {
      digits = new int[Math.min(n, 4 * MOST_WORDS)];
    }
    mode = from;
    ints = digits;
    place = from;
    drawBlock(source, n);
    return place - from;
  }

  /** Whether {@link #swap} takes this array. */
  static boolean canSwap(Object a) {
    return a instanceof int[] || a instanceof long[] || a instanceof double[];
  }

  /** Shuffles {@code a[0, n)}. */
  void swap(Words source, Object a, int n) {
    if (a instanceof int[] items) {
      mode = SWAP_INTS;
      ints = items;
    } else if (a instanceof long[] items) {
      mode = SWAP_LONGS;
      longs = items;
    } else {
      mode = SWAP_DOUBLES;
      doubles = (double[]) a;
    }
    for (place = 1; place < n; ) {
      drawBlock(source, n);
    }
    // The caller's array must not stay reachable from here.
    ints = digits;
    longs = NO_LONGS;
    doubles = NO_DOUBLES;
  }

  private void drawBlock(Words source, int n) {
    DigitBatch batch = place < QUAD.end() ? QUAD : place < TRIPLE.end() ? TRIPLE : PAIR;
    takeWords(source, batch, n);
    while (word < wordCount) {
      switch (batch.size()) {
        case 4 -> quads();
        case 3 -> triples();
        default -> pairs();
      }
      if (word < wordCount) {
        drawOneWord(batch);
      }
    }
  }

  // Every batch takes at least one word, so no word is taken in vain.
  private void takeWords(Words source, DigitBatch batch, int n) {
    int size = batch.size();
    end = Math.min(Math.min(n, batch.end()), place + size * MOST_WORDS);
    word = 0;
    wordCount = (end - place + size - 1) / size;
    if (words.length < wordCount) {
      words = new long[wordCount];
    }
    source.fill(words, wordCount);
  }

  /** Uses the next word for a whole batch or the short last one, unless the word is rejected. */
  private void drawOneWord(DigitBatch batch) {
    long x = batch.top(words[word++]);
    int stop = Math.min(end, place + batch.size());
    long product = 1;
    for (int i = place; i < stop; i++) {
      product *= i + 1;
    }
    if (batch.accepts(batch.rest(x * product), product)) {
      for (; place < stop; place++) {
        x = batch.rest(x) * (place + 1);
        use(place, batch.digit(x), mode, ints, longs, doubles);
      }
    }
  }

  private void quads() {
    int mode = this.mode;
    int[] ints = this.ints;
    long[] longs = this.longs;
    double[] doubles = this.doubles;
    long bound = (long) end * end * end * end;
    int w = word;
    int i = place;
    long radix = i;
    for (int stop = Math.min(end - 3, i + 4 * (wordCount - w)); i < stop; i += 4, w++) {
      long first = QUAD.top(words[w]) * ++radix;
      long second = QUAD.rest(first) * ++radix;
      long third = QUAD.rest(second) * ++radix;
      long fourth = QUAD.rest(third) * ++radix;
      if (QUAD.rest(fourth) < bound) {
        break;
      }
      use(i, QUAD.digit(first), mode, ints, longs, doubles);
      use(i + 1, QUAD.digit(second), mode, ints, longs, doubles);
      use(i + 2, QUAD.digit(third), mode, ints, longs, doubles);
      use(i + 3, QUAD.digit(fourth), mode, ints, longs, doubles);
    }
    word = w;
    place = i;
  }

  private void triples() {
    int mode = this.mode;
    int[] ints = this.ints;
    long[] longs = this.longs;
    double[] doubles = this.doubles;
    long bound = (long) end * end * end;
    int w = word;
    int i = place;
    long radix = i;
    for (int stop = Math.min(end - 2, i + 3 * (wordCount - w)); i < stop; i += 3, w++) {
      long first = TRIPLE.top(words[w]) * ++radix;
      long second = TRIPLE.rest(first) * ++radix;
      long third = TRIPLE.rest(second) * ++radix;
      if (TRIPLE.rest(third) < bound) {
        break;
      }
      use(i, TRIPLE.digit(first), mode, ints, longs, doubles);
      use(i + 1, TRIPLE.digit(second), mode, ints, longs, doubles);
      use(i + 2, TRIPLE.digit(third), mode, ints, longs, doubles);
    }
    word = w;
    place = i;
  }

  private void pairs() {
    int mode = this.mode;
    int[] ints = this.ints;
    long[] longs = this.longs;
    double[] doubles = this.doubles;
    long bound = (long) end * end;
    int w = word;
    int i = place;
    long radix = i;
    for (int stop = Math.min(end - 1, i + 2 * (wordCount - w)); i < stop; i += 2, w++) {
      long first = PAIR.top(words[w]) * ++radix;
      long second = PAIR.rest(first) * ++radix;
      if (PAIR.rest(second) < bound) {
        break;
      }
      use(i, PAIR.digit(first), mode, ints, longs, doubles);
      use(i + 1, PAIR.digit(second), mode, ints, longs, doubles);
    }
    word = w;
    place = i;
  }

  private static void use(int i, int digit, int mode, int[] ints, long[] longs, double[] doubles) {
    if (mode == SWAP_INTS) {
      ArrayLoops.INTS.swap(ints, i, digit);
    } else if (mode == SWAP_LONGS) {
      ArrayLoops.LONGS.swap(longs, i, digit);
    } else if (mode == SWAP_DOUBLES) {
      ArrayLoops.DOUBLES.swap(doubles, i, digit);
    } else {
      ints[i - mode] = digit;
    }
  }
}

package dev.lehmer.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * Finds a byte value in runs of up to {@link #RUN} bytes, as one bit for each byte. No branch can
 * predict where a line ends, so there is none, and the JIT vectorizes the comparison.
 */
public final class ByteFinder {
  public static final int RUN = 2048;

  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  private final long pattern;
  private final long[] words = new long[RUN / Long.BYTES];
  private final long[] masks = new long[RUN / Long.SIZE];

  // The bytes that were last searched, and the same as words.
  private byte[] viewed = {};
  private LongBuffer view = LongBuffer.allocate(0);

  public ByteFinder(int value) {
    pattern = value * 0x0101010101010101L;
  }

  /** How many bytes of so many the masks can cover; the caller looks at the rest itself. */
  public static int covered(int length) {
    return length & -Long.SIZE;
  }

  /**
   * Bit b of mask m says whether {@code data[from + 64m + b]} is the value, for a {@code from} that
   * is a multiple of 8. Valid until the next call.
   */
  public long[] find(byte[] data, int from, int maskCount) {
    mark(data, from, maskCount * Long.BYTES);
    pack(words, masks, maskCount);
    return masks;
  }

  /** Whether the value is among the first {@code length} bytes. */
  public boolean occursIn(byte[] data, int length) {
    int at = 0;
    while (length - at >= RUN && isNoneMarked(mark(data, at, words.length))) {
      at += RUN;
    }
    while (at < length && data[at] != (byte) pattern) {
      at++;
    }
    return at < length;
  }

  private long[] mark(byte[] data, int from, int wordCount) {
    if (data != viewed) {
      viewed = data;
      view = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }
    view.get(from / Long.BYTES, words, 0, wordCount);
    compare(words, wordCount, pattern);
    return words;
  }

  private static boolean isNoneMarked(long[] words) {
    long any = 0;
    for (long word : words) {
      any |= word;
    }
    return any == 0;
  }

  /** Leaves the top bit of each byte that equals the pattern's. */
  private static void compare(long[] words, int count, long pattern) {
    for (int i = 0; i < count; i++) {
      long difference = words[i] ^ pattern;
      // Adding 0x7f to a byte's low bits sets its top bit unless they are 0, and never carries out.
      words[i] = ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }
  }

  private static void pack(long[] words, long[] masks, int count) {
    for (int m = 0; m < count; m++) {
      int i = m * Long.BYTES;
      // Byte b of word w becomes bit 8b + w; transposing the 8 by 8 bits makes that 8w + b.
      long bits =
          (words[i] >>> 7)
              | (words[i + 1] >>> 6)
              | (words[i + 2] >>> 5)
              | (words[i + 3] >>> 4)
              | (words[i + 4] >>> 3)
              | (words[i + 5] >>> 2)
              | (words[i + 6] >>> 1)
              | words[i + 7];
      bits = exchange(bits, 0x00aa00aa00aa00aaL, 7);
      bits = exchange(bits, 0x0000cccc0000ccccL, 14);
      masks[m] = exchange(bits, 0x00000000f0f0f0f0L, 28);
    }
  }

  /** Swaps the chosen bits with those {@code distance} places above them. */
  private static long exchange(long bits, long chosen, int distance) {
    long differing = (bits ^ (bits >>> distance)) & chosen;
    return bits ^ differing ^ (differing << distance);
  }
}

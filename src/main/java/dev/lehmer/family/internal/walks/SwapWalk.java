package dev.lehmer.family.internal.walks;

import dev.lehmer.internal.rank.PermutationArrays;
import java.util.function.Consumer;

/**
 * Swap order, driven by the factoradic odometer in O(1) amortised. The low digits are the first
 * swaps, so to change them is to rename the smallest values, wherever later swaps have put those.
 */
public final class SwapWalk extends TailWalk {
  private final int[] digits;
  private final int[] positions;

  /** The last step moved no larger value. */
  private int largestMoved;

  public SwapWalk(int[] images) {
    super(images);
    digits = PermutationArrays.swapDigits(images);
    positions = PermutationArrays.inverse(images);
  }

  @Override
  public boolean advance() {
    int place = 1;
    while (place < digits.length && digits[place] == place) {
      place++;
    }
    if (place >= digits.length) {
      return false;
    }
    // The lower digits are at their largest, where they swap nothing, so there is none to undo.
    exchangeValues(place, digits[place]);
    exchangeValues(place, ++digits[place]);
    for (int lower = place - 1; lower > 0; lower--) {
      digits[lower] = 0;
      exchangeValues(lower, 0);
    }
    largestMoved = place;
    return true;
  }

  @Override
  void relink(int[] images) {
    for (int value = 0; value <= largestMoved; value++) {
      relink(images, positions[value], positions[value] + 1);
    }
  }

  // The two lowest digits count through the six orders of 0, 1 and 2 in the same three places.
  @Override
  public void visit(Consumer<int[]> visitor) {
    do {
      visitor.accept(values);
      if (digits.length > 2 && digits[1] == 0 && digits[2] == 0) {
        int a = positions[2];
        int b = positions[0];
        int c = positions[1];
        visitor.accept(lowestAt(c, b, a));
        visitor.accept(lowestAt(c, a, b));
        visitor.accept(lowestAt(a, c, b));
        visitor.accept(lowestAt(b, a, c));
        visitor.accept(lowestAt(a, b, c));
        positions[0] = a;
        positions[1] = b;
        positions[2] = c;
        digits[1] = 1;
        digits[2] = 2;
      }
    } while (advance());
  }

  private int[] lowestAt(int zero, int one, int two) {
    values[zero] = 0;
    values[one] = 1;
    values[two] = 2;
    return values;
  }

  private void exchangeValues(int a, int b) {
    int positionOfA = positions[a];
    int positionOfB = positions[b];
    values[positionOfA] = b;
    values[positionOfB] = a;
    positions[a] = positionOfB;
    positions[b] = positionOfA;
  }
}

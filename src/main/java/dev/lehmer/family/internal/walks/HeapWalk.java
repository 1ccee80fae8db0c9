package dev.lehmer.family.internal.walks;

import dev.lehmer.internal.rank.PermutationArrays;

/** {@code Listing.HEAP}: the digit of a factoradic odometer that goes up names the exchange. */
public final class HeapWalk extends Walk {
  private final int[] digits;

  public HeapWalk(int n) {
    super(PermutationArrays.identity(n));
    digits = new int[n];
  }

  @Override
  public boolean advance() {
    for (int place = 1; place < digits.length; place++) {
      if (digits[place] < place) {
        swap(place % 2 == 0 ? 0 : digits[place], place);
        digits[place]++;
        return true;
      }
      digits[place] = 0;
    }
    return false;
  }
}

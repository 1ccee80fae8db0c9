package dev.lehmer.family.internal.walks;

import dev.lehmer.internal.rank.PermutationArrays;

/** {@code Listing.RECURSIVE_EXCHANGE}, with an array in place of the call stack. */
public final class ExchangeWalk extends Walk {
  /** The position that each position is now exchanged with. */
  private final int[] partners;

  public ExchangeWalk(int n) {
    super(PermutationArrays.identity(n));
    partners = PermutationArrays.identity(n);
  }

  @Override
  public boolean advance() {
    for (int k = 0; k < values.length; k++) {
      swap(k, partners[k]);
      if (++partners[k] < values.length) {
        swap(k, partners[k]);
        return true;
      }
      partners[k] = k;
    }
    return false;
  }
}

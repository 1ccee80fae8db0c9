package dev.lehmer;

import static dev.lehmer.internal.rank.FactorialRadix.FALLING;
import static dev.lehmer.internal.rank.FactorialRadix.RISING;
import static dev.lehmer.internal.rank.PermutationArrays.cycleFromTail;
import static dev.lehmer.internal.rank.PermutationArrays.fromLehmerCode;
import static dev.lehmer.internal.rank.PermutationArrays.fromSwapDigits;
import static dev.lehmer.internal.rank.PermutationArrays.inverse;
import static dev.lehmer.internal.rank.PermutationArrays.lehmerCode;
import static dev.lehmer.internal.rank.PermutationArrays.reversed;
import static dev.lehmer.internal.rank.PermutationArrays.swapDigits;
import static dev.lehmer.internal.rank.PermutationArrays.tailOfCycle;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.FactorialRadix;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to number the n! permutations of n items from 0.
 *
 * <p>Each order also numbers the (n-1)! single n-cycles: the cycle {@code (n-1, p[0], p[1], …)} has
 * the rank of the permutation {@code p}.
 *
 * <p>Up to n = 20 the arithmetic is in {@code long}. Beyond, time is nearly linear in the length of
 * the rank, and n is limited to 10,000,000. A rank outside [0, count) is an error.
 */
public enum Order {
  /** Dictionary order of the images. The digits of the rank are the Lehmer code. */
  LEXICOGRAPHIC(RISING),

  /**
   * With rank = Σ d[i] · i!, start from the identity and swap positions i and d[i] for i = 1 … n-1.
   * This is the order that shuffles use.
   */
  SWAP(RISING),

  /**
   * The leaves of the generating tree, in which each item in turn is inserted at every position
   * from left to right. The last insertion is the least significant digit.
   */
  INSERTION(FALLING);

  private final FactorialRadix radix;

  Order(FactorialRadix radix) {
    this.radix = radix;
  }

  /** The permutation of {@code n} items that has this rank. */
  public Permutation unrank(int n, BigInteger rank) {
    Limits.requireSize("n", n, 12);
    return new Permutation(decode(radix.toDigits(n, rank)));
  }

  /** The permutation of {@code n} items that has this rank. */
  public Permutation unrank(int n, long rank) {
    Limits.requireSize("n", n, 12);
    return new Permutation(decode(radix.toDigits(n, rank)));
  }

  /** The arrangement that has this rank, of distinct items numbered as in {@code reference}. */
  public <T extends @Nullable Object> List<T> unrank(List<T> reference, BigInteger rank) {
    ItemPositions.requireDistinct(reference);
    return unrank(reference.size(), rank).apply(reference);
  }

  /** The rank of the permutation, in [0, n!). */
  public BigInteger rank(Permutation permutation) {
    Limits.requireRankable(permutation.size());
    return radix.toNumber(encode(permutation.images()));
  }

  /** The rank of an arrangement of distinct items, numbered as in {@code reference}. */
  public <T extends @Nullable Object> BigInteger rank(List<T> reference, List<T> arrangement) {
    ItemPositions.requireDistinct(reference);
    return rank(Permutation.between(reference, arrangement));
  }

  /** The rank of a permutation of at most 20 items. */
  public long rankAsLong(Permutation permutation) {
    Limits.requireAtMost(
        "the size for a long rank", permutation.size(), FactorialRadix.MAX_LONG_PLACES);
    return radix.toLong(encode(permutation.images()));
  }

  /** The single cycle through {@code n ≥ 1} items that has this rank. */
  public Permutation unrankCycle(int n, BigInteger rank) {
    Limits.requireAtLeast("n", n, 1);
    return new Permutation(cycleFromTail(unrank(n - 1, rank).images()));
  }

  /** The single cycle through {@code n ≥ 1} items that has this rank. */
  public Permutation unrankCycle(int n, long rank) {
    return unrankCycle(n, BigInteger.valueOf(rank));
  }

  /** The rank of a single n-cycle, in [0, (n-1)!). */
  public BigInteger rankCycle(Permutation cycle) {
    if (!cycle.isSingleCycle()) {
      throw new IllegalArgumentException(
          "the permutation must be a single cycle, but has " + cycle.cycleCount() + " cycles");
    }
    return rank(new Permutation(tailOfCycle(cycle.images())));
  }

  void requireDrawable(int n) {
    if (radix == RISING) {
      Limits.requireSize("n", n, this == SWAP ? 8 : 12);
    } else {
      Limits.requireRankable(n);
    }
  }

  int[] fromFactoradicDigits(int[] digits) {
    return decode(
        radix == RISING ? digits : radix.toDigits(digits.length, RISING.toNumber(digits)));
  }

  // Item i is inserted at the number of smaller items to its left, which is the Lehmer code of the
  // items' positions, last item first.
  private int[] decode(int[] digits) {
    return switch (this) {
      case LEXICOGRAPHIC -> fromLehmerCode(reversed(digits));
      case SWAP -> fromSwapDigits(digits);
      case INSERTION -> inverse(reversed(fromLehmerCode(digits)));
    };
  }

  private int[] encode(int[] images) {
    return switch (this) {
      case LEXICOGRAPHIC -> reversed(lehmerCode(images));
      case SWAP -> swapDigits(images);
      case INSERTION -> lehmerCode(reversed(inverse(images)));
    };
  }
}

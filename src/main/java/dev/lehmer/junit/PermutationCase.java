package dev.lehmer.junit;

import dev.lehmer.Order;
import dev.lehmer.Permutation;
import dev.lehmer.internal.check.Limits;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A permutation for a test, and its place among those drawn. It needs no JUnit. */
record PermutationCase(Permutation permutation, long index) {
  /** 10! tests are already 3,628,800. */
  private static final int MOST_LISTED = 10;

  /** Up to here a rank has at most 375 digits; JUnit cuts names at 512 characters. */
  private static final int MOST_RANKED = 200;

  private static final int MOST_SHOWN = 20;

  static Stream<PermutationCase> all(int n) {
    Limits.requireAtLeast("n", n, 0);
    Limits.requireAtMost("the number of items for all permutations", n, MOST_LISTED);
    long count = LongStream.rangeClosed(1, n).reduce(1, Math::multiplyExact);
    return LongStream.range(0, count)
        .mapToObj(rank -> new PermutationCase(Order.LEXICOGRAPHIC.unrank(n, rank), rank));
  }

  static Stream<PermutationCase> random(int n, int count, IntFunction<Permutation> draw) {
    Limits.requireAtLeast("count", count, 1);
    return IntStream.range(0, count).mapToObj(index -> new PermutationCase(draw.apply(n), index));
  }

  /** Such as "rank 3: 1 2 0". */
  String name() {
    return permutation.size() <= MOST_SHOWN ? id() + ": " + permutation : id();
  }

  /** Such as "rank 3: [b, c, a]". */
  String name(List<? extends @Nullable Object> items) {
    return permutation.size() <= MOST_SHOWN ? id() + ": " + permutation.apply(items) : id();
  }

  private String id() {
    return permutation.size() <= MOST_RANKED
        ? "rank " + Order.LEXICOGRAPHIC.rank(permutation)
        : "draw " + index;
  }
}

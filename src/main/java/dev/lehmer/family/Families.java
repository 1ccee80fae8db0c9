package dev.lehmer.family;

import dev.lehmer.Order;
import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.family.internal.families.AbstractFamily;
import dev.lehmer.family.internal.families.Arrangements;
import dev.lehmer.family.internal.families.Combinations;
import dev.lehmer.family.internal.families.Derangements;
import dev.lehmer.family.internal.families.ItemList;
import dev.lehmer.family.internal.families.MaxRunOrders;
import dev.lehmer.family.internal.families.Multiset;
import dev.lehmer.family.internal.families.MultisetArrangements;
import dev.lehmer.family.internal.families.MultisetDerangements;
import dev.lehmer.family.internal.families.Permutations;
import dev.lehmer.family.internal.families.PermutationsWithCycles;
import dev.lehmer.family.internal.families.Population;
import dev.lehmer.family.internal.families.SingleCycles;
import dev.lehmer.internal.check.Limits;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The families. Making one does no counting, so a family that is too large to rank can still be
 * drawn from. Sizes must not be negative, and items must not be null.
 */
public final class Families {
  private Families() {}

  /** The n! permutations in lexicographic order. */
  public static Family<Permutation> permutations(int n) {
    return permutations(n, Order.LEXICOGRAPHIC);
  }

  /**
   * The n! permutations in an order. Ranks have the cost and limit that {@link Order} gives, a draw
   * is {@link Shuffler#permutation(int, Order)}, and a visit takes O(1) amortised for each member.
   */
  public static Family<Permutation> permutations(int n, Order order) {
    Limits.requireAtLeast("n", n, 0);
    return new BuiltIn<>(new Permutations(n, Objects.requireNonNull(order, "order")));
  }

  /** The (n-1)! single n-cycles in lexicographic order. */
  public static Family<Permutation> cycles(int n) {
    return cycles(n, Order.LEXICOGRAPHIC);
  }

  /**
   * The (n-1)! single n-cycles in an order, at the costs of {@link #permutations(int, Order)}. A
   * draw is {@link Shuffler#cycle(int, Order)}. There are none for n = 0.
   */
  public static Family<Permutation> cycles(int n, Order order) {
    Limits.requireAtLeast("n", n, 0);
    return new BuiltIn<>(new SingleCycles(n, Objects.requireNonNull(order, "order")));
  }

  /**
   * The permutations with exactly {@code m} cycles, fixed points included, which the unsigned
   * Stirling number of the first kind counts. They are in the order of a generating tree, which for
   * m = 1 is {@link Order#INSERTION}.
   *
   * <p>With w = min(m, n-m+1), a draw takes O(n √w) expected time and O(n) memory, and is limited
   * to n √w ≤ 10<sup>9</sup>. A count, rank or unrank takes O(n w) steps on numbers the size of the
   * count; these and lists are limited to n · w · min(n, 2(n-m) + 100) ≤ 2 · 10<sup>10</sup>. In
   * all cases n is at most 10,000,000.
   */
  public static Family<Permutation> withCycles(int n, int m) {
    Limits.requireAtLeast("n", n, 0);
    Limits.requireAtLeast("m", m, 0);
    return n == 0 && m == 0 ? permutations(0) : new BuiltIn<>(new PermutationsWithCycles(n, m));
  }

  /**
   * The permutations that move every item, in lexicographic order. There is one for n = 0 and none
   * for n = 1.
   *
   * <p>A draw takes about e = 2.7 shuffles at any size. The count is limited to 10,000,000 items.
   * Rank and unrank take O(n) steps on numbers the size of the count, and are limited to 50,000.
   */
  public static Family<Permutation> derangements(int n) {
    Limits.requireAtLeast("n", n, 0);
    return new BuiltIn<>(new Derangements(n));
  }

  /**
   * The members of {@link #multiset} in which no place keeps its value. There are none if an item
   * has more than half of the places. The costs and limits are those of {@link #maxRun(List, int)
   * maxRun(items, 1)}. Distinct items are drawn as {@link #derangements(int)} would move them.
   */
  public static <T> Family<List<T>> derangements(List<T> items) {
    return new BuiltIn<>(new MultisetDerangements<>(new ItemList<>(items)));
  }

  /**
   * The n!/(n-k)! lists of {@code k} different numbers from [0, n), in lexicographic order. There
   * are none if k &gt; n.
   *
   * <p>Time and memory follow k, not n. A draw is {@link Shuffler#sample(long, int)}. Count, rank
   * and unrank take time nearly linear in the length of the count, for k up to 10,000,000.
   */
  public static Family<List<Integer>> arrangements(int n, int k) {
    Limits.requireAtLeast("n", n, 0);
    Limits.requireAtLeast("k", k, 0);
    return new BuiltIn<>(new Arrangements<>(Population.ofInts(n), k));
  }

  /**
   * Like {@link #arrangements(int, int)}, of items that are numbered as in the list. If items
   * repeat, each distinct list of {@code k} of them is one member.
   *
   * <p>With repeats, let s be the number of items, counting at most k of each. Counts and draws are
   * then limited to k ≤ 2,000 and k s ≤ 10<sup>7</sup>, and ranks also to k² s ≤ 5 ·
   * 10<sup>8</sup>.
   */
  public static <T> Family<List<T>> arrangements(List<T> items, int k) {
    Limits.requireAtLeast("k", k, 0);
    ItemList<T> list = new ItemList<>(items);
    return new BuiltIn<>(
        list.hasRepeats()
            ? new MultisetArrangements<>(list, k)
            : new Arrangements<>(Population.of(list), k));
  }

  /**
   * The C(n, k) ascending lists of {@code k} numbers from [0, n), in lexicographic order. There are
   * none if k &gt; n. To be ranked, the numbers may be in any order.
   *
   * <p>A draw is {@link Shuffler#sample(long, int)}, sorted. With w = min(k, n-k), the count is
   * limited to w ≤ 1,000,000, and ranks to k ≤ 1,000,000 and k · min(n, w²) ≤ 10<sup>10</sup>.
   */
  public static Family<List<Integer>> combinations(int n, int k) {
    Limits.requireAtLeast("n", n, 0);
    return combinations(Population.ofInts(n), k);
  }

  /**
   * The members, ranks and draws of {@link #combinations(int, int)}, as {@code Long}s and for any
   * n. If n is too large for an {@code int}, there is no visit, and a stream does not split by
   * rank.
   */
  public static Family<List<Long>> combinationsOfLongs(long n, int k) {
    Limits.requireAtLeast("n", n, 0);
    return combinations(Population.ofLongs(n), k);
  }

  /**
   * The same as {@link #combinationsOfLongs}.
   *
   * @deprecated Use that name. Here the type of n alone decides whether a member holds {@code
   *     Integer}s or {@code Long}s, so that {@code member.contains(7)} may always be false.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
  public static Family<List<Long>> combinations(long n, int k) {
    return combinationsOfLongs(n, k);
  }

  /** Like {@link #combinations(int, int)}, of distinct items that are numbered as in the list. */
  public static <T> Family<List<T>> combinations(List<T> items, int k) {
    return combinations(Population.of(new ItemList<>(items)), k);
  }

  private static <T> Family<List<T>> combinations(Population<T> population, int k) {
    Limits.requireAtLeast("k", k, 0);
    return new BuiltIn<>(new Combinations<>(population, k));
  }

  /**
   * Each distinct order of items that may repeat, once. The order is lexicographic, and an item
   * sorts by where it first appears in the list.
   *
   * <p>A draw is a {@link Shuffler#shuffle(List)} of the list. The count is limited to 1,000,000
   * items. Rank and unrank take O(n) steps on numbers the size of the count, and are limited to
   * 50,000.
   */
  public static <T> Family<List<T>> multiset(List<T> items) {
    return new BuiltIn<>(new Multiset<>(new ItemList<>(items)));
  }

  /**
   * The members of {@link #multiset} in which at most {@code k ≥ 1} equal items stand in a row. If
   * there are none, a draw fails at once, and names the item that is too frequent.
   *
   * <p>A draw needs no count. It serves at least 30,000 items for k = 1 and 2,200 for any k, and
   * far more where long runs are rare or one item is to blame for them. Counts serve thousands of
   * items, and ranks hundreds. docs/families.md has the exact limits.
   */
  public static <T> Family<List<T>> maxRun(List<T> items, int k) {
    return maxRun(items, item -> item, k);
  }

  /**
   * Like {@link #maxRun(List, int)}, where at most {@code k} items with equal keys stand in a row,
   * as for songs by artist. Orders that differ in any item are different members.
   *
   * @param key gives each item a key that is not null, and equal items equal keys
   */
  public static <T> Family<List<T>> maxRun(List<T> items, Function<? super T, ?> key, int k) {
    Limits.requireAtLeast("k", k, 1);
    Objects.requireNonNull(key, "key");
    return new BuiltIn<>(new MaxRunOrders<>(new ItemList<>(items), key, k));
  }

  /** Puts the interface in front of an internal family, so that imports point only down. */
  private static final class BuiltIn<T> implements Family<T> {
    private final AbstractFamily<T> family;

    BuiltIn(AbstractFamily<T> family) {
      this.family = family;
    }

    @Override
    public BigInteger count() {
      return family.count();
    }

    @Override
    public BigInteger rank(T member) {
      return family.rank(member);
    }

    @Override
    public T unrank(BigInteger rank) {
      return family.unrank(rank);
    }

    @Override
    public T draw(Shuffler shuffler) {
      return family.draw(shuffler);
    }

    @Override
    public Stream<T> stream(BigInteger from) {
      return StreamSupport.stream(family.spliterator(from), false);
    }

    @Override
    public Spliterator<T> spliterator() {
      return family.spliterator(BigInteger.ZERO);
    }

    @Override
    public Iterator<T> iterator() {
      return Spliterators.iterator(spliterator());
    }

    @Override
    public void visit(Consumer<int[]> visitor) {
      family.visit(visitor);
    }

    @Override
    public void visitWhile(BigInteger from, Predicate<int[]> visitor) {
      family.visitWhile(from, visitor);
    }

    @Override
    public String toString() {
      return family.toString();
    }
  }
}

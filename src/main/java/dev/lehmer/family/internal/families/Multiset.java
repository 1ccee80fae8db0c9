package dev.lehmer.family.internal.families;

import static dev.lehmer.internal.rank.FactorialRadix.factorial;

import dev.lehmer.Shuffler;
import dev.lehmer.family.internal.walks.LexicographicWalk;
import dev.lehmer.family.internal.walks.Walk;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** {@code Families.multiset}. An item's value is its first position in the list. */
public final class Multiset<T> extends AbstractFamily<List<T>> {
  private static final int MAX_COUNTED = 1_000_000;
  private static final int MAX_RANKED = 50_000;

  private final ItemList<T> items;
  private final int n;

  public Multiset(ItemList<T> items) {
    this.items = items;
    n = items.size();
  }

  @Override
  boolean isEmpty() {
    return false;
  }

  @Override
  BigInteger computeCount() {
    requireWithin("counts of multiset permutations", n, MAX_COUNTED);
    return factorial(n).divide(items.symmetries());
  }

  @Override
  public BigInteger rank(List<T> member) {
    requireLength(n, member.size());
    int[] values = items.valuesOf(member);
    requireRankable();
    MultisetPrefix prefix = new MultisetPrefix();
    BigInteger rank = BigInteger.ZERO;
    for (int value : values) {
      rank = rank.add(prefix.append(value));
    }
    return rank;
  }

  @Override
  List<T> decode(BigInteger rank) {
    return member(valuesAt(rank));
  }

  @Override
  List<T> drawMember(Shuffler shuffler) {
    return items.at(shuffler.permutation(n).toArray());
  }

  @Override
  Walk walk(BigInteger from) {
    return new LexicographicWalk(from.signum() == 0 ? first() : valuesAt(from));
  }

  @Override
  List<T> member(int[] values) {
    return items.at(values);
  }

  @Override
  public String toString() {
    return "permutations of a multiset of " + counted(n, "item");
  }

  private int[] first() {
    return IntStream.range(0, n).map(i -> items.positionOf(items.get(i))).sorted().toArray();
  }

  private int[] valuesAt(BigInteger rank) {
    requireRankable();
    requireRank(rank);
    MultisetPrefix prefix = new MultisetPrefix();
    int[] values = new int[n];
    for (int i = 0; i < n; i++) {
      values[i] = prefix.valueAt(rank);
      rank = rank.subtract(prefix.append(values[i]));
    }
    return values;
  }

  private void requireRankable() {
    requireWithin("ranks of multiset permutations", n, MAX_RANKED);
  }

  /** The first values of a member. Each unused copy leads an equal share of the ways to finish. */
  private final class MultisetPrefix {
    private final int[] unused = first();
    private int length;
    private BigInteger ways = count();

    /** The next value of the member that has this rank among those with this prefix. */
    int valueAt(BigInteger rank) {
      return unused[rank.multiply(BigInteger.valueOf(n - length)).divide(ways).intValueExact()];
    }

    /** Appends a value, and returns how many members have a smaller one in its place. */
    BigInteger append(int value) {
      int smaller = countBelow(value);
      int notLarger = countBelow(value + 1);
      BigInteger before = share(smaller);
      ways = share(notLarger - smaller);
      System.arraycopy(unused, notLarger, unused, notLarger - 1, n - length - notLarger);
      length++;
      return before;
    }

    private BigInteger share(int leaders) {
      return ways.multiply(BigInteger.valueOf(leaders)).divide(BigInteger.valueOf(n - length));
    }

    private int countBelow(int value) {
      int low = 0;
      for (int high = n - length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (unused[middle] < value) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}

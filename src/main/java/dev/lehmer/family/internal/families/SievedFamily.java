package dev.lehmer.family.internal.families;

import dev.lehmer.Shuffler;
import dev.lehmer.family.internal.apart.Grouping;
import dev.lehmer.family.internal.apart.KindsApartDraw;
import dev.lehmer.family.internal.apart.Sieve;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Orders of all the items that keep kinds apart, and are counted by a {@link Sieve}. */
abstract class SievedFamily<T, P extends Prefix> extends PrefixFamily<T, P> {
  private static final int MAX_COUNTED = 50_000;
  private static final double MAX_COUNT_WORK = 1e13;
  private static final int MAX_RANKED = 2000;
  private static final double MAX_RANK_WORK = 1e9;

  final Grouping grouping;
  private final Lazy<KindsApartDraw> draw = new Lazy<>(this::newDraw);
  final Lazy<Sieve> sieve = new Lazy<>(() -> Sieve.ofKinds(sievedSizes(), this::sieveOfKind));

  SievedFamily(ItemList<T> items, Grouping grouping) {
    super(items, items.size());
    this.grouping = grouping;
  }

  abstract KindsApartDraw newDraw();

  abstract Sieve sieveOfKind(int size);

  /** The size up to which a kind adds nothing to the sieve. */
  abstract int freeSize();

  @Override
  final List<T> drawMember(Shuffler shuffler) {
    return items.at(draw.get().draw(shuffler));
  }

  @Override
  final BigInteger computeCount() {
    requireWithin("counts of " + this, length, MAX_COUNTED);
    double h = Arrays.stream(sievedSizes()).sum();
    double work = h * h * h * Math.max(grouping.largest(), 30);
    requireWork("counts", work, MAX_COUNT_WORK, "h^3 * max(c, 30) <= 1e13");
    return sieve.get().orders(length).divide(items.symmetries());
  }

  @Override
  final void requireRankable() {
    requireWithin("ranks of " + this, length, MAX_RANKED);
    int[] sizes = sievedSizes();
    double c = grouping.largest();
    double work = c * length * Arrays.stream(sizes).sum() * Math.min(sizes.length + 3, c);
    requireWork("ranks", work, MAX_RANK_WORK, "n * h * c * min(m+3, c) <= 1e9");
  }

  private int[] sievedSizes() {
    return Arrays.stream(grouping.sizes()).filter(size -> size > freeSize()).toArray();
  }

  private void requireWork(String what, double work, double most, String rule) {
    if (work > most) {
      int[] sizes = sievedSizes();
      throw new IllegalArgumentException(
          what
              + " of "
              + this
              + " are limited to "
              + rule
              + ", but the rule binds h = "
              + Arrays.stream(sizes).sum()
              + " items of m = "
              + counted(sizes.length, "kind")
              + ", and the largest has c = "
              + grouping.largest());
    }
  }

  /** Turns a sieve's counts, in which all items differ, into counts of lists. */
  abstract class SievedCompletions implements Completions {
    final P prefix;

    /** The orders of the unused items that make one and the same list. */
    private BigInteger symmetries = items.symmetries();

    SievedCompletions(P prefix) {
      this.prefix = prefix;
    }

    /** The sieve of the items that would be left after one of this kind. */
    abstract Sieve sieveAfter(int kind);

    abstract void takeKind(int kind);

    @Override
    public final BigInteger after(int value) {
      BigInteger orders = sieveAfter(grouping.kindOf(value)).orders(length - prefix.length - 1);
      return orders.multiply(BigInteger.valueOf(prefix.unused[value])).divide(symmetries);
    }

    @Override
    public final void take(int value) {
      takeKind(grouping.kindOf(value));
      symmetries = symmetries.divide(BigInteger.valueOf(prefix.unused[value]));
    }
  }
}

package dev.lehmer.family.internal.families;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.family.internal.walks.CycleTreeWalk;
import dev.lehmer.family.internal.walks.Walk;
import dev.lehmer.internal.check.Limits;
import java.math.BigInteger;

/**
 * {@code Families.withCycles}, for n &gt; 0 or m &gt; 0. {@link CycleTreeWalk} defines the order.
 */
public final class PermutationsWithCycles extends AbstractFamily<Permutation> {
  private static final double MAX_RANK_WORK = 2e10;
  private static final double MAX_DRAW_WORK = 1e9;

  private final int n;
  private final int m;
  private final Lazy<StirlingRow> root = new Lazy<>(this::newRoot);
  private final Lazy<RestaurantDraw> draw = new Lazy<>(this::newDraw);

  public PermutationsWithCycles(int n, int m) {
    this.n = n;
    this.m = m;
  }

  @Override
  boolean isEmpty() {
    return m == 0 || m > n;
  }

  @Override
  BigInteger computeCount() {
    return root.get().leaves();
  }

  @Override
  public BigInteger rank(Permutation member) {
    requireLength(n, member.size());
    if (member.cycleCount() != m) {
      throw new IllegalArgumentException(
          "the permutation must have " + counted(m, "cycle") + ", but has " + member.cycleCount());
    }
    StirlingRow row = root.get().copy();
    BigInteger rank = BigInteger.ZERO;
    for (int child : CycleTreeWalk.pathTo(member.toArray())) {
      rank = rank.add(row.leavesOfEachJoin().multiply(BigInteger.valueOf(child)));
      row.descend(child);
    }
    return rank;
  }

  @Override
  Permutation decode(BigInteger rank) {
    return member(walk(rank).values);
  }

  @Override
  Permutation drawMember(Shuffler shuffler) {
    return member(draw.get().draw(shuffler));
  }

  @Override
  Walk walk(BigInteger from) {
    if (from.signum() == 0) {
      requireRankable();
      return CycleTreeWalk.first(n, m);
    }
    requireRank(from);
    StirlingRow row = root.get().copy();
    int[] path = new int[n - 1];
    for (int item = 0; item < path.length; item++) {
      BigInteger each = row.leavesOfEachJoin();
      boolean opens = from.compareTo(each.multiply(BigInteger.valueOf(item + 1))) >= 0;
      path[item] = opens ? item + 1 : from.divide(each).intValueExact();
      from = from.subtract(each.multiply(BigInteger.valueOf(path[item])));
      row.descend(path[item]);
    }
    return new CycleTreeWalk(path);
  }

  @Override
  Permutation member(int[] values) {
    return Permutation.of(values);
  }

  @Override
  public String toString() {
    return "permutations of " + counted(n, "item") + " with " + counted(m, "cycle");
  }

  private RestaurantDraw newDraw() {
    requireWork("draws", n * Math.sqrt(width()), MAX_DRAW_WORK, "n * sqrt(min(m, n-m+1)) <= 1e9");
    return new RestaurantDraw(n, m);
  }

  private StirlingRow newRoot() {
    requireRankable();
    return StirlingRow.root(n, m);
  }

  private void requireRankable() {
    requireWork(
        "counts, ranks and lists",
        (double) n * width() * Math.min(n, 2.0 * (n - m) + 100),
        MAX_RANK_WORK,
        "n * min(m, n-m+1) * min(n, 2(n-m)+100) <= 2e10");
  }

  private int width() {
    return Math.min(m, n - m + 1);
  }

  private void requireWork(String what, double work, double most, String rule) {
    String subject = what + " of permutations with m cycles";
    requireWithin(subject, n, Limits.MAX_RANKED);
    if (work > most) {
      throw new IllegalArgumentException(
          subject + " are limited to " + rule + ", but n was " + n + " and m was " + m);
    }
    Limits.requireSize("n", n, 32);
  }
}

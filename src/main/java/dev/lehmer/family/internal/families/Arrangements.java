package dev.lehmer.family.internal.families;

import dev.lehmer.Shuffler;
import dev.lehmer.family.internal.walks.ArrangementWalk;
import dev.lehmer.family.internal.walks.Walk;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.MixedRadix;
import dev.lehmer.internal.rank.PermutationArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** {@code Families.arrangements(int, int)}. Nothing here has a size that follows n. */
public final class Arrangements<T> extends AbstractFamily<List<T>> {
  private final int n;
  private final int k;
  private final Population<T> population;
  private final Lazy<MixedRadix> radix = new Lazy<>(this::newRadix);

  public Arrangements(Population<T> population, int k) {
    this.population = population;
    this.k = k;
    n = Math.toIntExact(population.size());
  }

  @Override
  boolean isEmpty() {
    return k > n;
  }

  @Override
  BigInteger computeCount() {
    return radix.get().count();
  }

  @Override
  public BigInteger rank(List<T> member) {
    requireLength(k, member.size());
    int[] sorted =
        Arrays.stream(population.sortedPositions(member)).mapToInt(i -> (int) i).toArray();
    int[] values = member.stream().mapToInt(item -> (int) population.positionOf(item)).toArray();
    return radix.get().toNumber(PermutationArrays.reversed(SparseCodes.encode(values, sorted)));
  }

  @Override
  List<T> decode(BigInteger rank) {
    return member(valuesAt(rank));
  }

  @Override
  List<T> drawMember(Shuffler shuffler) {
    Limits.requireSize("k", k, 48);
    return population.at(shuffler.sample(n, k));
  }

  @Override
  Walk walk(BigInteger from) {
    Limits.requireSize("k", k, 64);
    return new ArrangementWalk(
        n, from.signum() == 0 ? PermutationArrays.identity(k) : valuesAt(from));
  }

  @Override
  List<T> member(int[] values) {
    return population.at(Arrays.stream(values).asLongStream().toArray());
  }

  @Override
  public String toString() {
    return "arrangements of " + k + " out of " + counted(n, "item");
  }

  private int[] valuesAt(BigInteger rank) {
    requireRank(rank);
    return SparseCodes.decode(PermutationArrays.reversed(radix.get().toDigits(rank)));
  }

  private MixedRadix newRadix() {
    requireWithin("counts and ranks of arrangements", k, Limits.MAX_RANKED);
    Limits.requireSize("k", k, 200);
    return new MixedRadix(k, place -> n - k + 1 + place);
  }
}

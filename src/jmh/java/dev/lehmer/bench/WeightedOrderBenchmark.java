package dev.lehmer.bench;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The weighted order of 10^6 items, beside two ways to sort by {@code -ln(U) / w} in doubles. */
@State(Scope.Thread)
public class WeightedOrderBenchmark {
  private static final int POSITION_MASK = (1 << 20) - 1;

  private final Shuffler shuffler = Shuffler.seeded(42);
  private final UniformRandomProvider provider = Peers.xoshiro();
  private final double[] weights = new SplittableRandom(1).doubles(1_000_000, 0.1, 100).toArray();

  @Benchmark
  public Permutation lehmer() {
    return shuffler.weightedPermutation(weights);
  }

  @Benchmark
  public int[] doublesByComparator() {
    double[] times = new double[weights.length];
    Arrays.setAll(times, this::time);
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> times[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  /** The position takes the place of a time's last 20 bits, so that primitives are sorted. */
  @Benchmark
  public int[] doublesPackedInLongs() {
    long[] packed = new long[weights.length];
    Arrays.setAll(packed, i -> (Double.doubleToRawLongBits(time(i)) & ~POSITION_MASK) | i);
    Arrays.sort(packed);
    return Arrays.stream(packed).mapToInt(both -> (int) both & POSITION_MASK).toArray();
  }

  private double time(int position) {
    return -Math.log(provider.nextDouble()) / weights[position];
  }
}

package dev.lehmer.bench;

import dev.lehmer.Shuffler;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The path of {@code long[]} and {@code double[]}, seeded and on a provider. */
@State(Scope.Thread)
public class LongArrayBenchmark {
  @Param({"5", "52", "1000", "10000", "1000000"})
  public int n;

  private final UniformRandomProvider provider = Peers.xoshiro();
  private final Shuffler seeded = Shuffler.seeded(42);
  private final Shuffler onProvider = Shuffler.using(provider);
  private long[] items;

  @Setup
  public void setUp() {
    items = Inputs.once("longs", n, () -> LongStream.range(0, n).toArray());
  }

  @Benchmark
  public long[] lehmer() {
    seeded.shuffle(items);
    return items;
  }

  @Benchmark
  public long[] lehmerOnProvider() {
    onProvider.shuffle(items);
    return items;
  }

  @Benchmark
  public long[] arraySampler() {
    return ArraySampler.shuffle(provider, items);
  }
}

package dev.lehmer.bench;

import dev.lehmer.Shuffler;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** An array of objects, whose stores pass the garbage collector's write barrier. */
@State(Scope.Thread)
public class ObjectArrayBenchmark {
  @Param({"52", "1000", "10000", "100000"})
  public int n;

  private final UniformRandomProvider provider = Peers.xoshiro();
  private final Shuffler seeded = Shuffler.seeded(42);
  private Object[] items;

  @Setup
  public void setUp() {
    List<Integer> list = Inputs.list(n);
    items = Inputs.once("objects", n, list::toArray);
  }

  @Benchmark
  public Object[] lehmer() {
    seeded.shuffle(items);
    return items;
  }

  @Benchmark
  public Object[] arraySampler() {
    return ArraySampler.shuffle(provider, items);
  }
}

package dev.lehmer.bench;

import dev.lehmer.ClassicShuffles;
import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.internal.rank.PermutationArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Making one new n-cycle, beside Sattolo's algorithm on the same generator. */
@State(Scope.Thread)
public class CycleBenchmark {
  @Param({"1000", "10000000"})
  public int n;

  private final Shuffler shuffler = Shuffler.seeded(42);
  private final UniformRandomProvider provider = Peers.xoshiro();

  @Benchmark
  public Permutation lehmer() {
    return shuffler.cycle(n);
  }

  @Benchmark
  public int[] sattolo() {
    int[] images = PermutationArrays.identity(n);
    ClassicShuffles.sattolo(images, provider);
    return images;
  }
}

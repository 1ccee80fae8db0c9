package dev.lehmer.bench;

import dev.lehmer.Shuffler;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Drawing 100 of 10^7 by weight, beside {@code -ln(U) / w} in doubles with a heap. */
@State(Scope.Thread)
public class WeightedSampleBenchmark {
  private static final int K = 100;

  private record Timed(double time, int position) {}

  private final Shuffler shuffler = Shuffler.seeded(42);
  private final UniformRandomProvider provider = Peers.xoshiro();
  private final double[] weights = new SplittableRandom(1).doubles(10_000_000, 0.1, 100).toArray();

  @Benchmark
  public int[] lehmer() {
    return shuffler.weightedSample(weights, K);
  }

  @Benchmark
  public int[] doublesInAHeap() {
    PriorityQueue<Timed> heap =
        new PriorityQueue<>(Comparator.comparingDouble(Timed::time).reversed());
    double latest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      double time = -Math.log(provider.nextDouble()) / weights[i];
      if (time < latest) {
        heap.add(new Timed(time, i));
        if (heap.size() > K) {
          heap.remove();
          latest = heap.element().time();
        }
      }
    }
    return heap.stream().sorted(heap.comparator().reversed()).mapToInt(Timed::position).toArray();
  }
}

package dev.lehmer.audit.internal.outcomes;

import dev.lehmer.audit.internal.maths.Pools;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Observed against expected counts, in few enough bars to draw. */
public record Plot(List<Bar> bars) {
  private static final int MOST_BARS = 60;

  public record Bar(String label, double observed, double expected) {}

  /** Joins neighbouring cells if need be; {@code range} names the cells from first to last. */
  public static Plot of(
      double[] observed, double[] expected, BiFunction<Integer, Integer, String> range) {
    Pools bars = Pools.even(observed.length, MOST_BARS);
    double[] seen = bars.sum(cell -> observed[cell]);
    double[] due = bars.sum(cell -> expected[cell]);
    return new Plot(
        IntStream.range(0, seen.length)
            .mapToObj(b -> new Bar(range.apply(bars.first(b), bars.last(b)), seen[b], due[b]))
            .toList());
  }
}

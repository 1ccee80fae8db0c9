package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.weighted.Arrival;
import dev.lehmer.internal.shuffle.weighted.WeightedOrder;
import dev.lehmer.internal.shuffle.weighted.WeightedSample;
import dev.lehmer.internal.shuffle.weighted.WeightedSample.Drawn;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * A weighted sample of a table. Each partition samples its weights, and the samples are merged into
 * the positions of the winners. A second pass sends their rows to their places.
 */
final class WeightedRows {
  /** The driver's heap for a winner, while samples are collected and merged. */
  private static final int BYTES_PER_WINNER = 500;

  /** An {@link Arrival} travels as so many longs, which Kryo needs no registration for. */
  private static final int ARRIVAL_LONGS = 4;

  private WeightedRows() {}

  static JavaRDD<InternalRow> sample(
      SparkInput<InternalRow> input, TableColumn weight, int k, Shuffler shuffler, Listener to) {
    Engine engine = Engine.behind(shuffler);
    var reader = new NumberColumn.Reader(weight, NumberColumn.Meaning.WEIGHT);
    long[] winners = NumberColumn.use(input, reader, weights -> draw(weights, k, engine));
    if (winners.length < k) {
      to.warn(
          new Warning(
              Warning.Kind.LEFT_OUT,
              ("the sample has only " + Phrases.count(winners.length, "row"))
                  + ", since no more have a weight above 0"));
    }
    long[] starts = PositionRange.starts(input.sizes());
    long[] ascending = Arrays.stream(winners).sorted().toArray();
    int[] places = new int[winners.length];
    long[] counts = new long[starts.length - 1];
    for (int place = 0; place < winners.length; place++) {
      places[Arrays.binarySearch(ascending, winners[place])] = place;
      counts[PositionRange.floor(starts, winners[place])]++;
    }
    long[] firsts = PositionRange.starts(counts);
    JavaRDD<InternalRow> rows =
        PlannedRdd.eachPartition(
            input.rows(),
            p ->
                Arrays.stream(ascending, (int) firsts[p], (int) firsts[p + 1])
                    .map(at -> at - starts[p])
                    .toArray(),
            (offsets, source) ->
                offsets.length == 0 ? Collections.emptyIterator() : pick(offsets, source.apply(0)));
    ExchangePlan plan = ExchangePlan.listed(engine.layout(), places, counts);
    return new ShuffledRows<>(rows, List.of(plan), input.packing())
        .whole(ShuffledRows.share(counts.length, winners.length, starts[counts.length]));
  }

  /** The positions of the sample's rows, in its order. */
  private static long[] draw(NumberColumn weights, int k, Engine engine) {
    long[] starts = PositionRange.starts(weights.sizes);
    long n = starts[weights.sizes.length];
    Limits.requireSize("k", Math.min(k, n), BYTES_PER_WINNER);
    WeightedOrder order = WeightedOrder.draw(engine);
    long[] arrivals =
        n == 0
            ? new long[0]
            : weights.reduce(
                (p, own) -> sample(new WeightedSample<>(order, k, starts[p]), own),
                (a, b) -> merge(new WeightedSample<>(order, k, 0), a, b));
    return IntStream.range(0, arrivals.length / ARRIVAL_LONGS)
        .mapToLong(i -> arrivals[i * ARRIVAL_LONGS])
        .toArray();
  }

  // An arrival has its position, so the samples need no items.
  private static long[] sample(WeightedSample<String> sample, Iterator<double[]> weights) {
    while (weights.hasNext()) {
      for (double weight : weights.next()) {
        if (sample.wants(weight)) {
          sample.keep("");
        }
      }
    }
    return pack(sample.drawn());
  }

  private static long[] merge(WeightedSample<String> sample, long[] a, long[] b) {
    for (LongBuffer in : List.of(LongBuffer.wrap(a), LongBuffer.wrap(b))) {
      while (in.hasRemaining()) {
        Arrival arrival =
            new Arrival(in.get(), Double.longBitsToDouble(in.get()), in.get(), in.get());
        sample.merge(new Drawn<>(arrival, ""));
      }
    }
    return pack(sample.drawn());
  }

  private static long[] pack(List<Drawn<String>> sample) {
    LongBuffer out = LongBuffer.allocate(sample.size() * ARRIVAL_LONGS);
    for (Drawn<String> drawn : sample) {
      Arrival arrival = drawn.arrival();
      out.put(arrival.position()).put(Double.doubleToLongBits(arrival.weight()));
      out.put(arrival.word()).put(arrival.code());
    }
    return out.array();
  }

  /** The rows at these ascending offsets. It reads no further than the last. */
  private static Iterator<InternalRow> pick(long[] offsets, Iterator<InternalRow> rows) {
    long[] read = {0};
    return SparkInternals.map(
        Arrays.stream(offsets).iterator(),
        offset -> {
          while (read[0]++ < offset) {
            rows.next();
          }
          return rows.next();
        });
  }
}

package dev.lehmer.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.spark.PartitionRoute.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Tuple2;

/** Plans carried out on lists, at depths that would take Spark too many tasks. */
@Tag("slow")
class ExchangePlanTest {
  @ParameterizedTest
  @CsvSource({"64, 64, 1", "64, 65, 1", "64, 16000, 2", "64, 40000, 2", "6, 150000, 3"})
  void givesTheShufflersOrderAndNoWindowAboveALeaf(int leaf, int n, int depth) {
    int[] cuts =
        IntStream.concat(IntStream.of(0, 0, n), new SplittableRandom(n).ints(6, 0, n))
            .sorted()
            .toArray();
    List<List<Integer>> partitions = new ArrayList<>();
    for (int p = 1; p < cuts.length; p++) {
      partitions.add(IntStream.range(cuts[p - 1], cuts[p]).boxed().toList());
    }
    List<ExchangePlan> levels =
        ExchangePlan.plan(
            Engine.behind(shuffler(leaf)),
            partitions.stream().mapToLong(List::size).toArray(),
            pieces -> pieces.stream().map(Piece::bucketSizes).toList());
    assertThat(levels).hasSize(depth);

    Map<Long, List<Integer>> finished = new TreeMap<>();
    for (ExchangePlan level : levels) {
      partitions = exchange(partitions, level);
      for (int w = 0; w < partitions.size(); w++) {
        assertThat(partitions.get(w).size()).isBetween(1, leaf);
        if (!level.unfinished.get(w)) {
          finished.put(level.windows.get(w).start(), partitions.get(w));
        }
      }
    }
    int[] order = finished.values().stream().flatMap(List::stream).mapToInt(i -> i).toArray();
    assertThat(Arrays.mismatch(order, shuffler(leaf).permutation(n).toArray())).isEqualTo(-1);
  }

  private static List<List<Integer>> exchange(List<List<Integer>> partitions, ExchangePlan level) {
    RowPacking<Integer> packing = new ObjectRows<>();
    long[] starts = level.windows.stream().mapToLong(PositionRange::start).toArray();
    List<List<Tuple2<Integer, Tuple2<int[], Object>>>> post = new ArrayList<>();
    level.windows.forEach(window -> post.add(new ArrayList<>()));
    for (PartitionRoute route : level.routes) {
      // Parcels arrive last first, which must not matter.
      new ParcelWriter<>(partitions.get(route.source()).iterator(), route, starts, packing)
          .parcels()
          .forEachRemaining(parcel -> post.get(parcel._1()).add(0, parcel));
    }
    return IntStream.range(0, starts.length)
        .mapToObj(w -> ParcelWriter.unpack(post.get(w).iterator(), level.windows.get(w), packing))
        .toList();
  }

  private static Shuffler shuffler(int leaf) {
    return Vectors.withLayout(Shuffler.seeded(42), leaf, 32);
  }
}

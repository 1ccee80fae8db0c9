package dev.lehmer.spark;

import static dev.lehmer.internal.shuffle.ScatterLayout.BUCKETS;

import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.shuffle.ScatterLayout;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.WordSource;
import dev.lehmer.internal.words.Words;
import dev.lehmer.spark.PartitionRoute.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/**
 * The plan of one exchange, which is one level of "More than 2^20 items" in docs/seeded-order.md.
 * It is made from the words and the partitions' sizes alone.
 */
final class ExchangePlan {
  /** The fewest rows that are worth a task of their own, where the plan has a choice. */
  private static final int SMALLEST_WINDOW = 1 << 12;

  /**
   * A window may take this fraction of the rows, which is two buckets. That makes 128 windows, and
   * up to 200 Spark writes each parcel at once instead of keeping it for a sort.
   */
  private static final int WINDOWS = 100;

  final List<PartitionRoute> routes = new ArrayList<>();

  /** In ascending order. They are this level's partitions, and the sources of the next. */
  final List<PositionRange> windows = new ArrayList<>();

  /** The windows whose rows the next level moves again. */
  final BitSet unfinished = new BitSet();

  private final List<Scatter> oversized = new ArrayList<>();
  private final ScatterLayout layout;
  private final int windowRows;

  /** The scatter of the positions from {@code start} on, whose rows lie in these pieces. */
  private record Scatter(long start, ChildKey key, List<Piece> pieces) {}

  private ExchangePlan(ScatterLayout layout, long n) {
    this.layout = layout;
    windowRows = (int) Math.min(layout.leaf(), Math.max(SMALLEST_WINDOW, n / WINDOWS));
  }

  /**
   * Draws one shuffle of the rows of partitions of these sizes.
   *
   * @param counter gives the {@link Piece#bucketSizes} of each piece
   */
  static List<ExchangePlan> plan(
      Engine engine, long[] sizes, Function<List<Piece>, List<long[]>> counter) {
    long n = Arrays.stream(sizes).sum();
    ScatterLayout layout = engine.layout();
    Words words = engine.source().open(WordSource.PERMUTATION, n);
    if (n <= layout.leaf()) {
      return List.of(
          listed(layout, PermutationArrays.inverse(engine.permutation(words, (int) n)), sizes));
    }
    Scatter root = new Scatter(0, new ChildKey(words), new ArrayList<>());
    long first = 0;
    for (int source = 0; source < sizes.length; first += sizes[source++]) {
      root.pieces.add(new Piece(source, root.key, layout, first, sizes[source]));
    }
    List<ExchangePlan> levels = new ArrayList<>();
    for (List<Scatter> scatters = List.of(root); !scatters.isEmpty(); ) {
      ExchangePlan level = new ExchangePlan(layout, n);
      Iterator<long[]> bucketSizes =
          counter.apply(scatters.stream().flatMap(s -> s.pieces.stream()).toList()).iterator();
      for (Scatter scatter : scatters) {
        level.addWindows(scatter, level.addRoutes(scatter, bucketSizes));
      }
      levels.add(level);
      scatters = level.oversized;
    }
    return levels;
  }

  /** Sends row {@code i} of partitions of these sizes to the position {@code targets[i]}. */
  static ExchangePlan listed(ScatterLayout layout, int[] targets, long[] sizes) {
    ExchangePlan plan = new ExchangePlan(layout, targets.length);
    for (int source = 0, from = 0; source < sizes.length; source++) {
      int to = from + (int) sizes[source];
      plan.routes.add(new PartitionRoute.Listed(source, Arrays.copyOfRange(targets, from, to)));
      from = to;
    }
    // Without rows there is one empty range, or Spark would never check that there are still none.
    for (int start = 0; start < Math.max(1, targets.length); start += plan.windowRows) {
      int size = Math.min(plan.windowRows, targets.length - start);
      plan.windows.add(new PositionRange(start, size, null));
    }
    return plan;
  }

  /** Turns each piece's bucket sizes into its first positions, and returns the buckets' bounds. */
  private long[] addRoutes(Scatter scatter, Iterator<long[]> bucketSizes) {
    List<long[]> tables = new ArrayList<>();
    for (Piece piece : scatter.pieces) {
      long[] table = bucketSizes.next();
      tables.add(table);
      routes.add(new PartitionRoute.Scattered(piece, table));
    }
    long[] bounds = new long[BUCKETS + 1];
    long position = scatter.start;
    for (int t = 0; t < BUCKETS; t++) {
      bounds[t] = position;
      for (long[] table : tables) {
        long size = table[t];
        table[t] = position;
        position += size;
      }
    }
    bounds[BUCKETS] = position;
    return bounds;
  }

  private void addWindows(Scatter scatter, long[] bounds) {
    for (int t = 0, end; t < BUCKETS; t = end) {
      end = t + 1;
      if (bounds[end] - bounds[t] > layout.leaf()) {
        addOversized(new ChildKey(scatter.key.bucket(t)), bounds[t], bounds[end] - bounds[t]);
        continue;
      }
      while (end < BUCKETS && bounds[end + 1] - bounds[t] <= windowRows) {
        end++;
      }
      int[] sizes = new int[end - t];
      for (int k = 0; k < sizes.length; k++) {
        sizes[k] = (int) (bounds[t + k + 1] - bounds[t + k]);
      }
      int size = (int) (bounds[end] - bounds[t]);
      if (size > 0) {
        windows.add(
            new PositionRange(bounds[t], size, new PositionRange.Leaves(scatter.key, t, sizes)));
      }
    }
  }

  private void addOversized(ChildKey key, long start, long size) {
    List<Piece> pieces = new ArrayList<>();
    long each = (size - 1) / ((size - 1) / layout.leaf() + 1) + 1;
    for (long first = 0; first < size; first += each) {
      int count = (int) Math.min(each, size - first);
      pieces.add(new Piece(windows.size(), key, layout, first, count));
      unfinished.set(windows.size());
      windows.add(new PositionRange(start + first, count, null));
    }
    oversized.add(new Scatter(start, key, pieces));
  }
}

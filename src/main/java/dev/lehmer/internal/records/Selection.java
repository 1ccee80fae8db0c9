package dev.lehmer.internal.records;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which records a job writes, in which order, and to which part.
 *
 * @param limit the most records to write, or {@link RecordJob#ALL}
 * @param percent the limit as a share of the records, if it is given so
 * @param keepsOrder whether each part is put back into the input's order
 * @param partSizes how a number of records is divided among the outputs of one input
 * @param weights the column of the weights, unless the draw is uniform
 */
public record Selection(
    Mode mode,
    long limit,
    @Nullable BigDecimal percent,
    boolean keepsOrder,
    LongFunction<long[]> partSizes,
    @Nullable String weights) {
  /** A whole shuffle, in one part. */
  public static final Selection ALL =
      new Selection(Mode.SHUFFLE, RecordJob.ALL, null, false, n -> new long[] {n}, null);

  /** What is done with the records. */
  public enum Mode {
    /** A shuffle, or with a limit a sample. */
    SHUFFLE,
    /** Independent draws. */
    REPEAT,
    /** The inverse of a shuffle. */
    UNDO
  }

  /** Sorts a range of drawn positions. */
  interface Sorter {
    void sort(int from, int to);
  }

  public Selection withCount(Mode newMode, long count) {
    return new Selection(newMode, count, null, keepsOrder, partSizes, weights);
  }

  public Selection withPercent(Mode newMode, BigDecimal share) {
    return new Selection(newMode, RecordJob.ALL, share, keepsOrder, partSizes, weights);
  }

  public Selection inInputOrder() {
    return new Selection(mode, limit, percent, true, partSizes, weights);
  }

  public Selection withParts(LongFunction<long[]> sizes) {
    return new Selection(mode, limit, percent, keepsOrder, sizes, weights);
  }

  public Selection withWeights(String column) {
    return new Selection(mode, limit, percent, keepsOrder, partSizes, column);
  }

  /** Whether every record is written once, in a uniform order. */
  public boolean isWholeShuffle() {
    return mode == Mode.SHUFFLE
        && limit == RecordJob.ALL
        && percent == null
        && !keepsOrder
        && weights == null;
  }

  public boolean isEndless() {
    return mode == Mode.REPEAT && limit == RecordJob.ALL && percent == null;
  }

  /** The limit for an unsigned number of records. A half goes up, as for the first of two parts. */
  long limitFor(long n) {
    if (percent == null) {
      return limit;
    }
    BigDecimal exact = new BigDecimal(Long.toUnsignedString(n)).multiply(percent).movePointLeft(2);
    return exact
        .setScale(0, RoundingMode.HALF_UP)
        .min(BigDecimal.valueOf(RecordJob.ALL - 1))
        .longValue();
  }

  /** Returns distinct positions below n, each part sorted in linear time if the order is kept. */
  int[] arranged(int[] positions, int n) {
    if (!keepsOrder) {
      return positions;
    }
    long[] sizes = partSizes.apply(positions.length);
    int[] next = new int[sizes.length];
    int[] partOf = new int[n];
    Arrays.fill(partOf, -1);
    for (int part = 0, k = 0; part < sizes.length; part++) {
      for (next[part] = k; k < next[part] + sizes[part]; k++) {
        partOf[positions[k]] = part;
      }
    }
    for (int record = 0; record < n; record++) {
      if (partOf[record] >= 0) {
        positions[next[partOf[record]]++] = record;
      }
    }
    return positions;
  }

  /** Returns any unsigned positions, each part sorted if the order is kept. */
  long[] arranged(long[] positions) {
    if (keepsOrder) {
      // Flipping the sign bit makes the signed order the unsigned one.
      Arrays.setAll(positions, i -> positions[i] ^ Long.MIN_VALUE);
      sortParts(positions.length, (from, to) -> Arrays.sort(positions, from, to));
      Arrays.setAll(positions, i -> positions[i] ^ Long.MIN_VALUE);
    }
    return positions;
  }

  /** If the order is to be kept, sorts each part of so many drawn positions. */
  void sortParts(int count, Sorter sorter) {
    if (keepsOrder) {
      int from = 0;
      for (long size : partSizes.apply(count)) {
        sorter.sort(from, from + (int) size);
        from += (int) size;
      }
    }
  }
}

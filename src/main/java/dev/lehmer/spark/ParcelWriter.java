package dev.lehmer.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Packs one partition's rows for an exchange. A parcel holds rows for one window with the place of
 * each, so the order in which parcels arrive does not matter. Parcels are plain tuples and arrays,
 * which every serializer of Spark's can carry.
 */
final class ParcelWriter<T extends @Nullable Object> {
  private static final int MOST_ROWS = 1 << 16;
  private static final long MOST_BYTES = 32 << 20;

  private final Iterator<T> rows;
  private final LongSupplier positions;
  private final long[] windowStarts;
  private final RowPacking<T> packing;
  private final @Nullable OpenParcel<T>[] open;
  private final List<OpenParcel<T>> inUse = new ArrayList<>();

  @SuppressWarnings("unchecked")
  ParcelWriter(Iterator<T> rows, PartitionRoute route, long[] windowStarts, RowPacking<T> packing) {
    this.rows = rows;
    this.windowStarts = windowStarts;
    this.packing = packing;
    positions = route.positions();
    open = (OpenParcel<T>[]) new OpenParcel<?>[windowStarts.length];
  }

  /** The rows of a window, in order. */
  @SuppressWarnings("unchecked")
  static <T extends @Nullable Object> List<T> unpack(
      Iterator<Tuple2<Integer, Tuple2<int[], Object>>> parcels,
      PositionRange window,
      RowPacking<T> packing) {
    Object[] rows = new Object[window.size()];
    long received = 0;
    while (parcels.hasNext()) {
      Tuple2<int[], Object> parcel = parcels.next()._2();
      packing.unpack(parcel._2(), parcel._1(), rows);
      received += parcel._1().length;
    }
    if (received != rows.length) {
      throw new IllegalStateException(
          "a task was sent " + received + " rows instead of " + rows.length);
    }
    if (window.leaves() != null) {
      window.leaves().shuffle(rows);
    }
    return (List<T>) Arrays.asList(rows);
  }

  /** The parcels, keyed by window and made a bounded batch at a time. */
  Iterator<Tuple2<Integer, Tuple2<int[], Object>>> parcels() {
    return new BatchIterator<>(rows::hasNext, this::packBatch);
  }

  private List<Tuple2<Integer, Tuple2<int[], Object>>> packBatch() {
    for (long count = 0, bytes = 0;
        count < MOST_ROWS && bytes < MOST_BYTES && rows.hasNext();
        count++) {
      long position = positions.getAsLong();
      int window = PositionRange.floor(windowStarts, position);
      OpenParcel<T> parcel = open[window];
      if (parcel == null) {
        parcel = new OpenParcel<>(window, packing.box());
        open[window] = parcel;
        inUse.add(parcel);
      }
      bytes += parcel.add(rows.next(), (int) (position - windowStarts[window]));
    }
    List<Tuple2<Integer, Tuple2<int[], Object>>> batch = new ArrayList<>();
    // Boxes are kept for the next batch, but not those of windows that the rows have moved past.
    for (Iterator<OpenParcel<T>> parcels = inUse.iterator(); parcels.hasNext(); ) {
      OpenParcel<T> parcel = parcels.next();
      if (parcel.count > 0) {
        batch.add(new Tuple2<>(parcel.window, parcel.take()));
      } else {
        open[parcel.window] = null;
        parcels.remove();
      }
    }
    return batch;
  }

  private static final class OpenParcel<T extends @Nullable Object> {
    private final int window;
    private final RowPacking.Box<T> box;
    private int[] places = new int[4];
    private int count;

    OpenParcel(int window, RowPacking.Box<T> box) {
      this.window = window;
      this.box = box;
    }

    int add(T row, int place) {
      if (count == places.length) {
        places = Arrays.copyOf(places, 2 * count);
      }
      places[count++] = place;
      return box.add(row);
    }

    Tuple2<int[], Object> take() {
      int[] taken = Arrays.copyOf(places, count);
      count = 0;
      return new Tuple2<>(taken, box.take());
    }
  }
}

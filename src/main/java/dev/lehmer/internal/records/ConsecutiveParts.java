package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.util.List;

/** Writes records to one destination after another, so many to each. Not thread-safe. */
final class ConsecutiveParts implements Batch.Sink {
  private final Spool front;
  private final List<Destination> destinations;
  private final long[] sizes;
  private final Listener listener;
  private final long total;
  private int part;
  private long inPart;
  private long written;

  private ConsecutiveParts(
      Spool front, List<Destination> destinations, long[] sizes, Listener listener)
      throws IOException {
    this.front = front;
    this.destinations = destinations;
    this.sizes = sizes;
    this.listener = listener;
    long sum = 0;
    for (long size : sizes) {
      sum += size;
    }
    total = sum == RecordJob.ALL ? 0 : sum;
    startPart();
    while (part < sizes.length - 1 && sizes[part] == 0) {
      nextPart();
    }
  }

  /** Gives each input, of which these are the fronts, an equal run of the destinations. */
  static SinkOpener opener(
      Selection selection, List<Spool> fronts, List<Destination> all, Listener listener) {
    return (input, n) -> {
      long[] sizes = selection.partSizes().apply(n);
      List<Destination> own = all.subList(input * sizes.length, (input + 1) * sizes.length);
      return new ConsecutiveParts(fronts.get(input), own, sizes, listener);
    };
  }

  /** Writes the byte-order mark and the header. */
  private void startPart() throws IOException {
    byte[] bytes = new byte[(int) Math.min(front.size(), 1 << 16)];
    for (long at = 0; at < front.size(); at += bytes.length) {
      int length = (int) Math.min(bytes.length, front.size() - at);
      front.read(at, bytes, 0, length);
      destinations.get(part).write(bytes, 0, length);
    }
    if (part == sizes.length - 1) {
      front.free();
    }
  }

  /** Each part is finished before the next starts, so one encoder at a time is enough. */
  private void nextPart() throws IOException {
    destinations.get(part++).finish();
    inPart = 0;
    startPart();
  }

  @Override
  public void accept(Batch batch) throws IOException {
    int first = 0;
    while (part < sizes.length - 1 && sizes[part] - inPart <= batch.count - first) {
      int end = first + (int) (sizes[part] - inPart);
      destinations.get(part).write(batch.data, batch.start(first), batch.start(end));
      nextPart();
      first = end;
    }
    destinations.get(part).write(batch.data, batch.start(first), batch.length);
    inPart += batch.count - first;
    written += batch.count;
    if (batch.count > 0 && written == total) {
      // The next of several aligned inputs needs this encoder's memory.
      destinations.get(part).finish();
    }
    listener.progress(Listener.Step.WRITING, written, total);
  }
}

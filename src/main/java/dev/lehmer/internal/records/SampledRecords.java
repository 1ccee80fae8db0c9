package dev.lehmer.internal.records;

import dev.lehmer.internal.records.store.BatchBuilder;
import dev.lehmer.internal.records.store.Spool;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** Every record that a sample of a stream has held, if only for a while. Not thread-safe. */
final class SampledRecords {
  private static final long LEAST_MEMORY = 4 << 20;

  /** Where a record lies in the spool, and its position in the input. */
  record Span(long position, long start, long end) {}

  final Spool spool;
  private final long k;
  private long start;
  private long count;

  SampledRecords(Spool spool, long k) {
    this.spool = spool;
    this.k = k;
  }

  /** Takes the bytes that the spool has got since the last call as one record. */
  Span endRecord(long position) {
    Span span = new Span(position, start, spool.size());
    start = spool.size();
    if (++count == k) {
      // About k · ln(n/k) records are kept in all, most of them only to be replaced.
      spool.limitMemory(Math.max(LEAST_MEMORY, 4 * start));
    }
    return span;
  }

  /** Writes the final sample, after sorting its parts if the selection keeps the input's order. */
  void write(List<Span> sample, Selection selection, BatchBuilder out) throws IOException {
    selection.sortParts(
        sample.size(),
        (from, to) -> sample.subList(from, to).sort(Comparator.comparingLong(Span::position)));
    for (Span span : sample) {
      out.add(spool, span.start, span.end);
    }
    out.flush();
  }
}

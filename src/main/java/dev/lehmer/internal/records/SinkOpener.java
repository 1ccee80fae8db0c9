package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import java.io.IOException;

/** Where the drawn records go. */
interface SinkOpener {
  /** Starts the output of one input, which will be {@code n} records. Its header has been read. */
  Batch.Sink open(int input, long n) throws IOException;

  /** Hears the order of a whole shuffle, before any output is started. */
  default void orderDrawn(DrawnOrder order) {}
}

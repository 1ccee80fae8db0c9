package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.Batch;
import java.io.IOException;

/** Where the drawn records go. */
interface SinkOpener {
  /** Starts the output of one input, which will be {@code n} records. Its front is whole by now. */
  Batch.Sink open(int input, long n) throws IOException;

  /** Hears the order of a whole shuffle, before any output is started. */
  default void drew(DrawnOrder order) {}
}

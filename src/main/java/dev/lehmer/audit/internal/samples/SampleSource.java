package dev.lehmer.audit.internal.samples;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** One pass over some samples. */
public interface SampleSource extends Closeable {
  ItemNames items();

  /**
   * Puts the numbers of the next sample's items in the array, checked to hold none more often than
   * it has copies; false after the last.
   */
  boolean next(int[] sample) throws IOException;

  /** How many samples to take if the user does not say. */
  long defaultCount();

  /** After the last sample: how they were read, if they were text. */
  default Optional<TextReading> reading() {
    return Optional.empty();
  }

  @Override
  default void close() throws IOException {}
}

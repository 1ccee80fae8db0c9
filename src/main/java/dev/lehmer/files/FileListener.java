package dev.lehmer.files;

import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;

/** A {@link Listener} that hears warnings as plain messages, without their kinds. */
public interface FileListener extends Listener {
  /** As {@link Listener.Step}. */
  enum Step {
    /** Counted in bytes. */
    READING,
    /** Counted in records. */
    SHUFFLING,
    /** Counted in records. */
    WRITING
  }

  /** Says how far a step is. The total is 0 if it is unknown. */
  default void progress(Step step, long done, long total) {}

  @Override
  default void progress(Listener.Step step, long done, long total) {
    progress(Step.valueOf(step.name()), done, total);
  }

  /** Says that the result is legal but probably not meant, and names the remedy. */
  default void warn(String message) {}

  @Override
  default void warn(Warning warning) {
    warn(warning.message());
  }
}

package dev.lehmer.files;

/**
 * Hears how the work on files is going. It may be called from any of that work's threads. New code
 * should prefer {@link dev.lehmer.notice.Listener}, which also hears the kind of each warning.
 */
public interface FileListener {
  /** The steps of the work; not all work has each. */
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

  /** Says that the result is legal but probably not meant, and names the remedy. */
  default void warn(String message) {}
}

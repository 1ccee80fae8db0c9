package dev.lehmer.notice;

/**
 * Hears how the work is going. It may be called from any of that work's threads. An exception that
 * it throws ends the work, and reaches the caller; no file is then replaced.
 */
@FunctionalInterface
public interface Listener {
  /** Hears nothing. */
  Listener NONE = warning -> {};

  /** Makes any warning a {@link WarningException}, as {@code --strict} does. */
  Listener STRICT =
      warning -> {
        throw new WarningException(warning);
      };

  /** The steps of the work on files; not all work has each. */
  enum Step {
    /** Counted in bytes. */
    READING,
    /** Counted in records. */
    SHUFFLING,
    /** Counted in records. */
    WRITING
  }

  /** Says that the result is probably not the one meant. */
  void warn(Warning warning);

  /** Says, in one line, something that only informs. */
  default void note(String message) {}

  /**
   * Says how an input was read, once it has been. Splits do, and so do the shuffles that read a
   * column.
   */
  default void inputRead(InputLayout layout) {}

  /** Says how far a step is. The total is 0 if it is unknown. */
  default void progress(Step step, long done, long total) {}
}

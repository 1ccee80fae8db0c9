package dev.lehmer.notice;

/** A warning that ended strict work. No file was replaced. */
public final class WarningException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Warning warning;

  /** Has the warning's message. */
  public WarningException(Warning warning) {
    super(warning.message());
    this.warning = warning;
  }

  /** The first warning of the work. */
  public Warning warning() {
    return warning;
  }
}

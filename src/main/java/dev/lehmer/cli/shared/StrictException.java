package dev.lehmer.cli.shared;

/** A warning under {@code --strict}. Code that catches bad input does not catch this. */
public final class StrictException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StrictException(String warning) {
    super(warning + " (an error under --strict)");
  }
}

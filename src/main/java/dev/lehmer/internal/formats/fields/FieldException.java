package dev.lehmer.internal.formats.fields;

/** A record lacks a field, or cannot be read. Whoever catches this adds the file and the line. */
public final class FieldException extends Exception {
  private static final long serialVersionUID = 1;

  public FieldException(String message) {
    super(message);
  }
}

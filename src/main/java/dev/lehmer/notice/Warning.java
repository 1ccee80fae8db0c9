package dev.lehmer.notice;

import java.io.Serializable;
import java.util.Objects;

/**
 * Says that a result is legal, but probably not the one meant.
 *
 * @param kind what it is about; programs should go by this
 * @param message one line that names the remedy, in words that may change between releases
 */
public record Warning(Kind kind, String message) implements Serializable {
  /** What a warning is about. Later releases may add kinds. */
  public enum Kind {
    /** The input may be cut into records at the wrong places, or be in another encoding. */
    RECORDS,
    /** A header may have been taken for data, or data for a header or a title. */
    HEADER,
    /** Rows may be cut into cells at the wrong places, or a column may not be the one meant. */
    COLUMNS,
    /** Some of the input was left out. */
    LEFT_OUT,
    /** Classes, groups or names look mistaken, such as two that differ only in case. */
    VALUES,
    /** Printed samples could be read in another way, or the verdict holds only on a condition. */
    SAMPLES,
    /** A part is empty, lacks a class or is far from its share. */
    PARTS,
    /** A later run may give another result: rows of a stable split may change part, say. */
    STABILITY,
    /** A setting has no effect. */
    IGNORED_SETTING,
    /** Other programs may misread what was written. */
    OUTPUT_FORMAT,
    /** An earlier run left files beside the outputs, or did not finish. */
    EARLIER_RUN,
    /** A replaced file could not keep its permissions. */
    PERMISSIONS
  }

  /** Neither may be null. */
  public Warning {
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(message, "message");
  }

  /** The same warning, with the name of a file or a line in front. */
  public Warning at(String place) {
    return new Warning(kind, place + ": " + message);
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}

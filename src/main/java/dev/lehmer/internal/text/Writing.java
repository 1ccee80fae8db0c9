package dev.lehmer.internal.text;

/** What a list in round brackets is taken for. */
public enum Writing {
  /** Whichever the text suggests. */
  ANY,
  ONE_LINE,
  CYCLES
}

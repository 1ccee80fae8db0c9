package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;

/**
 * What the caller knows of the lists before they are read.
 *
 * @param length the items in each list if it holds only some of them, else 0
 * @param vocabulary the names of the items, if they were given
 */
public record Expected(Shape shape, int length, Writing writing, Vocabulary vocabulary) {
  /** The most items in a sample of an audit. */
  public static final int MAX_ITEMS = 2_000_000;

  /** How the lists relate to each other. */
  public enum Shape {
    /** Orders of the same distinct items. */
    PERMUTATION,
    /** The same, where each should move every item. */
    DERANGEMENT,
    /** The same, where each should be a single cycle. */
    CYCLE,
    /** Orders of the same items, some of them equal. */
    MULTISET,
    /** A fixed number of items, out of more. */
    SELECTION,
    /** Independent draws, any number on a line, each of which is passed on as a list of one. */
    DRAWS,
    /** Each list stands alone, and cycles are passed on as {@link Row#cycles}. */
    SEPARATE
  }

  public boolean isSelection() {
    return shape == Shape.SELECTION || shape == Shape.DRAWS;
  }

  /** The length below which a list is no sample. */
  public int fewestItems() {
    return length == 1 ? 1 : 2;
  }

  /** Whether the lists have the given names, or numbers if none were given. */
  public boolean knows(Candidate lists) {
    return vocabulary.knowsAll(lists.first().row());
  }

  /** The error for a text without such lists. */
  public IllegalArgumentException noneIn(TextInput input) {
    return shape == Shape.SEPARATE
        ? input.error(Math.max(1, input.lineNumber()), "there must be a list of values")
        : input.error(
            0,
            "not enough samples: there are none; "
                + (shape == Shape.DRAWS
                    ? "name the items with --items, or their column with --columns"
                    : "write one permutation on each line"));
  }
}

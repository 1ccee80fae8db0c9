package dev.lehmer.audit.internal.samples;

/** What an audit asks of its samples. The names are part of the JSON format. */
public enum AuditKind {
  PERMUTATIONS,
  CYCLES,
  DERANGEMENTS,
  MULTISET,
  ARRANGEMENTS,
  COMBINATIONS,
  /** Independent draws. A sample is one draw: a selection of 1 from N. */
  CHOICES,
  COMPARISON;

  /** Whether a sample holds only some of the items. */
  public boolean isSelection() {
    return this == ARRANGEMENTS || this == COMBINATIONS || this == CHOICES;
  }

  /** Whether a sample can be drawn item by item, in proportion to weight. */
  public boolean takesWeights() {
    return this == PERMUTATIONS || this == ARRANGEMENTS || this == CHOICES;
  }

  /** Whether a sample leaves no item in place. */
  public boolean movesEveryItem() {
    return this == CYCLES || this == DERANGEMENTS;
  }
}

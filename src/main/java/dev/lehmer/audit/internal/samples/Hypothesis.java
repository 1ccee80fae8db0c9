package dev.lehmer.audit.internal.samples;

import org.jspecify.annotations.Nullable;

/**
 * What the samples should be.
 *
 * @param size the N of a selection of K from N; 0 where the samples tell
 * @param drawn the K of a selection; 0 where a sample holds all items
 * @param weights null where none were given
 */
public record Hypothesis(AuditKind kind, int size, int drawn, @Nullable Weights weights) {
  static final String MULTISET_HINT = "if items repeat, use --expect multiset";

  public Hypothesis(AuditKind kind, int size, int drawn) {
    this(kind, size, drawn, null);
  }

  public Hypothesis withWeights(@Nullable Weights others) {
    return new Hypothesis(kind, size, drawn, others);
  }

  /** Whether some items should come up more often than others. */
  public boolean isWeighted() {
    return weights != null && !weights.areEqual();
  }

  public static Hypothesis of(AuditKind kind) {
    return new Hypothesis(kind, 0, 0);
  }

  /** The number of entries in one sample. */
  public int length(ItemNames items) {
    return kind.isSelection() ? drawn : items.total();
  }

  /** Checks that samples of this kind can be made of these items. */
  public void requireFit(ItemNames items) {
    if (kind != AuditKind.MULTISET && items.haveRepeats()) {
      throw new IllegalArgumentException(
          repeatIn(items) + (kind == AuditKind.PERMUTATIONS ? "; " + MULTISET_HINT : ""));
    }
    if (kind.isSelection() && items.size() != size) {
      throw new IllegalArgumentException(
          "the audit expects " + drawn + " of " + size + " items, but there are " + items.size());
    }
  }

  static String repeatIn(ItemNames items) {
    return "the items must all differ, but "
        + items.quoted(items.mostFrequent())
        + " is there more than once";
  }
}

package dev.lehmer.split.internal;

/**
 * What the parts of a split hold.
 *
 * @param groups the groups in each part; empty if there are none, or they were not counted
 */
@SuppressWarnings("ArrayRecordComponent") // These are never compared.
record PartCounts(ClassCounts classes, long[] groups, long largestGroup) {
  /** Of a split without groups. */
  PartCounts(ClassCounts classes) {
    this(classes, new long[0], 0);
  }

  /** The rows in each part. */
  long[] rows() {
    return classes.totals();
  }
}

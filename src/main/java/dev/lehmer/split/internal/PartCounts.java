package dev.lehmer.split.internal;

import org.jspecify.annotations.Nullable;

/** What the parts of a split hold, noted for its summary as the split goes on. */
final class PartCounts {
  /** The rows of each stratum in each part. */
  ClassCounts strata;

  /** The groups in each part, as far as they were counted. */
  final long[] groups;

  /** The sizes that counts asked for. */
  long @Nullable [] asked;

  /** The rows of each part that also stand in another, if these were counted. */
  long @Nullable [] identical;

  PartCounts(int parts) {
    strata = new ClassCounts(1, parts);
    groups = new long[parts];
  }

  /** Notes a split that gave each group the part at its number. */
  void addGroups(RowCounts rowCounts, byte[] parts) {
    strata = new ClassCounts(rowCounts.strata(), groups.length);
    for (byte part : parts) {
      groups[part & 0xff]++;
    }
    for (int cell = 0; cell < rowCounts.cells(); cell++) {
      int part = parts[rowCounts.groupOf(cell)] & 0xff;
      strata.add(rowCounts.stratumOf(cell), part, rowCounts.cellSize(cell));
    }
  }
}

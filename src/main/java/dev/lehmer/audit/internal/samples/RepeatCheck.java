package dev.lehmer.audit.internal.samples;

import java.util.Arrays;

/** Checks that a sample holds no item more often than it has copies, in O(1) for each entry. */
final class RepeatCheck {
  private final int[] left;

  RepeatCheck(ItemNames items) {
    left = new int[items.size()];
    Arrays.setAll(left, items::copies);
  }

  /** The index of the first entry that is no item, or one too many; -1 if there is none. */
  int firstFault(int[] sample) {
    int taken = 0;
    while (taken < sample.length
        && sample[taken] >= 0
        && sample[taken] < left.length
        && left[sample[taken]] > 0) {
      left[sample[taken++]]--;
    }
    for (int k = 0; k < taken; k++) {
      left[sample[k]]++;
    }
    return taken == sample.length ? -1 : taken;
  }

  /** How often an item must be there to be one too many. */
  String tooOften(int item) {
    return left[item] == 1 ? "twice" : "more than " + left[item] + " times";
  }
}

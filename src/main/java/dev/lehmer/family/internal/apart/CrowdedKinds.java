package dev.lehmer.family.internal.apart;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How often a shuffle would break a rule, and which kinds are to blame. The smallest kinds, which
 * together expect at most one fault, are left <em>loose</em>: it is cheaper to try again than to
 * keep them apart. The others are <em>crowded</em>. The numbers here are part of the seeded result.
 */
final class CrowdedKinds {
  private static final double LOOSE_FAULTS = 1;
  static final double FEW_FAULTS = 5;
  private static final long MOST_SHUFFLED = 1L << 32;

  /** The loose items, and then those of each crowded kind. */
  final int[] items;

  final int loose;

  /** The sizes of the crowded kinds, ascending. */
  final int[] sizes;

  private final double faults;

  /** Takes the faults that a kind of each size expects in a shuffle. */
  CrowdedKinds(Grouping grouping, IntToDoubleFunction faultsOfSize) {
    int[] all = grouping.sizes();
    long[] bySize = new long[all.length];
    Arrays.setAll(bySize, kind -> (long) all[kind] << Integer.SIZE | kind);
    Arrays.sort(bySize);
    // Where each kind's next item goes, or -1 for a loose kind.
    int[] places = new int[all.length];
    double sum = 0;
    int looseKinds = 0;
    int end = 0;
    for (long entry : bySize) {
      int kind = (int) entry;
      sum += faultsOfSize.applyAsDouble(all[kind]);
      looseKinds += sum <= LOOSE_FAULTS ? 1 : 0;
      places[kind] = sum <= LOOSE_FAULTS ? -1 : end;
      end += all[kind];
    }
    faults = sum;
    sizes = Arrays.stream(bySize).skip(looseKinds).mapToInt(entry -> all[(int) entry]).toArray();
    items = new int[end];
    int looseItems = 0;
    for (int item = 0; item < items.length; item++) {
      int kind = grouping.kindOf(item);
      items[places[kind] < 0 ? looseItems++ : places[kind]++] = item;
    }
    loose = looseItems;
  }

  /** Whether a few hundred shuffles are likely to give a member. */
  boolean isSlight() {
    return faults <= FEW_FAULTS;
  }

  /** Whether some seconds of shuffling are. */
  boolean isBearable() {
    long shuffled = items.length;
    for (int fault = 0; fault < faults && shuffled <= MOST_SHUFFLED; fault++) {
      shuffled *= 3;
    }
    return shuffled <= MOST_SHUFFLED;
  }

  int crowded() {
    return items.length - loose;
  }

  /** The size of the largest kind. There must be a crowded one. */
  int largest() {
    return sizes[sizes.length - 1];
  }

  /** The start of an error, which says that the items are too many to do this with. */
  String tooHard(String task) {
    return ("it would take too long to " + task + " " + items.length + " items fairly, since ")
        + (crowded() + " of them have frequent values (the most frequent appears ")
        + (largest() + " times)");
  }

  /** What the work of a weave follows: h (h - c), for h crowded items and c of the largest kind. */
  long work() {
    return (long) crowded() * (crowded() - largest());
  }
}

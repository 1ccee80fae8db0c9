package dev.lehmer.split.internal;

import static dev.lehmer.internal.text.Phrases.count;

import dev.lehmer.split.Split;
import java.util.Arrays;
import java.util.List;

/** "Counts" of docs/seeded-order.md: the sizes of parts that are given in rows. Immutable. */
final class FixedCounts {
  private final long[] counts;
  private final List<String> names;

  /** The part that takes the other rows. If no part is the rest, it is one that is left out. */
  final int rest;

  FixedCounts(Split split) {
    counts = split.rows();
    names = split.names();
    int marked = Arrays.stream(counts).boxed().toList().indexOf(Split.REST);
    rest = marked < 0 ? counts.length : marked;
  }

  int parts() {
    return Math.max(counts.length, rest + 1);
  }

  /** The counts with 1 for the rest, which tell the parts that are meant to have rows. */
  long[] proportions() {
    long[] sizes = Arrays.copyOf(counts, parts());
    sizes[rest] = 1;
    return sizes;
  }

  long[] sizes(long n) {
    return sizes(n, "the data");
  }

  /** The sizes of the parts of {@code n} rows; {@code owner} says whose these are, if too few. */
  long[] sizes(long n, String owner) {
    long[] sizes = Arrays.copyOf(counts, parts());
    long left = n;
    for (int part = 0; part < sizes.length; part++) {
      if (part != rest && sizes[part] > left) {
        throw new IllegalArgumentException(
            (owner + " has " + count(n, "row"))
                + (left == n ? ", " : ", which leaves " + count((double) left) + ", ")
                + ("but " + names.get(part) + " needs " + count((double) sizes[part])));
      }
      left -= part == rest ? 0 : sizes[part];
    }
    sizes[rest] = left;
    return sizes;
  }
}

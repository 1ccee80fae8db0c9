package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.lists.account.PrintingMistakes;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Row;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the header of a table, 0, 1, 2 and so on, from a first sample that is in order. */
public final class OrderedHeader {
  /** From this size on, a list with all items in order is not luck. */
  private static final int SIZE_BEYOND_LUCK = 10;

  private OrderedHeader() {}

  /** Whether the first of the rows that the finder gave is the header of the others. */
  public static boolean isFirstOf(List<Row> rows, SampleFinder finder, Expected expected) {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    boolean many = rest.size() >= PrintingMistakes.SAMPLES_BEYOND_LUCK;
    if (!(finder instanceof ListFinder)
        || expected.shape() == Shape.SEPARATE
        || first.size() < 2
        || rest.isEmpty()) {
      return false;
    } else if (expected.isSelection()) {
      return many && headsSelections(first, rest);
    } else if (!Row.haveSameItems(rows.subList(0, 2))) {
      return many
          && first.size() == rest.get(0).size()
          && first.countsUp()
          && Row.haveSameItems(rest);
    }
    List<String> given = expected.vocabulary().names();
    if (expected.shape() == Shape.MULTISET
        || !(given.isEmpty() ? first.isSorted() : first.names().equals(given))) {
      return false;
    }
    // Where every item must move, this one line would condemn a fair draw.
    return expected.shape() == Shape.PERMUTATION
        ? first.size() >= SIZE_BEYOND_LUCK
        : many && rest.stream().noneMatch(row -> row.orderHash() == first.orderHash());
  }

  /** Whether the others use few names again and again, but not those of the first. */
  private static boolean headsSelections(Row first, List<Row> rest) {
    Set<String> used = new HashSet<>();
    rest.forEach(row -> used.addAll(row.names()));
    return (first.countsUp() && first.number(0) == 0)
        ? !used.contains("0")
        : 8 * used.size() <= rest.size() * first.size()
            && Collections.disjoint(first.names(), used);
  }
}

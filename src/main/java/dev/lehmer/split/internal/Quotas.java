package dev.lehmer.split.internal;

import dev.lehmer.internal.words.Uniform;
import dev.lehmer.internal.words.Words;
import java.util.Arrays;

/**
 * "Quotas" of docs/seeded-order.md: rounds each class's share of each part up or down, without
 * bias, so that classes keep their sizes and the parts' totals are rounded shares too.
 *
 * <p>This is controlled rounding (Cox, 1987). The fractions form a table whose rows and columns
 * have whole sums, so a line with one open fraction has another, and they lie on cycles. Raising
 * and lowering the fractions of a cycle in turn keeps all sums, and closes at least one.
 */
final class Quotas {
  private static final int NONE = -1;

  private final ClassCounts fractions;
  private final long one;
  private final int parts;

  private final OpenFractions inRows;
  private final OpenFractions inColumns;

  /** The walk: rows at even steps, and columns at odd ones. */
  private final int[] path;

  private Quotas(ClassCounts fractions, long one) {
    this.fractions = fractions;
    this.one = one;
    parts = fractions.parts();
    inRows = new OpenFractions(fractions.classes(), parts, this::isOpen);
    inColumns = new OpenFractions(parts, fractions.classes(), (part, row) -> isOpen(row, part));
    path = new int[2 * parts + 2];
  }

  /** Adds the quotas of the classes that {@code order} lists, in their shuffled order. */
  static void draw(
      long[] sizes, int[] order, WholeWeights weights, Words words, ClassCounts quotas) {
    int parts = weights.parts();
    long one = weights.total();
    long n = Arrays.stream(order).mapToLong(type -> sizes[type]).sum();
    ClassCounts fractions = new ClassCounts(order.length + 1, parts);
    for (int part = 0; part < parts; part++) {
      for (int row = 0; row < order.length; row++) {
        fractions.add(row, part, weights.remainder(sizes[order[row]], part));
      }
      fractions.add(order.length, part, (one - weights.remainder(n, part)) % one);
    }
    new Quotas(fractions, one).closeAll(words);

    for (int row = 0; row < order.length; row++) {
      int type = order[row];
      for (int part = 0; part < parts; part++) {
        quotas.add(type, part, weights.floor(sizes[type], part) + fractions.get(row, part) / one);
      }
    }
  }

  private void closeAll(Words words) {
    for (int row = 0; row < fractions.classes(); row++) {
      while (inRows.first(row, NONE) < parts) {
        closeOne(row, words);
      }
    }
  }

  /** Walks from the row until it meets its own path, and shifts that cycle. */
  private void closeOne(int row, Words words) {
    path[0] = row;
    for (int end = 1; ; end++) {
      int left = end == 1 ? NONE : path[end - 2];
      path[end] = (end % 2 == 1 ? inRows : inColumns).first(path[end - 1], left);
      for (int start = end - 4; start >= 0; start -= 2) {
        if (path[start] == path[end]) {
          shift(start, end, words);
          return;
        }
      }
    }
  }

  private void shift(int start, int end, Words words) {
    long up = one;
    long down = one;
    for (int step = start; step < end; step++) {
      long fraction = fractions.get(rowAt(step), columnAt(step));
      long room = step % 2 == 0 ? one - fraction : fraction;
      up = Math.min(up, room);
      down = Math.min(down, one - room);
    }
    // The chances make the mean shift 0.
    long amount = Uniform.below(words, up + down) < down ? up : -down;
    for (int step = start; step < end; step++) {
      fractions.add(rowAt(step), columnAt(step), step % 2 == 0 ? amount : -amount);
    }
  }

  private int rowAt(int step) {
    return path[step + step % 2];
  }

  private int columnAt(int step) {
    return path[step + 1 - step % 2];
  }

  private boolean isOpen(int row, int part) {
    long fraction = fractions.get(row, part);
    return fraction > 0 && fraction < one;
  }

  private interface Openness {
    boolean isOpen(int line, int place);
  }

  /** Finds the open fractions of each row, or each column. None reopens, so none is seen twice. */
  private static final class OpenFractions {
    private final int[] firsts;
    private final int[] seconds;
    private final int length;
    private final Openness table;

    OpenFractions(int lines, int length, Openness table) {
      firsts = new int[lines];
      seconds = new int[lines];
      this.length = length;
      this.table = table;
    }

    /** The first open place of a line but {@code except}, or the line's length if it has none. */
    int first(int line, int except) {
      firsts[line] = from(line, firsts[line]);
      if (firsts[line] != except) {
        return firsts[line];
      }
      seconds[line] = from(line, Math.max(seconds[line], except + 1));
      return seconds[line];
    }

    private int from(int line, int start) {
      int place = start;
      while (place < length && !table.isOpen(line, place)) {
        place++;
      }
      return place;
    }
  }
}

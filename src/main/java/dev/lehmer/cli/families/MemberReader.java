package dev.lehmer.cli.families;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.Permutation;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.Decimal;
import dev.lehmer.internal.text.lists.candidates.CycleText;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a list that was read into a member. Errors name values as the user wrote them. */
final class MemberReader {
  /** The size when each line sets its own. */
  static final int ANY_SIZE = -1;

  private final FamilyName name;
  private final MemberFormat format;
  private final Symbols symbols;
  private final Vocabulary vocabulary;
  private final int size;
  private final Listener listener;
  private final Set<String> warned = new HashSet<>();
  private int lastSize = ANY_SIZE;
  private boolean sizesDiffer;
  private boolean hadCycles;

  MemberReader(FamilyName name, MemberFormat format, Symbols symbols, int size, Listener listener) {
    this.listener = listener;
    this.name = name;
    this.format = format;
    this.symbols = symbols;
    this.size = size;
    vocabulary = new Vocabulary(symbols.items);
  }

  /** The positions of the list's values. */
  int[] read(Row row) {
    int[] positions = checked(row.cycles().isEmpty() ? values(row) : cycles(row));
    sizesDiffer |= lastSize != ANY_SIZE && lastSize != positions.length;
    hadCycles |= !row.cycles().isEmpty();
    lastSize = positions.length;
    if (sizesDiffer && hadCycles) {
      warnOnce(
          "the lines were ranked in different sizes, as each has its own largest item;"
              + " give --size to rank them in one");
    }
    return positions;
  }

  private void warnOnce(String message) {
    if (warned.add(message)) {
      listener.warn(new Warning(Warning.Kind.VALUES, message));
    }
  }

  private int[] values(Row row) {
    if (format == MemberFormat.LEHMER) {
      return Permutation.fromLehmerCode(numbers("a digit", row)).toArray();
    }
    if (symbols.areItems()) {
      return positions(row.names());
    }
    return fromBase(numbers("a value", row), size == ANY_SIZE ? row.size() : size);
  }

  private int[] cycles(Row row) {
    if (format == MemberFormat.LEHMER || !name.hasPermutations() || symbols.hasRepeats()) {
      throw new IllegalArgumentException("the values must be one list, but were cycles");
    }
    List<List<String>> written =
        symbols.areItems()
            ? CycleText.names(row.cycles(), vocabulary)
            : CycleText.numbers(row.cycles(), size, symbols.base);
    List<String> items = written.stream().flatMap(List::stream).toList();
    int[] all = symbols.areItems() ? positions(items) : cycleNumbers(items);
    requireDistinct(all);
    int[][] cycles = new int[written.size()][];
    for (int k = 0, start = 0; k < cycles.length; start += cycles[k++].length) {
      cycles[k] = Arrays.copyOfRange(all, start, start + written.get(k).size());
    }
    int n = size == ANY_SIZE ? Arrays.stream(all).max().orElse(-1) + 1 : size;
    if (row.size() == n && n > 0 && format != MemberFormat.CYCLES) {
      warnOnce("a list in parentheses was read as a cycle; for a tuple, add --format one-line");
    }
    if (!symbols.areItems() && all.length < n && isOnlyLongNumbers(written)) {
      warnOnce("a number alone in parentheses was read as a fixed point; write a cycle as (1 2)");
    }
    return Permutation.fromCycles(n, cycles).toArray();
  }

  private static boolean isOnlyLongNumbers(List<List<String>> cycles) {
    return cycles.stream().allMatch(cycle -> cycle.size() == 1 && cycle.get(0).length() > 1);
  }

  private int[] cycleNumbers(List<String> items) {
    int[] values = items.stream().mapToInt(item -> Decimal.parseInt("a value", item)).toArray();
    long largest = Arrays.stream(values).max().orElse(0);
    long n = size == ANY_SIZE ? Math.max(1, largest + 1 - symbols.base) : size;
    Limits.requireSize("n", n, Integer.BYTES);
    return fromBase(values, (int) n);
  }

  private static int[] numbers(String name, Row row) {
    return IntStream.range(0, row.size())
        .map(k -> row.number(k) < 0 ? Decimal.parseInt(name, row.name(k)) : row.number(k))
        .toArray();
  }

  private int[] fromBase(int[] values, int n) {
    int base = symbols.base;
    for (int value : values) {
      if (value < base || value - base >= n) {
        boolean fromOne = base == 0 && Arrays.stream(values).allMatch(v -> v >= 1 && v <= n);
        throw new IllegalArgumentException(
            "a value must be in "
                + (base == 0 ? "[0, " + n + ")" : "[1, " + n + "]")
                + ", but was "
                + value
                + (fromOne ? "; if you count from 1, add --base 1" : ""));
      }
    }
    return Arrays.stream(values).map(value -> value - base).toArray();
  }

  private int[] positions(List<String> items) {
    int[] positions = new int[items.size()];
    for (int k = 0; k < positions.length; k++) {
      Integer position = symbols.find(items.get(k));
      if (position == null) {
        throw new IllegalArgumentException(
            "item " + quote(items.get(k)) + " must be one of --items, but is unknown");
      }
      positions[k] = position;
    }
    return positions;
  }

  private int[] checked(int[] positions) {
    if (name.isSelection()) {
      if (!symbols.hasRepeats()) {
        requireDistinct(positions);
      }
      return positions;
    }
    if (size != ANY_SIZE && !symbols.areItems() && positions.length != size) {
      throw new IllegalArgumentException(
          "there must be " + size + " values, but there were " + positions.length);
    }
    requireAll(positions);
    for (int k = 0; name.type == FamilyName.Type.DERANGEMENTS && k < positions.length; k++) {
      if (positions[k] == k) {
        throw new IllegalArgumentException(
            "a derangement must move every item, but " + symbols.describe(k) + " stays in place");
      }
    }
    return positions;
  }

  private void requireDistinct(int[] positions) {
    Set<Integer> seen = new HashSet<>();
    for (int position : positions) {
      if (!seen.add(position)) {
        throw new IllegalArgumentException(
            "values must be distinct, but " + symbols.describe(position) + " is repeated");
      }
    }
  }

  private void requireAll(int[] positions) {
    int[] wanted = new int[Math.max(size, positions.length)];
    if (symbols.areItems()) {
      symbols.firstPositions().forEach(position -> wanted[position]++);
    } else {
      Arrays.fill(wanted, 1);
    }
    for (int position : positions) {
      if (--wanted[position] < 0) {
        throw miscounted(position, "repeated");
      }
    }
    for (int position = 0; position < wanted.length; position++) {
      if (wanted[position] > 0) {
        throw miscounted(position, "missing");
      }
    }
  }

  private IllegalArgumentException miscounted(int position, String fault) {
    return new IllegalArgumentException(
        "each value must appear "
            + (symbols.hasRepeats() ? "as often as in --items" : "once")
            + ", but "
            + symbols.describe(position)
            + " is "
            + fault);
  }
}

package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of one list, and where it was read. */
public final class Row {
  private final int[] numbers;
  private final String @Nullable [] names;
  private final List<Row> cycles;
  private final Source source;

  private Row(int[] numbers, String @Nullable [] names, List<Row> cycles, Source source) {
    this.numbers = numbers;
    this.names = names;
    this.cycles = cycles;
    this.source = source;
  }

  static Row ofNumbers(int[] numbers, Source source) {
    return new Row(numbers, null, List.of(), source);
  }

  public static Row ofNames(List<String> names, Source source) {
    int[] numbers = new int[names.size()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = Token.wholeValueOf(names.get(k));
    }
    return new Row(numbers, names.toArray(new String[0]), List.of(), source);
  }

  static Row ofCycles(List<Row> cycles, @Nullable Row asTuple, Source source) {
    return asTuple == null
        ? new Row(new int[0], null, cycles, source)
        : new Row(asTuple.numbers, asTuple.names, cycles, source);
  }

  public int size() {
    return numbers.length;
  }

  /** The whole number, from 0 up, that item k is written as, or -1. */
  public int number(int k) {
    return numbers[k];
  }

  public String name(int k) {
    return names == null ? Integer.toString(numbers[k]) : names[k];
  }

  /** Item k as a list of its own. */
  public Row item(int k) {
    String[] name = names == null ? null : new String[] {names[k]};
    return new Row(new int[] {numbers[k]}, name, List.of(), source);
  }

  public List<String> names() {
    return IntStream.range(0, size()).mapToObj(this::name).toList();
  }

  /**
   * The cycles, if the list was written as such and left so. It then has items of its own only if
   * it could as well be a tuple of them, like (0, 2, 1).
   */
  public List<Row> cycles() {
    return cycles;
  }

  /** The number of the line that it starts on, from 1. */
  public long line() {
    return source.line();
  }

  /** An error that names the file and the line, and shows the line. */
  public IllegalArgumentException error(String fault) {
    return source.error(fault);
  }

  public Source source() {
    return source;
  }

  public boolean isNumeric(int k) {
    return numbers[k] >= 0 || !Double.isNaN(Token.valueOf(name(k)));
  }

  /** Whether all items are numbers, whole or not. */
  public boolean isNumeric() {
    return IntStream.range(0, size()).allMatch(this::isNumeric);
  }

  /** Whether the items are 0, 1, 2 and so on, or 1, 2, 3. */
  public boolean countsUp() {
    int base = size() > 0 && numbers[0] == 0 ? 0 : 1;
    return IntStream.range(0, size()).allMatch(k -> numbers[k] == base + k);
  }

  public boolean isSorted() {
    List<String> list = names();
    return list.equals(Vocabulary.sorted(list)) || list.equals(list.stream().sorted().toList());
  }

  /** Whether the rows all have one name at the position. */
  public static boolean isStuck(List<Row> rows, int position) {
    String name = rows.get(0).name(position);
    return rows.stream().allMatch(row -> row.name(position).equals(name));
  }

  public static boolean haveSameItems(List<Row> rows) {
    return rows.stream().map(Row::itemsHash).distinct().count() == 1;
  }

  /** Sums of hashes. Two stretches have the same names if the sums rise equally over them. */
  public static long[] runningHashes(List<String> names) {
    long[] sums = new long[names.size() + 1];
    for (int k = 0; k < names.size(); k++) {
      sums[k + 1] = sums[k] + hashOf(names.get(k));
    }
    return sums;
  }

  /** A hash of the items that their order does not change. */
  long itemsHash() {
    return runningHashes(names())[size()];
  }

  public long orderHash() {
    long hash = 0;
    for (int k = 0; k < numbers.length; k++) {
      hash = 31 * hash + hashOf(name(k));
    }
    return hash;
  }

  /** Spread over 64 bits, so that sums of these tell sets apart. */
  private static long hashOf(String name) {
    long hash = 1;
    for (int at = 0; at < name.length(); at++) {
      hash = (hash + name.charAt(at)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return hash * hash + hash;
  }
}

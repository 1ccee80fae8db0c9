package dev.lehmer.internal.text.lists.account;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks in the first samples for what would pass for bias, but more likely comes of printing. */
public final class PrintingMistakes {
  /** In so many samples, a fair shuffle of three items shows none of these signs by luck. */
  public static final int SAMPLES_BEYOND_LUCK = 40;

  /** Among more items, no two of the first samples have one order. */
  private static final int MOST_COMPARED = 100;

  private static final Pattern SIGN = Pattern.compile("\\p{Punct}+");

  private PrintingMistakes() {}

  /** Refuses a reading that is most likely wrong, and warns of one that may be. */
  public static void check(List<Row> rows, Expected expected, TextAccount account) {
    if (rows.size() < SAMPLES_BEYOND_LUCK || expected.shape() == Shape.SEPARATE) {
      return;
    }
    if (!expected.vocabulary().isGiven() && !expected.isSelection()) {
      requireNoLostItems(rows);
    }
    if (!areBeyondLuck(rows)) {
      return;
    }
    requireNoInputs(rows);
    if (!expected.vocabulary().isGiven() && !expected.isSelection()) {
      requireNoSigns(rows);
      requireWholeNames(rows);
      warnOfStuckEnds(rows, account);
    }
    // The images of fair single cycles start with any item but the first.
    if (expected.shape() == Shape.CYCLE
        && expected.writing() == Writing.ANY
        && Row.isStuck(rows, 0)) {
      account.assume(
          "the samples are in one-line notation",
          "all samples start with the same item; if each lists the items in the order of its cycle,"
              + " print it in parentheses and add --format cycles");
    }
  }

  /** Whether the rows are many, and of one length above two. */
  public static boolean areBeyondLuck(List<Row> rows) {
    int length = rows.get(0).size();
    return rows.size() >= SAMPLES_BEYOND_LUCK
        && length > 2
        && rows.stream().allMatch(row -> row.size() == length);
  }

  private static void requireNoInputs(List<Row> rows) {
    List<Set<Long>> orders = List.of(new HashSet<>(), new HashSet<>());
    for (int k = 0; k < rows.size(); k++) {
      orders.get(k % 2).add(rows.get(k).orderHash());
    }
    for (int start = 0; start < 2; start++) {
      if (orders.get(start).size() == 1 && orders.get(1 - start).size() > 2) {
        throw rows.get(start)
            .error(
                "every second list is this one; if it is the order before the shuffle, print only"
                    + " the results");
      }
    }
  }

  /** If lines that read alike have their characters in other orders, those are the real items. */
  private static void requireNoLostItems(List<Row> rows) {
    int length = rows.stream().mapToInt(Row::size).min().orElseThrow();
    if (length > MOST_COMPARED || IntStream.range(0, length).noneMatch(k -> Row.isStuck(rows, k))) {
      return;
    }
    Map<List<Object>, String> texts = new HashMap<>();
    for (Row row : rows) {
      String text = Span.shapeOf(row.source().text());
      List<Object> key = List.of(row.orderHash(), text.chars().sorted().boxed().toList());
      if (!texts.computeIfAbsent(key, first -> text).equals(text)) {
        throw row.error(
            "what moves in this line was not read as items; put each item in quotes, or name them with --items");
      }
    }
  }

  private static void requireNoSigns(List<Row> rows) {
    Row first = rows.get(0);
    for (int k = 1; k < first.size() - 1; k++) {
      if (SIGN.matcher(first.name(k)).matches() && Row.isStuck(rows, k)) {
        throw first.error(
            quote(first.name(k))
                + " is at one place in every sample; if it is no item, part the items by commas,"
                + " and if it is, give them all (--items)");
      }
    }
  }

  private static void requireWholeNames(List<Row> rows) {
    Row first = rows.get(0);
    Map<String, Integer> neighbours = new HashMap<>();
    for (Row row : first.isNumeric() ? List.<Row>of() : rows) {
      for (int k = 1; k < row.size(); k++) {
        neighbours.merge(row.name(k - 1) + " " + row.name(k), 1, Integer::sum);
      }
    }
    // A cut or a few swaps keep neighbours too, but then others also stay together most of the
    // time.
    // Copies of an item do so by chance.
    if (Set.copyOf(first.names()).size() == first.size()
        && neighbours.values().stream()
            .anyMatch(n -> n != rows.size() && 4 * n > 3 * rows.size())) {
      return;
    }
    for (int k = 1; k < first.size() && neighbours.size() > first.size(); k++) {
      String pair = first.name(k - 1) + " " + first.name(k);
      if (neighbours.getOrDefault(pair, 0) == rows.size()
          && !Row.isStuck(rows, k)
          && rows.stream().anyMatch(row -> row.source().text().contains(pair))) {
        throw first.error(
            quote(pair)
                + " is in every sample; if that is one name, part the items by commas, or give them"
                + " all (--items)");
      }
    }
  }

  private static void warnOfStuckEnds(List<Row> rows, TextAccount account) {
    Row first = rows.get(0);
    int last = first.size() - 1;
    for (int end : new int[] {0, last}) {
      // The least number at the start, or the greatest at the end, is an item that never moved.
      if (Row.isStuck(rows, end)
          && !IntStream.range(1, last).allMatch(k -> Row.isStuck(rows, k))
          && !(first.isNumeric()
              && Vocabulary.sorted(first.names()).indexOf(first.name(end)) == end)) {
        account.assume(
            quote(first.name(end)) + " is an item",
            quote(first.name(end))
                + (end == 0 ? " starts" : " ends")
                + " every sample, and was taken as an item; if it is a label, remove it");
      }
    }
  }
}

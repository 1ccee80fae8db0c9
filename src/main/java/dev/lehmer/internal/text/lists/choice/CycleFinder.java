package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.TextStart;
import dev.lehmer.internal.text.lists.candidates.WrittenCycles;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds samples in cycle notation, and gives each as its items in their new order. */
final class CycleFinder implements SampleFinder {

  private final WrittenCycles written;
  private final Expected expected;
  private final List<Span> runs;
  private final StartingOrder order;
  private long lastLine;

  CycleFinder(TextStart start, Expected expected) {
    this.expected = expected;
    written = new WrittenCycles(start, expected.vocabulary());
    runs = written.runs();
    List<Span> ordered = expected.shape() == Shape.SEPARATE ? List.of() : runs;
    order =
        StartingOrder.of(
            expected.vocabulary(), ordered.stream().flatMap(run -> written.cycles(run).stream()));
  }

  /**
   * Whether the samples are the runs in round brackets, read as cycles. A choice gets a warning.
   *
   * @param longestOther the most items in any other list at the start of the text
   * @throws IllegalArgumentException if they can only be cycles, but were not expected to be
   */
  boolean findsSamples(long longestOther, TextAccount account) {
    if (runs.isEmpty() || expected.writing() == Writing.CYCLES) {
      return !runs.isEmpty();
    }
    List<List<String>> lists =
        runs.stream()
            .map(run -> written.cycles(run).stream().flatMap(List::stream).toList())
            .toList();
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    // The same word in brackets, again and again, is a label.
    boolean isLabel =
        !written.areOfKnownItems() && runs.size() > 2 && Set.copyOf(lists).size() == 1;
    if (longest < longestOther || expected.isSelection() || isLabel) {
      return false;
    }
    Span several = runs.stream().filter(written::canOnlyBeCycles).findFirst().orElse(null);
    boolean isChoice = expected.writing() == Writing.ANY;
    if (expected.shape() == Shape.SEPARATE) {
      return several != null || (isChoice && (written.areOfKnownItems() || longest == 0));
    } else if (several == null) {
      return isChoice && runs.size() > 1 && areCyclesNotTuples(lists, account);
    } else if (isChoice && expected.shape() == Shape.CYCLE) {
      return true;
    }
    throw several.source().error("this looks like cycle notation; add --format cycles");
  }

  // Every sample is one group: a cycle through all items, or a tuple of them.
  private boolean areCyclesNotTuples(List<List<String>> lists, TextAccount account) {
    if (lists.contains(List.of())) {
      return expected.shape() == Shape.CYCLE;
    }
    boolean startAlike = lists.stream().allMatch(list -> list.get(0).equals(lists.get(0).get(0)));
    if (expected.shape() != Shape.CYCLE) {
      if (startAlike && expected.shape() != Shape.MULTISET) {
        assumeTuples(account);
      }
      return false;
    } else if (startAlike || written.areSpelled() || runs.get(0).wrapper().length() > 1) {
      return true;
    }
    // By chance, one list in n is a single cycle when it is read as a tuple.
    long single = lists.stream().filter(order::isSingleCycle).count();
    List<Token> first = runs.get(0).tokens();
    boolean areTuples =
        4 * single > 3L * lists.size()
            || (first.size() > 1 && first.get(1).gap().text().equals(", "));
    if (single < lists.size() && areTuples) {
      assumeTuples(account);
    } else if (single < lists.size()) {
      account.assume(
          "the samples are in cycle notation",
          "the samples were read as cycles; if they are tuples, add --format one-line");
    }
    return !areTuples;
  }

  private static void assumeTuples(TextAccount account) {
    account.assume(
        "the samples are tuples",
        "the samples were read as tuples; if they are cycles, add --format cycles");
  }

  @Override
  public List<Span> firstSamples() {
    return runs;
  }

  @Override
  public @Nullable Row inGroup(Span group) {
    if (!written.isRun(group)) {
      return null;
    } else if (group.depth() == 0 && group.source().line() == lastLine) {
      throw group.source().error("a line must have one permutation, with its cycles side by side");
    }
    lastLine = group.source().line();
    group
        .run()
        .forEach(cycle -> expected.vocabulary().requireWhole(cycle.children(), group.source()));
    return expected.shape() == Shape.SEPARATE
        ? written.asRow(group)
        : order.images(written.cycles(group), group.source());
  }

  @Override
  public @Nullable Row inLine(Span line, SkippedLines skipped) {
    List<Token> words = line.tokens();
    if (skipped.skips(
        line, words.size() > 1 && words.stream().allMatch(expected.vocabulary()::knows))) {
      return null;
    }
    throw line.source().error("a cycle must be in parentheses");
  }

  @Override
  public int groupsIn(Span last) {
    return last.run().size();
  }
}

package dev.lehmer.internal.text.lists.choice;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The items before the shuffle, by which cycles become lists of images. */
final class StartingOrder {
  private final List<String> order;
  private final Map<String, Integer> positions = new HashMap<>();

  StartingOrder(List<String> order) {
    this.order = order;
    order.forEach(name -> positions.put(name, positions.size()));
  }

  /** The given items, or the numbers up to the largest, or the names that were seen, sorted. */
  static StartingOrder of(Vocabulary vocabulary, Stream<List<String>> cycles) {
    List<String> seen = cycles.flatMap(List::stream).distinct().toList();
    IntSummaryStatistics numbers = seen.stream().mapToInt(Token::wholeValueOf).summaryStatistics();
    if (vocabulary.isGiven() || numbers.getMin() < 0 || numbers.getMax() > Expected.MAX_ITEMS) {
      return new StartingOrder(vocabulary.isGiven() ? vocabulary.names() : Vocabulary.sorted(seen));
    }
    IntStream all = IntStream.rangeClosed(Math.min(1, numbers.getMin()), numbers.getMax());
    return new StartingOrder(all.mapToObj(Integer::toString).toList());
  }

  Row images(List<List<String>> cycles, Source source) {
    String[] images = order.toArray(new String[0]);
    BitSet moved = new BitSet();
    for (List<String> cycle : cycles) {
      for (int k = 0; k < cycle.size(); k++) {
        int from = position(cycle.get(k), source);
        if (moved.get(from)) {
          throw source.error(
              "cycles must be disjoint, but " + quote(cycle.get(k)) + " is repeated");
        }
        moved.set(from);
        images[from] = cycle.get((k + 1) % cycle.size());
      }
    }
    return Row.ofNames(Arrays.asList(images), source);
  }

  boolean isSingleCycle(List<String> images) {
    int at = 0;
    for (int steps = 1; steps <= images.size(); steps++) {
      at = positions.getOrDefault(images.get(at), images.size());
      if (at == 0 || at >= images.size()) {
        return at == 0 && steps == images.size();
      }
    }
    return false;
  }

  private int position(String name, Source source) {
    Integer position = positions.get(name);
    if (position == null) {
      throw source.error(quote(name) + " is not an item; give them all with --items");
    }
    return position;
  }
}

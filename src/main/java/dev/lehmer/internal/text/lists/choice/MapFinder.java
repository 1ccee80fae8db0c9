package dev.lehmer.internal.text.lists.choice;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Links;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.TextStart;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Span.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds samples that say who gives to whom, as rings of arrows or as maps, and gives each as the
 * receivers in the order of their givers. A map may have each entry on a line of its own.
 */
final class MapFinder implements SampleFinder {
  /** The largest share of derangements among the orders of three or more items. */
  private static final double MOST_DERANGED = 0.375;

  private final Span model;
  private final Set<String> names = new HashSet<>();
  private final boolean areRings;

  /** Whether each ring repeats its first name at its end. */
  private final boolean areClosed;

  private final boolean runsOn;
  private final List<Span> samples;
  private final List<String> order;
  private final Map<String, String> receivers = new HashMap<>();
  private @Nullable Source firstLine;

  private MapFinder(List<Span> spans, Vocabulary vocabulary) {
    model = spans.get(0);
    names.addAll(vocabulary.names());
    List<List<List<String>>> written =
        spans.stream().flatMap(span -> Links.chains(span.tokens()).stream()).toList();
    // A label may touch the first name of a chain, and a remark its last.
    written.forEach(
        chain ->
            chain.subList(1, chain.size() - 1).forEach(name -> names.add(String.join(" ", name))));
    written.forEach(chain -> names.add(lastName(chain.get(chain.size() - 1))));
    List<List<String>> chains = spans.stream().flatMap(span -> chainsIn(span).stream()).toList();
    areRings = 4 * chains.stream().filter(chain -> chain.size() > 2).count() > spans.size();
    areClosed = areRings && 2 * chains.stream().filter(MapFinder::isClosed).count() > chains.size();
    runsOn = !areRings && model.isLine() && chains.size() == spans.size();
    Set<String> givers = new HashSet<>();
    chains.forEach(chain -> givers.addAll(areRings ? chain : chain.subList(0, 1)));
    names.addAll(areRings ? givers : Set.of());
    names.retainAll(givers);
    samples = spans.stream().filter(this::isSample).toList();
    order = vocabulary.isGiven() ? vocabulary.names() : Vocabulary.sorted(List.copyOf(names));
  }

  /** The finder if most of some lines or groups lead from items to items, else null. */
  static @Nullable MapFinder of(TextStart start, Expected expected) {
    if (expected.shape() != Shape.CYCLE && expected.shape() != Shape.DERANGEMENT) {
      return null;
    }
    List<Span> linked =
        start.spans().stream().filter(span -> !Links.chains(span.tokens()).isEmpty()).toList();
    for (List<Span> alike :
        Candidate.partition(linked, span -> List.of(span.depth(), span.opener()))) {
      MapFinder finder = new MapFinder(alike, expected.vocabulary());
      if (2 * finder.samples.stream().filter(finder::hasEachGiverOnce).count() > alike.size()
          && finder.names.size() > 1
          && !finder.areOneLine(expected)) {
        return finder;
      }
    }
    return null;
  }

  @Override
  public List<Span> firstSamples() {
    return samples;
  }

  @Override
  public int firstCount() {
    return samples.size() / (runsOn ? order.size() : 1);
  }

  @Override
  public boolean namesPositions() {
    return true;
  }

  @Override
  public @Nullable Row inGroup(Span group) {
    return group.opener() == model.opener() && group.depth() == model.depth() && isSample(group)
        ? read(group)
        : null;
  }

  @Override
  public @Nullable Row inLine(Span line, SkippedLines skipped) {
    if (isSample(line)) {
      return read(line);
    }
    skipped.skip(line);
    return null;
  }

  @Override
  public @Nullable Row atEnd() {
    Source source = firstLine;
    if (source == null) {
      return null;
    }
    List<String> images = new ArrayList<>();
    for (String giver : order) {
      String receiver = receivers.remove(giver);
      if (receiver == null) {
        throw source.error("every item must lead to one, but " + quote(giver) + " does not");
      }
      images.add(receiver);
    }
    if (!receivers.isEmpty()) {
      throw source.error(quote(receivers.keySet().iterator().next()) + " is not an item");
    }
    firstLine = null;
    return Row.ofNames(images, source);
  }

  private @Nullable Row read(Span span) {
    firstLine = firstLine == null ? span.source() : firstLine;
    for (List<String> chain : chainsIn(span)) {
      for (int k = 0; k < chain.size() - (areRings && !areClosed ? 0 : 1); k++) {
        if (receivers.put(chain.get(k), chain.get((k + 1) % chain.size())) != null) {
          throw span.source()
              .error("every item must lead to one, but " + quote(chain.get(k)) + " leads to two");
        }
      }
    }
    return runsOn && receivers.size() < order.size() ? null : atEnd();
  }

  private boolean isSample(Span span) {
    List<String> all = chainsIn(span).stream().flatMap(List::stream).toList();
    return 2 * all.stream().filter(names::contains).count() > all.size();
  }

  private boolean hasEachGiverOnce(Span span) {
    List<List<String>> chains = chainsIn(span);
    return chains.stream().map(chain -> chain.get(0)).distinct().count() == chains.size();
  }

  /** Whether the arrows more likely just part the items of one-line notation. */
  private boolean areOneLine(Expected expected) {
    if (!areRings || areClosed || expected.writing() != Writing.ANY) {
      return areRings && !areClosed && expected.writing() == Writing.ONE_LINE;
    }
    StartingOrder start = new StartingOrder(order);
    long fitting =
        samples.stream()
            .map(span -> chainsIn(span).get(0))
            .filter(list -> list.size() == order.size())
            .filter(
                list ->
                    expected.shape() == Shape.CYCLE
                        ? start.isSingleCycle(list)
                        : IntStream.range(0, list.size())
                            .noneMatch(k -> list.get(k).equals(order.get(k))))
            .count();
    // Rings fit only by chance. Many more do if the lists are one-line, even with some broken.
    double chance = expected.shape() == Shape.CYCLE ? 1.0 / order.size() : MOST_DERANGED;
    double mean = chance * samples.size();
    return 3 * fitting > 2L * samples.size() || fitting > mean + 6 * Math.sqrt(mean * (1 - chance));
  }

  private List<List<String>> chainsIn(Span span) {
    List<List<String>> chains = new ArrayList<>();
    for (List<List<String>> written : Links.chains(span.tokens())) {
      List<String> chain = new ArrayList<>();
      written.forEach(words -> chain.add(String.join(" ", words)));
      chain.set(0, firstName(written.get(0)));
      chain.set(chain.size() - 1, lastName(written.get(chain.size() - 1)));
      chains.add(chain);
    }
    return chains;
  }

  /** The longest name that the words end with, or else the last word. */
  private String firstName(List<String> words) {
    return IntStream.range(0, words.size())
        .mapToObj(k -> String.join(" ", words.subList(k, words.size())))
        .filter(names::contains)
        .findFirst()
        .orElse(words.get(words.size() - 1));
  }

  /** The longest name that the words start with, or else all of them. */
  private String lastName(List<String> words) {
    return IntStream.range(0, words.size())
        .mapToObj(k -> String.join(" ", words.subList(0, words.size() - k)))
        .filter(names::contains)
        .findFirst()
        .orElse(String.join(" ", words));
  }

  private static boolean isClosed(List<String> chain) {
    return chain.get(0).equals(chain.get(chain.size() - 1));
  }
}

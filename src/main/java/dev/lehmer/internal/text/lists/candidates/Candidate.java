package dev.lehmer.internal.text.lists.candidates;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.lehmer.internal.text.tokens.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Lists of one length, from the start of a text, that could be its samples.
 *
 * @param margins what comes off each line, if the lists are lines
 */
public record Candidate(List<FoundList> lists, Margins margins) {
  /** A list, and the word that it follows. */
  public record FoundList(Span span, Row row, String label) {
    /** Its depth, bracket and label, which the next sample is likely to share. */
    public String location() {
      return span.depth() + String.valueOf(span.opener()) + Span.shapeOf(label);
    }
  }

  /** The candidates whose lists have the same items, and are most of those in their locations. */
  static List<Candidate> ofSameItems(List<FoundList> lists, Margins margins) {
    List<Candidate> found = new ArrayList<>();
    for (List<FoundList> sized : partition(lists, list -> list.row().size())) {
      Map<String, Long> counts =
          sized.stream().collect(groupingBy(FoundList::location, counting()));
      for (List<FoundList> same : partition(sized, list -> list.row().itemsHash())) {
        Stream<String> locations = same.stream().map(FoundList::location).distinct();
        if (same.size() > 1 && 2L * same.size() > locations.mapToLong(counts::get).sum()) {
          found.add(new Candidate(same, margins));
        }
      }
    }
    return found;
  }

  /** The candidates whose lists have one length, apart by whether their items are known. */
  static List<Candidate> ofSameLength(List<FoundList> lists, Margins margins, Vocabulary known) {
    return partition(lists, list -> List.of(list.row().size(), known.knowsAll(list.row()))).stream()
        .map(same -> new Candidate(same, margins))
        .toList();
  }

  /** The values that share a key, in the order in which the keys first come. */
  public static <T> Collection<List<T>> partition(List<T> values, Function<T, Object> key) {
    return values.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  public List<Row> rows() {
    return lists.stream().map(FoundList::row).toList();
  }

  public boolean varies() {
    long first = first().row().orderHash();
    return lists.stream().anyMatch(list -> list.row().orderHash() != first);
  }

  public boolean mostHaveSameItems() {
    return !ofSameItems(lists, margins).isEmpty();
  }

  public FoundList first() {
    return lists.get(0);
  }

  public int length() {
    return first().row().size();
  }

  public int count() {
    return lists.size();
  }

  public long totalItems() {
    return (long) length() * count();
  }

  public boolean isOfLines() {
    return first().span().isLine();
  }

  /** Whether the items are lists themselves, like ('A', 1). */
  public boolean holdsLists() {
    return first().span().tokens().stream().anyMatch(token -> token.children().size() > 1);
  }

  public boolean encloses(Candidate other) {
    Span inner = other.lists.get(other.count() / 2).span();
    return lists.stream().anyMatch(list -> list.span().encloses(inner));
  }
}

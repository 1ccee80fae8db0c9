package dev.lehmer.internal.text.lists.choice;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Candidate.FoundList;
import dev.lehmer.internal.text.tokens.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where the samples stand, and where other lists do: the input that is printed beside each result,
 * or a field that happens to be as long as a sample.
 */
final class SampleLocations {
  /** More labels than this that take turns are threads or players, not two kinds of list. */
  private static final int MOST_KINDS = 3;

  private static final int TURNS = 3;

  private final Set<String> otherLabels = new HashSet<>();
  private final Set<String> others = new HashSet<>();
  private final Set<String> ofSamples = new HashSet<>();
  private final Candidate samples;

  /** Learns from the chosen lists, and from all groups at the start of the text. */
  SampleLocations(Candidate chosen, List<FoundList> groups) {
    List<Candidate> byLabel =
        Candidate.partition(chosen.lists(), FoundList::label).stream()
            .map(same -> new Candidate(same, chosen.margins()))
            .toList();
    if (byLabel.stream().anyMatch(Candidate::varies)) {
      byLabel.stream()
          .filter(same -> same.count() > 1 && 4 * same.count() >= chosen.count() && !same.varies())
          .forEach(constant -> otherLabels.add(constant.first().label()));
    }
    if (startsWithOriginal(chosen.lists())) {
      otherLabels.add(chosen.first().label());
    }
    List<FoundList> lists = chosen.lists().stream().filter(l -> !isOtherLabel(l.label())).toList();
    samples = new Candidate(lists, chosen.margins());
    lists.forEach(list -> ofSamples.add(list.location()));
    groups.forEach(list -> others.add(list.location()));
    others.removeAll(ofSamples);
    requireOneKind(lists);
  }

  static IllegalArgumentException twoKinds(FoundList one, FoundList other) {
    if (other.span().first() < one.span().first()) {
      return twoKinds(other, one);
    }
    String both = describe(one) + " and " + describe(other);
    return other
        .row()
        .error(
            "there must be one kind of list, but both "
                + both
                + " could be samples; print only one, or name its field with --columns");
  }

  /** The chosen lists that are samples. */
  Candidate samples() {
    return samples;
  }

  /** Whether lists under some label are no samples, though they have the same items. */
  boolean hasOtherLabels() {
    return !otherLabels.isEmpty();
  }

  boolean isOtherLabel(String label) {
    return otherLabels.contains(label);
  }

  /** Whether a group with the right sort of items is a sample, even if a bad one. */
  boolean isSample(FoundList group) {
    String location = group.location();
    if (isOtherLabel(group.label()) || others.contains(location)) {
      return false;
    }
    // In a record, a key that the start did not show is another field.
    boolean isField = group.span().depth() > 0 && !group.label().isEmpty();
    return ofSamples.contains(location)
        || (group.row().size() == samples.length() && !(isField && ofSamples.size() == 1));
  }

  /** Whether the first list alone has its label, as in "Original:" before many "Shuffled:". */
  private static boolean startsWithOriginal(List<FoundList> lists) {
    FoundList first = lists.get(0);
    if (lists.size() < 3 || first.label().isEmpty()) {
      return false;
    }
    FoundList second = lists.get(1);
    return !Span.shapeOf(first.label()).equals(Span.shapeOf(second.label()))
        && lists.stream().skip(1).map(FoundList::location).distinct().count() == 1
        && (!second.label().isEmpty()
            || first.span().depth() != second.span().depth()
            || (first.row().isNumeric() && first.row().isSorted()));
  }

  private static void requireOneKind(List<FoundList> lists) {
    List<String> labels = lists.stream().map(list -> Span.shapeOf(list.label())).toList();
    int kinds = Set.copyOf(labels).size();
    if (kinds > 1
        && kinds <= MOST_KINDS
        && labels.size() >= TURNS * kinds
        && labels.subList(kinds, labels.size()).equals(labels.subList(0, labels.size() - kinds))) {
      throw twoKinds(lists.get(0), lists.get(1));
    }
  }

  private static String describe(FoundList list) {
    boolean named = !list.label().isEmpty() && !list.label().equals("[]");
    return named ? "that after " + quote(list.label()) : quote(list.span().excerpt());
  }
}

package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.lists.candidates.Candidate.FoundList;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds the candidates among the groups and lines at the start of a text. */
public final class CandidateSearch {
  /** How many widths of line are tried, and how many lines of each. */
  private static final int WIDTHS = 4;

  private static final int LINES = 200;

  private final Expected expected;
  private final ItemCutter cutter;
  private final List<Span> lines;
  private final List<FoundList> groups = new ArrayList<>();

  public CandidateSearch(TextStart start, Expected expected) {
    this.expected = expected;
    cutter = new ItemCutter(expected.vocabulary());
    lines = start.lines().stream().filter(line -> !ItemCutter.isWrapped(line.tokens())).toList();
    for (Span group : start.groups()) {
      if (!ItemCutter.isWrapped(group.tokens()) && !isRecord(group.tokens())) {
        Row row = cutter.of(group.tokens(), group.source());
        if (row.size() >= expected.fewestItems()) {
          groups.add(new FoundList(group, row, group.label()));
        }
      }
    }
  }

  /** All lists in brackets, whether samples or not. */
  public List<FoundList> groups() {
    return groups;
  }

  /** Those that vary as samples do: orders of the same items, or selections of the right length. */
  public List<Candidate> shuffled() {
    List<Candidate> found = new ArrayList<>(shuffled(groups, Margins.NONE));
    found.addAll(
        shuffledLines(
            expected.isSelection() ? MarginSearch::bySpelling : MarginSearch::aroundRearranged));
    return found.isEmpty() ? shuffledLines(MarginSearch::aroundWords) : found;
  }

  /** All others, by length alone: those of a stuck shuffle, of bad samples, or of just one. */
  public List<Candidate> all() {
    List<Candidate> found = new ArrayList<>();
    for (Candidate lists : ofSameLength(groups, Margins.NONE)) {
      if (expected.knows(lists) || !lists.holdsLists() || lists.mostHaveSameItems()) {
        found.add(lists);
      }
    }
    for (Margins margins : margins(MarginSearch::bySpelling)) {
      for (Candidate lists : ofSameLength(listsIn(lines, margins), margins)) {
        found.add(lists.length() == 1 && expected.length() != 1 ? spelledIfFit(lists) : lists);
      }
    }
    return found;
  }

  /** Single words as lists of their characters, if those are the given items or always the same. */
  private Candidate spelledIfFit(Candidate words) {
    Margins old = words.margins();
    Margins margins = new Margins(old.afterMark(), old.lead(), old.trail(), true);
    List<Span> spans = words.lists().stream().map(FoundList::span).toList();
    for (Candidate spelled : ofSameLength(listsIn(spans, margins), margins)) {
      boolean fits =
          expected.vocabulary().isGiven() ? expected.knows(spelled) : spelled.mostHaveSameItems();
      if (fits && 2 * spelled.count() > words.count()) {
        return spelled;
      }
    }
    return words;
  }

  private List<Candidate> shuffledLines(Function<MarginSearch, List<Margins>> suggestion) {
    return margins(suggestion).stream()
        .map(margins -> shuffled(listsIn(lines, margins), margins))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Candidate> shuffled(List<FoundList> lists, Margins margins) {
    boolean selects = expected.isSelection();
    return (selects ? ofSameLength(lists, margins) : Candidate.ofSameItems(lists, margins))
        .stream()
            .filter(found -> selects ? found.length() == expected.length() : found.length() > 1)
            .filter(found -> expected.knows(found) || !(selects || expected.vocabulary().isGiven()))
            .filter(Candidate::varies)
            .toList();
  }

  /** The margins that the commonest widths of line suggest, first those that follow a mark. */
  private Set<Margins> margins(Function<MarginSearch, List<Margins>> suggestion) {
    Set<Margins> margins = new LinkedHashSet<>();
    boolean anyMark = lines.stream().anyMatch(line -> Margins.afterLastMark(line.tokens()) > 0);
    for (boolean afterMark : anyMark ? List.of(true, false) : List.of(false)) {
      Margins cut = new Margins(afterMark, 0, 0, false);
      List<List<Token>> rests =
          lines.stream().map(line -> cut.core(line.tokens())).filter(r -> !r.isEmpty()).toList();
      Candidate.partition(rests, List::size).stream()
          .sorted(Comparator.comparing(table -> -(long) table.size() * table.get(0).size()))
          .limit(WIDTHS)
          .map(table -> table.subList(0, Math.min(LINES, table.size())))
          .map(table -> suggestion.apply(new MarginSearch(table, afterMark, expected)))
          .forEach(margins::addAll);
    }
    return margins;
  }

  private List<FoundList> listsIn(List<Span> spans, Margins margins) {
    return spans.stream()
        .filter(line -> !ItemCutter.isWrapped(margins.core(line.tokens())))
        .map(line -> new FoundList(line, margins.row(line, cutter), margins.label(line.tokens())))
        .filter(list -> list.row().size() > 0)
        .toList();
  }

  private List<Candidate> ofSameLength(List<FoundList> lists, Margins margins) {
    return Candidate.ofSameLength(lists, margins, expected.vocabulary());
  }

  /** Whether these are named fields, one of which holds a list. */
  private static boolean isRecord(List<Token> tokens) {
    return tokens.stream().anyMatch(Token::isMark)
        && tokens.stream().anyMatch(token -> token.opener() == '[' && token.children().size() > 1)
        && ItemCutter.valuesOfKeys(tokens) == null;
  }
}

package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.List;
import java.util.regex.Pattern;

/** What the start of a text has in round brackets, as runs of cycles such as (1 3)(2 4). */
public final class WrittenCycles {
  /** Any other word before a bracket makes a list, as in List(2, 0, 1). */
  private static final Pattern CYCLE_WRAPPER = Pattern.compile("(?i)|.*(?:perm|cycle).*|\\d+[.)]?");

  private final Vocabulary vocabulary;
  private final boolean ofKnownItems;
  private final List<Span> runs;
  private final boolean spelled;

  public WrittenCycles(TextStart start, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    List<Span> all = start.groups().stream().filter(WrittenCycles::hasFormOfCycles).toList();
    ofKnownItems = all.stream().anyMatch(run -> hasKnownItems(run) && !run.tokens().isEmpty());
    runs = all.stream().filter(this::isRun).toList();
    List<List<Row>> rows = runs.stream().map(run -> asRow(run).cycles()).toList();
    spelled =
        rows.stream().allMatch(CycleText::lackSeparators)
            && rows.stream().map(CycleText::letters).allMatch(CycleText::areDistinct)
            && !rows.stream()
                .flatMap(List::stream)
                .allMatch(cycle -> cycle.names().stream().allMatch(vocabulary::has));
  }

  /** Whether the span could be one cycle. */
  public static boolean isRound(Span span) {
    return span.opener() == '(' && CYCLE_WRAPPER.matcher(span.wrapper()).matches();
  }

  /** The last group of each run. */
  public List<Span> runs() {
    return runs;
  }

  public boolean areOfKnownItems() {
    return ofKnownItems;
  }

  /** Whether each character is an item, as in (132). */
  public boolean areSpelled() {
    return spelled;
  }

  public boolean isRun(Span group) {
    return hasFormOfCycles(group) && (!ofKnownItems || hasKnownItems(group));
  }

  public List<List<String>> cycles(Span run) {
    List<Row> rows = asRow(run).cycles();
    return spelled && CycleText.lackSeparators(rows)
        ? CycleText.letters(rows)
        : rows.stream().map(Row::names).toList();
  }

  public Row asRow(Span run) {
    return CycleText.asRow(run.run(), new ItemCutter(vocabulary), run.source());
  }

  /** Tuples as items, such as (a, 1) (b, 2), stand apart and hold more than numbers. */
  public boolean canOnlyBeCycles(Span run) {
    List<Token> groups = run.run();
    boolean touch = groups.size() > 1 && groups.get(1).gap().isNone();
    return (touch && run.depth() == 0)
        || (groups.size() > 1 && (touch || ofKnownItems) && CycleText.areDistinct(cycles(run)));
  }

  private boolean hasKnownItems(Span run) {
    List<Row> rows = asRow(run).cycles();
    return rows.stream().allMatch(vocabulary::knowsAll)
        || CycleText.names(rows, vocabulary).stream()
            .flatMap(List::stream)
            .allMatch(vocabulary::has);
  }

  private static boolean hasFormOfCycles(Span group) {
    return !group.run().isEmpty()
        && isRound(group)
        && group.run().stream()
            .flatMap(cycle -> cycle.children().stream())
            .allMatch(Token::isScalar);
  }
}

package dev.lehmer.internal.text.lists.choice;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.ItemCutter;
import dev.lehmer.internal.text.lists.candidates.Margins;
import dev.lehmer.internal.text.lists.candidates.PlainLine;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.TextStart;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds independent draws: lists of any length, that are all in brackets or all lines. */
final class DrawFinder implements SampleFinder {
  /** So many lines do not count up by chance. */
  private static final int CONVINCING_LINES = 10;

  private final Vocabulary vocabulary;
  private final ItemCutter cutter;
  private final boolean numeric;
  private final boolean inGroups;
  private final boolean hasIndex;
  private final Margins margins;
  private final List<Span> samples;

  /** The shapes of the labels that several lists have; "" stands for no label. */
  private final Set<String> labels = new HashSet<>();

  DrawFinder(TextStart start, Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    cutter = new ItemCutter(vocabulary);
    List<Span> lines = start.lines();
    List<List<Token>> values = lines.stream().map(line -> valuesIn(line, 0)).toList();
    List<Span> lists = start.groups().stream().filter(DrawFinder::isList).toList();
    List<Span> groups = areTags(lists) ? List.of() : lists;
    numeric =
        !vocabulary.isGiven()
            && (groups.isEmpty()
                ? most(values, line -> !line.isEmpty() && line.get(line.size() - 1).isNumeric())
                : most(groups, group -> row(group.tokens(), group).isNumeric()));
    groups = groups.stream().filter(group -> hasItems(row(group.tokens(), group))).toList();
    inGroups = !groups.isEmpty() && 8 * groups.size() > lines.size();
    hasIndex = startWithIndex(values);
    int lead = hasIndex ? 1 : 0;
    while (isLabel(values, lead)) {
      lead++;
    }
    margins = new Margins(true, lead, 0, false);
    List<Span> found = inGroups ? groups : lines.stream().filter(l -> hasItems(row(l))).toList();
    Candidate.partition(found, this::labelOf).stream()
        .filter(alike -> alike.size() > 1)
        .forEach(alike -> labels.add(labelOf(alike.get(0))));
    if (labels.isEmpty()) {
      labels.add("");
    }
    samples = found.stream().filter(this::hasUsualLabel).toList();
  }

  @Override
  public void addConditions(TextAccount account) {
    List<String> keys =
        samples.stream().map(span -> Span.shapeOf(span.label())).distinct().toList();
    if (inGroups && keys.size() > 1) {
      String both = "the lists after " + quote(keys.get(0)) + " and " + quote(keys.get(1));
      account.assume(
          both + " are all draws",
          both + " were both read; if one is meant, name it with --columns");
    }
    if (!inGroups && most(samples, line -> fieldsIn(line) > 1)) {
      String field = quote(margins.label(ItemCutter.inside(samples.get(0).tokens())));
      account.assume(
          "the draws are the values of " + field,
          "of several fields, only the last was read, " + field + "; name it with --columns");
    }
  }

  @Override
  public List<Span> firstSamples() {
    return samples;
  }

  @Override
  public @Nullable Row inGroup(Span group) {
    boolean isAlike = group.depth() > 0 && group.depth() == samples.get(0).depth();
    if (!inGroups || !(isList(group) || isAlike)) {
      return null;
    }
    Row row = row(group.tokens(), group);
    return hasItems(row) ? whole(row, group.tokens()) : null;
  }

  @Override
  public @Nullable Row inLine(Span line, SkippedLines skipped) {
    Row row = row(line);
    List<Token> before = margins.before(ItemCutter.inside(line.tokens()));
    if (skipped.skips(line, hasItems(row) && hasUsualLabel(line))) {
      return null;
    } else if (!hasItems(row)
        || (labels.size() < 2 && !hasUsualLabel(line))
        || valuesIn(line, hasIndex ? 1 : 0).stream()
            .limit(margins.lead() - (hasIndex ? 1 : 0))
            .anyMatch(this::isItem)) {
      throw line.source()
          .error(SkippedLines.MUST_HOLD_ITEMS + ", and in the same way as the others");
    }
    skipped.beside(before);
    return whole(row, line.tokens());
  }

  @Override
  public @Nullable Row inPlainLine(Tokenizer text) throws IOException {
    String line = numeric && margins.lead() == 0 ? text.peekLine() : null;
    Row row = line == null || !labels.contains("") ? null : PlainLine.numbers(line, text.here());
    return row != null && row.size() > 0 ? row : null;
  }

  private Row whole(Row row, List<Token> tokens) {
    vocabulary.requireWhole(tokens, row.source());
    return row;
  }

  private Row row(Span line) {
    return row(valuesIn(line, margins.lead()), line);
  }

  private Row row(List<Token> tokens, Span span) {
    return cutter.ofWordsOrLetters(ItemCutter.inside(tokens), span.source());
  }

  /** Whether most are items, or numbers that may be wrong ones. */
  private boolean hasItems(Row row) {
    boolean takesAny = !numeric && !vocabulary.isGiven();
    return 2
            * IntStream.range(0, row.size())
                .filter(k -> takesAny || row.isNumeric(k) || vocabulary.has(row.name(k)))
                .count()
        > row.size();
  }

  private boolean isItem(Token token) {
    return (numeric || vocabulary.isGiven()) ? vocabulary.knows(token) : !token.isGroup();
  }

  /** Whether most lines have something else at this place, and items after it; or R's [1] is. */
  private boolean isLabel(List<List<Token>> lines, int at) {
    Predicate<List<Token>> hasLabel =
        line ->
            at + 1 < line.size()
                && !isItem(line.get(at))
                && line.stream().skip(at).anyMatch(this::isItem);
    return most(lines, hasLabel) || (at == 0 && lines.stream().anyMatch(DrawFinder::isVectorOfR));
  }

  private static boolean isVectorOfR(List<Token> line) {
    return line.size() > 1 && line.get(0).index() == 1;
  }

  private String labelOf(Span span) {
    List<Token> tokens = ItemCutter.inside(span.tokens());
    boolean isMarked = span.isLine() && tokens.stream().anyMatch(Token::isMark);
    return isMarked ? Span.shapeOf(margins.label(tokens)) : "";
  }

  private boolean hasUsualLabel(Span span) {
    return labels.contains(labelOf(span));
  }

  private static List<Token> valuesIn(Span line, int lead) {
    return new Margins(true, lead, 0, false).core(ItemCutter.inside(line.tokens()));
  }

  private static long fieldsIn(Span line) {
    return ItemCutter.inside(line.tokens()).stream().filter(Token::isMark).count();
  }

  /** Whether these are the same unknown words again and again, as [Test worker] is in a log. */
  private boolean areTags(List<Span> lists) {
    return lists.size() >= CONVINCING_LINES
        && lists.stream().map(Span::excerpt).distinct().count() == 1
        && lists.get(0).tokens().stream().noneMatch(vocabulary::knows);
  }

  private static boolean isList(Span group) {
    return group.tokens().size() > 1
        && group.tokens().stream()
            .noneMatch(token -> token.isMark() || token.children().size() > 1);
  }

  private static boolean startWithIndex(List<List<Token>> lines) {
    List<Integer> firsts =
        lines.stream().filter(line -> line.size() > 1).map(line -> line.get(0).number()).toList();
    return firsts.size() >= CONVINCING_LINES
        && most(
            IntStream.range(1, firsts.size()).boxed().toList(),
            k -> firsts.get(k) > 0 && firsts.get(k) == firsts.get(k - 1) + 1)
        && 10 * Set.copyOf(firsts).size() > 9 * firsts.size();
  }

  private static <T> boolean most(List<T> values, Predicate<T> holds) {
    return 2 * values.stream().filter(holds).count() > values.size();
  }
}

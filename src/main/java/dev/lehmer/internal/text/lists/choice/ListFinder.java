package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.lists.account.BareLabels;
import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Candidate.FoundList;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.ItemCutter;
import dev.lehmer.internal.text.lists.candidates.Margins;
import dev.lehmer.internal.text.lists.candidates.PlainLine;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds samples that are each one group or one line. */
final class ListFinder implements SampleFinder {
  /** So many items of a list show whether it is meant as a sample. */
  private static final int PROBES = 9;

  /** Digits and separators. */
  private static final int CHARACTERS_PER_NUMBER = 10;

  private final Vocabulary vocabulary;
  private final ItemCutter cutter;
  private final SampleLocations locations;
  private final Candidate samples;
  private final Margins margins;
  private final int length;
  private final boolean numeric;
  private final Set<String> names = new HashSet<>();

  /** The start of a text cannot show every name that a selection may have. */
  private final boolean takesAnyName;

  /** Whether the items, or at least their number, were given. */
  private final boolean itemsAreKnown;

  /** Dots among rearranged items are one of them, as in Morse code, and no sign of a cut. */
  private final boolean allowsDots;

  ListFinder(Candidate chosen, List<FoundList> groups, Expected expected) {
    vocabulary = expected.vocabulary();
    cutter = new ItemCutter(vocabulary);
    locations = new SampleLocations(chosen, groups);
    samples = locations.samples();
    margins = samples.margins();
    length = samples.length();
    List<Row> rows = samples.rows();
    numeric = rows.get(rows.size() - 1).isNumeric();
    if (!numeric) {
      // The first may be a header, if the lists were chosen by length alone.
      rows.stream().skip(rows.size() > 1 ? 1 : 0).forEach(row -> names.addAll(row.names()));
    }
    takesAnyName = expected.isSelection() && !numeric && !vocabulary.isGiven();
    itemsAreKnown = expected.isSelection() || vocabulary.isGiven();
    allowsDots = !numeric && samples.varies() && samples.mostHaveSameItems();
  }

  @Override
  public List<Span> firstSamples() {
    return samples.lists().stream().map(FoundList::span).toList();
  }

  @Override
  public String label() {
    return samples.first().label();
  }

  @Override
  public void addConditions(TextAccount account) {
    if (!itemsAreKnown) {
      BareLabels.check(samples, account);
    }
  }

  @Override
  public @Nullable Row inGroup(Span group) {
    // Neither part of (0 1 2)(3) is a sample.
    boolean isCycle = group.opener() == '(' && group.depth() == 0 && group.run().size() != 1;
    if (samples.isOfLines() || group.tokens().size() < Math.min(2, length) || isCycle) {
      return null;
    }
    Row row = cutter.of(group.tokens(), group.source());
    Span model = samples.first().span();
    boolean isAlike = group.opener() == model.opener() && group.depth() == model.depth();
    return (hasItems(row) || (takesAnyName && isAlike))
            && locations.isSample(new FoundList(group, row, group.label()))
        ? whole(row, group.tokens())
        : null;
  }

  @Override
  public @Nullable Row inLine(Span line, SkippedLines skipped) {
    List<Token> tokens = line.tokens();
    Row row = margins.row(line, cutter);
    boolean isBelowTitles = row.line() >= samples.first().row().line();
    if (samples.isOfLines() && locations.isOtherLabel(margins.label(tokens))) {
      skipped.add(line);
      return null;
    } else if (row.size() == length && (hasItems(row) || (takesAnyName && isBelowTitles))) {
      skipped.beside(margins.before(tokens));
      skipped.after(margins.after(tokens));
      vocabulary.requireWhole(margins.after(tokens), line.source());
    } else if (isHeaderOverIndex(line)) {
      skipped.add(line);
      return null;
    } else if (skipped.skips(line, resemblesSample(line, row))) {
      return null;
    }
    return whole(row, margins.core(tokens));
  }

  @Override
  public @Nullable Row inPlainLine(Tokenizer text) throws IOException {
    if (margins.lead() + margins.trail() > 0
        || margins.spelled()
        || locations.hasOtherLabels()
        || vocabulary.spellsNumbers()
        || !(numeric || samples.isOfLines())) {
      return null;
    }
    text.expectLinesOf(CHARACTERS_PER_NUMBER * length);
    String line = text.peekLine();
    if (line == null) {
      return null;
    }
    Row row =
        numeric ? PlainLine.numbers(line, text.here()) : PlainLine.names(line, names, text.here());
    return row != null && row.size() == length ? row : null;
  }

  private Row whole(Row row, List<Token> tokens) {
    if (!allowsDots) {
      vocabulary.requireWhole(tokens, row.source());
    }
    return row;
  }

  /** Whether most of the items are the samples' own. */
  private boolean hasItems(Row row) {
    int probes = Math.min(PROBES, row.size());
    int known = 0;
    for (int k = 0; k < probes; k++) {
      known += (numeric ? row.isNumeric(k) : isName(row.name(k))) ? 1 : 0;
    }
    return 2 * known > probes;
  }

  private boolean isName(String name) {
    return names.contains(name) || vocabulary.has(name);
  }

  /** A line with enough of the items is a sample with a mistake, and must be reported. */
  private boolean resemblesSample(Span line, Row row) {
    List<Token> words = ItemCutter.inside(line.tokens());
    List<String> foreign =
        words.stream()
            .filter(word -> !(numeric ? word.isNumeric() : isName(word.name())))
            .map(Token::name)
            .toList();
    int known = words.size() - foreign.size();
    // A header such as "Ball 1, Ball 2" has as many numbers as words, but its words repeat.
    int needed = foreign.size() + (Set.copyOf(foreign).size() < foreign.size() ? 1 : 0);
    if (length == 1
        || (known > 1 && (foreign.isEmpty() || (2 * known >= length && known >= needed)))) {
      return true;
    }
    boolean isCounter = words.size() == 1 && line.tokens().get(0).isGroup();
    return margins.spelled()
        ? hasItems(row)
        : !numeric && !isCounter && hasItems(cutter.of(words, line.source()));
  }

  /** Whether the line numbers the columns of a table that has an index, and so is one short. */
  private boolean isHeaderOverIndex(Span line) {
    return margins.lead() > 0
        && line.tokens().size() == length
        && cutter.of(line.tokens(), line.source()).countsUp();
  }
}

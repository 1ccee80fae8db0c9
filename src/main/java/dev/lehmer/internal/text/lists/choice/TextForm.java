package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Candidate.FoundList;
import dev.lehmer.internal.text.lists.candidates.CandidateSearch;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.PlainLine;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.TextStart;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.lists.candidates.WrittenCycles;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Syntax;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a text is to be read.
 *
 * @param lines those at its start, from which the form was chosen
 */
public record TextForm(Syntax syntax, SampleFinder finder, List<Span> lines) {
  /** The bytes of tokens that are looked at first: about ten thousand numbers. */
  private static final long FIRST_BUDGET = 1 << 19;

  static final int CONVINCING_SAMPLES = 3;
  private static final int MOST_WORDS_PER_STUCK_ITEM = 3;
  private static final int MOST_LABEL_WORDS = 64;

  /** The header of a table that R, pandas or MATLAB prints in blocks of columns. */
  private static final Pattern COLUMN_BLOCK =
      Pattern.compile(" *\\[,1] .*| +[VX]1 +[VX]2 .*|.* \\\\| *Columns 1 .*");

  /** Looks at ever more of the text's start until its form shows. It must hold a list. */
  public static TextForm of(TextInput input, Expected expected, TextAccount account)
      throws IOException {
    boolean areOrders =
        expected.shape() != Shape.SEPARATE
            && !expected.isSelection()
            && expected.writing() != Writing.CYCLES;
    Candidate plain = areOrders ? PlainLine.atStartOf(input) : null;
    if (plain != null && expected.knows(plain)) {
      return new TextForm(Syntax.USUAL, new ListFinder(plain, List.of(), expected), List.of());
    }
    for (long budget = FIRST_BUDGET; ; budget *= 16) {
      TextStart usual = TextStart.of(input, Syntax.USUAL, budget);
      usual.lines().forEach(line -> requireFewItems(line, expected));
      SampleFinder finder =
          expected.shape() == Shape.DRAWS
              ? new DrawFinder(usual, expected.vocabulary())
              : MapFinder.of(usual, expected);
      if (finder != null && (finder.firstCount() >= CONVINCING_SAMPLES || usual.isFinal())) {
        if (finder.firstSamples().isEmpty()) {
          throw usual.failure() == null ? expected.noneIn(input) : usual.failure();
        }
        return new TextForm(Syntax.USUAL, finder, usual.lines());
      } else if (finder != null) {
        continue;
      }
      CandidateSearch search = new CandidateSearch(usual, expected);
      // The first lines of wrapped samples could pass for samples, if the last items seldom move.
      finder = RunOnFinder.ofNumbers(usual, expected);
      finder = finder == null ? ofShuffled(usual, search, expected, account) : finder;
      finder = finder == null ? RunOnFinder.ofAny(usual, expected) : finder;
      if (finder != null) {
        return new TextForm(Syntax.USUAL, finder, usual.lines());
      }
      for (Syntax syntax : Syntax.values()) {
        if (syntax != Syntax.USUAL && usual.differsIn(syntax)) {
          TextStart other = TextStart.of(input, syntax, budget);
          finder = ofShuffled(other, new CandidateSearch(other, expected), expected, account);
          if (finder != null) {
            return new TextForm(syntax, finder, other.lines());
          }
        }
      }
      Candidate best = likeliest(search.all(), expected);
      if (usual.isFinal() || (best != null && showsEnough(usual, best, expected))) {
        requireWhole(usual, best, expected);
        if (best == null) {
          throw expected.noneIn(input);
        }
        return new TextForm(
            Syntax.USUAL, new ListFinder(best, search.groups(), expected), usual.lines());
      }
    }
  }

  /** Spares the search on a line of plain words that are too many, whatever its labels are. */
  private static void requireFewItems(Span line, Expected expected) {
    List<Token> words = line.tokens();
    if (words.size() > Expected.MAX_ITEMS + MOST_LABEL_WORDS
        && expected.shape() != Shape.SEPARATE
        && expected.shape() != Shape.DRAWS
        && !expected.vocabulary().isGiven()
        && words.stream().allMatch(Token::isScalar)
        && Token.separatorsIn(words).size() == 1) {
      throw line.source()
          .error(
              "the number of items must be at most "
                  + Expected.MAX_ITEMS
                  + ", but was "
                  + words.size());
    }
  }

  /** Whether a sample could start as a comment does, with an item named #. */
  public boolean hasHashItem(Vocabulary vocabulary) {
    return vocabulary.isGiven()
        ? vocabulary.names().stream().anyMatch(Tokenizer::startsComment)
        : finder.firstSamples().stream()
            .filter(Span::isLine)
            .flatMap(line -> line.tokens().stream())
            .anyMatch(token -> "#".equals(token.written()));
  }

  /** The finder of cycles, or of the largest candidate that varies as samples do; or null. */
  private static @Nullable SampleFinder ofShuffled(
      TextStart start, CandidateSearch search, Expected expected, TextAccount account) {
    List<Candidate> found = expected.writing() == Writing.CYCLES ? List.of() : search.shuffled();
    // Pairs such as (0, 1) and (1, 0) are items, not samples, if the lists of them are samples.
    List<Candidate> outermost =
        found.stream().filter(inner -> found.stream().noneMatch(o -> o.encloses(inner))).toList();
    Candidate best =
        outermost.stream().max(Comparator.comparing(Candidate::totalItems)).orElse(null);
    for (Candidate other : outermost) {
      if (best != null && other.count() > 2 && 2 * other.count() > best.count()) {
        requireSameItems(best, other, expected);
      }
    }
    // Rearranged lists of anything else outweigh what stands in round brackets beside or in them.
    if (best == null || WrittenCycles.isRound(best.first().span())) {
      CycleFinder cycles = new CycleFinder(start, expected);
      if ((cycles.firstCount() >= CONVINCING_SAMPLES || start.isFinal())
          && cycles.findsSamples(longestList(start, search, expected.vocabulary()), account)) {
        return cycles;
      }
    }
    return best == null || (best.count() < CONVINCING_SAMPLES && !start.isFinal())
        ? null
        : new ListFinder(best, search.groups(), expected);
  }

  /** The best of candidates that do not vary as samples do. Earlier signs count for more. */
  private static @Nullable Candidate likeliest(List<Candidate> found, Expected expected) {
    Predicate<Candidate> known = expected::knows;
    Comparator<Candidate> likelihood =
        Comparator.<Candidate, Boolean>comparing(c -> c.length() >= expected.fewestItems())
            .thenComparing(c -> c.length() == expected.length())
            .thenComparing(c -> expected.isSelection() && c.count() > 2 && c.varies())
            .thenComparing(c -> known.test(c) || (!c.isOfLines() && !expected.isSelection()))
            .thenComparing(c -> c.count() > 1)
            .thenComparing(
                c ->
                    c.count() > 1
                        ? !c.isOfLines() && c.holdsLists() && !known.test(c)
                        : known.test(c))
            .thenComparing(c -> known.test(c) || !c.isOfLines())
            .thenComparing(Candidate::totalItems)
            .thenComparing(Candidate::varies);
    Candidate best = found.stream().max(likelihood).orElse(null);
    for (Candidate other : found) {
      if (best != null
          && best.count() == 1
          && known.test(other)
          && !other.isOfLines()
          && !best.encloses(other)
          && !other.first().location().equals(best.first().location())) {
        requireSameItems(best, other, expected);
      }
    }
    return best;
  }

  private static void requireSameItems(Candidate one, Candidate other, Expected expected) {
    if (!expected.isSelection()
        && !Row.haveSameItems(List.of(one.first().row(), other.first().row()))) {
      throw SampleLocations.twoKinds(one.first(), other.first());
    }
  }

  /** Once a few samples are in, they have the expected length, or most words have come again. */
  private static boolean showsEnough(TextStart start, Candidate best, Expected expected) {
    return best.count() >= CONVINCING_SAMPLES
        && (best.length() == expected.length()
            || 3 * start.words().map(Token::name).distinct().count() <= start.words().count());
  }

  /** The most known items in a list that cannot be a cycle, or on a line outside brackets. */
  private static long longestList(TextStart start, CandidateSearch search, Vocabulary vocabulary) {
    long longest = 0;
    for (FoundList group : search.groups()) {
      if (!WrittenCycles.isRound(group.span()) && vocabulary.knowsAll(group.row())) {
        longest = Math.max(longest, group.row().size());
      }
    }
    for (Span line : start.lines()) {
      longest = Math.max(longest, line.tokens().stream().filter(vocabulary::knows).count());
    }
    return longest;
  }

  /** Names the cause if samples do not agree because of how they were printed. */
  private static void requireWhole(TextStart start, @Nullable Candidate best, Expected expected) {
    if (start.failure() != null && (best == null || best.count() < 2)) {
      throw start.failure();
    }
    for (Span span : start.spans()) {
      if (span.tokens().stream().allMatch(t -> !t.isScalar() || t.isEllipsis() || t.isNumeric())) {
        expected.vocabulary().requireWhole(span.tokens(), span.source());
      }
    }
    if (best == null) {
      return;
    }
    Row first = best.first().row();
    if (expected.writing() == Writing.CYCLES) {
      throw first.error("a cycle must be in parentheses");
    }
    // Where the samples were not understood, a heading that comes with each could pass for them.
    if (best.count() >= CONVINCING_SAMPLES
        && !best.varies()
        && !(best.length() > 2 && expected.knows(best))
        && expected.shape() != Shape.SEPARATE
        && start.words().count() > MOST_WORDS_PER_STUCK_ITEM * best.totalItems()) {
      throw first.error(
          "the only list found is the same every time; print each sample in brackets, or alone on"
              + " its line");
    }
    if (best.count() > 1 && best.length() != expected.length() && !best.mostHaveSameItems()) {
      for (Span line : start.lines()) {
        if (COLUMN_BLOCK.matcher(line.source().text()).matches()) {
          throw line.source()
              .error("each row of a table must be one whole sample; print it wider, or transposed");
        }
      }
    }
  }
}

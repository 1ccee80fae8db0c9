package dev.lehmer.internal.text.lists;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.candidates.CycleText;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.ItemCutter;
import dev.lehmer.internal.text.lists.candidates.PlainLine;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.SpanReader;
import dev.lehmer.internal.text.tokens.Syntax;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the lists in one short text: an argument, or a line that stands alone. */
public final class TypedList {
  private final Expected expected;
  private final Vocabulary vocabulary;
  private final ItemCutter items;

  /** Reads lists of the named items, or of numbers if there are none. */
  public TypedList(Writing writing, List<String> names) {
    vocabulary = new Vocabulary(names);
    expected = new Expected(Shape.SEPARATE, 0, writing, vocabulary);
    items = new ItemCutter(vocabulary);
  }

  public Expected expected() {
    return expected;
  }

  /** The lists in a command's arguments, which may be an item each. */
  public List<Row> all(List<String> arguments) {
    String text = String.join(" ", arguments);
    return expected.writing() != Writing.CYCLES && arguments.stream().allMatch(vocabulary::has)
        ? List.of(Row.ofNames(arguments, sourceOf(text)))
        : all(text);
  }

  /** The lists in the text, at least one. */
  public List<Row> all(String text) {
    Row bare = bare(text);
    if (bare != null) {
      return List.of(bare);
    }
    try {
      PrintedLists lists = new PrintedLists(new TextInput(text), expected);
      List<Row> rows = new ArrayList<>();
      for (Row row; (row = lists.next()) != null; ) {
        rows.add(row);
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The list if the text has nothing around it but its brackets, else null. */
  public @Nullable Row bare(String text) {
    Source source = sourceOf(text);
    boolean mayBePlain = !vocabulary.isGiven() && expected.writing() != Writing.CYCLES;
    Row numbers = mayBePlain && PlainLine.isOneList(text) ? PlainLine.numbers(text, source) : null;
    if (numbers != null) {
      return numbers;
    }
    List<String> names = vocabulary.isGiven() ? vocabulary.split(text) : null;
    if (names != null && expected.writing() != Writing.CYCLES) {
      return Row.ofNames(names, source);
    }
    List<Token> tokens = tokens(text);
    if (!tokens.isEmpty() && tokens.stream().allMatch(this::isCycle)) {
      if (tokens.size() == 1 && expected.writing() == Writing.ONE_LINE) {
        return checked(tokens.get(0).children(), source);
      }
      Row row = CycleText.asRow(tokens, items, source);
      tokens.forEach(cycle -> vocabulary.requireWhole(cycle.children(), source));
      boolean areTuples = tokens.size() > 1 && tokens.get(1).gap().separates();
      return areTuples && !CycleText.areDistinct(row.cycles().stream().map(Row::names).toList())
          ? null
          : row;
    }
    List<Token> list = tokens.size() == 1 ? ItemCutter.inside(tokens) : tokens;
    boolean isBare =
        list.stream().allMatch(Token::isScalar)
            && (expected.writing() != Writing.CYCLES || tokens.isEmpty());
    return isBare && !hasRows(list) ? checked(list, source) : null;
  }

  /** Whether semicolons part the rows of a matrix, as in [1 0; 0 1], and not the items. */
  private static boolean hasRows(List<Token> list) {
    List<Separator> used = Token.separatorsIn(list);
    return used.contains(Separator.SEMICOLON)
        && used.size() > 1
        && list.stream().allMatch(token -> token.number() >= 0)
        && 2 * list.stream().map(Token::number).distinct().count() <= list.size();
  }

  private Row checked(List<Token> list, Source source) {
    vocabulary.requireWhole(list, source);
    return items.ofWordsOrLetters(list, source);
  }

  // A name may have marks and brackets of its own.
  private boolean isCycle(Token token) {
    return token.opener() == '('
        && (token.children().stream().allMatch(Token::isScalar)
            || (vocabulary.isGiven()
                && vocabulary.split(Token.text(token.children(), Integer.MAX_VALUE)) != null));
  }

  private static Source sourceOf(String text) {
    return new Source(new TextInput(""), 1, text);
  }

  private static List<Token> tokens(String text) {
    // The space keeps an item named # from starting a comment.
    TextInput line = new TextInput(" " + text.replace('\n', ' ').replace('\r', ' '));
    try {
      SpanReader reader = new SpanReader(line, new Tokenizer(line, Syntax.USUAL), tokens -> {});
      for (Span span; (span = reader.next()) != null; ) {
        if (span.isLine()) {
          return span.tokens();
        }
      }
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

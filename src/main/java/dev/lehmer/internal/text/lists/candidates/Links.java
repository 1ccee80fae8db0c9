package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Gap;
import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a list into chains of names that each lead to the next: {@code A -> C -> B}, the entries of
 * {@code {A: C, C: A}}, or the pairs of {@code [(A, C), (C, A)]}. A name is a list of words.
 */
public final class Links {
  private static final Pattern ARROW = Pattern.compile("--?>|=>|[→⟶⇒↦]");
  private static final Token LINK = Token.of(Kind.MARK, Gap.NONE, "=>");

  private Links() {}

  /** The chains, or none if the list has something else. */
  public static List<List<List<String>>> chains(List<Token> written) {
    List<Token> tokens = withArrowsAsMarks(written);
    Separator strongest = Separator.SPACE;
    for (int at = 1; at < tokens.size(); at++) {
      strongest = strongest.or(tokens.get(at).gap().separator());
    }
    // Only in "A:C B:A" does a space part chains; elsewhere it is in a name, or after a label.
    boolean spacesPart = tokens.size() % 3 == 0;
    for (int at = 0; at < tokens.size(); at++) {
      spacesPart &= tokens.get(at).isMark() == (at % 3 == 1);
    }
    List<List<List<String>>> chains = new ArrayList<>();
    for (int start = 0, end = 1; end <= tokens.size(); end++) {
      if (end == tokens.size()
          || (spacesPart
              ? end % 3 == 0
              : tokens.get(end).gap().separates()
                  && tokens.get(end).gap().separator() == strongest)) {
        List<List<String>> chain = chain(tokens.subList(start, end));
        if (chain.size() > 1) {
          chains.add(chain);
        } else if (!chains.isEmpty()) {
          return List.of();
        }
        start = end;
      }
    }
    return chains;
  }

  private static List<List<String>> chain(List<Token> tokens) {
    if (tokens.size() == 1 && tokens.get(0).isGroup()) {
      return pair(tokens.get(0).children());
    }
    boolean hasArrows = tokens.contains(LINK);
    List<List<String>> names = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Token token : tokens) {
      if (token.isMark() && hasArrows && !token.equals(LINK) && names.isEmpty()) {
        words.clear();
      } else if (token.isMark()) {
        names.add(words);
        words = new ArrayList<>();
      } else {
        words.add(ItemCutter.nameOf(ItemCutter.inside(List.of(token))));
      }
    }
    names.add(words);
    // Colons do not chain: in "run 1: A: C" the first ends a label.
    names = hasArrows ? names : names.subList(Math.max(0, names.size() - 2), names.size());
    return names.contains(List.<String>of()) ? List.of() : names;
  }

  /** The two values of (A, C) or of {giver: A, receiver: C}. */
  private static List<List<String>> pair(List<Token> tokens) {
    boolean hasKeys = tokens.size() == 6 && tokens.get(1).isMark() && tokens.get(4).isMark();
    List<Token> values = hasKeys ? List.of(tokens.get(2), tokens.get(5)) : tokens;
    return values.size() == 2 && values.stream().allMatch(Token::isScalar)
        ? values.stream().map(value -> List.of(value.name())).toList()
        : List.of();
  }

  /** The tokenizer leaves an arrow in a gap, in a word or as a mark, by the spaces around it. */
  private static List<Token> withArrowsAsMarks(List<Token> tokens) {
    List<Token> marked = new ArrayList<>();
    for (Token token : tokens) {
      Gap gap = token.gap();
      if (gap.separator() == Separator.ARROW) {
        marked.add(LINK);
        gap = Gap.NONE;
      }
      if (token.isGroup() || token.kind() == Kind.QUOTED) {
        marked.add(new Token(token.kind(), gap, token.written(), token.number(), token.children()));
        continue;
      }
      String[] words = ARROW.split(token.name(), -1);
      for (int k = 0; k < words.length; k++) {
        marked.addAll(k > 0 ? List.of(LINK) : List.of());
        if (!words[k].isEmpty()) {
          marked.add(Token.of(token.kind(), k == 0 ? gap : Gap.NONE, words[k]));
        }
      }
    }
    return marked;
  }
}

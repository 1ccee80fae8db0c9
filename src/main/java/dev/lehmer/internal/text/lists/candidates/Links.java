package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Gap;
import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a list into chains of names that each lead to the next: {@code A -> C -> B}, the entries of
 * {@code {A: C, C: A}}, or the pairs of {@code [(A, C), (C, A)]}. A name is a list of words.
 */
public final class Links {
  /** The tokenizer leaves the colon of 2:0 in its word, as it does that of a time. */
  private static final Pattern ARROW = Pattern.compile("--?>|=>|[→⟶⇒↦]|(?<=^\\d{1,9}):(?=\\d+$)");

  private static final Token LINK = Token.of(Kind.MARK, Gap.NONE, "=>");

  private Links() {}

  /** The chains, or none if the list has something else. */
  public static List<List<List<String>>> chains(List<Token> written) {
    List<Token> tokens = withArrowsAsMarks(written);
    List<List<List<String>>> chains = new ArrayList<>();
    for (List<Token> part : parts(tokens)) {
      List<List<String>> chain = chain(part);
      if (chain.size() > 1) {
        chains.add(chain);
      } else if (!chains.isEmpty()) {
        return List.of();
      }
    }
    return chains;
  }

  /** Only in "A:C B:A" does a space part chains; elsewhere it is in a name, or after a label. */
  private static List<List<Token>> parts(List<Token> tokens) {
    if (tokens.stream().skip(1).anyMatch(token -> token.gap().separates())) {
      return ItemCutter.cells(tokens);
    }
    List<List<Token>> entries = new ArrayList<>();
    for (int end = tokens.size(); end >= 3 && isEntry(tokens.subList(end - 3, end)); end -= 3) {
      entries.add(tokens.subList(end - 3, end));
    }
    Collections.reverse(entries);
    return entries.size() > 1 ? entries : List.of(tokens);
  }

  private static boolean isEntry(List<Token> three) {
    return !three.get(0).isMark() && three.get(1).isMark() && !three.get(2).isMark();
  }

  private static List<List<String>> chain(List<Token> tokens) {
    boolean hasArrows = tokens.contains(LINK);
    List<Token> last = tokens.isEmpty() ? List.of() : tokens.get(tokens.size() - 1).children();
    // A label may stand before a pair, but a remark such as (3 ms) has no comma.
    if (tokens.size() == 1 || (!hasArrows && Token.separatorsIn(last).contains(Separator.COMMA))) {
      return pair(last);
    }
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

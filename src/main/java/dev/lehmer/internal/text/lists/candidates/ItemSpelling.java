package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What some items have in common in how they are written, to tell a label from one more item. */
public final class ItemSpelling {
  private static final List<Predicate<Token>> KINDS =
      List.of(
          Token::isNumeric,
          token -> token.kind() == Kind.QUOTED,
          token -> token.kind() != Kind.QUOTED,
          token -> !token.isGroup(),
          token -> token.name().codePoints().anyMatch(Character::isLetterOrDigit));

  private static final List<Predicate<Token>> STYLES =
      List.of(
          token -> !token.isNumeric(),
          token -> token.name().indexOf(' ') < 0,
          token -> token.name().chars().anyMatch(Character::isDigit),
          token -> token.name().chars().noneMatch(Character::isDigit),
          token -> token.name().chars().anyMatch(Character::isLowerCase),
          token -> token.name().chars().noneMatch(Character::isLowerCase),
          token -> token.name().codePoints().limit(1).anyMatch(Character::isUpperCase),
          token -> token.name().codePoints().limit(1).anyMatch(Character::isLowerCase));

  private static final int LONGEST_CODE = 2;

  private final Set<String> names = new HashSet<>();
  private final List<Predicate<Token>> kinds;
  private final List<Predicate<Token>> styles;
  private final int longest;

  public ItemSpelling(List<Token> items) {
    List<Token> distinct = items.stream().filter(item -> names.add(item.name())).toList();
    kinds = KINDS.stream().filter(kind -> distinct.stream().allMatch(kind)).toList();
    styles = STYLES.stream().filter(style -> distinct.stream().allMatch(style)).toList();
    longest = names.stream().mapToInt(String::length).max().orElse(0);
  }

  /** Whether the token is of another kind than the items: a word among numbers, say. */
  boolean isForeign(Token token) {
    return !names.contains(token.name()) && !kinds.stream().allMatch(kind -> kind.test(token));
  }

  /** Whether it is foreign, or in another style: lower case among capitals, a word among codes. */
  public boolean isOdd(Token token) {
    boolean isLong =
        longest <= LONGEST_CODE && token.name().length() >= longest + 2 && !token.isNumeric();
    return isForeign(token)
        || isLong
        || !(names.contains(token.name()) || styles.stream().allMatch(style -> style.test(token)));
  }
}

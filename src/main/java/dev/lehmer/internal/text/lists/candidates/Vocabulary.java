package dev.lehmer.internal.text.lists.candidates;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that were given for the items. They may have spaces, commas or brackets in them. */
public final class Vocabulary {
  private static final Pattern WORD_BREAK = Pattern.compile("[\\s\\h,;|]+|(?=[:=])|(?<=[:=])");

  private final List<String> order;
  private final Set<String> names;
  private final Set<String> words = new HashSet<>();
  private final int longest;
  private final boolean spellsNumbers;
  private final boolean hasPhrases;

  /** With no names, the items are expected to be numbers. */
  public Vocabulary(List<String> names) {
    order = names;
    this.names = new HashSet<>(names);
    longest = names.stream().mapToInt(String::length).max().orElse(0);
    for (String name : this.names) {
      words.addAll(List.of(WORD_BREAK.split(name)));
    }
    hasPhrases = names.stream().anyMatch(name -> name.indexOf(' ') >= 0);
    spellsNumbers = names.stream().anyMatch(Vocabulary::isSpelledNumber);
  }

  /** Numbers by value, and other names as people sort them: "card9" comes before "card10". */
  public static List<String> sorted(List<String> names) {
    record Key(double value, String stem, String name) {}
    boolean numeric = names.stream().noneMatch(name -> Double.isNaN(Token.valueOf(name)));
    return names.stream()
        .map(
            name ->
                numeric
                    ? new Key(Token.valueOf(name), "", name)
                    : new Key(0, withoutFinalDigits(name), name))
        .sorted(
            Comparator.comparingDouble(Key::value)
                .thenComparing(Key::stem)
                .thenComparingInt(key -> key.name().length())
                .thenComparing(Key::name))
        .map(Key::name)
        .toList();
  }

  private static String withoutFinalDigits(String name) {
    int end = name.length();
    while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }

  /** The names in their starting order. */
  public List<String> names() {
    return order;
  }

  /** Refuses dots that stand for what a program left out. */
  public void requireWhole(List<Token> list, Source source) {
    if (list.stream().anyMatch(token -> token.isEllipsis() && !knows(token))) {
      throw source.elided();
    }
  }

  private static boolean isSpelledNumber(String name) {
    int number = Token.wholeValueOf(name);
    return number >= 0 && !name.equals(Integer.toString(number));
  }

  public boolean isGiven() {
    return !names.isEmpty();
  }

  /** Whether a name is a number in other than plain digits, so that 01 must not become 1. */
  public boolean spellsNumbers() {
    return spellsNumbers;
  }

  /** Whether a name has several words. */
  boolean hasPhrases() {
    return hasPhrases;
  }

  public boolean has(String name) {
    return names.contains(name);
  }

  /** Whether every item is one of the names, or a number if none were given. */
  public boolean knowsAll(Row row) {
    return isGiven() ? names.containsAll(row.names()) : row.isNumeric();
  }

  /** Whether the token is a name or a word of one, or a number if none were given. */
  public boolean knows(Token token) {
    return isGiven() ? has(token.name()) || words.contains(token.name()) : token.isNumeric();
  }

  /**
   * Cuts a text into names, or returns null if it has anything else.
   *
   * @throws IllegalArgumentException if one name is the start of another, and both would fit
   */
  public @Nullable List<String> split(String text) {
    List<String> cells = Stream.of(text.split(",", -1)).map(String::strip).toList();
    if (names.containsAll(cells)) {
      return cells;
    }
    List<String> items = new ArrayList<>();
    for (int start = skipGap(text, 0); start < text.length(); ) {
      String item = nameAt(text, start);
      if (item == null) {
        return null;
      }
      items.add(item);
      start = skipGap(text, start + item.length());
    }
    return items;
  }

  private @Nullable String nameAt(String text, int start) {
    String found = null;
    for (int end = start + 1; end <= text.length() && end - start <= longest; end++) {
      if ((end < text.length() && !isGap(text, end)) || !has(text.substring(start, end))) {
        continue;
      }
      if (found != null) {
        throw new IllegalArgumentException(
            quote(found)
                + " and "
                + quote(text.substring(start, end))
                + " are both items, so separate the values by commas, or put them in quotes");
      }
      found = text.substring(start, end);
    }
    return found;
  }

  private static int skipGap(String text, int from) {
    int at = from;
    while (at < text.length() && isGap(text, at)) {
      at++;
    }
    return at;
  }

  private static boolean isGap(String text, int at) {
    Separator separator = Separator.of(text.charAt(at));
    return separator == Separator.SPACE || separator == Separator.COMMA;
  }
}

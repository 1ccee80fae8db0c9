package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Token.Kind;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parts the tokens of one list into its items. */
public final class ItemCutter {
  private static final int MOST_CHARACTER_ITEMS = 1000;
  private static final Pattern JOINED =
      Pattern.compile("\\p{Alnum}++([-/_:.>])\\p{Alnum}++(?:\\1\\p{Alnum}++)++|\\d++-\\d++");
  private static final Pattern SEVERAL_WORDS = Pattern.compile("[\\s,\\[(]");
  private static final Pattern SIGN = Pattern.compile("[-–—/<>&·•]|--+>?|=>");
  private static final Pattern KEY = Pattern.compile("\\D*(\\d{1,9})");

  private final Vocabulary vocabulary;

  public ItemCutter(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public Row of(List<Token> written, Source source) {
    List<Token> tokens = withoutSigns(written);
    int[] numbers = vocabulary.spellsNumbers() ? null : wholeNumbers(tokens);
    if (numbers != null) {
      return Row.ofNumbers(numbers, source);
    }
    List<List<Token>> cells = valuesOfKeys(tokens);
    cells = unwrapped(cells == null ? cells(tokens) : cells);
    List<String> names = cells.stream().map(ItemCutter::nameOf).filter(n -> !n.isEmpty()).toList();
    Row row = ofNames(names, source);
    boolean mayBeWords = vocabulary.hasPhrases() && cells.size() == tokens.size();
    if (vocabulary.isGiven() && (mayBeWords || !vocabulary.knowsAll(row))) {
      try {
        List<String> known = vocabulary.split(Token.text(tokens, Integer.MAX_VALUE));
        return known == null ? row : Row.ofNames(known, source);
      } catch (IllegalArgumentException ambiguous) {
        throw source.error(String.valueOf(ambiguous.getMessage()));
      }
    }
    return row;
  }

  /** As {@link #of}, but one word such as HTTH is several items if they are the given ones. */
  public Row ofWordsOrLetters(List<Token> tokens, Source source) {
    Row row = of(tokens, source);
    if (tokens.size() != 1 || !vocabulary.isGiven() || vocabulary.knowsAll(row)) {
      return row;
    }
    Row letters = spelled(tokens.get(0).name(), source);
    return vocabulary.knowsAll(letters) ? letters : row;
  }

  /** Drops a sign that stands between all items, as in {@code B > C > A} or {@code 2 - 0 - 1}. */
  private List<Token> withoutSigns(List<Token> tokens) {
    String sign = tokens.size() < 5 || tokens.size() % 2 == 0 ? null : tokens.get(1).written();
    if (sign == null || !SIGN.matcher(sign).matches() || vocabulary.has(sign)) {
      return tokens;
    }
    List<Token> items = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (sign.equals(tokens.get(at).written()) != (at % 2 == 1)) {
        return tokens;
      } else if (at % 2 == 0) {
        items.add(tokens.get(at));
      }
    }
    return items;
  }

  /** The items of one word without separators, such as CBDA or 2-0-1. */
  Row spelled(String word, Source source) {
    if (JOINED.matcher(word).matches()) {
      return ofNames(List.of(word.split("\\P{Alnum}")), source);
    }
    return (word.length() > MOST_CHARACTER_ITEMS && !vocabulary.isGiven())
            || SEVERAL_WORDS.matcher(word).find()
        ? ofNames(List.of(word), source)
        : ofNames(word.codePoints().mapToObj(Character::toString).toList(), source);
  }

  /** The inside of {@code [2, 0, 1]} or {@code array([2, 0, 1])}; other tokens as they are. */
  public static List<Token> inside(List<Token> tokens) {
    List<Token> inner = tokens;
    while (isWrapped(inner)) {
      inner = inner.get(inner.size() - 1).children();
    }
    return inner;
  }

  static boolean isWrapped(List<Token> tokens) {
    return tokens.size() == 1
        ? tokens.get(0).isGroup()
        : tokens.size() == 2
            && tokens.get(0).kind() == Kind.WORD
            && tokens.get(1).isGroup()
            && tokens.get(1).gap().isNone();
  }

  /** Among whole numbers, 2.0, 02 and 2L are all the item 2. */
  public Row ofNames(List<String> names, Source source) {
    Row row = Row.ofNames(names, source);
    int[] numbers = IntStream.range(0, row.size()).map(row::number).toArray();
    boolean areWhole = IntStream.of(numbers).allMatch(number -> number >= 0);
    return areWhole && !vocabulary.spellsNumbers() ? Row.ofNumbers(numbers, source) : row;
  }

  private static int @Nullable [] wholeNumbers(List<Token> tokens) {
    int[] numbers = new int[tokens.size()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = tokens.get(k).number();
      if (numbers[k] < 0) {
        return null;
      }
    }
    return numbers;
  }

  /** The tokens, cut at the strongest separator among them. */
  static List<List<Token>> cells(List<Token> tokens) {
    Separator strongest = Separator.SPACE;
    for (int at = 1; at < tokens.size(); at++) {
      strongest = strongest.or(tokens.get(at).gap().separator());
    }
    List<List<Token>> cells = new ArrayList<>();
    for (int start = 0, end = 1; end <= tokens.size(); end++) {
      if (end == tokens.size() || tokens.get(end).gap().separator() == strongest) {
        cells.add(end - start == 1 ? List.of(tokens.get(start)) : tokens.subList(start, end));
        start = end;
      }
    }
    return cells;
  }

  /** The values under keys that count up from 0 or 1, as in {@code [0] => 2}; else null. */
  static @Nullable List<List<Token>> valuesOfKeys(List<Token> tokens) {
    int key = keyAt(tokens, 0);
    if (key != 0 && key != 1) {
      return null;
    }
    List<List<Token>> values = new ArrayList<>();
    for (int start = 2, end = 3; end <= tokens.size(); end++) {
      if (tokens.get(end - 1).isMark()) {
        return null;
      }
      if (end == tokens.size() || keyAt(tokens, end) == key + 1) {
        values.add(tokens.subList(start, end));
        key++;
        start = end + 2;
        end = start;
      }
    }
    return values.size() > 1 ? values : null;
  }

  private static int keyAt(List<Token> tokens, int at) {
    if (at + 2 >= tokens.size() || !tokens.get(at + 1).isMark()) {
      return -1;
    }
    Matcher key = KEY.matcher(nameOf(inside(tokens.subList(at, at + 1))));
    return key.matches() ? Integer.parseInt(key.group(1)) : -1;
  }

  /** Takes off a type that every item has, as in {@code np.int64(2)} or {@code string(1) "a"}. */
  private List<List<Token>> unwrapped(List<List<Token>> cells) {
    List<List<Token>> values = new ArrayList<>();
    for (List<Token> cell : cells) {
      boolean sized =
          cell.size() == 3 && isWrapped(cell.subList(0, 2)) && cell.get(2).kind() == Kind.QUOTED;
      List<Token> value = sized ? cell.subList(2, 3) : inside(cell);
      if (!(sized || isWrapped(cell))
          || value.size() != 1
          || !(cell.get(0).isGroup() || cell.get(0).name().equals(cells.get(0).get(0).name()))
          || vocabulary.has(nameOf(cell))) {
        return cells;
      }
      values.add(value);
    }
    return values;
  }

  public static String nameOf(List<Token> cell) {
    return cell.size() == 1 ? cell.get(0).name() : Token.text(cell, Tokenizer.MAX_TOKEN);
  }
}

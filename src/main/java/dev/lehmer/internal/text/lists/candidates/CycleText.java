package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Cycle notation: groups in round brackets side by side, such as (1 3)(2 4) or (13)(24). */
public final class CycleText {
  private CycleText() {}

  /**
   * The items of each cycle of numbers. In (132) and (12)(34) every digit is an item, as in
   * textbooks; but a number alone in its brackets is a fixed point where digits make no sense, as
   * in (9)(10)(11), or where it fits the given size.
   *
   * @param size the number of items, or -1 if it is not known
   */
  public static List<List<String>> numbers(List<Row> cycles, int size, int base) {
    List<List<String>> asWritten = cycles.stream().map(Row::names).toList();
    if (!lackSeparators(cycles) || (size < 0 && onlyMarksSize(asWritten))) {
      return asWritten;
    }
    List<List<String>> digits = letters(cycles);
    boolean allFit = true;
    boolean anyDigit = false;
    boolean eachIsCycle = true;
    for (int k = 0; k < cycles.size(); k++) {
      List<String> cycle = digits.get(k);
      int number = cycle.isEmpty() ? base : cycles.get(k).number(0);
      allFit &= number >= 0 && number - base < size;
      anyDigit |= cycle.size() == 1;
      eachIsCycle &=
          areDistinct(List.of(cycle))
              && cycle.stream().allMatch(digit -> Token.wholeValueOf(digit) >= base);
    }
    // (12)(23) is a product, and must be refused rather than taken for two fixed points.
    return !allFit && eachIsCycle && (areDistinct(digits) || !anyDigit) ? digits : asWritten;
  }

  // No textbook swaps 1 and 0 as (10), but SymPy prints the identity on 11 items so.
  private static boolean onlyMarksSize(List<List<String>> cycles) {
    List<String> numbers =
        cycles.stream().flatMap(List::stream).filter(item -> item.length() > 1).toList();
    return numbers.size() == 1 && numbers.get(0).matches("[1-9]0");
  }

  /** The items of each cycle of names. In (ACB) every letter is an item, if each is a name. */
  public static List<List<String>> names(List<Row> cycles, Vocabulary vocabulary) {
    List<List<String>> asWritten = cycles.stream().map(Row::names).toList();
    if (!lackSeparators(cycles) || cycles.stream().allMatch(vocabulary::knowsAll)) {
      return asWritten;
    }
    List<List<String>> letters = letters(cycles);
    return letters.stream().flatMap(List::stream).allMatch(vocabulary::has) ? letters : asWritten;
  }

  /** The groups as cycles. A number that stands alone keeps its spelling, as (012) must. */
  public static Row asRow(List<Token> run, ItemCutter items, Source source) {
    Function<List<Token>, Row> cycle =
        tokens ->
            tokens.size() == 1
                ? Row.ofNames(List.of(tokens.get(0).name()), source)
                : items.of(tokens, source);
    List<Row> cycles = run.stream().map(Token::children).map(cycle).toList();
    List<Token> first = run.get(0).children();
    boolean isTuple = run.size() == 1 && first.size() > 1 && first.get(1).gap().separates();
    return Row.ofCycles(cycles, isTuple ? cycles.get(0) : null, source);
  }

  static boolean lackSeparators(List<Row> cycles) {
    return cycles.stream().allMatch(cycle -> cycle.size() <= 1);
  }

  /** The characters of each cycle, of cycles that lack separators. */
  static List<List<String>> letters(List<Row> cycles) {
    return cycles.stream()
        .map(
            cycle ->
                String.join("", cycle.names()).codePoints().mapToObj(Character::toString).toList())
        .toList();
  }

  public static boolean areDistinct(List<List<String>> cycles) {
    Set<String> seen = new HashSet<>();
    return cycles.stream().flatMap(List::stream).allMatch(seen::add);
  }
}

package dev.lehmer.keyed;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.check.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of codes such as {@code 7KQ2-M9XD}, and their numbering from 0. It hides nothing by
 * itself: {@link KeyedCodes} does. A format has at most 2<sup>63</sup> - 1 codes.
 *
 * <p>An alphabet is 2 to 256 different visible characters, whose order matters. A pattern has at
 * most 256 characters.
 *
 * <p>Immutable and thread-safe.
 */
public final class CodeFormat {
  /** The default alphabet, Crockford's base 32: digits and capitals, less I, L, O and U. */
  public static final String BASE_32 = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

  private static final int LONGEST_PATTERN = 256;

  /** Every place, with the literals and the check character. */
  private final List<Alphabet> layout;

  /** The places that spell the number. */
  private final List<Alphabet> places;

  private final Alphabet star;
  private final @Nullable CheckCharacter check;
  private final CodeReader reader;
  private final long size;

  private CodeFormat(List<Alphabet> pattern, Alphabet star, @Nullable CheckCharacter check) {
    this.star = star;
    this.check = check;
    places = pattern.stream().filter(place -> place.size() > 1).toList();
    size = count(places);
    layout = new ArrayList<>(pattern);
    if (check != null) {
      layout.add(check.alphabet());
    }
    reader = new CodeReader(layout, check != null);
  }

  /** Codes of 1 to 12 characters of {@link #BASE_32}. */
  public static CodeFormat ofLength(int length) {
    return ofLength(length, BASE_32);
  }

  /** Codes of so many characters of an alphabet. */
  public static CodeFormat ofLength(int length, String alphabet) {
    int radix = Alphabet.of(alphabet).size();
    int longest = 0;
    for (long room = Long.MAX_VALUE; room >= radix; room /= radix) {
      longest++;
    }
    if (length < 1 || length > longest) {
      throw new IllegalArgumentException(
          "length must be from 1 to "
              + longest
              + " for an alphabet of "
              + radix
              + " characters (at most 2^63 - 1 codes), but was "
              + length);
    }
    return ofPattern("*".repeat(length), alphabet);
  }

  /**
   * Codes that follow a pattern: {@code A} is a capital letter, {@code 9} a digit and {@code *} a
   * character of {@link #BASE_32}. Anything else, or anything after a backslash, stands for itself.
   */
  public static CodeFormat ofPattern(String pattern) {
    Alphabet star = Alphabet.of(BASE_32);
    return new CodeFormat(layout(pattern, star), star, null);
  }

  /** Like {@link #ofPattern(String)}, with another alphabet for {@code *}, which must occur. */
  public static CodeFormat ofPattern(String pattern, String alphabet) {
    Alphabet star = Alphabet.of(alphabet);
    List<Alphabet> layout = layout(pattern, star);
    if (!layout.contains(star)) {
      throw new IllegalArgumentException(
          "the alphabet is for *, but the pattern has no *: " + quote(pattern));
    }
    return new CodeFormat(layout, star, null);
  }

  /**
   * The same codes with one more character, from their largest alphabet, that catches every single
   * wrong character and every swap of two neighbours. It is no secret, and does not stop guesses.
   *
   * @throws IllegalArgumentException if that alphabet has only two characters
   */
  public CodeFormat withCheck() {
    return check != null ? this : new CodeFormat(layout, star, new CheckCharacter(places, star));
  }

  /** The number of codes. */
  public long size() {
    return size;
  }

  /**
   * The code that has this number. The first place is the most significant.
   *
   * @throws IndexOutOfBoundsException if the number is not in [0, size)
   */
  public String format(long number) {
    Limits.requireIndex("number", number, size);
    int[] digits = new int[places.size() + 1];
    long rest = number;
    for (int i = places.size() - 1; i >= 0; i--) {
      int radix = places.get(i).size();
      digits[i] = (int) (rest % radix);
      rest /= radix;
    }
    digits[places.size()] = check == null ? 0 : check.digit(digits);
    StringBuilder code = new StringBuilder(layout.size());
    int next = 0;
    for (Alphabet place : layout) {
      code.appendCodePoint(place.character(place.size() > 1 ? digits[next++] : 0));
    }
    return code.toString();
  }

  /**
   * The number of a code as a person typed it. Wherever the alphabets leave no doubt, case, spaces
   * and hyphens do not matter, O is read as 0, and I and L as 1.
   *
   * @throws IllegalArgumentException if it is not a code; the message says why
   */
  public long parse(String code) {
    int[] digits = new int[places.size() + 1];
    reader.read(code, digits);
    if (check != null && check.digit(digits) != digits[places.size()]) {
      throw CodeReader.error(code, "its check character does not match, so it has a typo");
    }
    long number = 0;
    for (int i = 0; i < places.size(); i++) {
      number = number * places.get(i).size() + digits[i];
    }
    return number;
  }

  /** Shows the first code and the last. */
  @Override
  public String toString() {
    return "codes from " + format(0) + " to " + format(size - 1);
  }

  private static List<Alphabet> layout(String pattern, Alphabet star) {
    int[] marks = pattern.codePoints().toArray();
    Limits.requireAtMost("the length of a pattern", marks.length, LONGEST_PATTERN);
    List<Alphabet> layout = new ArrayList<>();
    for (int i = 0; i < marks.length; i++) {
      if (marks[i] == '\\' && i == marks.length - 1) {
        throw new IllegalArgumentException(
            "the pattern ends in a backslash that escapes nothing: " + quote(pattern));
      }
      layout.add(
          switch (marks[i]) {
            case 'A' -> Alphabet.LETTERS;
            case '9' -> Alphabet.DIGITS;
            case '*' -> star;
            case '\\' -> Alphabet.literal(marks[++i]);
            default -> Alphabet.literal(marks[i]);
          });
    }
    if (layout.stream().allMatch(place -> place.size() == 1)) {
      throw new IllegalArgumentException(
          "a pattern needs an A (a letter), a 9 (a digit) or a * (a character of the alphabet), but was "
              + quote(pattern));
    }
    return layout;
  }

  private static long count(List<Alphabet> places) {
    long count = 1;
    for (int i = 0; i < places.size(); i++) {
      if (count > Long.MAX_VALUE / places.get(i).size()) {
        throw new IllegalArgumentException(
            "a pattern may have at most 2^63 - 1 codes, so only the first "
                + i
                + " of its "
                + places.size()
                + " places fit");
      }
      count *= places.get(i).size();
    }
    return count;
  }
}

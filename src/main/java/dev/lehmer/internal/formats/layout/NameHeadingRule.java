package dev.lehmer.internal.formats.layout;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what people write above a list of names from the names. */
final class NameHeadingRule {
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}]+");
  private static final Pattern PUNCTUATED = Pattern.compile("#.*|.*[:?*]|[-=_]{3,}");
  private static final Pattern YEAR = Pattern.compile("(?<![\\w@.])20\\d\\d(?![\\w@])");

  /** No one is called any of these, in whole or in part. */
  private static final Set<String> NEVER_NAMES =
      Set.of(
          ("name names firstname lastname fullname surname nickname username email timestamp"
                  + " participant participants attendee attendees namen vorname nachname teilnehmer"
                  + " nom noms prénom nombre nombres participantes naam navn namn nimi imię"
                  + " имя фио 名前 氏名 姓名 이름")
              .split(" ", -1));

  /** Some are surnames too, so they count only if a line has nothing else. */
  private static final Set<String> HEADING_WORDS =
      Set.of(
          ("people person persons member members player players guest guests employee employees"
                  + " staff student students colleague colleagues friends family team giver givers"
                  + " who list roster secret santa gift exchange our my the of id nome")
              .split(" ", -1));

  private static final Set<String> FIRST_NAMES = Set.of("santa", "my", "gift");

  private NameHeadingRule() {}

  /** Whether the text is a heading, and not one of a pattern like "Player 1", "Player 2". */
  static boolean isHeading(String text, List<String> below) {
    if (PUNCTUATED.matcher(text).matches()) {
      return true;
    }
    if (YEAR.matcher(text).find()) {
      return below.stream().noneMatch(other -> YEAR.matcher(other).find());
    }
    List<String> words = words(text);
    boolean named =
        (words.stream().anyMatch(NEVER_NAMES::contains) && !text.contains("@"))
            || (HEADING_WORDS.containsAll(words) && !FIRST_NAMES.containsAll(words));
    return named
        && below.stream()
            .noneMatch(other -> !other.equals(text) && isOfPattern(words, words(other)));
  }

  /** Whether the text is surely a column's name, even below a title. */
  static boolean namesColumn(String text, List<String> below) {
    return words(text).stream().anyMatch(NEVER_NAMES::contains) && isHeading(text, below);
  }

  private static boolean isOfPattern(List<String> words, List<String> other) {
    return !other.isEmpty() && words.get(0).equals(other.get(0));
  }

  private static List<String> words(String text) {
    return WORD_BREAK
        .splitAsStream(text.toLowerCase(Locale.ROOT).replace("e-mail", "email"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}

package dev.lehmer.internal.text.tokens;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Texts in single or double quotes, in which a quote is doubled or follows a backslash. */
final class Quotes {
  private static final String ESCAPES = "bfnrt";
  private static final String ESCAPED = "\b\f\n\r\t";
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u\\p{XDigit}{4}|[\"'\\\\/" + ESCAPES + "])|\"\"|''");

  private Quotes() {}

  static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  /**
   * The place after the quote that closes the one at {@code open}, or -1 if there is none before
   * {@code limit}. A quote counts only at the edge of an item, so that 'O'Brien' is one.
   */
  static int end(String text, int open, int limit) {
    char quote = text.charAt(open);
    for (int at = open + 1; at < limit; at++) {
      char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
      if (text.charAt(at) == '\\' || (text.charAt(at) == quote && next == quote)) {
        at++;
      } else if (text.charAt(at) == quote
          && (Gap.Separator.of(next) != Gap.Separator.NONE || "])}:=".indexOf(next) >= 0)) {
        return at + 1;
      }
    }
    return -1;
  }

  static String remove(String quoted) {
    char quote = quoted.charAt(0);
    String text = quoted.substring(1, quoted.length() - 1);
    if (text.indexOf('\\') >= 0 || text.indexOf(quote) >= 0) {
      text = ESCAPE.matcher(text).replaceAll(e -> Matcher.quoteReplacement(meaning(e, quote)));
    }
    return text.strip();
  }

  private static String meaning(MatchResult match, char quote) {
    String escape = match.group();
    char c = escape.charAt(1);
    if (escape.charAt(0) != '\\') {
      return c == quote ? escape.substring(1) : escape;
    }
    if (c == 'u') {
      return Character.toString((char) Integer.parseInt(escape.substring(2), 16));
    }
    return Character.toString(ESCAPES.indexOf(c) < 0 ? c : ESCAPED.charAt(ESCAPES.indexOf(c)));
  }
}

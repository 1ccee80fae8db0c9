package dev.lehmer.internal.text.tokens;

import dev.lehmer.internal.text.TextInput;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A stretch of text that may be a list: a line outside all brackets, or a group in brackets.
 *
 * @param tokens what it holds
 * @param opener a group's bracket, or a space for a line
 * @param depth how many groups are around it
 * @param label the word or key that a group follows, or ""
 * @param wrapper the word that touches a group, as in {@code array(}, or ""
 * @param run the groups in round brackets that stand side by side and end with this one, if any do
 * @param first how many tokens of the text come before it, and {@code last} before its end
 */
public record Span(
    List<Token> tokens,
    char opener,
    int depth,
    String label,
    String wrapper,
    List<Token> run,
    long first,
    long last,
    Source source) {
  /** Enough of a text for a message. */
  public static final int EXCERPT = 100;

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** Where something was read, and the start of that line. */
  public record Source(TextInput input, long line, String text) {
    public IllegalArgumentException error(String fault) {
      return input.error(line, fault, text);
    }

    public IllegalArgumentException elided() {
      return error("the samples must be printed in full, but the program left part of them out");
    }
  }

  /** The text with every number alike, so that "run 9" and "run 10" are the same. */
  public static String shapeOf(String text) {
    return text.isEmpty()
        ? text
        : SPACES.matcher(DIGITS.matcher(text).replaceAll("9")).replaceAll(" ");
  }

  public boolean isLine() {
    return opener == ' ';
  }

  public String excerpt() {
    return Token.text(tokens, EXCERPT);
  }

  public boolean encloses(Span other) {
    return first < other.first && other.last <= last;
  }
}

package dev.lehmer.internal.text.tokens;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A word, or a group of tokens in brackets.
 *
 * @param gap what stands before it
 * @param written its text, or a group's opening bracket; null for plain digits, to save a string
 * @param number the whole number that it stands for, or -1
 */
public record Token(
    Kind kind, Gap gap, @Nullable String written, int number, List<Token> children) {
  public static final String OPENERS = "[({";
  public static final String CLOSERS = "])}";

  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?\\d{1,40}(\\.\\d{0,40})?([eE][-+]?\\d{1,3})?[Ln]?");

  public enum Kind {
    WORD,
    QUOTED,
    /** What ends a label or a key: a colon, an equals sign or {@code =>}. */
    MARK,
    GROUP,
    // Only the tokenizer gives the rest.
    OPEN,
    CLOSE,
    LINE_END,
    TEXT_END
  }

  public static Token of(Kind kind, Gap gap, String text) {
    int number = wholeValueOf(kind == Kind.QUOTED ? Quotes.remove(text) : text);
    return new Token(kind, gap, text, number, List.of());
  }

  /** The value of a whole number from 0 up, however it is written; else -1. */
  public static int wholeValueOf(String text) {
    double value = valueOf(text);
    return value >= 0 && value == (int) value && text.charAt(0) != '-' ? (int) value : -1;
  }

  /** The value of a number as programs write it, such as 2, -0.5, 2.0e+00 or 2L; else NaN. */
  public static double valueOf(String text) {
    // Most names fail on their first or last character, which is quicker than the pattern.
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    boolean suffix = last == 'L' || last == 'n';
    if (last < '.' || (last > '9' && !suffix) || text.charAt(0) > '9') {
      return Double.NaN;
    }
    return NUMERIC.matcher(text).matches()
        ? Double.parseDouble(suffix ? text.substring(0, text.length() - 1) : text)
        : Double.NaN;
  }

  /** The tokens as they were written, but on one line and cut off soon after {@code most}. */
  public static String text(List<Token> tokens, int most) {
    StringBuilder text = new StringBuilder();
    append(tokens, most, text);
    return text.toString();
  }

  private static void append(List<Token> tokens, int most, StringBuilder text) {
    for (int i = 0; i < tokens.size() && text.length() <= most; i++) {
      Token token = tokens.get(i);
      text.append(i == 0 ? "" : token.gap.text());
      text.append(token.written == null ? Integer.toString(token.number) : token.written);
      if (token.isGroup()) {
        append(token.children, most, text);
        text.append(CLOSERS.charAt(OPENERS.indexOf(token.opener())));
      }
    }
  }

  /** The different separators between the tokens. */
  public static List<Gap.Separator> separatorsIn(List<Token> tokens) {
    return tokens.stream().skip(1).map(token -> token.gap.separator()).distinct().toList();
  }

  /** What it names as an item: its text without quotes. */
  public String name() {
    if (written == null) {
      return Integer.toString(number);
    }
    return switch (kind) {
      case QUOTED -> Quotes.remove(written);
      case GROUP -> text(List.of(this), Tokenizer.MAX_TOKEN);
      default -> written;
    };
  }

  public boolean isGroup() {
    return kind == Kind.GROUP;
  }

  public boolean isMark() {
    return kind == Kind.MARK;
  }

  /** Whether this is a word or a text in quotes. */
  public boolean isScalar() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  public boolean isNumeric() {
    return number >= 0 || (isScalar() && !Double.isNaN(valueOf(name())));
  }

  /** A group's opening bracket, or a space. */
  public char opener() {
    return written != null && (isGroup() || kind == Kind.OPEN) ? written.charAt(0) : ' ';
  }

  /** The number in an index such as {@code [26]}, or -1. */
  public int index() {
    return opener() == '[' && children.size() == 1 ? children.get(0).number : -1;
  }

  /** Whether this is what programs print in place of what they leave out. */
  public boolean isEllipsis() {
    return kind == Kind.WORD
        && written != null
        && ".…⋮⋯⋱".indexOf(written.charAt(0)) >= 0
        && (written.charAt(0) != '.' || written.startsWith(".."));
  }
}

package dev.lehmer.internal.text.tokens;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a text into words, marks and brackets. A long line is read a part at a time. */
public final class Tokenizer {
  /** Hears of the lines that give no token. */
  public interface UnreadLines {
    void add(long blanks, long comments);
  }

  /** The most characters in a word, in quotes, or between two words. */
  public static final int MAX_TOKEN = 65_536;

  private static final int MOST_PLAIN_DIGITS = 9;
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[\\d;]{0,20}m");
  private static final Token LINE_END = Token.of(Kind.LINE_END, Gap.NONE, "");
  private static final Token TEXT_END = Token.of(Kind.TEXT_END, Gap.NONE, "");

  private final TextInput input;
  private final Syntax syntax;
  private int partLength = 4 * MAX_TOKEN;

  /** The start of the current line, and the part of it that is being read. */
  private String lineStart = "";

  private String text = "";
  private int at;
  private boolean betweenLines = true;
  private boolean lineIsUnread;

  /** For each of the two quotes, how far it is known not to close. */
  private final int[] unclosedUntil = new int[2];

  private boolean skipsComments = true;
  private UnreadLines unreadLines = (blanks, comments) -> {};

  /** Those that were passed over, and are told once the reading gets past them. */
  private long blanks;

  private long comments;
  private boolean lineHasTokens;

  private Gap gap = Gap.NONE;
  private Gap lastGap = Gap.SPACE;

  public Tokenizer(TextInput input, Syntax syntax) {
    this.input = input;
    this.syntax = syntax;
  }

  /** Whether a line that starts with this text is taken for a comment. */
  public static boolean startsComment(String text) {
    return text.startsWith("# ") || text.equals("#");
  }

  /** Cuts comments into tokens too, for a text in which they start with an item. */
  public void readComments() {
    skipsComments = false;
  }

  public void tell(UnreadLines listener) {
    unreadLines = listener;
  }

  /** Lets {@link #peekLine} see lines of this length. */
  public void expectLinesOf(int length) {
    partLength = Math.max(partLength, length);
  }

  /** The line that the last token was on, or that was peeked at. */
  public Source here() {
    return new Source(input, input.lineNumber(), lineStart);
  }

  /** The next line that is not blank, if none of it has been read and it is not too long. */
  public @Nullable String peekLine() throws IOException {
    boolean exists = !betweenLines || startLine();
    return exists && lineIsUnread && !input.isInLine() ? text : null;
  }

  /** Passes over the start of the line that {@link #peekLine} gave. */
  public void skip(int length) {
    at = length;
    lineIsUnread = false;
  }

  /** Passes over the line that {@link #peekLine} gave. */
  public void skipLine() {
    tellUnreadLines();
    betweenLines = true;
  }

  public Token next() throws IOException {
    boolean hasEnded = betweenLines && !startLine();
    tellUnreadLines();
    if (hasEnded) {
      return TEXT_END;
    }
    while (true) {
      readGap();
      if (at == text.length() || syntax.endsRow(text.charAt(at))) {
        betweenLines = at++ == text.length();
        blanks += betweenLines && !lineHasTokens ? 1 : 0;
        return LINE_END;
      }
      Token token = readToken();
      if ("->".equals(token.written()) || "→".equals(token.written())) {
        gap = gap.then(new Gap(" " + token.written(), Separator.ARROW));
      } else {
        gap = Gap.NONE;
        lineHasTokens = true;
        return token;
      }
    }
  }

  private void tellUnreadLines() {
    if (blanks + comments > 0) {
      unreadLines.add(blanks, comments);
      blanks = 0;
      comments = 0;
    }
  }

  private boolean startLine() throws IOException {
    for (String line; (line = input.readPart(partLength)) != null; ) {
      if (!input.isInLine() && line.isBlank()) {
        blanks++;
      } else if (!input.isInLine() && skipsComments && startsComment(line)) {
        comments++;
      } else {
        lineHasTokens = false;
        continueWith(line);
        lineStart = text;
        betweenLines = false;
        lineIsUnread = true;
        gap = gap.separates() && gap.separator() != Separator.TAB ? gap.then(Gap.SPACE) : Gap.SPACE;
        return true;
      }
    }
    return false;
  }

  private void continueWith(String part) {
    text = part.indexOf('\u001b') < 0 ? part : COLOUR.matcher(part).replaceAll("");
    at = 0;
    unclosedUntil[0] = 0;
    unclosedUntil[1] = 0;
  }

  // The longest gap and the longest token then lie within the text.
  private void topUp() throws IOException {
    while (input.isInLine() && text.length() - at <= 2 * MAX_TOKEN + 2) {
      continueWith(text.substring(at) + input.readPart(partLength));
    }
  }

  private void readGap() throws IOException {
    topUp();
    int start = at;
    Separator strongest = Separator.NONE;
    for (; at < text.length() && !syntax.endsRow(text.charAt(at)); at++) {
      Separator separator = separatorAt(at);
      if (separator == Separator.NONE) {
        break;
      }
      boolean indents = lineIsUnread && separator == Separator.TAB;
      strongest = strongest.or(indents ? Separator.SPACE : separator);
    }
    lineIsUnread = false;
    requireShort(start, "the space between two items");
    if (at > start) {
      if (lastGap.separator() != strongest
          || lastGap.text().length() != at - start
          || !text.startsWith(lastGap.text(), start)) {
        lastGap = new Gap(text.substring(start, at), strongest);
      }
      gap = gap.then(lastGap);
    }
  }

  private Token readToken() {
    int start = at;
    char first = text.charAt(at++);
    Kind kind = Kind.WORD;
    if (Token.OPENERS.indexOf(first) >= 0) {
      kind = Kind.OPEN;
    } else if (Token.CLOSERS.indexOf(first) >= 0) {
      kind = Kind.CLOSE;
    } else if (isMark(start)) {
      kind = Kind.MARK;
      at += first == '=' && text.startsWith(">", at) ? 1 : 0;
    } else if (Quotes.isQuote(first) && readQuoted(start)) {
      kind = Kind.QUOTED;
    } else {
      int number = readWord(start);
      if (number >= 0) {
        return new Token(Kind.WORD, gap, null, number, List.of());
      }
    }
    return Token.of(kind, gap, text.substring(start, at));
  }

  /** Returns the word's value if it is a number as Java would print it, else -1. */
  private int readWord(int start) {
    int number = 0;
    for (at = start; at < text.length() && isDigit(at); at++) {
      number = 10 * number + text.charAt(at) - '0';
    }
    int digits = at - start;
    while (at < text.length() && !endsWord(at)) {
      at++;
    }
    requireShort(start, "a word");
    boolean padded = digits > 1 && text.charAt(start) == '0';
    return digits == at - start && digits <= MOST_PLAIN_DIGITS && !padded ? number : -1;
  }

  private boolean readQuoted(int open) {
    int which = text.charAt(open) == '"' ? 0 : 1;
    int limit = Math.min(text.length(), open + MAX_TOKEN);
    int end = open < unclosedUntil[which] ? -1 : Quotes.end(text, open, limit);
    if (end >= 0) {
      at = end;
    } else if (open >= unclosedUntil[which]) {
      unclosedUntil[which] = limit;
    }
    return end >= 0;
  }

  private boolean endsWord(int place) {
    return switch (text.charAt(place)) {
      case '[', ']', '(', ')', '{', '}' -> true;
      default -> isMark(place) || separatorAt(place) != Separator.NONE;
    };
  }

  // A colon belongs to its word in 09:15 and in :name.
  private boolean isMark(int place) {
    if (text.charAt(place) != ':') {
      return text.charAt(place) == '=';
    }
    if (place + 1 == text.length()) {
      return true;
    }
    boolean startsWord =
        place == 0
            || Gap.Separator.of(text.charAt(place - 1)) != Separator.NONE
            || Token.OPENERS.indexOf(text.charAt(place - 1)) >= 0;
    return startsWord
        ? !Character.isLetter(text.charAt(place + 1))
        : !(isDigit(place - 1) && isDigit(place + 1));
  }

  private boolean isDigit(int place) {
    return text.charAt(place) >= '0' && text.charAt(place) <= '9';
  }

  private Separator separatorAt(int place) {
    char c = text.charAt(place);
    return syntax.ignores(c) ? Separator.SPACE : Separator.of(c);
  }

  private void requireShort(int start, String what) {
    if (at - start > MAX_TOKEN) {
      throw input.error(
          what
              + " must have at most "
              + MAX_TOKEN
              + " characters, but goes on after "
              + Messages.quote(text.substring(start, start + 20)));
    }
  }
}

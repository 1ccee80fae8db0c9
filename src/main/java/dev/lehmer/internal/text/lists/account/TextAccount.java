package dev.lehmer.internal.text.lists.account;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.Phrases;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What was left out of a text, with one example of each kind, and what its reader doubts. */
public final class TextAccount {
  private static final int MOST_KINDS = 6;
  private static final int LONGEST = 40;

  /** Later samples have the same around them, and are not worth the time. */
  private static final int WATCHED = 16;

  private final Map<String, String> examples = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private int seen;
  private long moreLines;

  /** Notes what stood beside a sample. */
  void addLabel(List<Token> tokens) {
    if (!tokens.isEmpty() && seen < WATCHED) {
      seen++;
      String text = shortened(tokens);
      if (text.codePoints().anyMatch(Character::isLetterOrDigit) && examples.size() < MOST_KINDS) {
        examples.putIfAbsent(Span.shapeOf(text), quote(text));
      }
    }
  }

  void addLine(Span line) {
    String text = shortened(line.tokens());
    String kind = "\n" + Span.shapeOf(text);
    if (examples.size() < MOST_KINDS) {
      examples.putIfAbsent(kind, "the line " + quote(text));
    } else if (!examples.containsKey(kind)) {
      moreLines++;
    }
  }

  public void addHeader(Row header) {
    examples.put("header", "line " + header.line() + ", a header");
  }

  public void addPositions(String first) {
    examples.put("positions", "the positions, from " + quote(first));
  }

  /** Notes a choice between two readings, with the flag for the other. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Phrases for what was left out, such as "'Shuffled:'". */
  public List<String> leftOut() {
    List<String> phrases = new ArrayList<>(examples.values());
    if (moreLines > 0) {
      phrases.add(Phrases.count(moreLines, "more line"));
    }
    return phrases;
  }

  private static String shortened(List<Token> tokens) {
    String text = Token.text(tokens, LONGEST);
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "...";
  }
}

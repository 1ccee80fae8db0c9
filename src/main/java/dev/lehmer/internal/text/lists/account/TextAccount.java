package dev.lehmer.internal.text.lists.account;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.Phrases;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was left out of a text: how many lines, some examples, and what the reading assumes. */
public final class TextAccount {
  private static final int MOST_EXAMPLES = 6;
  private static final int LONGEST = 40;

  /** Later samples have the same around them, and are not worth the time. */
  private static final int WATCHED = 16;

  private final Map<LineKind, Long> lines = new EnumMap<>(LineKind.class);
  private final Map<String, String> examples = new LinkedHashMap<>();
  private final Set<Condition> conditions = new LinkedHashSet<>();
  private int seen;
  private long moreLines;
  private long linesRead;

  /** Notes what stood beside a sample. */
  void addLabel(List<Token> tokens) {
    if (!tokens.isEmpty() && seen < WATCHED) {
      seen++;
      String text = shortened(tokens);
      if (text.codePoints().anyMatch(Character::isLetterOrDigit)
          && examples.size() < MOST_EXAMPLES) {
        examples.putIfAbsent(Span.shapeOf(text), quote(text));
      }
    }
  }

  void addLine(Span line, LineKind kind) {
    addLines(kind, 1);
    String text = shortened(line.tokens());
    String shape = "\n" + Span.shapeOf(text);
    if (examples.size() < MOST_EXAMPLES) {
      examples.putIfAbsent(shape, "the line " + quote(text));
    } else if (!examples.containsKey(shape)) {
      moreLines++;
    }
  }

  /** Counts lines that were left out. */
  public void addLines(LineKind kind, long count) {
    lines.merge(kind, count, Long::sum);
  }

  /** Notes a first list that was taken for a header, and whether it would do as a sample. */
  public void addHeader(Row header, boolean hasTheItems) {
    if (hasTheItems) {
      assume(
          "line " + header.line() + " is a header",
          "line "
              + header.line()
              + " has all items in order, and was left out as a header; remove it, or name the columns with --columns");
    }
    addLines(LineKind.TITLE, 1);
    examples.put("header", "line " + header.line() + ", a header");
  }

  public void addPositions(String first) {
    examples.put("positions", "the positions, from " + quote(first));
  }

  /** Notes a {@link Condition}. */
  public void assume(String clause, String warning) {
    conditions.add(new Condition(clause, warning));
  }

  /** Notes that a word which could be an item was left out of every sample. */
  public void assumeLabel(String word) {
    assume(
        quote(word) + " is a label",
        quote(word)
            + " comes with every sample, and was left out as a label; it could be an item that never"
            + " moves, so name the items with --items");
  }

  public List<Condition> conditions() {
    return List.copyOf(conditions);
  }

  public void setLinesRead(long count) {
    linesRead = count;
  }

  /** How many of all the lines that were read are of each kind, with no kind missing. */
  public Map<LineKind, Long> linesByKind() {
    Map<LineKind, Long> counts = new EnumMap<>(LineKind.class);
    for (LineKind kind : LineKind.values()) {
      counts.put(kind, lines.getOrDefault(kind, 0L));
    }
    long leftOut = counts.values().stream().mapToLong(Long::longValue).sum();
    counts.put(LineKind.SAMPLE, Math.max(1, linesRead - leftOut));
    return Collections.unmodifiableMap(counts);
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

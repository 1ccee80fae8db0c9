package dev.lehmer.internal.text.tokens;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives each group as it closes and each line as it ends. A group that the caller {@linkplain #take
 * takes} is dropped from those around it, so a list of lists of any length needs no memory.
 */
public final class SpanReader {
  static final int MAX_DEPTH = 64;

  /** The most words and brackets in one list: those of ten million cycles. */
  static final int MAX_TOKENS = 20_000_000;

  /** The bytes that the tokens of one list may fill. */
  public static final long MAX_WEIGHT = Runtime.getRuntime().maxMemory() / 3;

  private static final Pattern CONTINUATION = Pattern.compile("(?:##|#>)? *\\[(\\d{1,9})] ");

  private final TextInput input;
  private final Tokenizer tokenizer;
  private final Consumer<List<Token>> leftOut;
  private final Deque<OpenSpan> outer = new ArrayDeque<>();
  private OpenSpan open;
  private @Nullable Token ahead;
  private long count;
  private long weight;
  private long countAtLastList;
  private long weightAtLastList;

  /** Tells {@code leftOut} what stands around the groups that are taken. */
  public SpanReader(TextInput input, Tokenizer tokenizer, Consumer<List<Token>> leftOut) {
    this.input = input;
    this.tokenizer = tokenizer;
    this.leftOut = leftOut;
    open = OpenSpan.line();
  }

  /** About how many bytes all tokens so far would fill. */
  public long weight() {
    return weight;
  }

  public boolean isBetweenLines() {
    return outer.isEmpty() && ahead == null && open.isEmpty();
  }

  /** The next span, or null after the last. A line whose groups were taken has no tokens. */
  public @Nullable Span next() throws IOException {
    while (true) {
      Token token = ahead == null ? tokenizer.next() : ahead;
      ahead = null;
      if (token.kind() == Kind.TEXT_END) {
        open.requireComplete();
        return null;
      } else if (token.kind() == Kind.LINE_END) {
        if (outer.isEmpty() && !open.isEmpty() && !continuesOnNextLine()) {
          return endLine();
        }
      } else if (open.isClosedBy(token)) {
        Span group = close();
        if (group != null) {
          return group;
        }
      } else {
        add(token);
      }
    }
  }

  /** Drops the last so many groups, which were a sample. */
  public void take(int groups) {
    leftOut.accept(open.take(groups));
    countAtLastList = count;
    weightAtLastList = weight;
  }

  private void add(Token token) {
    if (open.isEmpty() && outer.isEmpty()) {
      open.begin(count, tokenizer.here());
    }
    count++;
    weight += token.written() == null ? 48 : 112 + 2L * token.written().length();
    if (count - countAtLastList > MAX_TOKENS) {
      throw open.error("a list must have at most " + MAX_TOKENS + " words and brackets");
    }
    if (weight - weightAtLastList > MAX_WEIGHT) {
      throw open.error(
          "a list must be shorter, or its bracket closed, to fit this heap (raise it with -Xmx)");
    }
    if (token.kind() != Kind.OPEN) {
      open.add(token.kind() == Kind.CLOSE ? Token.of(Kind.WORD, token.gap(), token.name()) : token);
    } else if (outer.size() == MAX_DEPTH) {
      throw tokenizer.here().error("brackets must be nested at most " + MAX_DEPTH + " deep");
    } else {
      outer.push(open);
      open = open.inner(token);
      open.begin(count, tokenizer.here());
      weight += 256;
    }
  }

  private @Nullable Span close() throws IOException {
    OpenSpan closed = open;
    open = outer.pop();
    if (closed.holdsLists()) {
      leftOut.accept(closed.rest());
      open.add(closed.asGroup());
      take(1);
      return null;
    }
    open.add(closed.asGroup());
    long lastLine = input.lineNumber();
    ahead = closed.opener() == '(' ? tokenizer.next() : null;
    boolean runGoesOn = ahead != null && ahead.opener() == '(' && !ahead.gap().separates();
    return closed.asSpan(runGoesOn ? List.of() : open.lastRun(), count, lastLine);
  }

  private Span endLine() {
    OpenSpan line = open;
    open = OpenSpan.line();
    countAtLastList = count;
    weightAtLastList = weight;
    if (line.holdsLists()) {
      leftOut.accept(line.rest());
    }
    return line.asSpan(List.of(), count, 0);
  }

  // R starts each line of a vector with the number of its first item: [1], then [26].
  private boolean continuesOnNextLine() throws IOException {
    int items = open.itemsAfterFirstIndex();
    String line = items == 0 ? null : tokenizer.peekLine();
    Matcher index = line == null ? null : CONTINUATION.matcher(line);
    if (index == null || !index.lookingAt() || Integer.parseInt(index.group(1)) != items + 1) {
      return false;
    }
    tokenizer.skip(index.end());
    return true;
  }
}

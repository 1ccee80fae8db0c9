package dev.lehmer.internal.text.tokens;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.tokens.Span.Source;
import dev.lehmer.internal.text.tokens.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line or a group that has not ended yet. */
final class OpenSpan {
  private static final int LONGEST_LABEL = 8;

  private final @Nullable Token bracket;
  private final int depth;
  private final String label;
  private final String wrapper;
  private List<Token> tokens = new ArrayList<>();
  private String lastWrapper = "";
  private long first;
  private @Nullable Source source;

  /** How many samples, or groups around samples, were taken from it, and their bracket. */
  private long lists;

  private char listOpener;

  /** The first of its elements that was no sample: an error, once this is a list of samples. */
  private @Nullable String oddElement;

  private boolean hadMoreThanLists;

  private OpenSpan(@Nullable Token bracket, int depth, String label, String wrapper) {
    this.bracket = bracket;
    this.depth = depth;
    this.label = label;
    this.wrapper = wrapper;
  }

  static OpenSpan line() {
    return new OpenSpan(null, -1, "", "");
  }

  /** The group that a bracket opens here. */
  OpenSpan inner(Token opening) {
    int at = tokens.size() - 1;
    Gap gap = opening.gap();
    String word = "";
    if (at >= 0 && gap.isNone() && tokens.get(at).kind() == Kind.WORD) {
      word = tokens.get(at).name();
      gap = tokens.get(at--).gap();
    } else if (at >= 0 && gap.isNone() && tokens.get(at).opener() == '(') {
      word = lastWrapper;
    }
    lastWrapper = word;
    String inherited = at < 0 && lists == 0 && !wrapper.isEmpty() ? label : "";
    boolean apart = bracket != null && (at < 0 || gap.separates());
    return new OpenSpan(opening, depth + 1, apart ? inherited : labelEndingAt(at), word);
  }

  private String labelEndingAt(int end) {
    int at = end > 0 && tokens.get(end).isMark() ? end - 1 : end;
    if (at >= 0 && !tokens.get(at).isGroup()) {
      return tokens.get(at).name();
    }
    // Of two lists on a line, the second is told by following the first.
    return bracket == null && (at >= 0 || lists > 0) ? "[]" : "";
  }

  void begin(long tokensBefore, Source where) {
    first = tokensBefore;
    source = where;
  }

  void add(Token token) {
    tokens.add(token);
  }

  boolean isEmpty() {
    return tokens.isEmpty() && lists == 0;
  }

  boolean holdsLists() {
    return lists > 0;
  }

  char opener() {
    return bracket == null ? ' ' : bracket.opener();
  }

  boolean isClosedBy(Token token) {
    return token.kind() == Kind.CLOSE
        && Token.CLOSERS.indexOf(token.name()) == Token.OPENERS.indexOf(opener());
  }

  Token asGroup() {
    Token opening = Objects.requireNonNull(bracket);
    return new Token(Kind.GROUP, opening.gap(), opening.written(), -1, tokens);
  }

  /** Errors show a group itself where the start of its line might not. */
  Span asSpan(List<Token> run, long last, long lastLine) {
    Source where = Objects.requireNonNull(source);
    if (bracket != null
        && (where.line() != lastLine || (depth > 0 && where.text().length() > Span.EXCERPT))) {
      where = new Source(where.input(), where.line(), Token.text(List.of(asGroup()), Span.EXCERPT));
    }
    return new Span(tokens, opener(), Math.max(depth, 0), label, wrapper, run, first, last, where);
  }

  /** The groups in round brackets that stand side by side at the end. */
  List<Token> lastRun() {
    int start = tokens.size();
    while (start > 0
        && tokens.get(start - 1).opener() == '('
        && (start == tokens.size() || !tokens.get(start).gap().separates())) {
      start--;
    }
    return List.copyOf(tokens.subList(start, tokens.size()));
  }

  /** How many items follow if this line has {@code [1]} near its start, and could go on; else 0. */
  int itemsAfterFirstIndex() {
    int at = 0;
    while (at < Math.min(LONGEST_LABEL, tokens.size()) && tokens.get(at).index() != 1) {
      at++;
    }
    if (tokens.size() < at + 2 || tokens.get(at).index() != 1) {
      return 0;
    }
    int items = tokens.size() - at - 1;
    return items > 1 || tokens.get(at + 1).kind() == Kind.QUOTED ? items : 0;
  }

  /** Removes the last so many groups as a sample, and returns what stood before them. */
  List<Token> take(int groups) {
    Token list = tokens.get(tokens.size() - groups);
    tokens.subList(tokens.size() - groups, tokens.size()).clear();
    lists++;
    listOpener = list.opener();
    if (list.gap().isNone() && !tokens.isEmpty() && tokens.get(tokens.size() - 1).isScalar()) {
      list = tokens.remove(tokens.size() - 1);
    }
    return removeRest(list.gap().separates());
  }

  /** Removes and returns what follows the last sample. */
  List<Token> rest() {
    return removeRest(true);
  }

  /** Checks the end of the text. A list of whole samples may lack its end, as after head. */
  void requireComplete() {
    if (bracket != null && (lists == 0 || hadMoreThanLists || !tokens.isEmpty())) {
      requireNoEllipsis();
      throw error("the bracket " + quote(opener()) + " must be closed, but the text ends first");
    }
  }

  IllegalArgumentException error(String fault) {
    return Objects.requireNonNull(source).error(fault);
  }

  private List<Token> removeRest(boolean endsElement) {
    List<Token> rest = tokens;
    if (bracket != null && !rest.isEmpty()) {
      requireNoEllipsis();
      hadMoreThanLists = true;
      if (oddElement == null && isElement(rest, endsElement)) {
        oddElement = Token.text(rest, Span.EXCERPT);
      }
    }
    if (oddElement != null && lists > 1) {
      throw error("a list of samples must hold nothing else, but has " + quote(oddElement));
    }
    tokens = new ArrayList<>();
    return rest;
  }

  /** Whether the tokens stand in the place of a sample, and are not its key or type. */
  private boolean isElement(List<Token> rest, boolean endsElement) {
    if (opener() == '['
        ? endsElement || rest.get(0).number() >= 0
        : endsElement && rest.stream().noneMatch(Token::isMark)) {
      return true;
    }
    for (int at = 0; at < rest.size(); at++) {
      boolean isKey = at + 1 < rest.size() && rest.get(at + 1).isMark();
      if ((rest.get(at).opener() == listOpener && !isKey)
          || (opener() == '[' && at > 0 && rest.get(at).gap().separates())) {
        return true;
      }
    }
    return false;
  }

  private void requireNoEllipsis() {
    if (tokens.stream().anyMatch(Token::isEllipsis)) {
      Source where = Objects.requireNonNull(source);
      throw new Source(where.input(), where.line(), Token.text(tokens, Span.EXCERPT)).elided();
    }
  }
}

package dev.lehmer.internal.text.lists.account;

import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hears of all that stands around the samples, and passes over the lines of a known {@link
 * LineKind}. Any other line is an error, since it may be what the shuffle printed when it failed.
 */
public final class SkippedLines {
  public static final String MUST_HOLD_ITEMS = "a line among the samples must hold items";

  private static final String NOTHING = "(?i:null|none|nil|undefined|nan|error)";
  private static final Pattern NOTHING_WORD = Pattern.compile(NOTHING);
  private static final Pattern FAILURE =
      Pattern.compile("(?i)\\b(?:" + NOTHING + "|failed|fallback|warn)\\b|exception\\b|\\[ ?]");
  private static final Pattern LOG_LEVEL =
      Pattern.compile("\\b(?:TRACE|DEBUG|INFO|WARN|WARNING)\\b");
  private static final Pattern RULE_OR_FOOTER =
      Pattern.compile("[-=+*_~:|#`\\p{InBoxDrawing} ]*|[\\[(]9 rows?(?: x 9 columns)?[\\])]");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\b(?:done|finished|completed?|elapsed|took|total|pass|passed|ok|success|successful|levels)\\b");

  /** Of titles, and of lines that come with every sample; the texts of those that never change. */
  private final Set<String> shapes = new HashSet<>();

  private final Set<String> texts = new HashSet<>();

  /** Of what stands beside the first samples. A line with nothing more lacks its sample. */
  private final Set<String> labelShapes = new HashSet<>();

  private final MissingSamples missing = new MissingSamples();
  private final SecondList secondList = new SecondList();
  private final TextAccount account;
  private final boolean isLog;

  /** The samples' own label with no list after it; null if they have none. */
  private final @Nullable Pattern emptyLabel;

  private boolean started;
  private List<Token> afterSample = List.of();

  /** The first line of what is a summary, if no sample follows. */
  private @Nullable Span closing;

  /**
   * Learns from those first lines of a text that hold none of the parts of its so many samples.
   *
   * @param label the word that the samples follow, or ""
   */
  public SkippedLines(
      List<Span> lines, List<Span> parts, int samples, String label, TextAccount account) {
    this.account = account;
    TreeSet<Long> ends = new TreeSet<>();
    parts.forEach(part -> ends.add(part.last()));
    List<Span> others =
        lines.stream().filter(l -> ends.subSet(l.first() + 1, l.last() + 1).isEmpty()).toList();
    for (List<Span> alike : Candidate.partition(others, line -> shape(line.tokens()))) {
      Span first = alike.get(0);
      boolean same = alike.stream().allMatch(line -> line.excerpt().equals(first.excerpt()));
      // Several numbers are more likely a bad sample, but one alone may count the samples.
      boolean isList =
          first.tokens().size() > 1 && first.tokens().stream().allMatch(Token::isNumeric);
      boolean isCut = !same && first.tokens().stream().anyMatch(Token::isEllipsis);
      if (alike.size() >= Math.max(2, samples - 1) && !isList && !isCut) {
        shapes.add(shape(first.tokens()));
        texts.addAll(same ? List.of(first.excerpt()) : List.of());
      }
    }
    isLog = isLogEntry(parts.get(0));
    boolean isWord =
        label.codePoints().anyMatch(Character::isLetter) && !endsLogPrefix(parts.get(0), label);
    emptyLabel =
        isWord
            ? Pattern.compile("\\b" + Pattern.quote(label) + "\\b\\W*+(?:" + NOTHING + "\\b|\\S*$)")
            : null;
  }

  /** Whether the word is one that loggers put before a message. */
  public static boolean endsLogPrefix(Span line, String word) {
    return isLogEntry(line) && (word.equals("-") || LOG_LEVEL.matcher(word).matches());
  }

  /**
   * Whether to pass over the line, which is then noted as left out.
   *
   * @param resembles whether it has many of the samples' items
   */
  public boolean skips(Span line, boolean resembles) {
    String shape = shape(line.tokens());
    if (line.tokens().get(0).isEllipsis() || (started && shape.contains("max.print"))) {
      throw line.source().elided();
    }
    LineKind kind = resembles && !texts.contains(line.excerpt()) ? null : kindOf(line, shape);
    if (kind == null) {
      return false;
    }
    String text = Token.text(line.tokens(), 10 * Span.EXCERPT);
    boolean fails = FAILURE.matcher(text).find();
    if (started
        && (fails || kind == LineKind.LOG)
        && emptyLabel != null
        && emptyLabel.matcher(text).find()) {
      throw line.source().error("the label of the samples must be followed by items");
    } else if (kind == LineKind.SUMMARY && closing == null) {
      closing = line;
    } else if (!started && !shape.equals("9")) {
      shapes.add(shape);
    }
    add(line, kind, fails);
    return true;
  }

  /** Passes over a line that has no items, or refuses it. */
  public void skip(Span line) {
    if (!skips(line, false)) {
      throw line.source().error(MUST_HOLD_ITEMS);
    }
  }

  private @Nullable LineKind kindOf(Span line, String shape) {
    if (RULE_OR_FOOTER.matcher(shape).matches()) {
      return LineKind.RULE;
    } else if (!started || shapes.contains(shape)) {
      return started ? LineKind.RECURRING : LineKind.TITLE;
    } else if (isLog && isLogEntry(line)) {
      return LineKind.LOG;
    }
    return closing != null || SUMMARY.matcher(shape).find() ? LineKind.SUMMARY : null;
  }

  /** Notes a line that the finder knows to be no sample. */
  public void add(Span line) {
    add(
        line,
        started ? LineKind.RECURRING : LineKind.TITLE,
        FAILURE.matcher(line.excerpt()).find());
  }

  private void add(Span line, LineKind kind, boolean fails) {
    account.addLine(line, kind);
    if (fails || labelShapes.contains(shape(line.tokens()))) {
      missing.addFailure(line.source().line());
    } else {
      missing.add(1);
    }
    if (secondList.isLooking()) {
      secondList.add(Token.text(line.tokens(), Integer.MAX_VALUE));
    }
  }

  /** Notes so many more blank lines and comments. */
  public void addUnread(long blanks, long comments) {
    account.addLines(LineKind.BLANK, blanks);
    account.addLines(LineKind.COMMENT, comments);
    missing.addBlanks(blanks);
    missing.add(comments);
  }

  /** Notes what stood beside a sample. */
  public void beside(List<Token> tokens) {
    account.addLabel(tokens);
    for (Token token : tokens) {
      missing.add(standsForNothing(token) ? 1 : 0);
    }
    if (secondList.isLooking()) {
      secondList.add(Token.text(tokens, Integer.MAX_VALUE));
      labelShapes.add(shape(tokens));
    }
  }

  /** Notes what stood after the sample that is about to be found. */
  public void after(List<Token> tokens) {
    afterSample = tokens;
  }

  /** Called for each sample: one after a summary shows that line to stand in a sample's place. */
  public void sampleFound(Row sample) {
    if (closing != null) {
      throw closing.source().error(MUST_HOLD_ITEMS);
    }
    started = true;
    missing.sampleFound(sample.line());
    if (secondList.isLooking()) {
      secondList.sampleFound(sample);
    }
    beside(afterSample);
    afterSample = List.of();
  }

  /** Called once no more samples are wanted. */
  public void finish() {
    missing.report(account);
  }

  private static boolean standsForNothing(Token token) {
    return token.isGroup()
        ? token.children().isEmpty()
        : token.number() < 0 && NOTHING_WORD.matcher(token.name()).matches();
  }

  private static String shape(List<Token> tokens) {
    String shape = Span.shapeOf(Token.text(tokens, 2 * Span.EXCERPT));
    return shape.substring(0, Math.min(shape.length(), Span.EXCERPT / 2));
  }

  private static boolean isLogEntry(Span span) {
    String text = span.source().text();
    String start = Span.shapeOf(text.substring(0, Math.min(text.length(), Span.EXCERPT)));
    return start.contains("9:9:9") || LOG_LEVEL.matcher(start).find();
  }
}

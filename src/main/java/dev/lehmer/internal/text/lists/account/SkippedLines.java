package dev.lehmer.internal.text.lists.account;

import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which lines without a sample are passed over: titles, lines that come with every sample,
 * a table's rules and footer, the other entries of a log, and a closing summary. The rest are
 * errors, since they may be what the shuffle printed when it failed.
 */
public final class SkippedLines {
  public static final String MUST_HOLD_ITEMS = "a line among the samples must hold items";

  private static final Pattern LOG_ENTRY =
      Pattern.compile("9:9:9|\\b(?:TRACE|DEBUG|INFO|WARN|WARNING)\\b");
  private static final Pattern RULE_OR_FOOTER =
      Pattern.compile("[-=+*_~:|#`\\p{InBoxDrawing} ]*|[\\[(]9 rows?(?: x 9 columns)?[\\])]");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)\\b(?:done|finished|completed?|elapsed|took|total|pass|passed|ok|success|successful)\\b");

  /** Of titles, and of lines that come with every sample; the texts of those that never change. */
  private final Set<String> shapes = new HashSet<>();

  private final Set<String> texts = new HashSet<>();
  private final TextAccount account;
  private final boolean isLog;
  private boolean started;

  /** The first line of what is a summary, if no sample follows. */
  private @Nullable Span closing;

  /** Learns from those first lines of a text that hold none of the parts of its so many samples. */
  public SkippedLines(List<Span> lines, List<Span> parts, int samples, TextAccount account) {
    this.account = account;
    TreeSet<Long> ends = new TreeSet<>();
    parts.forEach(part -> ends.add(part.last()));
    List<Span> others =
        lines.stream().filter(l -> ends.subSet(l.first() + 1, l.last() + 1).isEmpty()).toList();
    for (List<Span> alike : Candidate.partition(others, SkippedLines::shape)) {
      Span first = alike.get(0);
      boolean same = alike.stream().allMatch(line -> line.excerpt().equals(first.excerpt()));
      // Several numbers are more likely a bad sample, but one alone may count the samples.
      boolean isList =
          first.tokens().size() > 1 && first.tokens().stream().allMatch(Token::isNumeric);
      boolean isCut = !same && first.tokens().stream().anyMatch(Token::isEllipsis);
      if (alike.size() >= Math.max(2, samples - 1) && !isList && !isCut) {
        shapes.add(shape(first));
        texts.addAll(same ? List.of(first.excerpt()) : List.of());
      }
    }
    isLog = isLogEntry(parts.get(0));
  }

  /**
   * Whether to pass over the line, which is then noted as left out.
   *
   * @param resembles whether it has many of the samples' items
   */
  public boolean skips(Span line, boolean resembles) {
    String shape = shape(line);
    if (line.tokens().get(0).isEllipsis() || (started && shape.contains("max.print"))) {
      throw line.source().elided();
    }
    boolean expected =
        !started
            || shapes.contains(shape)
            || RULE_OR_FOOTER.matcher(shape).matches()
            || (isLog && isLogEntry(line));
    if (!expected && !resembles && closing == null && SUMMARY.matcher(shape).find()) {
      closing = line;
    }
    if (!((expected || closing != null) && !resembles) && !texts.contains(line.excerpt())) {
      return false;
    }
    if (!started && !shape.equals("9")) {
      shapes.add(shape);
    }
    add(line);
    return true;
  }

  /** Notes a line that the finder knows to be no sample. */
  public void add(Span line) {
    account.addLine(line);
  }

  /** Notes what stood beside a sample. */
  public void beside(List<Token> tokens) {
    account.addLabel(tokens);
  }

  /** Called for each sample: one after a summary shows that line to stand in a sample's place. */
  public void sampleFound() {
    if (closing != null) {
      throw closing.source().error(MUST_HOLD_ITEMS);
    }
    started = true;
  }

  private static String shape(Span line) {
    String shape = Span.shapeOf(Token.text(line.tokens(), 2 * Span.EXCERPT));
    return shape.substring(0, Math.min(shape.length(), Span.EXCERPT / 2));
  }

  private static boolean isLogEntry(Span span) {
    String text = span.source().text();
    return LOG_ENTRY
        .matcher(Span.shapeOf(text.substring(0, Math.min(text.length(), Span.EXCERPT))))
        .find();
  }
}

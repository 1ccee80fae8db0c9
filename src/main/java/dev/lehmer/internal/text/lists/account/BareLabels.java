package dev.lehmer.internal.text.lists.account;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.lists.candidates.Candidate;
import dev.lehmer.internal.text.lists.candidates.Margins;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A word before or after every sample, with no colon or bracket to set it off, may be a label or an
 * item that never moves. Only the names of the items can tell.
 */
public final class BareLabels {
  private BareLabels() {}

  /** Makes each such word that was left out a condition. */
  public static void check(Candidate samples, TextAccount account) {
    Margins margins = samples.margins();
    Span first = samples.first().span();
    List<Token> line = first.tokens();
    int start = margins.before(line).size();
    int end = line.size() - margins.after(line).size();
    Set<String> separators = new HashSet<>();
    for (int at = start + 1; at < end; at++) {
      separators.add(separatorBefore(line.get(at)));
    }
    if (start > 0
        && start < end
        && separators.contains(separatorBefore(line.get(start)))
        && comesWithMost(samples, line.get(start - 1), margins::before)) {
      requireMovingStart(samples);
      if (!SkippedLines.endsLogPrefix(first, line.get(start - 1).name())) {
        account.assumeLabel(line.get(start - 1).name());
      }
    }
    if (end < line.size()
        && separators.contains(separatorBefore(line.get(end)))
        && comesWithMost(samples, line.get(end), margins::after)) {
      account.assumeLabel(line.get(end).name());
    }
  }

  /** Where a label of several words ends cannot be told from a first item that never moves. */
  private static void requireMovingStart(Candidate samples) {
    List<Row> rows = samples.rows();
    Row first = rows.get(0);
    if (rows.size() >= PrintingMistakes.SAMPLES_BEYOND_LUCK
        && !first.isNumeric()
        && samples.varies()
        && Row.isStuck(rows, 0)) {
      throw first.error(
          quote(first.name(0))
              + " may end the label, or be an item that never moves; name the items with --items");
    }
  }

  private static boolean comesWithMost(
      Candidate samples, Token word, Function<List<Token>, List<Token>> margin) {
    long count =
        samples.lists().stream()
            .map(list -> margin.apply(list.span().tokens()))
            .filter(tokens -> tokens.stream().map(Token::name).anyMatch(word.name()::equals))
            .count();
    return word.isScalar() && 2 * count > samples.count();
  }

  private static String separatorBefore(Token token) {
    return token.gap().separator() + token.gap().text().strip();
  }
}

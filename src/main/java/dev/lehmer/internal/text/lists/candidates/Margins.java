package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.tokens.Gap.Separator;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Token;
import java.util.List;

/**
 * What stands before and after the items on a line without brackets.
 *
 * @param afterMark whether all up to the line's last colon or equals sign comes off first
 * @param lead how many more tokens come off the start, and {@code trail} off the end
 * @param spelled whether one word is left, whose characters are the items
 */
public record Margins(boolean afterMark, int lead, int trail, boolean spelled) {
  public static final Margins NONE = new Margins(false, 0, 0, false);

  /** Where the tokens start after the last mark, or after the one arrow of "a b c -> c a b". */
  static int afterLastMark(List<Token> line) {
    int start = line.size();
    while (start > 0 && !line.get(start - 1).isMark()) {
      start--;
    }
    int arrows = 0;
    int arrow = start;
    for (int at = start + 1; at < line.size(); at++) {
      if (line.get(at).gap().separator() == Separator.ARROW) {
        arrows++;
        arrow = at;
      }
    }
    return arrows == 1 && line.size() - arrow > 2 ? arrow : start;
  }

  public List<Token> before(List<Token> line) {
    return line.subList(0, start(line));
  }

  public List<Token> after(List<Token> line) {
    return line.subList(end(line), line.size());
  }

  public List<Token> core(List<Token> line) {
    return line.subList(start(line), end(line));
  }

  public Row row(Span line, ItemCutter items) {
    List<Token> core = core(line.tokens());
    return spelled && core.size() == 1 && core.get(0).isScalar()
        ? items.spelled(core.get(0).name(), line.source())
        : items.of(ItemCutter.inside(core), line.source());
  }

  /** The last word before the items, or "". */
  public String label(List<Token> line) {
    int at = start(line) - 1;
    at -= at > 0 && line.get(at).isMark() ? 1 : 0;
    return at < 0 || line.get(at).isGroup() ? "" : line.get(at).name();
  }

  private int start(List<Token> line) {
    return Math.min(line.size(), (afterMark ? afterLastMark(line) : 0) + lead);
  }

  private int end(List<Token> line) {
    return Math.max(start(line), line.size() - trail);
  }
}

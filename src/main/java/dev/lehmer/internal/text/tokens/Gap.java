package dev.lehmer.internal.text.tokens;

/**
 * What stands between two tokens.
 *
 * @param separator the strongest in it
 */
public record Gap(String text, Separator separator) {
  public static final Gap NONE = new Gap("", Separator.NONE);
  public static final Gap SPACE = new Gap(" ", Separator.SPACE);

  /**
   * From weak to strong. The strongest in a list parts its items; the others are in their names.
   */
  public enum Separator {
    NONE,
    SPACE,
    ARROW,
    BAR,
    COMMA,
    SEMICOLON,
    TAB;

    public static Separator of(char c) {
      return switch (c) {
        case ' ' -> SPACE;
        case '|', '│', '┃', '║', '┆', '⎡', '⎢', '⎣', '⎤', '⎥', '⎦' -> BAR;
        case ',' -> COMMA;
        case ';' -> SEMICOLON;
        case '\t' -> TAB;
        default ->
            (c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c))
                ? SPACE
                : NONE;
      };
    }

    public Separator or(Separator other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  public boolean isNone() {
    return separator == Separator.NONE;
  }

  /** Whether this is more than a space. */
  public boolean separates() {
    return separator.compareTo(Separator.SPACE) > 0;
  }

  /** This gap and the next as one, in which the place of a line break does not show. */
  Gap then(Gap next) {
    Gap stronger = separator.compareTo(next.separator) >= 0 ? this : next;
    if (isNone() || next.isNone()) {
      return stronger;
    }
    return stronger.separates() ? new Gap(stronger.text.strip() + " ", stronger.separator) : SPACE;
  }
}

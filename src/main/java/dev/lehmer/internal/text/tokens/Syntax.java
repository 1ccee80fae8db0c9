package dev.lehmer.internal.text.tokens;

/** Which characters are passed over as if they were spaces. They are tried in this order. */
public enum Syntax {
  USUAL(""),
  /** For a list inside a string, as in a log's message or a table's cell. */
  UNQUOTED("\"'\\"),
  /** For the rows of a matrix in one pair of brackets. A semicolon ends a row. */
  UNBRACKETED("[](){}"),
  BARE("\"'\\[](){}"),
  /** For a list in angle brackets or between tags. */
  UNTAGGED("<>⟨⟩«»");

  private final String ignored;

  Syntax(String ignored) {
    this.ignored = ignored;
  }

  public boolean ignores(char c) {
    return this != USUAL && ignored.indexOf(c) >= 0;
  }

  public boolean endsRow(char c) {
    return c == ';' && ignores('[');
  }
}

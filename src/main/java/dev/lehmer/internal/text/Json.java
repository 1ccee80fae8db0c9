package dev.lehmer.internal.text;

import java.util.HexFormat;

/** Writes users' text into JSON. */
public final class Json {
  private Json() {}

  /** The text as a JSON string, quotes included. Lone surrogates are escaped, not lost. */
  public static String quote(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
      c = text.codePointAt(i);
      switch (c) {
        case '"' -> json.append("\\\"");
        case '\\' -> json.append("\\\\");
        case '\n' -> json.append("\\n");
        case '\r' -> json.append("\\r");
        case '\t' -> json.append("\\t");
        default -> append(json, c);
      }
    }
    return json.append('"').toString();
  }

  private static void append(StringBuilder json, int c) {
    if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
      json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
    } else {
      json.appendCodePoint(c);
    }
  }
}

package dev.lehmer.internal.formats.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a JSON document from JSON lines. It only counts brackets among JSON's tokens, since the
 * first lines may stop anywhere, and the library's users need not have a parser.
 */
final class JsonWarnings {
  private static final int MOST_LOOKED_AT = 4096;
  private static final String OF_ARRAY = "make JSON lines of it with jq -c '.[]'";

  private enum Shape {
    NOT_JSON,
    /** Each value is on one line, and none is an array of several at the top. */
    LINES,
    LINES_WITH_ARRAY,
    /** A value goes on in the next line. */
    BROKEN
  }

  private JsonWarnings() {}

  static @Nullable String ofSeveralLines(FirstLines first) {
    String text = first.text.stripLeading();
    if (shape(text) != Shape.BROKEN) {
      return null;
    }
    return "looks like JSON with values of several lines; "
        + (text.startsWith("[") ? OF_ARRAY : "make JSON lines of it with jq -c");
  }

  /** For an input that is one line. One object is clean as JSON lines, so its name decides. */
  static @Nullable String ofOneLine(FirstLines first) {
    Shape shape = shape(first.text);
    if (shape == Shape.LINES_WITH_ARRAY && !first.name.is(".jsonl")) {
      return "is a JSON array on one line, and so one record; " + OF_ARRAY;
    }
    return shape == Shape.LINES && first.name.is(".json") && first.text.contains("},")
        ? "is JSON on one line, and so one record; make JSON lines of it with jq -c"
        : null;
  }

  private static Shape shape(String text) {
    int first = text.length() - text.stripLeading().length();
    boolean isArray = text.startsWith("[", first);
    if (!isArray && !text.startsWith("{", first)) {
      return Shape.NOT_JSON;
    }
    Shape shape = Shape.LINES;
    int depth = 0;
    char last = ' ';
    for (int at = first; at < Math.min(text.length(), MOST_LOOKED_AT); ) {
      char c = text.charAt(at);
      int end = endOfToken(text, at);
      boolean startsValue = c > ' ' && ",:]}".indexOf(c) < 0;
      if (end < 0 || (startsValue && depth > 0 && "[{,:".indexOf(last) < 0)) {
        return Shape.NOT_JSON;
      }
      depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      if (c == '\n' && depth > 0) {
        shape = Shape.BROKEN;
      } else if (shape == Shape.LINES && isArray && (c == ',' || end >= MOST_LOOKED_AT)) {
        shape = Shape.LINES_WITH_ARRAY;
      }
      last = c > ' ' ? c : last;
      at = end;
    }
    return shape;
  }

  /** Where the token or blank at an offset ends, or -1 if JSON has none such. */
  private static int endOfToken(String text, int at) {
    char c = text.charAt(at);
    int end = at + 1;
    if (c == '"') {
      for (; end < text.length() && text.charAt(end) != '"'; end++) {
        if (text.charAt(end) == '\n') {
          return -1;
        }
        end += text.charAt(end) == '\\' ? 1 : 0;
      }
      return end + 1;
    } else if (c == '-' || (c >= '0' && c <= '9')) {
      while (end < text.length() && "0123456789.eE+-".indexOf(text.charAt(end)) >= 0) {
        end++;
      }
      return end;
    } else if ("[]{},: \t\r\n".indexOf(c) >= 0) {
      return end;
    }
    for (String word : List.of("true", "false", "null", "NaN")) {
      if (text.startsWith(word, at)) {
        return at + word.length();
      }
    }
    return -1;
  }
}

package dev.lehmer.internal.formats.content;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a JSON document from JSON Lines by its first line. It needs no parser, which the library's
 * users may not have.
 */
final class JsonWarnings {
  private static final String OF_ARRAY = "make JSON lines of it with jq -c '.[]'";

  /** Up to the first name of an object, or the first plain value of an array. */
  private static final String START =
      "[\\[\\s]*+(\\{\\s*+\"|(?<!^)(\"|(-?\\d[\\d.eE+-]*+|true|false|null|NaN)\\s*+[,\\]]))";

  private JsonWarnings() {}

  static @Nullable String ofSeveralLines(FirstLines first) {
    String text = first.text.stripLeading();
    if (!first.isJson() || !isOpenAfterFirstLine(text) || !startsAsJson(text)) {
      return null;
    }
    return "looks like JSON with values of several lines; "
        + (text.startsWith("[") ? OF_ARRAY : "make JSON lines of it with jq -c");
  }

  /** For an input that is one line. One object is clean as JSON lines, so its name decides. */
  static @Nullable String ofOneLine(FirstLines first) {
    String text = first.text.strip();
    if (!first.isJson() || !startsAsJson(text)) {
      return null;
    } else if (text.startsWith("[")) {
      return !first.name.is(".jsonl") && (text.contains(",") || !first.isWhole)
          ? "is a JSON array on one line, and so one record; " + OF_ARRAY
          : null;
    }
    return first.name.is(".json") && text.contains("},")
        ? "is JSON on one line, and so one record; make JSON lines of it with jq -c"
        : null;
  }

  private static boolean startsAsJson(String text) {
    return Pattern.compile(START).matcher(text).lookingAt();
  }

  /** Whether the first line ends outside any string, but inside a bracket or a brace. */
  private static boolean isOpenAfterFirstLine(String text) {
    int depth = 0;
    boolean inString = false;
    for (int at = 0, end = text.indexOf('\n'); at < end; at++) {
      char c = text.charAt(at);
      inString ^= c == '"';
      if (inString) {
        at += c == '\\' ? 1 : 0;
      } else {
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      }
    }
    return depth > 0 && !inString;
  }
}

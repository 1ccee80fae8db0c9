package dev.lehmer.internal.formats.fields;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lehmer.internal.check.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a cell into labels, as "Labels" of docs/seeded-order.md defines. */
public final class LabelCell {
  private LabelCell() {}

  /**
   * The elements of a JSON array, or else the pieces between separators; none is empty.
   *
   * @throws IllegalArgumentException if an element is an array or an object
   */
  public static List<String> labels(String cell, String separator) {
    String text = trim(cell);
    List<String> labels = text.startsWith("[") && text.endsWith("]") ? elements(text) : null;
    if (labels == null) {
      labels = new ArrayList<>();
      for (int from = 0, to = 0; to >= 0; from = to + separator.length()) {
        to = cell.indexOf(separator, from);
        labels.add(cell.substring(from, to < 0 ? cell.length() : to));
      }
    }
    labels.replaceAll(LabelCell::trim);
    labels.removeIf(String::isEmpty);
    return labels;
  }

  /** Drops spaces and tabs alone, since what else is white space depends on the JDK. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && (text.charAt(from) == ' ' || text.charAt(from) == '\t')) {
      from++;
    }
    while (from < to && (text.charAt(to - 1) == ' ' || text.charAt(to - 1) == '\t')) {
      to--;
    }
    return text.substring(from, to);
  }

  private static @Nullable List<String> elements(String text) {
    try {
      return JsonArray.elements(text);
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          "JSON arrays need com.fasterxml.jackson.core:jackson-core on the class path", e);
    }
  }

  /** A class of its own, so that other cells need no Jackson. */
  private static final class JsonArray {
    // pandas writes a list into CSV with single quotes.
    private static final JsonFactory FACTORY =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    /** Null if the text is not JSON. */
    static @Nullable List<String> elements(String text) {
      List<String> elements = new ArrayList<>();
      try (JsonParser parser = FACTORY.createParser(text)) {
        parser.nextToken();
        for (JsonToken token; (token = parser.nextToken()) != JsonToken.END_ARRAY; ) {
          if (token.isStructStart()) {
            throw new IllegalArgumentException(
                "labels must be strings, numbers or booleans, but were " + Messages.quote(text));
          }
          elements.add(token == JsonToken.VALUE_NULL ? "" : parser.getText());
        }
        return parser.nextToken() == null ? elements : null;
      } catch (IOException e) {
        return null;
      }
    }
  }
}

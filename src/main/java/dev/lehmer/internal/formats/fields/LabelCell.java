package dev.lehmer.internal.formats.fields;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lehmer.internal.check.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts cells into labels, as "Labels" of docs/seeded-order.md defines. Not thread-safe. */
public final class LabelCell {
  private final byte[] separator;
  private final boolean separatorIsAscii;
  private final Consumer<FieldValue> labels;
  private final FieldValue label = new FieldValue();

  /** The consumer gets each label, which is never empty, and valid only during the call. */
  public LabelCell(String separator, Consumer<FieldValue> labels) {
    this.separator = separator.getBytes(UTF_8);
    separatorIsAscii = this.separator.length == separator.length();
    this.labels = labels;
  }

  /** The labels that {@link #cut} finds in a text. */
  public static List<String> labels(String cell, String separator) {
    List<String> labels = new ArrayList<>();
    FieldValue value = new FieldValue();
    value.set(cell);
    new LabelCell(separator, label -> labels.add(label.text())).cut(value);
    return labels;
  }

  /** Whether the cell may be a JSON array. */
  public static boolean isBracketed(FieldValue cell) {
    int from = skipBlanks(cell.bytes, cell.from, cell.to);
    return from < cell.to
        && cell.bytes[from] == '['
        && cell.bytes[dropBlanks(cell.bytes, from, cell.to) - 1] == ']';
  }

  /**
   * Finds the elements of a JSON array, or else the pieces between separators.
   *
   * @throws IllegalArgumentException if an element is an array or an object
   */
  public void cut(FieldValue cell) {
    List<String> elements = isBracketed(cell) ? elements(cell.text()) : null;
    if (elements != null) {
      for (String element : elements) {
        label.set(element);
        accept(label.bytes, label.from, label.to);
      }
    } else if (separatorIsAscii) {
      cutAtSeparators(cell.bytes, cell.from, cell.to);
    } else {
      // The cell may be in a code page, which has other bytes for the separator.
      byte[] text = cell.text().getBytes(UTF_8);
      cutAtSeparators(text, 0, text.length);
    }
  }

  /** Drops spaces and tabs alone, since what else is white space depends on the JDK. */
  static String trim(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int from = skipBlanks(bytes, 0, bytes.length);
    return new String(bytes, from, dropBlanks(bytes, from, bytes.length) - from, UTF_8);
  }

  private void cutAtSeparators(byte[] bytes, int from, int to) {
    int length = separator.length;
    int start = from;
    for (int at = from; at <= to - length; at++) {
      if (bytes[at] == separator[0]
          && at >= start
          && (length == 1 || Arrays.equals(bytes, at, at + length, separator, 0, length))) {
        accept(bytes, start, at);
        start = at + length;
      }
    }
    accept(bytes, start, to);
  }

  private void accept(byte[] bytes, int from, int to) {
    int start = skipBlanks(bytes, from, to);
    if (start < to) {
      label.view(bytes, start, dropBlanks(bytes, start, to));
      labels.accept(label);
    }
  }

  private static int skipBlanks(byte[] bytes, int from, int to) {
    int start = from;
    while (start < to && (bytes[start] == ' ' || bytes[start] == '\t')) {
      start++;
    }
    return start;
  }

  private static int dropBlanks(byte[] bytes, int from, int to) {
    int end = to;
    while (from < end && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
      end--;
    }
    return end;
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

package dev.lehmer.internal.formats.fields;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of records that are each one JSON object, by top-level name or JSON Pointer. */
final class JsonFields implements Fields {
  private static final int LONGEST_NAME = 50_000;
  private static final int LONGEST_STRING = 20_000_000;
  private static final int MOST_LEVELS = 1000;

  // Python writes NaN and Infinity, and a whole record is in memory already.
  private final JsonFactory factory =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxNameLength(LONGEST_NAME)
                  .maxStringLength(LONGEST_STRING)
                  .maxNestingDepth(MOST_LEVELS)
                  .build())
          .build();

  private final List<String> columns;
  private final PathNode root = new PathNode();

  // For each column, where its name leads and where it leads as a pointer.
  private final List<PathNode> named = new ArrayList<>();
  private final List<PathNode> pointed = new ArrayList<>();

  /** The last record's top-level names, for the error that lists them. */
  private final List<String> names = new ArrayList<>();

  JsonFields(List<String> columns) {
    this.columns = columns;
    for (String column : columns) {
      named.add(root.want(List.of(column)));
      pointed.add(root.want(column.startsWith("/") ? steps(column) : List.of(column)));
    }
  }

  @Override
  public void read(FieldValue record) throws FieldException {
    try (JsonParser parser = factory.createParser(record.bytes, record.from, record.length())) {
      readObject(parser, record);
    } catch (JsonEOFException e) {
      throw new FieldException("broken JSON: the line ends inside its object");
    } catch (StreamConstraintsException e) {
      throw new FieldException("is beyond a limit: " + limit(e.getOriginalMessage()));
    } catch (IOException e) {
      String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : null;
      // What follows the first clause is about Jackson's settings and sources.
      throw new FieldException(
          "broken JSON" + (why == null ? "" : ": " + why.split(": | \\(for |\n", 2)[0]));
    }
    for (int column = 0; column < columns.size(); column++) {
      if (!named.get(column).found && !pointed.get(column).found) {
        throw missing(columns.get(column));
      }
    }
  }

  @Override
  public FieldValue value(int column) {
    return (named.get(column).found ? named : pointed).get(column).value;
  }

  /** As RFC 6901 has it. */
  private static List<String> steps(String pointer) {
    List<String> steps = new ArrayList<>(List.of(pointer.substring(1).split("/", -1)));
    steps.replaceAll(step -> step.replace("~1", "/").replace("~0", "~"));
    return steps;
  }

  private static String limit(String jacksons) {
    if (jacksons.startsWith("Name")) {
      return "a JSON field's name may have at most " + Phrases.count(LONGEST_NAME, "byte");
    }
    return jacksons.startsWith("String")
        ? "a JSON value that is read may have at most " + Phrases.count(LONGEST_STRING, "character")
        : "JSON may be nested at most " + Phrases.count(MOST_LEVELS, "level") + " deep";
  }

  private FieldException missing(String column) {
    boolean isDotted = column.contains(".") && names.contains(column.split("\\.", 2)[0]);
    return new FieldException(
        ("has no field " + Messages.quote(column))
            + (names.isEmpty() ? "" : "; its fields are " + Header.listed(names))
            + (isDotted ? "; for a nested one give /" + column.replace('.', '/') : ""));
  }

  private void readObject(JsonParser parser, FieldValue record) throws IOException, FieldException {
    JsonToken start = parser.nextToken();
    if (start != JsonToken.START_OBJECT) {
      throw new FieldException(
          "is not a JSON object, so it has no fields"
              + (start == JsonToken.START_ARRAY
                  ? "; if the file is one array, make JSON lines of it with jq -c '.[]'"
                  : ""));
    }
    names.clear();
    readValue(parser, record, root);
    if (parser.nextToken() != null) {
      throw new FieldException("has more than one JSON value");
    }
  }

  /** Reads the value that starts at the current token. Without a node, nothing in it is wanted. */
  private void readValue(JsonParser parser, FieldValue record, @Nullable PathNode node)
      throws IOException {
    if (node == null) {
      parser.skipChildren();
      return;
    }
    node.forget();
    node.found = true;
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      node.value.set(token == JsonToken.VALUE_NULL ? "" : parser.getText());
      return;
    }
    int from = node.wanted ? (int) parser.currentTokenLocation().getByteOffset() : 0;
    if (token == JsonToken.START_ARRAY) {
      for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
        readValue(parser, record, node.children.get(Integer.toString(index)));
      }
    } else {
      for (String name; (name = parser.nextFieldName()) != null; ) {
        if (node == root) {
          names.add(name);
        }
        parser.nextToken();
        readValue(parser, record, node.children.get(name));
      }
    }
    if (node.wanted) {
      int to = (int) parser.currentLocation().getByteOffset();
      compact(record.bytes, record.from + from, record.from + to, node.value);
    }
  }

  /** Copies valid JSON without the white space between its tokens. */
  private static void compact(byte[] json, int from, int to, FieldValue value) {
    value.clear();
    boolean inString = false;
    for (int at = from, length; at < to; at += length) {
      length = json[at] == '\\' ? 2 : 1;
      inString ^= json[at] == '"';
      if (inString || json[at] > ' ') {
        value.append(json, at, at + length);
      }
    }
  }

  /** A step on the paths to the columns, so that one pass over a record finds them all. */
  private static final class PathNode {
    final Map<String, PathNode> children = new HashMap<>();
    final FieldValue value = new FieldValue();
    boolean wanted;
    boolean found;

    PathNode want(List<String> steps) {
      PathNode node = this;
      for (String step : steps) {
        node = node.children.computeIfAbsent(step, unused -> new PathNode());
      }
      node.wanted = true;
      return node;
    }

    /** Drops what an earlier record, or an earlier field of the same name, gave. */
    void forget() {
      if (found) {
        found = false;
        children.values().forEach(PathNode::forget);
      }
    }
  }
}

package dev.lehmer.internal.formats.fields;

import java.io.IOException;
import java.util.List;

/** Finds the values of some columns in one record after another. Not thread-safe. */
public interface Fields {
  /**
   * A hint that the next records lie in these bytes, which stay as they are until the next call.
   */
  default void expect(byte[] bytes) {}

  /** Reads a record, given as {@link RecordText} gives it. */
  void read(FieldValue record) throws FieldException;

  /** The last record's value in the column at this index of the list, valid until the next. */
  FieldValue value(int column);

  /**
   * The fields of CSV, of JSON Lines, of ARFF, or of lines with tabs or blanks between them.
   *
   * @param columns header names, numbers from 1, JSON fields or JSON Pointers; with none, the one
   *     value is the whole record
   * @throws IllegalArgumentException for an unknown column; the message lists the known ones
   */
  static Fields of(Header header, List<String> columns) throws IOException {
    if (columns.isEmpty()) {
      return new WholeRecord();
    } else if (header.dialect().isArff()) {
      return new ArffFields(header, columns);
    }
    return header.isOfJson(columns) ? json(columns) : new DelimitedFields(header, columns);
  }

  /** The fields of JSON objects. */
  static Fields json(List<String> columns) throws IOException {
    try {
      return new JsonFields(columns);
    } catch (LinkageError e) {
      throw new IOException(
          "JSON fields need com.fasterxml.jackson.core:jackson-core on the class path", e);
    }
  }

  /** Whether the text starts as a JSON object does. */
  static boolean isJsonObject(String text) {
    String rest = text.stripLeading();
    return rest.startsWith("{") && rest.substring(1).stripLeading().matches("(?s)[\"}].*");
  }
}

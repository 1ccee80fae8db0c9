package dev.lehmer.spark;

import static dev.lehmer.internal.check.Messages.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lehmer.internal.check.Messages;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/**
 * A column of a dataset, or a field at any depth of its structs.
 *
 * @param parent the struct that holds the field; null for a top-level column
 */
record TableColumn(String name, DataType type, int index, @Nullable TableColumn parent)
    implements Serializable {
  /** Finds a column by its name, or else a field as {@code meta.label} or {@code /meta/label}. */
  static TableColumn find(StructType schema, String name) {
    List<String> path;
    if (Arrays.stream(schema.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
      path = List.of(name);
    } else if (name.startsWith("/")) {
      path =
          Arrays.stream(name.substring(1).split("/", -1))
              .map(step -> step.replace("~1", "/").replace("~0", "~"))
              .toList();
    } else {
      path = List.of(name.split("\\.", -1));
    }
    TableColumn column = field(schema, path.get(0), name, null);
    for (String step : path.subList(1, path.size())) {
      if (!(column.type instanceof StructType struct)) {
        throw new IllegalArgumentException(
            ("there is no column " + quote(name) + ": a field " + quote(step) + " needs a struct, ")
                + ("not " + column.type.simpleString()));
      }
      column = field(struct, step, name, column);
    }
    return column;
  }

  /** As {@link BinaryRows#value} gives it. */
  @Nullable Object value(InternalRow row) {
    InternalRow holder = parent == null ? row : (InternalRow) parent.value(row);
    return holder == null ? null : BinaryRows.value(holder, index, type);
  }

  /**
   * The text that a CSV file would hold, with one char for each byte of UTF-8. A cast to string
   * would not do, since its result depends on the session's settings.
   */
  String text(InternalRow row) {
    return text(value(row), type);
  }

  /** The {@link #text} of each element of an array, or else of the one value. */
  List<String> texts(InternalRow row) {
    Object value = value(row);
    return value instanceof List<?> list && type instanceof ArrayType array
        ? list.stream().map(element -> text(element, array.elementType())).toList()
        : List.of(text(value, type));
  }

  TableColumn requireKey() {
    return require(
        hasText(type), "a key must be text, binary, a number, a boolean, a date or a timestamp");
  }

  /** Refuses values that each writer spells in its own way, as 1e7 or 10000000.0. */
  void requireOneSpelling() {
    if (type instanceof FloatType || type instanceof DoubleType || isTimestamp(type)) {
      throw new IllegalArgumentException(
          ("a stable split hashes the text of a value, and " + this)
              + ", which has no one spelling; cast it to a whole number, a decimal or a string");
    }
  }

  TableColumn requireNumbers() {
    return require(
        type instanceof NumericType || type instanceof StringType || type instanceof NullType,
        "numbers must be of a numeric type, or text");
  }

  TableColumn requireLabels() {
    return require(
        hasText(type instanceof ArrayType array ? array.elementType() : type),
        "labels must be text, or an array of text or numbers");
  }

  @Override
  public String toString() {
    return "the column " + quote(name) + " is of type " + type.simpleString();
  }

  private TableColumn require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", but " + this);
    }
    return this;
  }

  private static String text(@Nullable Object value, DataType type) {
    if (value == null) {
      return "";
    } else if (value instanceof byte[] bytes) {
      return new String(bytes, ISO_8859_1);
    } else if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    } else if (type instanceof DateType) {
      return LocalDate.ofEpochDay((Integer) value).toString();
    } else if (isTimestamp(type)) {
      return Instant.EPOCH.plus((Long) value, ChronoUnit.MICROS).toString();
    }
    String text = value.toString();
    return text.equals("-0.0") ? "0.0" : text;
  }

  private static boolean hasText(DataType type) {
    return type instanceof NumericType
        || type instanceof StringType
        || type instanceof BinaryType
        || type instanceof BooleanType
        || type instanceof DateType
        || type instanceof NullType
        || isTimestamp(type);
  }

  private static boolean isTimestamp(DataType type) {
    return type instanceof TimestampType || type instanceof TimestampNTZType;
  }

  /** As Spark does by default, this ignores case, unless that leaves a choice. */
  private static TableColumn field(
      StructType struct, String step, String name, @Nullable TableColumn parent) {
    String[] names = struct.fieldNames();
    int[] found =
        IntStream.range(0, names.length).filter(c -> names[c].equalsIgnoreCase(step)).toArray();
    if (found.length == 0) {
      throw new IllegalArgumentException(
          ("there is no column " + quote(name))
              + (parent == null ? "; the columns are " : "; the fields there are ")
              + Arrays.stream(names).map(Messages::quote).collect(Collectors.joining(", ")));
    }
    int[] exact =
        Arrays.stream(found).filter(c -> found.length == 1 || names[c].equals(step)).toArray();
    if (exact.length != 1) {
      throw new IllegalArgumentException(
          found.length + " columns are named " + quote(step) + "; rename all but one");
    }
    return new TableColumn(name, struct.fields()[exact[0]].dataType(), exact[0], parent);
  }
}

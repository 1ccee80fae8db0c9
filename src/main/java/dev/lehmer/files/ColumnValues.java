package dev.lehmer.files;

import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.ValueNumbers;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.StringJoiner;

/** Numbers the values that rows have in some columns, as they first appear. Not thread-safe. */
final class ColumnValues {
  private final ValueNumbers numbers = new ValueNumbers();
  private final FieldValue joined = new FieldValue();
  private final ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);

  // The place of these columns among all that are read.
  private int first;
  private int width;

  /** Adds these columns to those that are read. */
  void addTo(List<String> read, List<String> own) {
    first = read.size();
    width = own.size();
    read.addAll(own);
  }

  boolean isRead() {
    return width > 0;
  }

  /** Without columns it is 0. */
  int numberOf(Fields row) {
    return width == 0 ? 0 : numberOf(valueOf(row));
  }

  int numberOf(FieldValue value) {
    return numbers.numberOf(value);
  }

  /** Without columns it is the row's text. Valid until the next row. */
  FieldValue valueOf(Fields row) {
    return width <= 1 ? row.value(first) : join(row);
  }

  int size() {
    return numbers.size();
  }

  /** The length of all values together. */
  long totalLength() {
    return numbers.totalLength();
  }

  List<String> names() {
    return numbers.names(width <= 1 ? FieldValue::text : ColumnValues::describeJoined);
  }

  /** Each value follows its length, as a stable split hashes them. */
  private FieldValue join(Fields row) {
    joined.clear();
    for (int column = first; column < first + width; column++) {
      FieldValue value = row.value(column);
      joined.append(length.putInt(0, value.length()).array(), 0, Integer.BYTES);
      joined.append(value.bytes, value.from, value.to);
    }
    return joined;
  }

  private static String describeJoined(FieldValue all) {
    StringJoiner names = new StringJoiner(", ");
    FieldValue one = new FieldValue();
    for (int at = all.from; at < all.to; at = one.to) {
      int from = at + Integer.BYTES;
      one.view(all.bytes, from, from + ByteBuffer.wrap(all.bytes).getInt(at));
      names.add(one.text());
    }
    return names.toString();
  }
}

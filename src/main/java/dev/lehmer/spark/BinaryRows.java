package dev.lehmer.spark;

import static org.apache.spark.unsafe.Platform.BYTE_ARRAY_OFFSET;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.XXH64;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * A dataset's rows in Spark's own binary form, so that no column is decoded. Each is packed after
 * its length. Each task works on its own deserialized copy.
 */
final class BinaryRows implements SparkInput.Format<InternalRow> {
  private static final long serialVersionUID = 1;

  /** A whole word, which keeps the rows aligned. */
  private static final int HEADER = Long.BYTES;

  private final StructType schema;
  private final HashMap<String, String> settings;
  private transient @Nullable UnsafeProjection projection;
  private transient @Nullable SQLConf conf;

  @SuppressWarnings("NonApiType") // It must be serializable.
  BinaryRows(StructType schema, HashMap<String, String> settings) {
    this.schema = schema;
    this.settings = settings;
  }

  /** The packing of {@link #numbers}. */
  static RowPacking<InternalRow> ofNumbers() {
    return new BinaryRows(new StructType().add("number", "long"), new HashMap<>());
  }

  /** A row for each number in {@code [from, to)}. */
  static Iterator<InternalRow> numbers(long from, long to) {
    return LongStream.range(from, to)
        .<InternalRow>mapToObj(number -> new GenericInternalRow(new Object[] {number}))
        .iterator();
  }

  /**
   * Text as its bytes, a decimal as a {@code BigDecimal}, a date in days, a timestamp in
   * microseconds, an array as a list, a struct as a row, and other values boxed.
   */
  static @Nullable Object value(SpecializedGetters row, int column, DataType type) {
    Object value = row.isNullAt(column) ? null : row.get(column, type);
    if (value instanceof UTF8String text) {
      return text.getBytes();
    } else if (value instanceof ArrayData array) {
      DataType element = ((ArrayType) type).elementType();
      return IntStream.range(0, array.numElements())
          .mapToObj(i -> value(array, i, element))
          .toList();
    }
    return value instanceof Decimal decimal ? decimal.toJavaBigDecimal() : value;
  }

  /** A hash of all columns of a row that was unpacked. */
  static long hash(InternalRow row, long seed) {
    UnsafeRow binary = (UnsafeRow) row;
    return XXH64.hashUnsafeBytes(
        binary.getBaseObject(), binary.getBaseOffset(), binary.getSizeInBytes(), seed);
  }

  static long hash(byte[] bytes, long seed) {
    return XXH64.hashUnsafeBytes(bytes, BYTE_ARRAY_OFFSET, bytes.length, seed);
  }

  @Override
  public long hash(Object contents) {
    return hash((byte[]) contents, 0);
  }

  // An action on an RDD sends no SQL settings to its tasks, and a later action may send others.
  @Override
  public <V> V read(Supplier<V> step) {
    if (conf == null) {
      conf = new SQLConf();
      settings.forEach(conf::setConfString);
    }
    return SQLConf.withExistingConf(conf, step::get);
  }

  @Override
  public Box<InternalRow> box() {
    return new Box<>() {
      private byte[] bytes = new byte[0];
      private int used;

      @Override
      public int add(InternalRow row) {
        UnsafeRow binary = toBinary(row);
        int length = binary.getSizeInBytes();
        int end = Math.addExact(used, HEADER + length);
        if (end > bytes.length) {
          bytes = Arrays.copyOf(bytes, Math.max(end, 2 * bytes.length));
        }
        Platform.putLong(bytes, (long) BYTE_ARRAY_OFFSET + used, length);
        binary.writeToMemory(bytes, (long) BYTE_ARRAY_OFFSET + used + HEADER);
        used = end;
        return HEADER + length;
      }

      @Override
      public Object take() {
        byte[] contents = Arrays.copyOf(bytes, used);
        used = 0;
        return contents;
      }
    };
  }

  @Override
  public void unpack(Object contents, int[] places, @Nullable Object[] rows) {
    int columns = schema.size();
    long address = BYTE_ARRAY_OFFSET;
    for (int place : places) {
      int length = (int) Platform.getLong(contents, address);
      UnsafeRow row = new UnsafeRow(columns);
      row.pointTo(contents, address + HEADER, length);
      rows[place] = row;
      address += HEADER + length;
    }
  }

  private UnsafeRow toBinary(InternalRow row) {
    if (row instanceof UnsafeRow binary) {
      return binary;
    }
    if (projection == null) {
      projection = UnsafeProjection.create(schema);
    }
    return projection.apply(row);
  }
}

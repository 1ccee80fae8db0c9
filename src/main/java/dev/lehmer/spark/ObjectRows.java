package dev.lehmer.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.spark.SparkInput.Repeatability;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;

/** An RDD's items, packed into an array. Their bytes are left to Spark's serializer. */
final class ObjectRows<T extends @Nullable Object> implements SparkInput.Format<T> {
  private static final long serialVersionUID = 1;

  /** Equal objects need not be serialized alike, so all but plain values are computed only once. */
  static <T extends @Nullable Object> SparkInput<T> input(JavaRDD<T> items) {
    SparkVersions.requireVersion(items.context().version());
    boolean repeats =
        SparkInternals.hasOrderedLineage(items.rdd())
            && !items.map(ObjectRows::isPlain).take(1).contains(false);
    return new SparkInput<>(
        items, new ObjectRows<T>(), repeats ? Repeatability.EXPECTED : Repeatability.UNLIKELY);
  }

  @Override
  public long hash(Object contents) {
    Object[] items = (Object[]) contents;
    if (Arrays.stream(items).allMatch(ObjectRows::isPlain)) {
      long hash = 0;
      for (Object item : items) {
        hash = BinaryRows.hash(String.valueOf(item).getBytes(UTF_8), item == null ? ~hash : hash);
      }
      return hash;
    }
    // Not hashCode, which may ignore fields, or differ between equal objects in two JVMs.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = SparkEnv.get().serializer().newInstance().serializeStream(bytes)) {
      out.writeObject(items, ClassTag.apply(Object[].class));
    }
    return BinaryRows.hash(bytes.toByteArray(), 0);
  }

  @Override
  public Box<T> box() {
    List<T> items = new ArrayList<>();
    return new Box<>() {
      @Override
      public int add(T item) {
        items.add(item);
        return item instanceof String text ? text.length() : 0;
      }

      @Override
      public Object take() {
        Object[] contents = items.toArray();
        items.clear();
        return contents;
      }
    };
  }

  @Override
  public void unpack(Object contents, int[] places, @Nullable Object[] rows) {
    Object[] items = (Object[]) contents;
    for (int k = 0; k < places.length; k++) {
      rows[places[k]] = items[k];
    }
  }

  /** Whether the item's text says all about it. */
  private static boolean isPlain(@Nullable Object item) {
    return item == null
        || item instanceof String
        || item instanceof Integer
        || item instanceof Long
        || item instanceof Double;
  }
}

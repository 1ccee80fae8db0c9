package dev.lehmer.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A value for all tasks. It is sent as bytes, so that Kryo need not know its classes. */
final class SerializedBroadcast<V extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  /** An executor's tasks share the array for as long as Spark keeps it, and so share the value. */
  private static final Map<byte[], Object> values = new WeakHashMap<>();

  private final Broadcast<byte[]> bytes;

  SerializedBroadcast(JavaSparkContext spark, V value) {
    ByteArrayOutputStream serialized = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(serialized)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes = spark.broadcast(serialized.toByteArray());
  }

  @SuppressWarnings("unchecked")
  V value() {
    byte[] serialized = bytes.value();
    synchronized (values) {
      return (V) values.computeIfAbsent(serialized, SerializedBroadcast::deserialize);
    }
  }

  private static Object deserialize(byte[] serialized) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(serialized))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("an executor cannot read the plan of the split", e);
    }
  }
}

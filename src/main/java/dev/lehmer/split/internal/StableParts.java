package dev.lehmer.split.internal;

import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.Hashes;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * "Stable splits" of docs/seeded-order.md: a value's part, from a keyed hash of that value alone.
 * Not thread-safe: each thread takes its own.
 */
public final class StableParts implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] salt;
  private final WholeWeights weights;
  private transient @Nullable MessageDigest digest;

  StableParts(ChildKey key, WholeWeights weights) {
    salt = key.derive('F', 0);
    this.weights = weights;
  }

  /** The value of a group of these columns: that of one, or else each after its length. */
  public static byte[] join(List<byte[]> values) {
    if (values.size() == 1) {
      return values.get(0);
    }
    ByteBuffer joined =
        ByteBuffer.allocate(values.stream().mapToInt(value -> Integer.BYTES + value.length).sum());
    values.forEach(value -> joined.putInt(value.length).put(value));
    return joined.array();
  }

  /** The part of the value {@code bytes[from, to)}. */
  public int partOf(byte[] bytes, int from, int to) {
    if (digest == null) {
      digest = Hashes.newSha256();
    }
    // Half the cost of an HMAC, and as good here: too little of the hash shows to extend it.
    digest.update(salt);
    digest.update(bytes, from, to - from);
    long hash = ByteBuffer.wrap(digest.digest()).getLong();
    long total = weights.total();
    long point = Math.multiplyHigh(hash, total) + (hash >> 63 & total);
    int part = 0;
    while (point >= weights.weight(part)) {
      point -= weights.weight(part++);
    }
    return part;
  }
}

package dev.lehmer.keyed;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import java.util.Arrays;
import java.util.List;

/**
 * Turns ids into short codes that cannot be predicted without the key, and back. Every id in [0,
 * size) has exactly one code, and every code one id: the id goes through a {@link
 * KeyedPermutation}, and the {@link CodeFormat} spells the result.
 *
 * <pre>{@code
 * KeyedCodes codes = KeyedCodes.of(CodeFormat.ofPattern("****-****").withCheck(), key, "orders");
 * long id = codes.decode(codes.encode(7));
 * }</pre>
 *
 * <p>A code does not show its key, context or format: under others it decodes to another id.
 *
 * <p>Immutable and thread-safe.
 */
public final class KeyedCodes {
  private final CodeFormat format;
  private final KeyedPermutation permutation;

  private KeyedCodes(CodeFormat format, KeyedPermutation permutation) {
    this.format = format;
    this.permutation = permutation;
  }

  /**
   * The codes under a secret and a context.
   *
   * @param secret at least 16 random bytes, as from {@link Keys}; the array is not kept
   */
  public static KeyedCodes of(CodeFormat format, byte[] secret, String context) {
    return draw(format, Shuffler.keyed(secret, context));
  }

  /** The codes of the shuffler's next permutation: as secret, and as repeatable, as it is. */
  public static KeyedCodes draw(CodeFormat format, Shuffler shuffler) {
    return new KeyedCodes(format, KeyedPermutation.draw(format.size(), shuffler));
  }

  /** The number of ids, and of codes. */
  public long size() {
    return format.size();
  }

  /**
   * The code of an id.
   *
   * @throws IndexOutOfBoundsException if the id is not in [0, size)
   */
  public String encode(long id) {
    Limits.requireIndex("id", id, size());
    return format.format(permutation.get(id));
  }

  /**
   * The id of a code, which is read as {@link CodeFormat#parse} says.
   *
   * @throws IllegalArgumentException if it is not a code; the message says why
   */
  public long decode(String code) {
    return permutation.inverse().get(format.parse(code));
  }

  /** {@link #encode} of each id, several times as fast for many. The list is unmodifiable. */
  public List<String> encodeAll(long[] ids) {
    return Arrays.stream(permutation.getAll("ids", ids)).mapToObj(format::format).toList();
  }

  /** {@link #decode} of each code, several times as fast for many. */
  public long[] decodeAll(List<String> codes) {
    return permutation.inverse().getAll(codes.stream().mapToLong(format::parse).toArray());
  }

  /** Shows the format, and nothing of the key. */
  @Override
  public String toString() {
    return "Keyed " + format;
  }
}

package dev.lehmer.internal.words;

import java.security.SecureRandom;
import java.util.Objects;
import java.util.function.LongSupplier;

/** Gives each call of a shuffler its words, as "Words" in docs/seeded-order.md defines. */
public abstract class WordSource {
  /** The tag of shuffles, permutations and indices. */
  public static final char PERMUTATION = 'P';

  /** The tag of single cycles. */
  public static final char CYCLE = 'C';

  /** The shortest secret accepted. */
  public static final int MIN_SECRET_BYTES = 16;

  private WordSource() {}

  /**
   * Starts one call on {@code n} items. A keyed source derives a new stream from the arguments; the
   * others ignore them and continue their one stream.
   */
  public abstract Words open(char tag, long n);

  /** Whether {@link #open} uses its arguments, so that {@code n} must be known before any word. */
  public final boolean dependsOnSize() {
    return this instanceof Keyed;
  }

  /** The stream of a seed. */
  public static WordSource seeded(String seed) {
    Objects.requireNonNull(seed, "seed");
    return new Continuing(
        Xoshiro.of(Hashes.sha256(Hashes.labelled("lehmer/1/seed", "seed", seed))));
  }

  /** The stream of a generator. */
  public static WordSource using(LongSupplier generator) {
    return new Continuing(generator::getAsLong);
  }

  /** The stream of a {@link SecureRandom}. */
  public static WordSource secure(SecureRandom random) {
    return new Continuing(SecretWords.of(random));
  }

  /** The streams of a secret and a context. */
  public static WordSource keyed(byte[] secret, String context) {
    return new Keyed(masterKey(secret, context));
  }

  /** Returns M, the key from which everything under this secret and context is derived. */
  private static byte[] masterKey(byte[] secret, String context) {
    Objects.requireNonNull(context, "context");
    if (secret.length < MIN_SECRET_BYTES) {
      throw new IllegalArgumentException(
          "secret must have at least "
              + MIN_SECRET_BYTES
              + " random bytes, but has "
              + secret.length
              + "; make a key with 'lehmer keygen' or Keys.generate()");
    }
    return new Hmac(secret).of(Hashes.labelled("lehmer/1/key", "context", context));
  }

  private static final class Continuing extends WordSource {
    private final Words words;

    Continuing(Words words) {
      this.words = words;
    }

    @Override
    public Words open(char tag, long n) {
      return words;
    }
  }

  private static final class Keyed extends WordSource {
    private final Hmac master;
    private long calls;

    Keyed(byte[] master) {
      this.master = new Hmac(master);
    }

    @Override
    public Words open(char tag, long n) {
      return SecretWords.keyStream(master.of(Hashes.tagged(tag, calls++, n)));
    }
  }
}

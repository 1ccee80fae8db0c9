package dev.lehmer.internal.formats.compression;

import dev.lehmer.internal.io.BulkInput;
import java.io.EOFException;
import java.io.IOException;

/** Unpacked bytes. Reports the damage of every format in the same words. Not thread-safe. */
abstract class Decoder extends BulkInput {
  final CompressedInput input;
  private final Compression format;

  Decoder(Compression format, CompressedInput input) {
    this.format = format;
    this.input = input;
  }

  /** Unpacks up to {@code length} bytes, and returns how many: perhaps none, or -1 at the end. */
  abstract int decode(byte[] to, int from, int length) throws IOException;

  @Override
  public final int read(byte[] to, int from, int length) throws IOException {
    try {
      int count = 0;
      while (count == 0 && length > 0) {
        count = decode(to, from, length);
      }
      return count;
    } catch (EOFException e) {
      throw damage("it ends too soon");
    } catch (NoClassDefFoundError | NoSuchMethodError e) {
      throw format.missingLibrary(e);
    }
  }

  final IOException damage(String reason) {
    return new IOException("not valid " + format.label() + ": " + reason);
  }

  /** The damage that a library found. */
  final IOException damage(Exception cause) {
    IOException damage = damage("its data is damaged (" + cause.getMessage() + ")");
    damage.initCause(cause);
    return damage;
  }

  /** Where another stream or the end should be. */
  final IOException junk(long offset) {
    return damage("what follows its first " + offset + " bytes is damaged, or other data");
  }
}

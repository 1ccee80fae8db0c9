package dev.lehmer.internal.formats.compression;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Starts its encoder only when there is more to write than a header, so that a thousand parts which
 * are filled in turn need the memory of one. Not thread-safe.
 */
final class LazyEncoder extends OutputStream {
  private static final int MOST_HELD = 1 << 14;

  private final Compression compression;
  private final OutputStream out;
  private final CodecSettings settings;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private @Nullable OutputStream encoder;

  LazyEncoder(Compression compression, OutputStream out, CodecSettings settings) {
    this.compression = compression;
    this.out = out;
    this.settings = settings;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    boolean waits = encoder == null && length <= MOST_HELD - held.size();
    (waits ? held : started()).write(bytes, from, length);
  }

  @Override
  public void close() throws IOException {
    started().close();
  }

  private OutputStream started() throws IOException {
    if (encoder == null) {
      encoder = compression.start(out, settings);
      held.writeTo(encoder);
    }
    return encoder;
  }
}

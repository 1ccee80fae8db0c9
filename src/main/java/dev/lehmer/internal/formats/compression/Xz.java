package dev.lehmer.internal.formats.compression;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZIOException;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The xz format, by XZ for Java. */
final class Xz extends Decoder {
  /** Takes 9 MB where the usual 6 takes 94, and shuffled records have few far matches to find. */
  private static final int PRESET = 1;

  private final CodecSettings settings;
  private @Nullable InputStream streams;

  private Xz(CompressedInput input, CodecSettings settings) {
    super(Compression.XZ, input);
    this.settings = settings;
  }

  static InputStream decoder(CompressedInput input, CodecSettings settings) {
    return new Xz(input, settings);
  }

  static OutputStream encoder(OutputStream out) throws IOException {
    return new XZOutputStream(out, new LZMA2Options(PRESET));
  }

  @Override
  int decode(byte[] to, int from, int length) throws IOException {
    try {
      if (streams == null) {
        int kibibytes = (int) Math.min(settings.windowLimit() >> 10, Integer.MAX_VALUE);
        // Without a cache, each block of each stream would get a new dictionary.
        streams = new XZInputStream(input, kibibytes, new BasicArrayCache());
      }
      return streams.read(to, from, length);
    } catch (MemoryLimitException e) {
      throw settings.overLimit((long) e.getMemoryNeeded() << 10);
    } catch (XZIOException e) {
      throw damage(e);
    }
  }
}

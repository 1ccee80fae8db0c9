package dev.lehmer.internal.formats.compression;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import com.github.luben.zstd.util.Native;
import java.io.IOException;
import java.io.OutputStream;

/** Loads zstd's native code, and writes with it. */
final class ZstdLibrary {
  /** The default of the zstd command. */
  private static final int LEVEL = 3;

  /** What one thread compresses at a time. The default of 8 MiB only takes more memory. */
  private static final int JOB_BYTES = 2 << 20;

  private ZstdLibrary() {}

  /** Comes before any other use of the library, whose classes stay broken if they fail at it. */
  static void load(CodecSettings settings) throws IOException {
    try {
      Native.load(settings.tempDirectory().toFile());
    } catch (UnsatisfiedLinkError | ExceptionInInitializerError first) {
      try {
        Native.load();
      } catch (UnsatisfiedLinkError | ExceptionInInitializerError second) {
        throw new IOException(
            ("zstd's native code cannot be run from " + settings.tempDirectory())
                + "; give a --temp-dir that is writable and allows programs, or pipe through zstd",
            first);
      }
    }
  }

  /** One frame with a checksum, since some readers stop after the first. */
  static OutputStream encoder(OutputStream out, CodecSettings settings) throws IOException {
    load(settings);
    // Any number of workers above 0 gives the same bytes.
    return new ZstdOutputStreamNoFinalizer(out, LEVEL)
        .setChecksum(true)
        .setWorkers(settings.threads())
        .setJobSize(JOB_BYTES);
  }
}

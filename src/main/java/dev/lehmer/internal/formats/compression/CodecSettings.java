package dev.lehmer.internal.formats.compression;

import java.io.IOException;
import java.nio.file.Path;

/**
 * How a job treats its files, and what it lets their codecs use.
 *
 * @param raw whether bytes are taken as they are, with no codec and no look at their kind
 * @param memory the job's limit in bytes
 * @param tempDirectory where native code may be unpacked
 * @param threads how many may compress at once
 */
public record CodecSettings(boolean raw, long memory, Path tempDirectory, int threads) {
  /** Enough for what each tool writes by default, so that a tiny limit only makes a job spill. */
  private static final long LEAST_WINDOW = 10 << 20;

  /** One thread, and no limit but the heap's. */
  public static CodecSettings usual() {
    return new CodecSettings(
        false, Long.MAX_VALUE, Path.of(System.getProperty("java.io.tmpdir")), 1);
  }

  /** The most bytes that a decoder may keep. The records may take two thirds of the heap. */
  long windowLimit() {
    return Math.max(LEAST_WINDOW, Math.min(memory, Runtime.getRuntime().maxMemory() / 4));
  }

  /** Refuses a stream whose decoder needs so many bytes, which is above {@link #windowLimit}. */
  IOException overLimit(long needed) {
    long megabytes = Math.floorDiv(needed - 1, 1 << 20) + 1;
    String remedy =
        memory < needed
            ? "raise --memory"
            : "that is a quarter of the heap, so raise -Xmx in JAVA_OPTS";
    return new IOException(
        ("needs " + megabytes + " MB of memory to be unpacked, but the limit is ")
            + ((windowLimit() >> 20) + " MB; " + remedy + ", or unpack it first"));
  }
}

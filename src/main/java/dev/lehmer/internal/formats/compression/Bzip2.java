package dev.lehmer.internal.formats.compression;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;

/** The bzip2 format, by Commons Compress. No stream needs more than 5 MB to be unpacked. */
final class Bzip2 extends Decoder {
  private @Nullable InputStream streams;

  private Bzip2(CompressedInput input) {
    super(Compression.BZIP2, input);
  }

  static InputStream decoder(CompressedInput input) {
    return new Bzip2(input);
  }

  static OutputStream encoder(OutputStream out) throws IOException {
    // The library writes one byte at a time.
    return new BZip2CompressorOutputStream(new BufferedOutputStream(out, 1 << 16));
  }

  @Override
  int decode(byte[] to, int from, int length) throws IOException {
    try {
      if (streams == null) {
        streams = new BZip2CompressorInputStream(input, /* decompressConcatenated= */ true);
      }
      return streams.read(to, from, length);
    } catch (IOException | RuntimeException e) {
      // The library gives a cut no type of its own, and may run off an array on a damaged table.
      throw "Unexpected end of stream".equals(e.getMessage()) ? new EOFException() : damage(e);
    }
  }
}

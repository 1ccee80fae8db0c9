package dev.lehmer.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Checks that a file which is read more than once still has the bytes of the first pass. Its size
 * and times usually show that. Where they do not, its checksum decides, so a file that was only
 * touched, renamed or added to passes. Not thread-safe.
 */
public final class RereadCheck {
  /** File systems round times by up to this much, so a write so soon after another may not show. */
  private static final long COARSEST_MILLIS = 2000;

  private final Path path;
  private final FileChannel channel;
  private final Map<String, Object> stamp;
  private final boolean stampIsTooFresh;
  private final CRC32 checksum = new CRC32();
  private long start;
  private long length;

  /** Before the first pass over this open file. */
  public RereadCheck(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
    stamp = stamp();
    stampIsTooFresh =
        !(stamp.get("lastModifiedTime") instanceof FileTime modified)
            || Math.abs(System.currentTimeMillis() - modified.toMillis()) < COARSEST_MILLIS;
  }

  /** Takes the next bytes of the first pass, which lie at this position of the file. */
  public void see(long position, byte[] bytes, int count) {
    start = length == 0 ? position : start;
    checksum.update(bytes, 0, count);
    length += count;
  }

  /** After the last pass: whether the file still has the bytes that were seen. */
  public boolean isUnchanged() throws IOException {
    if (length == 0 || (!stampIsTooFresh && stamp.equals(stamp()))) {
      return true;
    }
    CRC32 again = new CRC32();
    byte[] bytes = new byte[1 << 16];
    for (long at = 0; at < length; ) {
      int count =
          Transfers.read(channel, start + at, bytes, 0, (int) Math.min(bytes.length, length - at));
      if (count < 0) {
        return false;
      }
      again.update(bytes, 0, count);
      at += count;
    }
    return again.getValue() == checksum.getValue();
  }

  /** Whether the file is read again, and now goes on beyond where its first pass ended. */
  public boolean hasGrownBeyond(long end) throws IOException {
    return length > 0 && channel.size() > end;
  }

  /** Empty if the file has lost its name. No program can set ctime back, as it can the other. */
  private Map<String, Object> stamp() {
    boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      return Files.readAttributes(path, (unix ? "unix:ctime," : "") + "size,lastModifiedTime");
    } catch (IOException e) {
      return Map.of();
    }
  }
}

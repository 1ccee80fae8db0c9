package dev.lehmer.internal.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One output of an {@link OutputTransaction}: a temporary file beside its target, or else a device
 * or pipe, which is written directly. The transaction closes it. Every failure names the output as
 * the user did.
 */
public final class OutputFile extends OutputStream {
  private static final int MOST_LINKS = 40;

  private final String name;

  /** The file that is replaced, after all symbolic links. */
  private final Path target;

  /** Where the bytes go: a temporary file, or the target itself. */
  final Path written;

  final FileChannel channel;

  /** The target when the file was opened, or null if there was none. */
  private final @Nullable BasicFileAttributes original;

  // These are known once the file is finished.
  private long size;
  private boolean replaces;

  private OutputFile(
      String name,
      Path target,
      Path written,
      FileChannel channel,
      @Nullable BasicFileAttributes original) {
    this.name = name;
    this.target = target;
    this.written = written;
    this.channel = channel;
    this.original = original;
  }

  /** The path of an output as it was typed. A {@link Path} would drop the slash of "new/". */
  public static Path pathOf(String name) throws IOException {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("a file's name must not be empty");
    } else if (name.endsWith("/") || name.endsWith(File.separator)) {
      throw new IOException(name + ": names a directory, but the output is a file");
    }
    return Path.of(name);
  }

  /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be made. */
  static Path targetOf(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("is a directory");
    }
    Path file = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      file = file.resolveSibling("").toRealPath().resolve(file.getFileName());
      BasicFileAttributes found = Rename.attributes(file);
      if (isDescriptor(file) || found == null || !found.isSymbolicLink()) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new IOException("too many levels of symbolic links");
  }

  static boolean isReplaceable(Path target) throws IOException {
    BasicFileAttributes old = Rename.attributes(target);
    return !isDescriptor(target) && (old == null || old.isRegularFile());
  }

  static OutputFile direct(String name, Path target) throws IOException {
    return new OutputFile(name, target, target, FileChannel.open(target, WRITE, APPEND), null);
  }

  /** If the target exists, only its owner can open the new file until it has its permissions. */
  static OutputFile beside(String name, Path target, Path temporary) throws IOException {
    BasicFileAttributes old = Rename.attributes(target);
    if (old == null) {
      return new OutputFile(
          name, target, temporary, FileChannel.open(temporary, CREATE_NEW, WRITE), null);
    } else if (!Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    try {
      FileChannel channel =
          FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), TempFiles.ownerOnly(target));
      return new OutputFile(name, target, temporary, channel, old);
    } catch (AccessDeniedException e) {
      throw new IOException("cannot be replaced safely, since its directory is not writable", e);
    }
  }

  /** Whether the target is a device or a pipe, which gets each byte at once. */
  public boolean isDirect() {
    return written.equals(target);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      Transfers.write(channel, bytes, from, length);
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /** Makes every later write to a device or pipe fail. A file stays open for its transaction. */
  public void disconnect() throws IOException {
    if (isDirect()) {
      channel.close();
    }
  }

  /**
   * Closes the file. One that replaces another goes to the disk, or a power cut could lose both.
   */
  void finish() throws IOException {
    try (channel) {
      if (!isDirect()) {
        BasicFileAttributes old = Rename.attributes(target);
        if (old != null && old.isDirectory()) {
          throw new IOException("is a directory");
        }
        size = channel.size();
        replaces = old != null;
        if (replaces) {
          channel.force(false);
        }
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  /**
   * Refuses to replace a file that was written to since this one was opened, since those bytes
   * would be lost. Another run may have replaced it whole, and then the later one wins.
   */
  void requireTargetUnchanged() throws IOException {
    BasicFileAttributes now = original == null ? null : Rename.attributes(target);
    if (original != null
        && now != null
        && Objects.equals(now.fileKey(), original.fileKey())
        && (now.size() != original.size()
            || !now.lastModifiedTime().equals(original.lastModifiedTime()))) {
      throw new IOException(
          name + ": changed during the run, and to replace it would lose that change");
    }
  }

  /** What puts the finished file in its target's place. */
  Rename rename() {
    return new Rename(name, written, target, size, replaces);
  }

  /** Such as /dev/stdout: whoever opened it would not see a file that took its name. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/proc") || file.startsWith("/dev/fd");
  }
}

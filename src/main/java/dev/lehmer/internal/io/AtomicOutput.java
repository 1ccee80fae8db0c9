package dev.lehmer.internal.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An output file that is replaced whole or not at all. Bytes go to a temporary file beside the
 * target, which {@link #commit} renames; {@link #close} without a commit, or the end of the JVM,
 * deletes it. Symbolic links are followed, {@link FilePermissions} kept, and a device or pipe is
 * written directly. Every failure names the target. Not thread-safe.
 */
public final class AtomicOutput implements Closeable {
  private static final int MOST_LINKS = 40;

  /** Keeps Ctrl-C from falling between two renames, or between a hook and its file's creation. */
  private static final Object EXIT = new Object();

  private final String name;
  private final Path target;
  private final @Nullable Path temporary;
  private final Thread cleaner = new Cleaner();
  private final FileChannel channel;
  private boolean discarded;

  private AtomicOutput(Path path) throws IOException {
    name = path.toString();
    if (Files.isDirectory(path)) {
      throw new IOException("is a directory");
    }
    target = followLinks(path);
    boolean exists = Files.exists(target);
    if (isDescriptor(target) || (exists && !Files.isRegularFile(target))) {
      temporary = null;
      channel = FileChannel.open(target, WRITE, APPEND);
      return;
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    temporary = TempFiles.name(target.resolveSibling(""));
    synchronized (EXIT) {
      setCleaner(true);
      try {
        channel =
            exists
                ? FileChannel.open(
                    temporary, Set.of(CREATE_NEW, WRITE), TempFiles.ownerOnly(target))
                : FileChannel.open(temporary, CREATE_NEW, WRITE);
      } catch (IOException e) {
        setCleaner(false);
        throw exists && e instanceof AccessDeniedException
            ? new IOException("cannot be replaced safely, since its directory is not writable", e)
            : e;
      }
    }
  }

  /** Starts a new version of the file, which stays as it is until {@link #commit}. */
  public static AtomicOutput open(Path path) throws IOException {
    try {
      return new AtomicOutput(path);
    } catch (IOException e) {
      throw FileErrors.about(path.toString(), e);
    }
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

  /** Replaces the file with these bytes, and returns the warnings of {@link #commit(List)}. */
  public static List<String> write(Path path, byte[] bytes) throws IOException {
    try (AtomicOutput output = open(path)) {
      output.stream().write(bytes);
      return output.commit();
    }
  }

  /** The file that is written, after all symbolic links. */
  public Path target() {
    return target;
  }

  /** Whether the target is a device or a pipe, which gets each byte at once. */
  public boolean isDirect() {
    return temporary == null;
  }

  /** An unbuffered stream to the new version. Closing it does nothing. */
  public OutputStream stream() {
    return new OutputStream() {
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
    };
  }

  /** Puts the new version in the target's place, as {@link #commit(List)} does. */
  public List<String> commit() throws IOException {
    return commit(List.of(this));
  }

  /**
   * Puts the new versions in their targets' places, none of them before all are whole. Returns a
   * warning for each whose rights had to be narrowed.
   */
  public static List<String> commit(List<AtomicOutput> outputs) throws IOException {
    List<String> warnings = new ArrayList<>();
    Set<Path> directories = new HashSet<>();
    for (AtomicOutput output : outputs) {
      output.finish(warnings);
      if (!output.isDirect()) {
        directories.add(output.target.resolveSibling(""));
      }
    }
    synchronized (EXIT) {
      for (AtomicOutput output : outputs) {
        output.rename();
      }
    }
    for (Path directory : directories) {
      sync(directory);
    }
    return warnings;
  }

  /** Discards the new version unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      discard();
      setCleaner(false);
    }
  }

  private void finish(List<String> warnings) throws IOException {
    try (FileChannel closing = channel) {
      if (temporary != null && Files.exists(target)) {
        // Otherwise a power cut could lose the old version before the new one is on the disk.
        closing.force(false);
        String narrowing = FilePermissions.copy(target, temporary);
        if (narrowing != null) {
          warnings.add(name + ": " + narrowing);
        }
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  private void rename() throws IOException {
    try {
      if (discarded) {
        throw new IOException("interrupted");
      } else if (temporary != null) {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }

  private void discard() throws IOException {
    synchronized (EXIT) {
      discarded = true;
      if (temporary != null) {
        Files.deleteIfExists(temporary);
      }
    }
  }

  private void setCleaner(boolean registered) {
    try {
      if (registered) {
        Runtime.getRuntime().addShutdownHook(cleaner);
      } else {
        Runtime.getRuntime().removeShutdownHook(cleaner);
      }
    } catch (IllegalStateException e) {
      // The JVM is already exiting. The caller may be a shutdown hook, whose work must go on.
    }
  }

  /** A rename is on the disk only once its directory is. */
  private static void sync(Path directory) {
    try (FileChannel entries = FileChannel.open(directory)) {
      entries.force(true);
    } catch (IOException | UnsupportedOperationException e) {
      // Windows, some file systems and a directory that cannot be read have no way to do so.
    }
  }

  /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be made. */
  private static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      file = file.resolveSibling("").toRealPath().resolve(file.getFileName());
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new IOException("too many levels of symbolic links");
  }

  /** Such as /dev/stdout: whoever opened it would not see a file that took its name. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/proc") || file.startsWith("/dev/fd");
  }

  private final class Cleaner extends Thread {
    @Override
    public void run() {
      try {
        discard();
      } catch (IOException e) {
        // The JVM is exiting, and nobody is left to tell.
      }
    }
  }
}

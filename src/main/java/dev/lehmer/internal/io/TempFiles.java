package dev.lehmer.internal.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Temporary files. Each is created exclusively, so its name need not be a secret. */
public final class TempFiles {
  static final String PREFIX = ".lehmer-";
  static final String ENDING = ".tmp";

  private TempFiles() {}

  /**
   * A new file that only its owner can read, and that is gone once it is closed or the process
   * ends. On Unix it loses its name at once.
   */
  public static FileChannel open(Path directory) throws IOException {
    Path path = directory.resolve(PREFIX + unique() + ENDING);
    return FileChannel.open(
        path, Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE), ownerOnly(directory));
  }

  /** Removes a directory that was made in vain, unless someone else has written to it. */
  static void deleteIfEmpty(Path directory) throws IOException {
    try {
      Files.deleteIfExists(directory);
    } catch (DirectoryNotEmptyException e) {
      // Then it is no longer ours alone.
    }
  }

  static String unique() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  static FileAttribute<?>[] ownerOnly(Path near) {
    if (!near.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return new FileAttribute<?>[0];
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
    };
  }
}

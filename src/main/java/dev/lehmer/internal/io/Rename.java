package dev.lehmer.internal.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * The steps that put one new file in its target's place, and those that undo them. The latter go by
 * what is on the disk, so they may be repeated, also by another process.
 *
 * @param name what errors call the target
 * @param size the new file's, by which it is told from one that somebody put there later
 * @param replaces whether there was an old file
 */
record Rename(String name, Path temporary, Path target, long size, boolean replaces) {
  /** Where the old file waits until all new ones are in place. */
  Path backup() {
    return temporary.resolveSibling(temporary.getFileName() + ".old");
  }

  void moveOldAside() throws IOException {
    if (replaces) {
      move(target, backup());
    }
  }

  void moveNewIn() throws IOException {
    move(temporary, target);
  }

  /** Whether the new file has been moved in, and is still there. */
  boolean isNewInPlace() throws IOException {
    boolean moved = replaces ? attributes(backup()) != null : attributes(temporary) == null;
    BasicFileAttributes found = moved ? attributes(target) : null;
    if (found != null && (found.size() != size || !found.isRegularFile())) {
      throw new IOException(name + " has been changed since");
    }
    return found != null;
  }

  void restoreOld() throws IOException {
    if (attributes(backup()) != null) {
      move(backup(), target);
    }
    Files.deleteIfExists(temporary);
  }

  /** Null if there is no such file. {@link Files#exists} would take any failure for that. */
  static @Nullable BasicFileAttributes attributes(Path file) throws IOException {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  private void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
  }
}

package dev.lehmer.internal.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An empty file, {@code .lehmer-RUN.lock}, that a run keeps locked while it has temporary files
 * {@code .lehmer-RUN_*.tmp} in a directory. Whoever gets the lock knows that the run was killed,
 * and deletes them. This is only tidying, so where it cannot be done the work goes on without it.
 */
final class RunMarker implements Closeable {
  private static final String ENDING = ".lock";

  /** This process's runs. It must not open their markers, since to close one frees its lock. */
  private static final Set<String> LIVE = Collections.synchronizedSet(new HashSet<>());

  private final String run = TempFiles.PREFIX + TempFiles.unique();
  private final Path path;
  private @Nullable FileChannel channel;

  RunMarker(Path directory) {
    path = directory.resolve(run + ENDING);
    LIVE.add(run);
    try {
      channel = FileChannel.open(path, CREATE_NEW, WRITE);
      channel.lock();
    } catch (IOException e) {
      // Without its lock, a marker would say that the run is dead.
      close();
    }
  }

  /** Deletes the temporary files of killed runs. Any journal there must have been recovered. */
  static void deleteAbandoned(Path directory) {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(TempFiles.PREFIX)) {
          names.add(name);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A directory may be written to and not be read.
    }
    for (String name : names) {
      if (name.endsWith(ENDING)) {
        deleteIfDead(directory, name.substring(0, name.length() - ENDING.length()), names);
      }
    }
  }

  /** A new name for a temporary file of this run. */
  Path temporary() {
    return path.resolveSibling(run + "_" + TempFiles.unique() + TempFiles.ENDING);
  }

  /** Frees the lock, and deletes the marker. A later call tries again if that failed. */
  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
        Files.deleteIfExists(path);
        channel = null;
      }
    } catch (IOException e) {
      // Otherwise the next run deletes it.
    }
    LIVE.remove(run);
  }

  private static synchronized void deleteIfDead(Path directory, String run, List<String> names) {
    Path marker = directory.resolve(run + ENDING);
    if (LIVE.contains(run) || !Files.isRegularFile(marker, NOFOLLOW_LINKS)) {
      return;
    }
    try (FileChannel file = FileChannel.open(marker, READ, WRITE, NOFOLLOW_LINKS)) {
      if (file.tryLock() != null) {
        for (String name : names) {
          if (name.startsWith(run + "_") && name.endsWith(TempFiles.ENDING)) {
            Files.deleteIfExists(directory.resolve(name));
          }
        }
        Files.deleteIfExists(marker);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is another user's, or that of another copy of this class.
    }
  }
}

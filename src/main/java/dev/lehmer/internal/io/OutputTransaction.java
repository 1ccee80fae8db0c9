package dev.lehmer.internal.io;

import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The output files of one run, which are all replaced or none. Bytes go to temporary files, which
 * {@link #commit} renames. Closing the transaction without a commit, or the end of the JVM, deletes
 * them and the directories that were made for them. Every warning comes before the first rename, so
 * a listener that throws leaves all as it was.
 *
 * <p>One thread drives it. Whatever creates or renames a file holds its monitor, so the shutdown
 * hook sees that step either whole or not begun.
 */
public final class OutputTransaction implements Closeable {
  private static volatile boolean refuseDuringExit;

  private final Listener listener;
  private final List<OutputFile> files = new ArrayList<>();
  private final Set<Path> targets = new HashSet<>();
  private final Set<Path> directories = new HashSet<>();
  private final Map<Path, RunMarker> markers = new HashMap<>();

  /** The directories that were made, the deepest first. */
  private final Deque<Path> made = new ArrayDeque<>();

  private final Thread hook = new DiscardOnExit();
  private boolean hooked;
  private boolean ended;

  public OutputTransaction(Listener listener) {
    this.listener = listener;
  }

  /**
   * Lets no transaction start once the JVM is exiting, since nothing would clean up after it. That
   * is not the default, because a program may write its files from a shutdown hook.
   */
  public static void refuseDuringExit() {
    refuseDuringExit = true;
  }

  /** Makes a directory for outputs, and those above it, if need be. */
  public void makeDirectory(Path directory) throws IOException {
    synchronized (this) {
      requireActive();
      create(directory.toAbsolutePath(), directory);
    }
    enter(directory.toRealPath());
  }

  /** Starts a new version of a file, or opens a device or pipe. Symbolic links are followed. */
  public OutputFile open(Path path) throws IOException {
    String name = path.toString();
    Path target;
    try {
      target = OutputFile.targetOf(path);
      if (!OutputFile.isReplaceable(target)) {
        // Outside the monitor, since a named pipe waits for its reader.
        return add(OutputFile.direct(name, target));
      }
    } catch (IOException e) {
      throw FileErrors.about(name, e);
    }
    if (!targets.add(target)) {
      throw new IllegalArgumentException(name + ": is named as an output twice");
    }
    Path directory = target.resolveSibling("");
    enter(directory);
    synchronized (this) {
      try {
        requireActive();
        if (!markers.containsKey(directory)) {
          markers.put(directory, new RunMarker(directory));
        }
        return add(OutputFile.beside(name, target, markers.get(directory).temporary()));
      } catch (IOException e) {
        throw FileErrors.about(name, e);
      }
    }
  }

  /** Puts all new files in their targets' places, with the permissions of the old ones. */
  public void commit() throws IOException {
    DiskWaits.overlap(files, OutputFile::finish);
    List<Rename> renames = new ArrayList<>();
    for (OutputFile file : files) {
      if (!file.isDirect()) {
        renames.add(file.rename());
      }
    }
    if (renames.isEmpty()) {
      return;
    }
    List<Warning> narrowed;
    synchronized (this) {
      requireActive();
      narrowed = FilePermissions.copy(renames);
    }
    narrowed.forEach(listener::warn);
    synchronized (this) {
      requireActive();
      for (OutputFile file : files) {
        file.requireTargetUnchanged();
      }
      if (renames.size() == 1) {
        renames.get(0).moveNewIn();
        RenameJournal.sync(directories);
      } else {
        RenameJournal.apply(renames, directories, made);
      }
      ended = true;
      deleteMarkers();
    }
  }

  /** Discards the new files, unless they were committed. */
  @Override
  public void close() throws IOException {
    List<Closeable> channels = new ArrayList<>();
    for (OutputFile file : files) {
      channels.add(file.channel);
    }
    try {
      Closeables.closeAll(channels);
    } finally {
      discard();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException e) {
        // The JVM is exiting, and the hook finds nothing left to do.
      }
    }
  }

  private synchronized OutputFile add(OutputFile file) {
    files.add(file);
    return file;
  }

  /** Before a directory is written to, what a dead run left there is put right. */
  private void enter(Path directory) throws IOException {
    Warning recovery;
    synchronized (this) {
      requireActive();
      if (!directories.add(directory)) {
        return;
      }
      recovery = RenameJournal.recover(directory);
      RunMarker.deleteAbandoned(directory);
    }
    if (recovery != null) {
      listener.warn(recovery);
    }
  }

  private void create(Path directory, Path asGiven) throws IOException {
    if (Files.isDirectory(directory)) {
      return;
    }
    Path parent = directory.getParent();
    if (parent == null) {
      throw new NoSuchFileException(asGiven.toString());
    }
    create(parent, asGiven.resolveSibling(""));
    try {
      made.push(Files.createDirectory(parent.toRealPath().resolve(directory.getFileName())));
    } catch (FileAlreadyExistsException e) {
      // Another run may just have made it.
      if (!Files.isDirectory(directory)) {
        throw new NotDirectoryException(asGiven.toString());
      }
    } catch (IOException e) {
      throw FileErrors.about(asGiven.toString(), e);
    }
  }

  private void requireActive() throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(hook);
      } catch (IllegalStateException exiting) {
        ended = refuseDuringExit;
      }
    }
    if (ended) {
      throw new IOException("interrupted");
    }
  }

  private synchronized void discard() throws IOException {
    if (ended) {
      deleteMarkers();
      return;
    }
    ended = true;
    List<Closeable> steps = new ArrayList<>();
    for (OutputFile file : files) {
      if (!file.isDirect()) {
        steps.add(() -> Files.deleteIfExists(file.written));
      }
    }
    steps.addAll(markers.values());
    made.forEach(directory -> steps.add(() -> TempFiles.deleteIfEmpty(directory)));
    Closeables.closeAll(steps);
  }

  private void deleteMarkers() {
    for (RunMarker marker : markers.values()) {
      marker.close();
    }
  }

  private final class DiscardOnExit extends Thread {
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

package dev.lehmer.internal.io;

import dev.lehmer.notice.Warning;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Renames several files as one step, even if the process dies on the way.
 *
 * <ol>
 *   <li>A {@link JournalFile} in each directory lists the renames.
 *   <li>All old files move aside, and only then do the new ones move in. So the targets never show
 *       old and new files together, which could share rows.
 *   <li>The first journal is marked as done. Until then all is undone after a failure, and from
 *       then on it is completed.
 *   <li>The old files and the journals are deleted.
 * </ol>
 *
 * <p>File locks keep other processes out, but not other threads, so the entry points are
 * synchronized.
 */
final class RenameJournal implements Closeable {
  /** In the order of their directories, so that two runs never wait for each other. */
  private final List<JournalFile> files = new ArrayList<>();

  private RenameJournal() {}

  /** Makes all the renames or none. They are in these directories, of which some were made. */
  static synchronized void apply(List<Rename> renames, Set<Path> directories, Collection<Path> made)
      throws IOException {
    try (RenameJournal journal = new RenameJournal()) {
      for (Path directory : new TreeSet<>(directories)) {
        JournalFile file = journal.lock(directory);
        if (!file.isEmpty()) {
          throw new IOException(file.path + ": another run was stopped here and is not undone");
        }
      }
      boolean done = false;
      try {
        journal.rename(renames, directories, made);
        done = true;
      } finally {
        try {
          settle(journal.files, renames, done);
        } catch (IOException first) {
          journal.settleAgain(renames, done, first);
        }
      }
    }
  }

  /** Undoes or completes the renames of a run that died in this directory, and says which. */
  static @Nullable Warning recover(Path directory) throws IOException {
    if (!JournalFile.isIn(directory)) {
      return null;
    }
    try {
      return recoverLocked(directory);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          (directory.resolve(JournalFile.NAME) + ": an earlier run did not finish, and cannot be")
              + (" undone: " + e.getMessage() + "; see that file, and delete it to go on"),
          e);
    }
  }

  /** A rename is on the disk only once its directory is. */
  static void sync(Collection<Path> directories) {
    for (Path directory : directories) {
      try (FileChannel entries = FileChannel.open(directory)) {
        entries.force(true);
      } catch (IOException | UnsupportedOperationException e) {
        // Windows, some file systems and a directory that cannot be read have no way to do so.
      }
    }
  }

  @Override
  public void close() throws IOException {
    Closeables.closeAll(files);
  }

  private JournalFile lock(Path directory) throws IOException {
    try {
      files.add(JournalFile.lock(directory));
      return files.get(files.size() - 1);
    } catch (IOException e) {
      throw FileErrors.about(directory.resolve(JournalFile.NAME).toString(), e);
    }
  }

  private void rename(List<Rename> renames, Set<Path> directories, Collection<Path> made)
      throws IOException {
    // Where nothing is replaced, a power cut can lose nothing, and the disk is not waited for.
    boolean durable = renames.stream().anyMatch(Rename::replaces);
    Set<Path> synced = durable ? directories : Set.of();
    String run = TempFiles.unique();
    for (JournalFile file : files) {
      List<Rename> own =
          renames.stream().filter(r -> file.directory.equals(r.target().getParent())).toList();
      file.write(run, directories, made.contains(file.directory), own);
      file.forceIf(durable);
    }
    sync(synced);
    for (Rename rename : renames) {
      rename.moveOldAside();
    }
    sync(synced);
    for (Rename rename : renames) {
      rename.moveNewIn();
    }
    sync(directories);
    files.get(0).markDone(durable);
  }

  private void settleAgain(List<Rename> renames, boolean done, IOException first)
      throws IOException {
    try {
      settle(files, renames, done);
    } catch (IOException e) {
      e.addSuppressed(first);
      throw new IOException(
          (files.get(0).path + ": the run is unfinished (" + e.getMessage() + ")")
              + "; the next one that writes there puts it right",
          e);
    }
  }

  private static synchronized @Nullable Warning recoverLocked(Path directory) throws IOException {
    String run;
    Set<Path> directories = new TreeSet<>(Set.of(directory));
    try (JournalFile found = JournalFile.lock(directory)) {
      run = found.run();
      if (run == null) {
        found.delete();
        return null;
      }
      directories.addAll(found.directories());
    }
    List<JournalFile> own = new ArrayList<>();
    List<Rename> renames = new ArrayList<>();
    boolean done;
    try (RenameJournal journal = new RenameJournal()) {
      for (Path other : directories) {
        JournalFile file = JournalFile.isIn(other) ? journal.lock(other) : null;
        if (file != null && run.equals(file.run())) {
          own.add(file);
          renames.addAll(file.renames());
        }
      }
      done = own.stream().anyMatch(JournalFile::isDone);
      settle(own, renames, done);
    }
    for (JournalFile file : own) {
      RunMarker.deleteAbandoned(file.directory);
      if (!done && file.madeDirectory() && !file.directory.equals(directory)) {
        TempFiles.deleteIfEmpty(file.directory);
      }
    }
    String outcome = done ? "its new files were all in place" : "all is now as it was before it";
    return new Warning(
        Warning.Kind.EARLIER_RUN,
        directory + ": an earlier run was stopped and left it unfinished; " + outcome);
  }

  /** Leaves all files new if the run is done, and else all old. Each step may be repeated. */
  private static void settle(List<JournalFile> files, List<Rename> renames, boolean done)
      throws IOException {
    if (done) {
      DiskWaits.overlap(renames, rename -> Files.deleteIfExists(rename.backup()));
    } else {
      undo(renames);
      sync(files.stream().map(file -> file.directory).toList());
    }
    // The first says whether the run is done, so it goes last.
    for (int i = files.size() - 1; i >= 0; i--) {
      files.get(i).delete();
    }
  }

  private static void undo(List<Rename> renames) throws IOException {
    List<Path> inPlace = new ArrayList<>();
    for (Rename rename : renames) {
      if (rename.isNewInPlace()) {
        inPlace.add(rename.target());
      }
    }
    for (Path target : inPlace) {
      Files.delete(target);
    }
    for (Rename rename : renames) {
      rename.restoreOld();
    }
  }
}

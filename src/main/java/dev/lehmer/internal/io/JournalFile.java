package dev.lehmer.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One directory's part of a {@link RenameJournal}. It is in plain sight, so that it also tells
 * people that the directory is unfinished. Its process holds a lock on it, so whoever gets the lock
 * and finds text knows that the writer has died. Not thread-safe.
 */
final class JournalFile implements Closeable {
  static final String NAME = "LEHMER-UNFINISHED.txt";

  private static final int STICKY = 01000;
  private static final String EXPLANATION =
      """
      # Lehmer has not finished replacing the files below, so some of them may be missing.
      # The next lehmer command that writes to this directory puts it right. Until then, delete
      # nothing: each old file is under its own name, or under its temporary one with ".old" added.
      """;

  final Path directory;
  final Path path;
  private final FileChannel channel;
  private List<String> lines = List.of();
  private long listLength;
  private boolean deleted;

  private JournalFile(Path directory) throws IOException {
    this.directory = directory;
    path = directory.resolve(NAME);
    channel = FileChannel.open(path, CREATE, READ, WRITE, NOFOLLOW_LINKS);
  }

  /** Whether the directory has a journal that this user may act on. */
  static boolean isIn(Path directory) throws IOException {
    Path path = directory.resolve(NAME);
    return Files.isRegularFile(path, NOFOLLOW_LINKS) && Files.isWritable(path) && isTrusted(path);
  }

  /** Opens or creates the directory's journal, once no other process has it. */
  static JournalFile lock(Path directory) throws IOException {
    while (true) {
      JournalFile file = new JournalFile(directory);
      try {
        String opened = file.identity();
        file.waitForLock();
        // The last holder may have deleted it meanwhile.
        if (opened != null && opened.equals(file.identity())) {
          byte[] text = Channels.newInputStream(file.channel).readAllBytes();
          file.lines = new String(text, UTF_8).lines().toList();
          return file;
        }
      } catch (IOException e) {
        file.close();
        throw e;
      }
      file.channel.close();
    }
  }

  /** Lists the run's directories, whether it made this one, and its renames here. */
  void write(String run, Collection<Path> directories, boolean made, List<Rename> renames)
      throws IOException {
    StringBuilder text = new StringBuilder(EXPLANATION).append("run " + run + "\n");
    // Relative paths keep the journal of a copied tree from touching the original.
    for (Path other : directories) {
      text.append("directory " + encode(directory.relativize(other)) + "\n");
    }
    for (Rename rename : renames) {
      text.append(rename.replaces() ? "replace " : "create ")
          .append(encode(rename.target().getFileName()) + " ")
          .append(rename.temporary().getFileName() + " " + rename.size() + "\n");
    }
    append(text.append(made ? "made\n" : "").append("end\n").toString());
    listLength = text.length();
  }

  /** Records that all new files are in place; or fails, and then does not say so. */
  void markDone(boolean durable) throws IOException {
    try {
      append("done\n");
      forceIf(durable);
    } catch (IOException e) {
      channel.truncate(listLength);
      throw e;
    }
  }

  /** Waits until what was written is on the disk, if that is wanted. */
  void forceIf(boolean wanted) throws IOException {
    try {
      if (wanted) {
        channel.force(false);
      }
    } catch (IOException e) {
      throw FileErrors.about(path.toString(), e);
    }
  }

  /** Whether it had no text when it was locked. */
  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The run's name, or null if the list is not whole, and so nothing was renamed. */
  @Nullable String run() {
    return lines.contains("end") ? String.join("", values("run")) : null;
  }

  boolean isDone() {
    return lines.contains("done");
  }

  boolean madeDirectory() {
    return lines.contains("made");
  }

  List<Path> directories() {
    return values("directory").stream()
        .map(relative -> directory.resolve(URLDecoder.decode(relative, UTF_8)).normalize())
        .toList();
  }

  List<Rename> renames() throws IOException {
    List<Rename> renames = new ArrayList<>();
    for (String verb : List.of("replace", "create")) {
      for (String value : values(verb)) {
        if (!value.matches("\\S+ \\.lehmer-\\w+\\.tmp \\d{1,18}")) {
          throw new IOException("it is damaged");
        }
        String[] fields = value.split(" ", -1);
        Path target = directory.resolve(URLDecoder.decode(fields[0], UTF_8));
        if (!directory.equals(target.getParent())) {
          throw new IOException("it names a file in another directory");
        }
        Path temporary = directory.resolve(fields[1]);
        long size = Long.parseLong(fields[2]);
        renames.add(new Rename(target.toString(), temporary, target, size, verb.equals("replace")));
      }
    }
    return renames;
  }

  /** Frees the lock. A journal that was never written is deleted. */
  @Override
  public void close() throws IOException {
    try (channel) {
      if (!deleted && Files.size(path) == 0) {
        delete();
      }
    }
  }

  /** Deletes the file, and frees the lock. Later calls do nothing. */
  void delete() throws IOException {
    if (!deleted) {
      Files.deleteIfExists(path);
      deleted = true;
      channel.close();
    }
  }

  private void append(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    try {
      Transfers.write(channel, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw FileErrors.about(path.toString(), e);
    }
  }

  private List<String> values(String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + " "))
        .map(line -> line.substring(key.length() + 1))
        .toList();
  }

  private void waitForLock() throws IOException {
    try {
      channel.lock();
    } catch (IOException e) {
      // Some network file systems have no locks. An interrupt closed the channel, and shows next.
    }
  }

  private @Nullable String identity() throws IOException {
    BasicFileAttributes attributes = Rename.attributes(path);
    return attributes == null ? null : String.valueOf(attributes.fileKey());
  }

  /** In a directory such as /tmp, a stranger could list files that only this user may delete. */
  private static boolean isTrusted(Path path) throws IOException {
    try {
      return !path.getFileSystem().supportedFileAttributeViews().contains("unix")
          || ((int) Files.getAttribute(path.resolveSibling(""), "unix:mode") & STICKY) == 0
          || Files.getOwner(path).getName().equals(System.getProperty("user.name"));
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static String encode(Path path) {
    return URLEncoder.encode(path.toString(), UTF_8).replace("%2F", "/");
  }
}

package dev.lehmer.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The access control lists of Linux. Java can neither read nor remove one, so GNU's {@code cp} and
 * {@code ls} do. Those of uutils take the same options, and may succeed without a look at the ACL.
 */
final class PosixAcls {
  /** Linux allows a program 2 MB of arguments, and a character takes up to 3 bytes. */
  private static final int MOST_CHARACTERS = 500_000;

  private static final @Nullable String LS = findGnu("ls");

  private PosixAcls() {}

  /** The targets whose old or new file has an ACL, or null if that cannot be found out. */
  static @Nullable Set<Path> find(List<Rename> files) {
    Set<Path> found = new HashSet<>();
    if (!isLinux() || !files.get(0).target().getFileSystem().equals(FileSystems.getDefault())) {
      return found;
    }
    List<String> paths = new ArrayList<>();
    for (Rename file : files) {
      paths.add(file.target().toString());
      paths.add(file.temporary().toString());
    }
    // One line for each file, in the order given; a plus after the mode stands for an ACL.
    List<String> lines = runOnAll(LS, List.of("-ldnU", "--quoting-style=escape"), paths);
    if (lines == null || lines.size() != paths.size()) {
      return null;
    }
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith("+", "-rwxrwxrwx".length())) {
        found.add(files.get(i / 2).target());
      }
    }
    return found;
  }

  /**
   * Gives each new file the mode and ACL of the old one, in place of any that it got from its
   * directory, and says whether that was done. One {@code cp} copies many files only to a directory
   * and under their own names, so it is given links of equal names to both.
   */
  static boolean copy(List<Rename> files) throws IOException {
    if (files.isEmpty()) {
      return true;
    }
    Deque<Path> scratch = new ArrayDeque<>();
    try {
      Path sources = Files.createTempDirectory(files.get(0).target().getParent(), TempFiles.PREFIX);
      scratch.push(sources);
      Path copies = Files.createDirectory(sources.resolve("new"));
      scratch.push(copies);
      List<String> links = new ArrayList<>();
      for (Rename file : files) {
        String name = Integer.toString(links.size());
        scratch.push(Files.createSymbolicLink(copies.resolve(name), file.temporary()));
        scratch.push(Files.createSymbolicLink(sources.resolve(name), file.target()));
        links.add(sources.resolve(name).toString());
      }
      List<String> options =
          List.of("-L", "--attributes-only", "--preserve=mode", "-t", copies.toString());
      return runOnAll(findGnu("cp"), options, links) != null;
    } finally {
      for (Path path : scratch) {
        Files.delete(path);
      }
    }
  }

  /** The lines that as few runs of the program as can be print for the paths, or null. */
  private static @Nullable List<String> runOnAll(
      @Nullable String program, List<String> options, List<String> paths) {
    List<String> lines = new ArrayList<>();
    for (int next = 0; next < paths.size(); ) {
      List<String> arguments = new ArrayList<>(options);
      for (int length = 0; next < paths.size() && length < MOST_CHARACTERS; next++) {
        arguments.add(paths.get(next));
        length += paths.get(next).length();
      }
      String printed = run(program, arguments);
      if (printed == null) {
        return null;
      }
      lines.addAll(printed.lines().toList());
    }
    return lines;
  }

  private static boolean isLinux() {
    return "Linux".equals(System.getProperty("os.name"));
  }

  /** Not from PATH, which may hold anything. Ubuntu has "gnu" before the name, beside uutils. */
  private static @Nullable String findGnu(String tool) {
    for (String prefix : List.of("/bin/", "/usr/bin/gnu", "/run/current-system/sw/bin/")) {
      String version = isLinux() ? run(prefix + tool, List.of("--version")) : null;
      if (version != null && version.contains("(GNU coreutils)")) {
        return prefix + tool;
      }
    }
    return null;
  }

  /** What the program prints, or null if it is missing or fails. */
  private static @Nullable String run(@Nullable String program, List<String> arguments) {
    if (program == null || !new File(program).canExecute()) {
      return null;
    }
    List<String> command = new ArrayList<>(arguments);
    command.add(0, program);
    try {
      Process process = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
      process.getOutputStream().close();
      try (InputStream printed = process.getInputStream()) {
        String text = new String(printed.readAllBytes(), ISO_8859_1);
        return process.waitFor() == 0 ? text : null;
      }
    } catch (IOException e) {
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}

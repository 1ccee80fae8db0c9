package dev.lehmer.internal.io;

import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives new files the permissions of those they replace, or else fewer: nobody may gain access. */
final class FilePermissions {
  private static final String NOBODY_ELSE = "------";

  /** A new file that has the old one's owner and group, as far as that was allowed. */
  private record Owned(Rename file, PosixFileAttributes old, PosixFileAttributes now) {
    String mode() {
      return PosixFilePermissions.toString(old.permissions());
    }

    /** Whether the old mode and ACL would let the same people in as before. */
    boolean meansTheSame() {
      return now.group().equals(old.group()) || mode().endsWith(NOBODY_ELSE);
    }
  }

  private FilePermissions() {}

  /** Returns a warning for each file that got fewer. Until now only their owner could open them. */
  static List<Warning> copy(List<Rename> files) throws IOException {
    List<Owned> all = new ArrayList<>();
    for (Rename file : files) {
      if (!file.replaces()) {
        continue;
      }
      try {
        PosixFileAttributeView view = view(file.temporary());
        if (view == null) {
          copyWindowsAcl(file.target(), file.temporary());
        } else {
          all.add(copyOwner(file, view));
        }
      } catch (IOException e) {
        throw FileErrors.about(file.name(), e);
      }
    }
    return all.isEmpty() ? List.of() : copyModes(all);
  }

  private static Owned copyOwner(Rename file, PosixFileAttributeView view) throws IOException {
    PosixFileAttributes old = Files.readAttributes(file.target(), PosixFileAttributes.class);
    PosixFileAttributes now = view.readAttributes();
    if (now.group().equals(old.group()) && now.owner().equals(old.owner())) {
      return new Owned(file, old, now);
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException e) {
      // Only a privileged user may give a file away, or to a group of others.
    }
    return new Owned(file, old, view.readAttributes());
  }

  private static List<Warning> copyModes(List<Owned> all) throws IOException {
    List<Rename> files = new ArrayList<>();
    all.forEach(owned -> files.add(owned.file));
    Set<Path> seen = PosixAcls.find(files);
    Set<Path> withAcl = seen == null ? Set.of() : seen;
    List<Rename> copyable = new ArrayList<>();
    for (Owned owned : all) {
      if (owned.meansTheSame() && withAcl.contains(owned.file.target())) {
        copyable.add(owned.file);
      }
    }
    boolean aclsKept = seen != null && PosixAcls.copy(copyable);
    List<Warning> warnings = new ArrayList<>();
    for (Owned owned : all) {
      boolean hasAcl = withAcl.contains(owned.file.target());
      boolean kept = owned.meansTheSame() && (hasAcl ? aclsKept : seen != null);
      String safe = kept ? owned.mode() : narrow(owned.mode(), hasAcl);
      // A file system without permissions reports fixed ones, and refuses to set any.
      if (owned.now.permissions().equals(owned.old.permissions())) {
        continue;
      }
      try {
        view(owned.file.temporary()).setPermissions(PosixFilePermissions.fromString(safe));
      } catch (IOException e) {
        throw FileErrors.about(owned.file.name(), e);
      }
      if (!safe.equals(owned.mode())) {
        warnings.add(narrowing(owned, safe));
      }
    }
    return warnings;
  }

  /** The most that is safe when the bits of the group may come to mean other people. */
  private static String narrow(String mode, boolean hasAcl) {
    // Under an ACL those bits are only a mask, and an entry may deny what everyone else may do.
    if (hasAcl) {
      return mode.substring(0, 3) + NOBODY_ELSE;
    }
    // People move from the group to the others and back, so each keeps what both had.
    StringBuilder both = new StringBuilder();
    for (int i = 3; i < 6; i++) {
      both.append(mode.charAt(i) == mode.charAt(i + 3) ? mode.charAt(i) : '-');
    }
    return mode.substring(0, 3) + both + both;
  }

  private static Warning narrowing(Owned owned, String safe) {
    String cause =
        owned.meansTheSame()
            ? "any ACL that it had could not be copied with GNU cp"
            : "its group " + owned.old.group().getName() + " could not be kept";
    return new Warning(
        Warning.Kind.PERMISSIONS,
        (owned.file.name() + ": its rights were narrowed from " + owned.mode() + " to " + safe)
            + (", since " + cause + "; chmod can widen them"));
  }

  private static PosixFileAttributeView view(Path file) {
    return Files.getFileAttributeView(file, PosixFileAttributeView.class);
  }

  private static void copyWindowsAcl(Path from, Path to) throws IOException {
    AclFileAttributeView old = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (old != null && Files.getFileStore(from).supportsFileAttributeView("acl")) {
      Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(old.getAcl());
    }
  }
}

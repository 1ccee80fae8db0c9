package dev.lehmer.internal.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** Gives a new file the rights of the one it replaces, or else fewer: nobody may gain access. */
final class FilePermissions {
  private static final String NONE = "---";

  private FilePermissions() {}

  /** Returns what was narrowed and why, or null. Until now only its owner could open {@code to}. */
  static @Nullable String copy(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      copyWindowsAcl(from, to);
      return null;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException e) {
      // Only a privileged user may give a file away, or to a group of others.
    }
    PosixFileAttributes now = view.readAttributes();
    // A file system without permissions reports fixed ones, and refuses to set any.
    if (now.permissions().equals(old.permissions())) {
      return null;
    }
    boolean sameGroup = now.group().equals(old.group());
    String wanted = PosixFilePermissions.toString(old.permissions());
    String safe = sameGroup && PosixAcls.copy(from, to) ? wanted : narrow(wanted, from, to);
    view.setPermissions(PosixFilePermissions.fromString(safe));
    if (safe.equals(wanted)) {
      return null;
    }
    String cause =
        sameGroup
            ? "any ACL that it had could not be copied with GNU cp"
            : "its group " + old.group().getName() + " could not be kept";
    return ("its rights were narrowed from " + wanted + " to " + safe + ", since " + cause)
        + "; chmod can widen them";
  }

  /** The most that is safe when the bits of the group may come to mean other people. */
  private static String narrow(String mode, Path from, Path to) {
    // Under an ACL those bits are only a mask, and an entry may deny what everyone else may do.
    if (PosixAcls.isSeenOn(from) || PosixAcls.isSeenOn(to)) {
      return mode.substring(0, 3) + NONE + NONE;
    }
    // People move from the group to the others and back, so each keeps what both had.
    StringBuilder both = new StringBuilder();
    for (int i = 3; i < 6; i++) {
      both.append(mode.charAt(i) == mode.charAt(i + 3) ? mode.charAt(i) : '-');
    }
    return mode.substring(0, 3) + both + both;
  }

  private static void copyWindowsAcl(Path from, Path to) throws IOException {
    AclFileAttributeView old = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (old != null && Files.getFileStore(from).supportsFileAttributeView("acl")) {
      Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(old.getAcl());
    }
  }
}

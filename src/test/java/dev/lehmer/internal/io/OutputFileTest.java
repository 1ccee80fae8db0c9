package dev.lehmer.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.lehmer.cli.Run;
import dev.lehmer.notice.Listener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path dir;

  static void write(Path file, byte[] bytes) throws IOException {
    try (OutputTransaction transaction = new OutputTransaction(Listener.STRICT)) {
      transaction.open(file).write(bytes);
      transaction.commit();
    }
  }

  @Test
  void replacesOnlyOnCommit() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "old");
    try (OutputTransaction transaction = new OutputTransaction(Listener.STRICT)) {
      transaction.open(file).write(NEW);
    }
    assertThat(file).hasContent("old");
    assertThat(dir.toFile().list()).containsExactly("file");
    write(file, NEW);
    assertThat(file).hasContent("new");
    assertThat(dir.toFile().list()).containsExactly("file");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsPermissionsAndFollowsLinks() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(dir.resolve("link"), Path.of("file"));
    write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");

    write(Files.createSymbolicLink(dir.resolve("dangling"), Path.of("made")), NEW);
    assertThat(dir.resolve("made")).hasContent("new");
    assertThat(Files.getPosixFilePermissions(dir.resolve("made")))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(dir.resolve("usual"))));

    Path loop = Files.createSymbolicLink(dir.resolve("loop"), Path.of("loop"));
    assertThatIOException()
        .isThrownBy(() -> write(loop, NEW))
        .withMessageContaining("symbolic links");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesStraightToADevice() throws IOException {
    try (OutputTransaction transaction = new OutputTransaction(Listener.STRICT)) {
      OutputFile output = transaction.open(Path.of("/dev/full"));
      assertThat(output.isDirect()).isTrue();
      assertThatIOException()
          .isThrownBy(() -> output.write(NEW))
          .withMessageStartingWith("/dev/full: ");
    }
  }

  @Test
  void aNameThatEndsInASlashIsNoFile() {
    Run.piped("a\n", "shuffle", "-o", dir + "/new/").assertFails(1, "new/: names a directory");
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void failuresNameTheTarget() {
    Path lost = dir.resolve("missing/file");
    assertThatIOException()
        .isThrownBy(() -> write(lost, NEW))
        .isInstanceOf(NoSuchFileException.class)
        .withMessage(lost.toString());
    assertThatIOException().isThrownBy(() -> write(dir, NEW)).withMessage(dir + ": is a directory");
  }
}

package dev.lehmer.keyed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.Vectors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {
  private static final String HEX = HexFormat.of().formatHex(Vectors.secret());

  @TempDir Path folder;

  @Test
  void generatesFreshKeys() {
    assertThat(Keys.generate()).hasSize(32).isNotEqualTo(Keys.generate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAKeyHoweverItWasSaved(String charset) throws IOException {
    for (String before : List.of("", "\uFEFF", "\uFEFF \r\n", "\n\t")) {
      for (String digits : List.of(HEX, HEX.toUpperCase(Locale.ROOT))) {
        for (String after : List.of("", "\n", "\r\n", "\r", " \u00A0\n\n")) {
          Path file = folder.resolve("key");
          Files.writeString(file, before + digits + after, Charset.forName(charset));
          assertThat(Keys.read(file)).isEqualTo(Vectors.secret());
        }
      }
    }
  }

  static Stream<String[]> badKeys() {
    return Stream.of(
        new String[] {" \n", "is empty"},
        new String[] {"correct horse battery staple, and then some", "not a passphrase"},
        new String[] {"0x" + HEX, "hex digits only"},
        new String[] {"\uFF11".repeat(64), "hex digits only"},
        new String[] {HEX.substring(0, 30), "at least 16 bytes (32 hex digits), but has 15"},
        new String[] {HEX.substring(1), "even number of hex digits, but has 63"},
        new String[] {HEX + "\n" + HEX, "one run of hex digits"},
        new String[] {HEX.repeat(33), "at most 1024 bytes"},
        new String[] {HEX.repeat(2000), "at most 65536 bytes"});
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badKeys")
  void refusesOtherTextWithoutQuotingIt(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("key"), text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Keys.read(file))
        .withMessageContainingAll(file.toString(), cause, "lehmer keygen")
        .withMessageNotContainingAny("horse", "0a0b0c");
  }

  @Test
  void takesTheShortestAndLongestKeys() {
    assertThat(Keys.parse(HEX.substring(0, 32))).hasSize(16);
    assertThat(Keys.parse(HEX.repeat(32))).hasSize(1024);
  }

  @Test
  @Tag("slow")
  void anyFileGivesAKeyOrOneClearLine() throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    byte[] strays = {0, ' ', '\n', '\r', 'g', 'F', '7', (byte) 0xff, (byte) 0xfe, (byte) 0xef};
    Path file = folder.resolve("key");
    int keys = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Charset charset = Charset.forName(trial % 3 == 0 ? "UTF-16" : "UTF-8");
      byte[] bytes = HEX.substring(random.nextInt(65)).getBytes(charset);
      for (int edits = random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
        bytes[random.nextInt(bytes.length)] = strays[random.nextInt(strays.length)];
      }
      Files.write(file, bytes);
      try {
        String digits = HexFormat.of().formatHex(Keys.read(file));
        assertThat(new String(bytes, charset)).containsIgnoringCase(digits);
        keys++;
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).startsWith("key file ").hasLineCount(1).contains("keygen");
      }
    }
    assertThat(keys).isBetween(100, 2900);
  }

  @Test
  void writesOnceAndNeverOverwrites() throws IOException {
    Path file = folder.resolve("key");
    Keys.write(file, Vectors.secret());
    assertThatThrownBy(() -> Keys.write(file, Keys.generate()))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(Files.readString(file)).isEqualTo(HEX + "\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesForTheOwnerAloneAndFollowsNoLink() throws IOException {
    Path file = folder.resolve("key");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    assertThatThrownBy(() -> Keys.write(link, Vectors.secret()))
        .isInstanceOf(FileAlreadyExistsException.class);
    Keys.write(file, Vectors.secret());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void leavesNoFileWhenItCannotWriteOne() throws IOException {
    Path file = folder.resolve("key");
    assertThatIllegalArgumentException().isThrownBy(() -> Keys.write(file, new byte[15]));
    assertThat(file).doesNotExist();
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("keys.zip"), Map.of("create", "true"))) {
      assertThatIOException()
          .isThrownBy(() -> Keys.write(zip.getPath("key"), Vectors.secret()))
          .withMessageContaining("cannot keep a file private");
      assertThat(Files.exists(zip.getPath("key"))).isFalse();
    }
  }
}

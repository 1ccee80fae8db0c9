package dev.lehmer.internal.records.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.files.FileSplit;
import dev.lehmer.internal.formats.compression.CodecSettings;
import dev.lehmer.internal.formats.compression.Compression;
import dev.lehmer.split.Split;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixtures are the work of each format's own tool; their README says how. */
class CompressedFilesTest {
  private static final String NUMBERS = numbers(40);

  @TempDir Path dir;

  static String[] fixtures() {
    return new String[] {"gzip.gz", "bgzip.bgz", "zstd.zst", "pzstd.zst", "xz.xz", "bzip2.bz2"};
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void allStreamsAreReadWhateverTheName(String name) throws IOException {
    String packed = fixture(name);
    assertThat(read("pipe", packed)).isEqualTo(NUMBERS);
    assertThat(read("wrong.xz", packed.repeat(3))).isEqualTo(NUMBERS.repeat(3));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aCutAtAnyByteIsAnError(String name) throws IOException {
    String packed = fixture(name);
    for (int length = 0; length < packed.length(); length++) {
      String cut = packed.substring(0, length);
      assertDamaged(name, cut);
      if (length > 0) {
        assertDamaged("pipe", packed + cut);
      }
      // Nothing tells less than a magic number from text.
      if (length >= 4) {
        assertDamaged("pipe", cut);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aFlippedBitIsAnErrorOrChangesNothing(String name) throws IOException {
    String packed = fixture(name);
    int refused = 0;
    for (int at = 0; at < 2 * packed.length(); at++) {
      char[] flipped = packed.repeat(2).toCharArray();
      flipped[at] ^= (char) (1 << (at % 8));
      try {
        assertThat(read(name, new String(flipped))).as("byte %d", at).isEqualTo(NUMBERS.repeat(2));
      } catch (IOException e) {
        assertThat(e).hasMessageStartingWith(name + ": ");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(packed.length());
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void junkBetweenOrAfterStreamsIsAnError(String name) throws IOException {
    String packed = fixture(name);
    for (String junk : new String[] {"\n", "more text than a header has\n", "\0\0\0\0x"}) {
      assertDamaged(name, packed + junk);
      assertDamaged(name, packed + junk + packed);
    }
  }

  @Test
  void paddingIsAcceptedWhereTheFormatAllowsIt() throws IOException {
    String gzip = fixture("gzip.gz");
    assertThat(read("a", gzip + "\0".repeat(200_001))).isEqualTo(NUMBERS);
    assertDamaged("a", gzip + "\0" + gzip);
    assertThat(read("a", (fixture("xz.xz") + "\0\0\0\0").repeat(2))).isEqualTo(NUMBERS.repeat(2));
    String zstd = fixture("zstd.zst");
    String skippable = "P*M\030\4\0\0\0note";
    assertThat(read("a", "^*M\030\0\0\0\0" + zstd + skippable + zstd + skippable))
        .isEqualTo(NUMBERS.repeat(2));
  }

  @Test
  void everyFieldOfAGzipHeaderIsReadAndChecked() throws IOException {
    String header = "\037\213\010\036\0\0\0\0\0\3" + "\5\0AB\1\0x" + "name\0" + "comment\0";
    CRC32 checksum = new CRC32();
    checksum.update(header.getBytes(ISO_8859_1));
    long sum = checksum.getValue();
    String rest = "" + (char) (sum & 0xff) + (char) (sum >> 8 & 0xff);
    rest += pack(Compression.GZIP, NUMBERS).substring(10);
    assertThat(read("a", header + rest)).isEqualTo(NUMBERS);
    assertDamaged("a", header.replace("name", "same") + rest);
  }

  @ParameterizedTest
  @CsvSource({"GZIP, 50000", "BGZF, 50000", "ZSTD, 50000", "XZ, 1000", "BZIP2, 50000"})
  void manyEmptyStreamsAreNoRecords(Compression format, int count) throws IOException {
    assertThat(read("a", pack(format, "").repeat(count) + pack(format, "x\n"))).isEqualTo("x\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BZh\n",
        "BZh9\n",
        "BZh91AY&SY\nis how a bzip2 file starts\n",
        "BZhello",
        "(",
        "(µ/ý\nb\n",
        "(µ/ý is Latin-1, and long enough\n",
        "ý7zXZ\nb\n",
        "\037\213 and text after it\n",
        "P*M\n"
      })
  void textThatBeginsLikeAMagicNumberIsText(String text) throws IOException {
    assertThat(read("pipe", text)).isEqualTo(text);
  }

  @Test
  void textKeepsBeingTextUnderTheNameOfAFormat() throws IOException {
    assertThat(read("unpacked-by-a-browser.gz", NUMBERS)).isEqualTo(NUMBERS);
    assertThat(read("written-by-1.0.0.zst", "a\0b\0")).isEqualTo("a\0b\0");
  }

  @ParameterizedTest
  @CsvSource({"long.zst, 128 MB", "large.xz, 65 MB"})
  void aWindowAboveTheLimitIsRefused(String name, String needed) throws IOException {
    byte[] packed = fixture(name).getBytes(ISO_8859_1);
    Run.piped(packed, "shuffle", "--memory", "32M")
        .assertFails(1, "standard input: needs " + needed, "limit is 32 MB", "--memory");
    assertThat(Run.piped(packed, "shuffle", "--memory", "200M").output()).hasLineCount(40);
    String later = fixture(name.endsWith("xz") ? "xz.xz" : "zstd.zst") + fixture(name);
    Run.piped(later.getBytes(ISO_8859_1), "shuffle", "--memory", "1K").assertFails(1, needed);
  }

  @ParameterizedTest
  @CsvSource({"gz, gzip", "bgz, bgzip", "zst, zstd", "XZ, xz", "bz2, bzip2"})
  void aFileIsShuffledInPlaceAndItsToolReadsIt(String suffix, String tool) throws Exception {
    String text = numbers(30_000);
    Path plain = Files.writeString(dir.resolve("plain"), text);
    Path file = dir.resolve("data." + suffix);
    FileShuffle.lines().shuffle(plain, file, Shuffler.seeded(1));
    assertThat(Files.size(file)).isLessThan(text.length() / 2);
    FileShuffle.lines().withMemory(50_000).undo(file, file, Shuffler.seeded(1));
    assertThat(read("a", Files.readString(file, ISO_8859_1))).isEqualTo(text);

    assumeTrue(Files.isExecutable(Path.of("/usr/bin", tool)), tool + " is not installed");
    Process process = new ProcessBuilder(tool, "-dc").redirectInput(file.toFile()).start();
    assertThat(new String(process.getInputStream().readAllBytes(), ISO_8859_1)).isEqualTo(text);
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void damageLeavesTheOutputAsItWas() throws IOException {
    Path file = dir.resolve("all.gz");
    String damaged = fixture("gzip.gz") + "\n" + fixture("gzip.gz");
    Files.writeString(file, damaged, ISO_8859_1);
    Run.lehmer("shuffle", file.toString(), "-o", file.toString())
        .assertFails(1, file + ": not valid gzip", "first 89 bytes");
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(damaged);
    assertThat(dir.toFile().list()).containsExactly("all.gz");
  }

  @Test
  void gzipIsWrittenAsTheJdkWritesIt() throws IOException {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(expected)) {
      out.write(NUMBERS.getBytes(ISO_8859_1));
    }
    assertThat(pack(Compression.GZIP, NUMBERS)).isEqualTo(expected.toString(ISO_8859_1));
  }

  @Test
  void bgzfHasBlocksThatFitAndTheMarkOfItsEnd() throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    String text = NUMBERS + new String(noise, ISO_8859_1);
    String packed = pack(Compression.BGZF, text);
    int blocks = 0;
    for (int at = 0; at < packed.length(); blocks++) {
      assertThat(packed.substring(at + 12, at + 16)).isEqualTo("BC\2\0");
      at += 1 + packed.charAt(at + 16) + (packed.charAt(at + 17) << 8);
    }
    assertThat(blocks).isEqualTo(5);
    String bgzip = fixture("bgzip.bgz");
    assertThat(packed).endsWith(bgzip.substring(bgzip.length() - 28));
    assertThat(read("a", packed)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GZIP", "BGZF"})
  void gzipIsWrittenInBlocksIfItWasReadInBlocks(Compression format) throws IOException {
    Path file = Files.writeString(dir.resolve("data.txt.gz"), pack(format, NUMBERS), ISO_8859_1);
    FileShuffle.lines().shuffle(file, file, Shuffler.seeded(1));
    FileSplit.of(file, dir).into(Split.parts(1, 1), Shuffler.seeded(1));
    for (Path output : List.of(file, dir.resolve("test.txt.gz"))) {
      assertThat(Compression.ofContent(Files.readAllBytes(output))).isEqualTo(format);
    }
  }

  @Test
  void bgzfIsKnownByAnyOfItsSubfields() throws IOException {
    String packed = pack(Compression.BGZF, "x\n");
    int length = packed.charAt(16) + 1;
    // The extra field, and so the block, get five bytes longer.
    String block =
        packed.substring(0, 10)
            + "\13\0XY\1\0zBC\2\0"
            + (char) (length + 4)
            + packed.substring(17, length);
    assertThat(read("a", block + packed.substring(length))).isEqualTo("x\n");
    assertDamaged("a", block);
  }

  @Test
  void zstdIsTheSameForAnyThreads() throws IOException {
    String text = numbers(20_000).repeat(50);
    assertThat(pack(Compression.ZSTD, text, new CodecSettings(false, 1, dir, 3)))
        .isEqualTo(pack(Compression.ZSTD, text));
  }

  @Test
  void rawUndoesWhatReleaseOneDidToACompressedFile() throws IOException {
    Path file = dir.resolve("data.zst");
    Files.writeString(file, fixture("shuffled-by-1.0.0.zst"), ISO_8859_1);
    String name = file.toString();
    Run.lehmer("shuffle", "--undo", "--seed", "42", name, "-o", name).assertFails(1, "--raw");
    Run.lehmer("shuffle", "--undo", "--raw", "--seed", "42", name, "-o", name).output();
    // That shuffle gave the last record its line end.
    assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(fixture("before-1.0.0.zst") + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "zstd.zst, ZSTD, com.github.luben:zstd-jni:",
    "xz.xz, XZ, org.tukaani:xz:",
    "bzip2.bz2, BZIP2, org.apache.commons:commons-compress:"
  })
  void withoutLibrariesGzipWorksAndTheRestNameTheirs(String name, String format, String artifact)
      throws Exception {
    URL[] product = {Compression.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader bare = new URLClassLoader(product, ClassLoader.getPlatformClassLoader())) {
      assertThat(unpack(bare, "GZIP", "gzip.gz")).isEqualTo(NUMBERS);
      assertThatIOException()
          .isThrownBy(() -> unpack(bare, format, name))
          .withMessageContaining(artifact)
          .extracting(e -> e.getMessage().replaceAll(".*:(\\S+) on the class path", "$1"))
          .satisfies(
              version -> assertThat(Path.of("pom.xml")).content().contains(">" + version + "<"));
    }
  }

  private static String unpack(ClassLoader loader, String format, String name) throws Exception {
    Class<?> formats = loader.loadClass(Compression.class.getName());
    Class<?> settings = loader.loadClass(CodecSettings.class.getName());
    Object[] arguments = {
      new ByteArrayInputStream(fixture(name).getBytes(ISO_8859_1)),
      settings.getMethod("usual").invoke(null)
    };
    Method decoder = formats.getMethod("decoder", InputStream.class, settings);
    try (InputStream in =
        (InputStream) decoder.invoke(formats.getField(format).get(null), arguments)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (InvocationTargetException e) {
      throw (IOException) e.getCause();
    }
  }

  private static void assertDamaged(String name, String packed) {
    assertThatIOException()
        .as(HexFormat.of().formatHex(packed.getBytes(ISO_8859_1)))
        .isThrownBy(() -> read(name, packed))
        .withMessageStartingWith(name + ": not valid ");
  }

  /** Each character stands for one byte. */
  private static String read(String name, String bytes) throws IOException {
    try (InputBytes origin =
        InputBytes.of(name, new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)))) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      byte[] piece = new byte[1000];
      for (int count; (count = origin.read(piece, 0, piece.length)) > 0; ) {
        all.write(piece, 0, count);
      }
      return all.toString(ISO_8859_1);
    }
  }

  private static String pack(Compression format, String text) throws IOException {
    return pack(format, text, CodecSettings.usual());
  }

  private static String pack(Compression format, String text, CodecSettings settings)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = format.encoder(packed, settings)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return packed.toString(ISO_8859_1);
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = CompressedFilesTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }

  private static String numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> i + "\n").collect(Collectors.joining());
  }
}

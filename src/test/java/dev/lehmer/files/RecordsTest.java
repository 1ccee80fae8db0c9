package dev.lehmer.files;

import static dev.lehmer.files.Records.pipe;
import static dev.lehmer.files.Records.shuffled;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where lines end, and that their bytes are left alone. */
class RecordsTest {
  private static final FileShuffle LINES = FileShuffle.lines();

  private static void assertRecords(
      FileShuffle shuffle, String input, String front, String... records) throws IOException {
    assertThat(pipe(shuffle, input, Shuffler.seeded(42)))
        .isEqualTo(front + shuffled(List.of(records), Shuffler.seeded(42)));
  }

  @Test
  @Tag("slow")
  void anyBytesComeOutUnchanged() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      char terminator = trial % 2 == 0 ? '\n' : '\0';
      // The neighbours of the terminators in value catch a carry between the bytes of a word.
      String alphabet = "\0\1\t\n\013\r\"\u0080\u008a\u00ff".replace(terminator, 'x');
      List<String> records = new ArrayList<>();
      int longest = 1 + random.nextInt(trial % 3 == 0 ? 3 : 200);
      for (int n = random.nextInt(300); n > 0; n--) {
        StringBuilder record = new StringBuilder();
        random
            .ints(random.nextInt(longest), 0, alphabet.length())
            .forEach(i -> record.append(alphabet.charAt(i)));
        records.add(record.append(terminator).toString());
      }
      FileShuffle shuffle = terminator == 0 ? FileShuffle.zeroTerminated() : LINES;
      assertRecords(
          shuffle.withMemory(1L << random.nextInt(24)),
          String.join("", records),
          "",
          records.toArray(String[]::new));
    }
  }

  @Test
  void aLastLineGetsTheFilesOwnTerminator() throws IOException {
    assertRecords(LINES, "a", "", "a\n");
    assertRecords(LINES, "a\nb\nc", "", "a\n", "b\n", "c\n");
    assertRecords(LINES, "a\r\nb\r\nc", "", "a\r\n", "b\r\n", "c\r\n");
    assertRecords(LINES, "a\r\nb\r\nc\r", "", "a\r\n", "b\r\n", "c\r\n");
    assertRecords(LINES.withHeader(), "h\r\na", "h\r\n", "a\r\n");
    assertRecords(FileShuffle.zeroTerminated(), "a\r\0b\nc", "", "a\r\0", "b\nc\0");
    // The first CR and LF lie in different batches.
    String first = "x".repeat(1023) + "\r\n";
    assertRecords(LINES.withMemory(1), first + "b", "", first, "b\r\n");
  }

  @Test
  void markAndHeaderStayInFront() throws IOException {
    String mark = "\u00ef\u00bb\u00bf";
    assertRecords(LINES, mark + "a\nb\nc\nd\ne\n", mark, "a\n", "b\n", "c\n", "d\n", "e\n");
    assertRecords(LINES, mark, mark);
    assertRecords(LINES.withHeader(), "", "");
    assertRecords(LINES.withHeader(), "h", "h\n");
    assertRecords(LINES.withHeader(5), "t\nh\n", "t\nh\n");
    assertRecords(
        LINES.withHeader(2), mark + "t\nh\na\nb\nc\n", mark + "t\nh\n", "a\n", "b\n", "c\n");
    assertRecords(LINES.withHeader().withSample(0), "h\na\n", "h\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void markedTextIsSplitOnItsOwnNewlines(String name, @TempDir Path dir) throws IOException {
    Charset charset = Charset.forName(name);
    // In UTF-16 these hold the byte 0A, and across two units even 0A 00 and 00 0A.
    List<String> records =
        Records.lines(2000, 60).stream()
            .map(line -> "\u4e0a\u0100\u0a41\u0100\ud83d\ude0a" + line.replace("\n", "\r\n"))
            .toList();
    String front = "\ufeff" + "header ".repeat(2000) + "\r\n";
    Path file = dir.resolve("file");
    for (int leaf : new int[] {64, 1 << 20}) {
      for (long memory : new long[] {1, Long.MAX_VALUE}) {
        Files.write(file, (front + String.join("", records).strip()).getBytes(charset));
        LINES
            .withHeader()
            .withMemory(memory)
            .shuffle(file, file, Vectors.withLayout(Shuffler.seeded(1), leaf, 32));
        assertThat(Files.readAllBytes(file))
            .isEqualTo(
                (front + shuffled(records, Vectors.withLayout(Shuffler.seeded(1), leaf, 32)))
                    .getBytes(charset));
      }
    }
    assertThat(pipe(LINES, "\ufeff\u4e0a\u4e0b".getBytes(charset), Shuffler.seeded(1)))
        .isEqualTo("\ufeff\u4e0a\u4e0b\n".getBytes(charset));
  }

  @Test
  void bytesThatOnlyStartLikeUtf16AreBytes() throws IOException {
    assertRecords(LINES, "\u00ff\u00fe\nab\nc\n", "", "\u00ff\u00fe\n", "ab\n", "c\n");
  }

  @Test
  void utf16CutShortIsAnError() {
    assertThatIOException()
        .isThrownBy(() -> pipe(LINES, "\u00ff\u00fea\0\n\0b", Shuffler.seeded(1)))
        .withMessage("input: starts as UTF-16LE, but ends in the middle of a character");
  }

  @Test
  @Tag("slow")
  void anyInputGivesItsBytesBackOrAClearError() {
    Random random = new Random(2);
    String[] starts = {
      "",
      "\u00ff\u00fe",
      "\u00fe\u00ff",
      "\u00ff\u00fe\0\0",
      "\u00ef\u00bb\u00bf",
      "sep=",
      "sep=;\n"
    };
    List<FileShuffle> shuffles =
        List.of(
            LINES, FileShuffle.csv(), FileShuffle.csv().withHeader(), FileShuffle.zeroTerminated());
    int results = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder input = new StringBuilder(starts[random.nextInt(starts.length)]);
      random
          .ints(random.nextInt(100), 0, 10)
          .forEach(i -> input.append("\0\0\n\r\",;\tab".charAt(i)));
      try {
        byte[] output =
            pipe(
                shuffles.get(trial % 4).withMemory(1),
                input.toString().getBytes(ISO_8859_1),
                Shuffler.seeded(trial));
        String text = new String(output, ISO_8859_1);
        assertThat(text.length() - input.length()).isBetween(0, 8);
        assertThat(content(text)).isEqualTo(content(input.toString()));
        results++;
      } catch (IOException e) {
        assertThat(e).hasMessageMatching("input: .*(never closed|middle of a character)");
      }
    }
    assertThat(results).isGreaterThan(1000);
  }

  private static int[] content(String text) {
    return text.chars().filter(c -> c != 0 && c != '\n' && c != '\r').sorted().toArray();
  }
}

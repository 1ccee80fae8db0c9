package dev.lehmer.cli.files;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.cli.Run;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.notice.Listener.Step;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShuffleCommandTest {
  @TempDir Path dir;

  /** In the arguments, {@code ~} stands for the scratch directory. */
  private Run shuffle(String input, String arguments) {
    return Run.piped(input, words(arguments));
  }

  private String[] words(String arguments) {
    return Arrays.stream(("shuffle " + arguments).split(" +"))
        .map(word -> word.replace("~", dir.toString()))
        .toArray(String[]::new);
  }

  private static String numbers(int n) {
    return IntStream.range(0, n).mapToObj(i -> i + "\n").collect(Collectors.joining());
  }

  @Test
  void followsTheSeededOrder() {
    assertThat(shuffle("a\nb\nc\nd\ne", "--seed 42").output()).isEqualTo("d\nb\na\ne\nc\n");
    assertThat(shuffle("d\nb\na\ne\nc\n", "--seed 42 --undo -").output())
        .isEqualTo("a\nb\nc\nd\ne\n");
    assertThat(shuffle("", "--seed 42 -ze a b\nb c d e").output()).isEqualTo("d\0b\nb\0a\0e\0c\0");
    assertThat(shuffle("", "--seed 42 --input-range=1-5").output()).isEqualTo("4\n2\n1\n5\n3\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-n 7", "--head-count=300", "-rn 900", "--undo", "--memory 1K --threads 3"})
  void aFileAPipeArgumentsAndARangeAgree(String flags) throws IOException {
    Files.writeString(dir.resolve("file"), numbers(300));
    String seeded = "--seed 5 " + flags;
    assertThat(shuffle(numbers(300), seeded).output())
        .isNotEqualTo(numbers(300))
        .isEqualTo(shuffle("", seeded + " ~/file").output())
        .isEqualTo(shuffle("", seeded + " -i 0-299").output())
        .isEqualTo(shuffle("", seeded + " --echo " + numbers(300).replace('\n', ' ')).output());
  }

  @Test
  void repeatsMatchTheVectors() throws IOException {
    Files.writeString(dir.resolve("key"), HexFormat.of().formatHex(Vectors.secret()));
    assertThat(Vectors.rows("repeat-vectors.tsv"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              String source = row[0].equals("key") ? "--key-file ~/key --context " : "--seed ";
              String last = Long.toUnsignedString(Long.parseUnsignedLong(row[2]) - 1);
              assertThat(shuffle("", source + row[1] + " -r -n 8 -i 0-" + last).output().lines())
                  .containsExactly(row[3].split(" "));
            });
  }

  @Test
  void samplesARangeOf64Bits() {
    assertThat(
            shuffle("", "--seed 1 -n 4 -i 0-" + (Long.MAX_VALUE - 1))
                .output()
                .lines()
                .map(Long::valueOf))
        .containsExactlyElementsOf(
            Arrays.stream(Shuffler.seeded(1).sample(Long.MAX_VALUE, 4)).boxed().toList());
    assertThat(
            shuffle("", "--seed 1 -n 40 -i 1-18446744073709551615")
                .output()
                .lines()
                .map(Long::parseUnsignedLong))
        .hasSize(40)
        .doesNotHaveDuplicates()
        .anyMatch(number -> number < 0);
  }

  /** Each result is that of GNU shuf 9.1. */
  @ParameterizedTest
  @CsvSource({
    "-i 5-4, ''",
    "-i 7-+7, 7",
    "-i 18446744073709551615-18446744073709551615, 18446744073709551615",
    "-e, ''",
    "-e -e -- -n, -n",
    "-e -, -",
    "-r -n 0, ''",
    "-n 0 -i 1-9, ''",
    "-r -r -n 5 -n 2 -n +3 -e a, a a",
    "-n 99999999999999999999999 -e a, a",
    "--rep --head-c=3 --in 4-4, 4 4 4",
    "--hea 1 --e -- --rep, --rep",
    "--seed --rep -n1 --ec a, a",
    "--repeat --head-count 3 -i 4-4, 4 4 4"
  })
  void edgeCasesOfShuf(String arguments, String expected) {
    assertThat(String.join(" ", shuffle("", arguments).output().lines().toList()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-i 5-3, 1, LO at most",
    "-i 3, 1, LO-HI",
    "-i 0-18446744073709551615 -n 1, 1, below 2^64",
    "-i 1-18446744073709551615, 1, MB are free",
    "-i 1-18446744073709551615 -n 99999999999, 1, sample size",
    "-n 1k, 1, whole number",
    "-r, 1, no records to repeat",
    "-r -e a -o ~/out, 1, never finish",
    "--memory 0, 1, --memory",
    "--memory lots, 1, --memory",
    "--threads 0, 1, --threads",
    "--delimiter ab, 1, one character",
    "'--split 1,,2', 1, --split",
    "~/missing, 1, missing: no such file",
    "--random-source ~/missing, 1, missing: no such file",
    "~/missing --output-dir ~/new/deeper, 1, missing: no such file",
    "-e -i 1-2, 2, one of -e and -i",
    "-i 1-2 file, 2, takes no file",
    "-i 1-2 -i 1-3, 2, only once",
    "-e a --header, 2, for files",
    "-o ~/a -o ~/b, 2, one -o for each input",
    "a b, 2, one -o for each input",
    "- - -o ~/a -o ~/b, 2, only one input",
    "'--split 1,1 -o ~/a', 2, one -o for each part",
    "--output-dir ~/new, 2, needs input files",
    "--undo, 2, needs the shuffle's",
    "--undo --seed 1 -n 3, 2, whole shuffle",
    "--undo --seed 1 --keep-order, 2, whole shuffle",
    "-o ~/new/, 1, names a directory",
    "-n 101%, 1, at most 100%",
    "-n x%, 1, a share such as",
    "-n 5% -n 3, 2, only once",
    "-r --keep-order, 2, needs -n",
    "--lines 0, 1, --lines",
    "--lines 2 --csv, 2, only one of",
    "--lines 2 --paragraphs, 2, only one of",
    "-e a --lines 2, 2, for files",
    "--shards 0 --output-dir ~/new, 1, --shards",
    "--shards 10001 --output-dir ~/new, 1, at most 10000",
    "--shards 2, 2, --output-dir",
    "'--shards 2 --split 1,1', 2, only one of",
    "--r, 2, --random-source or --repeat",
    "--seed 1 --random-source ~/a, 2, only one of"
  })
  void refusesWithOneLineAndLeavesNothing(String arguments, int status, String cause) {
    Run run = shuffle("", arguments);
    run.assertFails(status, cause);
    assertThat(run.out).isEmpty();
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void aRandomSourceIsASeedThatNeverRunsOut() throws IOException {
    Files.writeString(dir.resolve("short"), "abc");
    Run run = shuffle("", "-i 1-1000 --show-seed --random-source=~/short");
    // The SHA-256 of "abc".
    String seed = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assertThat(run.err.strip()).isEqualTo("seed: " + seed);
    assertThat(run.out).isEqualTo(shuffle("", "-i 1-1000 --seed " + seed).output());

    List<String> outputs = new ArrayList<>();
    for (String text :
        List.of("x".repeat(4095) + "a", "x".repeat(4095) + "ab", "x".repeat(4095) + "b")) {
      Files.writeString(dir.resolve("long"), text);
      outputs.add(shuffle("", "-i 1-50 --random-source ~/long").output());
    }
    assertThat(outputs.get(0)).isEqualTo(outputs.get(1)).isNotEqualTo(outputs.get(2));
    Files.writeString(dir.resolve("empty"), "");
    shuffle("", "-i 1-5 --random-source ~/empty").assertFails(1, "is empty");
  }

  @Test
  void writesPartsOfAlignedFilesToADirectory() throws IOException {
    Files.writeString(dir.resolve("x.txt"), "h\na\nb\nc\nd\ne\n");
    Files.writeString(dir.resolve("y.txt"), "H\nA\nB\nC\nD\nE\n");
    shuffle("", "--seed 42 --header ~/x.txt ~/y.txt --split 60%,40% --output-dir ~/out").output();
    assertThat(dir.resolve("out/part1-x.txt")).hasContent("h\nd\nb\na\n");
    assertThat(dir.resolve("out/part2-x.txt")).hasContent("h\ne\nc\n");
    assertThat(dir.resolve("out/part1-y.txt")).hasContent("H\nD\nB\nA\n");
    assertThat(dir.resolve("out/part2-y.txt")).hasContent("H\nE\nC\n");

    assertThat(shuffle("", "--seed 42 --header ~/x.txt ~/y.txt -o ~/x.txt -o -").output())
        .isEqualTo("H\nD\nB\nA\nE\nC\n");
    assertThat(dir.resolve("x.txt")).hasContent("h\nd\nb\na\ne\nc\n");
  }

  @Test
  void rawUndoesWhatTheFirstReleaseDidToACompressedFile() throws IOException {
    // What zstd makes of the numbers 1 to 12, and what 1.0.0 made of that with the seed 42.
    byte[] original =
        HexFormat.of()
            .parseHex(
                "28b52ffd0458d90000310a320a330a340a350a360a370a380a390a31300a31310a31320aab7606a4");
    byte[] torn =
        HexFormat.of()
            .parseHex(
                "340a320a360a350a330a31300a28b52ffd0458d90000310a370a380a390a31320aab7606a40a31310a");
    Path file = Files.write(dir.resolve("d.zst"), torn);
    shuffle("", "--seed 42 --raw --undo ~/d.zst -o ~/d.zst").output();
    // The last line of bytes was given a line end.
    assertThat(Files.readAllBytes(file)).hasSize(original.length + 1).startsWith(original);
    Files.write(file, original);
    shuffle("", "--seed 42 --raw ~/d.zst -o ~/d.zst").output();
    assertThat(file).hasBinaryContent(torn);
  }

  @Test
  void warnsOfInputThatIsProbablyMisread() {
    assertThat(shuffle("a\rb\rc", "").err).contains("warning: standard input", "CR alone");
    assertThat(shuffle("Report,\n\na,b\n1,2\n", "--csv --header").err).contains("like a title");
    assertThat(shuffle(",a\n1,2\n3,4\n", "--csv --header").err).isEmpty();
    assertThat(shuffle("name\n\"a, b\"\nc\n", "--csv --header").err).isEmpty();
    assertThat(shuffle("\nname\na\n", "--header").err).contains("first line is blank");
    assertThat(Run.piped("one\ntwo\n".getBytes(UTF_16LE), "shuffle").err).contains("UTF-16");
    assertThat(Run.piped(new byte[] {0x1f, (byte) 0x8b, 8, 0}, "shuffle").err).contains("gzip");
  }

  @Test
  void theBarAppearsAfterASecondAndIsErased() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong nanos = new AtomicLong();
    try (ShuffleDisplay display =
        new ShuffleDisplay(
            new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, () -> true),
            Set.of(Step.READING),
            nanos::get)) {
      display.progress(Step.READING, 1, 4);
      assertThat(err.size()).isZero();
      nanos.set(1_000_000_000);
      display.progress(Step.READING, 2, 4);
      display.progress(Step.READING, 3, 4);
    }
    String bar = "reading   [###############...............] 50%";
    assertThat(err.toString(UTF_8)).isEqualTo("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
  }

  @Test
  void anyValueIsReadOrClearlyRefused() {
    assertThat(ShuffleValues.memory("1.5G")).isEqualTo(3L << 29);
    assertThat(ShuffleValues.memory("64mib")).isEqualTo(64 << 20);
    assertThat(ShuffleValues.weights(".8, 0.2")).containsExactly(0.8, 0.2);
    List<Consumer<String>> parsers =
        List.of(
            ShuffleValues::count,
            ShuffleValues::percent,
            ShuffleValues::memory,
            ShuffleValues::weights,
            ShuffleValues::range);
    String[] pieces = {
      "0", "1", "99999999999", "-", "+", ".", ",", "%", "K", "t", "i", "B", " ", "\u0663"
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 10_000; trial++) {
      String text =
          random
              .ints(random.nextInt(6), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      try {
        parsers.get(trial % parsers.size()).accept(text);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageStartingWith("-").hasMessageEndingWith("but was '" + text + "'");
      }
    }
  }
}

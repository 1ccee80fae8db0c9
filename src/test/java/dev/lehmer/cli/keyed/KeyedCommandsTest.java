package dev.lehmer.cli.keyed;

import static dev.lehmer.cli.Run.lehmer;
import static dev.lehmer.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.cli.Run;
import dev.lehmer.keyed.KeyedPermutation;
import dev.lehmer.keyed.Keys;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;

/** The commands keygen and map, and --key-file on the others. */
class KeyedCommandsTest {
  private static final String HEX = HexFormat.of().formatHex(Vectors.secret());

  @TempDir Path folder;
  private String key;

  @BeforeEach
  void writeKey() throws IOException {
    key = Files.writeString(folder.resolve("secret.key"), HEX + "\r\n").toString();
  }

  @Test
  void keygenPrintsAKeyOrWritesANewFile() throws IOException {
    assertThat(lehmer("keygen").output())
        .matches("[0-9a-f]{64}\n")
        .isNotEqualTo(lehmer("keygen").output());
    Path file = folder.resolve("new.key");
    assertThat(lehmer("keygen", "-o", file.toString()).output()).isEmpty();
    byte[] written = Keys.read(file);
    lehmer("keygen", "-o", file.toString()).assertFails(1, "new.key", "never overwritten");
    assertThat(Keys.read(file)).hasSize(32).isEqualTo(written);
    lehmer("keygen", "-o", folder.resolve("no/key").toString()).assertFails(1, "no such file");
    lehmer("keygen", "-o", "").assertFails(2, "empty");
  }

  @Test
  void aKeyFileGivesTheLibrarysOrders() {
    assertThat(lehmer("permutation", "9", "--key-file", key).output().strip().split(" "))
        .extracting(Integer::valueOf)
        .containsExactly(boxed(Vectors.shuffler("key", "").permutation(9).toArray()));
    assertThat(
            lehmer("cycle", "9", "--key-file", key, "--context", "é").output().strip().split(" "))
        .extracting(Integer::valueOf)
        .containsExactly(boxed(Vectors.shuffler("key", "é").cycle(9).toArray()));
  }

  @Test
  void onlyTheSameKeyAndContextUndoAShuffle() throws IOException {
    String records = lines(LongStream.range(0, 500));
    String[] command = {"shuffle", "--key-file", key, "--context"};
    String blinded = piped(records, with(command, "trial-7")).output();
    int[] order = Vectors.shuffler("key", "trial-7").permutation(500).toArray();
    assertThat(blinded).isEqualTo(lines(Arrays.stream(order).asLongStream()));
    assertThat(piped(blinded, with(command, "trial-7", "--undo")).output()).isEqualTo(records);
    assertThat(piped(blinded, with(command, "trial-8", "--undo")).output()).isNotEqualTo(records);
    Files.writeString(Path.of(key), "f" + HEX.substring(1));
    assertThat(piped(blinded, with(command, "trial-7", "--undo")).output()).isNotEqualTo(records);
  }

  @Test
  void sourcesDoNotMix() {
    map("--key-file", key, "--seed", "1").assertFails(2, "only one of");
    map("--key-file", key, "--secure").assertFails(2, "only one of");
    map("--key-file", key, "--show-seed").assertFails(2, "no seed to show");
    map("--context", "a").assertFails(2, "--context needs --key-file");
    map("--seed", "1", "--context", "a").assertFails(2, "--context needs --key-file");
    map("--key-file", "-").assertFails(2, "standard input");
    map("--key-file", folder.toString()).assertFails(1, "is a directory");
    map("--key-file", key + "x").assertFails(1, "secret.keyx", "no such file");
  }

  @Test
  void aMisplacedKeyIsNeverEchoed() {
    for (Run run :
        List.of(
            map("--key", HEX),
            map("--key=" + HEX),
            map("--key-file", HEX),
            map("--key-file", HEX + "\r"),
            map("--seed", "1", HEX),
            piped(HEX, "map", "--size", "10", "--seed", "1"))) {
      assertThat(run.status).isNotZero();
      assertThat(run.err).hasLineCount(1).doesNotContain("0a0b0c");
    }
  }

  @Test
  @Tag("slow")
  void mapsArgumentsAndLinesBothWays() {
    KeyedPermutation orders = KeyedPermutation.of(100_000, Vectors.secret(), "orders");
    String[] command = {"map", "--size", "100000", "--key-file", key, "--context", "orders"};
    assertThat(lehmer(with(command, "0", "1", "2")).output()).isEqualTo(lines(orders.stream(0, 3)));
    String positions = lines(LongStream.range(0, 70_000));
    String values = piped(positions, command).output();
    assertThat(values).isEqualTo(lines(orders.stream(0, 70_000)));
    assertThat(piped(values, with(command, "--inverse", "-")).output()).isEqualTo(positions);
    assertThat(piped(" 0 \r\n\r\n+1\r\n002".getBytes(UTF_16), command).output())
        .isEqualTo(lines(orders.stream(0, 3)));
    assertThat(lehmer(command).output()).isEmpty();
  }

  @Test
  void countsFromOneUpToTheLargestSize() {
    String most = Long.toString(Long.MAX_VALUE);
    long value =
        KeyedPermutation.draw(Long.MAX_VALUE, Shuffler.seeded(42)).get(Long.MAX_VALUE - 1) + 1;
    assertThat(lehmer("map", "--size", most, "--seed", "42", "--base", "1", most).output())
        .isEqualTo(value + "\n");
    map("--base", "1", "0").assertFails(1, "from 1 to 10, but was 0");
    map("--base", "2").assertFails(2, "--base");
  }

  @Test
  void withoutAKeyOrSeedSaysThatTheMappingIsLost() {
    Run fresh = map("0");
    assertThat(fresh.status).isZero();
    assertThat(fresh.err).contains("cannot be repeated");
    assertThat(map("--secure", "0").output()).matches("\\d\n");
    Run shown = map("--show-seed", "0", "1", "2", "3");
    String seed = shown.err.strip().substring("seed: ".length());
    assertThat(map("--seed", seed, "0", "1", "2", "3").output()).isEqualTo(shown.out);
    map("--inverse", "0").assertFails(2, "--inverse needs");
    map("--inverse", "--secure", "0").assertFails(2, "--inverse needs");
  }

  @Test
  void namesABadNumberAndKeepsTheAnswersBeforeIt() {
    lehmer("map", "--size", "0").assertFails(1, "--size", "but was 0");
    lehmer("map", "--size", "9223372036854775808").assertFails(1, "to 9223372036854775807");
    lehmer("map", "--size", "1e6").assertFails(1, "whole number", "'1e6'");
    lehmer("map", "1").assertFails(2, "--size");
    map("-1").assertFails(1, "from 0 to 9, but was -1");
    map("18446744073709551617").assertFails(1, "but was 18446744073709551617");
    Run run = piped("0\n1\n10\n2\n", "map", "--size", "10", "--seed", "42");
    run.assertFails(1, "standard input, line 3", "but was 10");
    assertThat(run.out).isEqualTo("6\n8\n");
  }

  @Test
  void anyLineGivesAnAnswerOrOneClearError() {
    SplittableRandom random = new SplittableRandom(8);
    String alphabet = "00112399 \t+-.,e\u0663\0";
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder line = new StringBuilder();
      random
          .ints(trial % 4 + 1, 0, alphabet.length())
          .forEach(i -> line.append(alphabet.charAt(i)));
      Run run = piped("000\n" + line, "map", "--size", "100", "--seed", "1");
      if (line.toString().matches("\\s*(\\+?0*\\d?\\d|-0+)?\\s*")) {
        assertThat(run.output()).hasLineCount(line.toString().isBlank() ? 1 : 2);
      } else {
        run.assertFails(1, "line 2");
      }
    }
  }

  @Test
  @Timeout(value = 30, threadMode = ThreadMode.SEPARATE_THREAD)
  void answersWhileItsInputIsStillOpen() throws Exception {
    Process process = Run.process(List.of(), "map", "--size", "10", "--seed", "42").start();
    try (Writer questions = process.outputWriter(UTF_8)) {
      BufferedReader answers = process.inputReader(UTF_8);
      questions.append("0000\n1\n").flush();
      assertThat(answers.readLine() + answers.readLine()).isEqualTo("68");
      questions.append("2\n").flush();
      assertThat(answers.readLine()).isEqualTo("1");
    }
    assertThat(process.waitFor()).isZero();
  }

  private static Run map(String... args) {
    return lehmer(with(new String[] {"map", "--size", "10"}, args));
  }

  private static String[] with(String[] command, String... more) {
    return Stream.concat(Stream.of(command), Stream.of(more)).toArray(String[]::new);
  }

  private static Integer[] boxed(int[] values) {
    return Arrays.stream(values).boxed().toArray(Integer[]::new);
  }

  private static String lines(LongStream values) {
    return values.mapToObj(value -> value + "\n").collect(joining());
  }
}

package dev.lehmer.cli;

import static dev.lehmer.cli.Run.lehmer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String COMMANDS = "dev.lehmer.cli.Commands#NAMES";

  @ParameterizedTest
  @ValueSource(strings = {"--help", "-h", "help", "help help"})
  void helpListsEveryCommand(String line) {
    String help = lehmer(line.split(" ", -1)).output();
    assertThat(help).startsWith("Usage: lehmer COMMAND").contains("Exit status", "Examples:");
    for (String name : Commands.NAMES) {
      assertThat(help).containsPattern("\n  " + name + " +[A-Z]");
    }
  }

  @ParameterizedTest
  @FieldSource(COMMANDS)
  void everyCommandHasHelpWithExamples(String name) {
    String help = lehmer(name, "--help").output();
    assertThat(help).startsWith("Usage: lehmer " + name).isEqualTo(lehmer("help", name).output());
    assertThat(help.substring(help.indexOf("\nExamples:\n"))).contains("lehmer " + name);
  }

  // A wrapped example could not be pasted.
  @ParameterizedTest
  @FieldSource(COMMANDS)
  void examplesAreShownWholeAndParse(String name) {
    String help = lehmer(name, "--help").output();
    for (String example : Commands.create(name).examples.lines().toList()) {
      assertThat(help).contains(example);
      for (String[] args : invocations(example)) {
        assertThat(Main.parse(List.of(args))).isInstanceOf(Subcommand.class);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--version", "-V", "permutation --version"})
  void version(String line) {
    assertThat(lehmer(line.split(" ", -1)).output()).matches("lehmer \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @ParameterizedTest
  @CsvSource({
    "shufle, shuffle",
    "shuf, shuffle",
    "perm, permutation",
    "permutations, permutation",
    "Cycle, cycle",
    "rnak, rank",
    "unrnak, unrank",
    "key-gen, keygen"
  })
  void aMistypedCommandGetsASuggestion(String typed, String meant) {
    lehmer(typed, "5").assertFails(2, "no command '" + typed + "'; did you mean '" + meant + "'?");
    lehmer("help", typed).assertFails(2, "did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"frobnicate", "", "x", "data.txt", "two\nlines"})
  void aStrangeCommandGetsNoSuggestion(String typed) {
    Run run = lehmer(typed);
    run.assertFails(2, "there is no command", "lehmer --help");
    assertThat(run.err).doesNotContain("did you mean");
  }

  @ParameterizedTest
  @CsvSource({"--sead, --seed", "--sead=1, --seed", "-seed, --seed", "--cuont, --count"})
  void aMistypedOptionGetsASuggestion(String typed, String meant) {
    lehmer("permutation", "5", typed)
        .assertFails(2, "did you mean '" + meant + "'?", "lehmer permutation --help");
  }

  @Test
  void noArgumentsShowTheHelpAsAnError() {
    Run run = lehmer();
    assertThat(run.err).isEqualTo(lehmer("--help").output());
    assertThat(run.out).isEmpty();
    assertThat(run.status).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "-hr-2024", "--count", "--count=2", "--", "-", "-5", "", "a=b"})
  void anyTextIsASeed(String seed) {
    assertThat(lehmer("permutation", "20", "--seed=" + seed).output())
        .isEqualTo(Shuffler.seeded(seed).permutation(20) + "\n");
  }

  @Test
  void aSeedMayFollowItsFlagUnlessItIsAFlag() {
    assertThat(lehmer("permutation", "--seed", "-hr-2024", "20").output())
        .isEqualTo(Shuffler.seeded("-hr-2024").permutation(20) + "\n");
    lehmer("permutation", "5", "--seed", "--show-seed").assertFails(2, "--seed=--show-seed");
    lehmer("permutation", "5", "--seed=1", "--seed=2").assertFails(2, "only once");
    lehmer("permutation", "5", "--context=-hr-2024").assertFails(2, "needs --key-file");
  }

  @Test
  void wrongUsageIsStatus2() {
    lehmer("--").assertFails(2, "must be a command", "shuffle");
    lehmer("factoradic").assertFails(2, "NUMBER is missing");
    lehmer("permutation", "5", "6").assertFails(2, "'6'");
    lehmer("permutation", "5", "--seed").assertFails(2, "--seed");
    lehmer("--seed", "1", "permutation", "5").assertFails(2, "--seed");
    lehmer("--", "permutation", "5").assertFails(2, "permutation");
  }

  @Test
  void badInputIsStatus1AndKeepsTheResultsBeforeIt() {
    Run run = Run.piped("81\nx\n", "factoradic", "-");
    run.assertFails(1, "line 2");
    assertThat(run.out).isEqualTo("3:1:1:1:0\n");
  }

  @Test
  void anAtSignNamesNoFile() {
    assertThat(lehmer("permutation", "1", "--seed", "@pom.xml", "--show-seed").err)
        .isEqualTo("seed: @pom.xml\n");
  }

  @Test
  void anyArgumentsGiveAResultOrOneLine() {
    List<String> words =
        List.of(
            "5", "-1", "", "-", "--", "--seed", "--count", "=", "--seed=", "\n", "é", "%s", "-h");
    SplittableRandom random = new SplittableRandom(8);
    for (int i = 0; i < 300; i++) {
      String[] args = new String[1 + random.nextInt(4)];
      for (int k = 0; k < args.length; k++) {
        args[k] = k == 0 && i % 4 > 0 ? "permutation" : words.get(random.nextInt(words.size()));
      }
      Run run = lehmer(args);
      if (run.status != 0) {
        run.assertFails(run.status == 1 ? 1 : 2, "lehmer: ");
      }
    }
  }

  @Test
  @Timeout(60)
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = Run.process(List.of(), "permutation", "9", "--count", "2000000000").start();
    try {
      assertThat(process.getInputStream().readNBytes(18)).endsWith('\n');
      process.getInputStream().close();
      assertThat(process.waitFor()).isZero();
      assertThat(process.getErrorStream()).isEmpty();
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, factoradic -",
    "3, audit --algorithm naive-swap --size 4 --samples 20000 --seed 1",
  })
  void aClosedPipeDoesNotHideAFailure(int status, String line) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      InputStream in = new ByteArrayInputStream("81\nx\n".getBytes(UTF_8));
      Console console = new Console(in, out, new ByteArrayOutputStream(), () -> false);
      assertThat(Main.run(line.split(" ", -1), console)).isEqualTo(status);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "permutation 5", "permutation 100000"})
  @Tag("slow")
  void aFullDiskIsOneLineAndStatus1(String line) throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists());
    ProcessBuilder builder = Run.process(List.of(), line.split(" ", -1)).redirectOutput(full);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .startsWith("lehmer: ")
        .contains("No space left on device")
        .hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aFullHeapIsOneLineAndStatus1() throws Exception {
    Process process = Run.process(List.of("-Xmx64m"), "permutation", "50000000").start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .startsWith("lehmer: ")
        .contains("heap", "-Xmx")
        .hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
  }

  /** The arguments of each use of the command in a line of shell. */
  static List<String[]> invocations(String example) {
    List<String[]> all = new ArrayList<>();
    Pattern word = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    Pattern.compile("\\blehmer ([^|#<>;)]*)")
        .matcher(example)
        .results()
        .forEach(
            use ->
                all.add(
                    word.matcher(use.group(1))
                        .results()
                        .map(match -> match.group().replaceAll("^['\"]|['\"]$", ""))
                        .toArray(String[]::new)));
    return all;
  }
}

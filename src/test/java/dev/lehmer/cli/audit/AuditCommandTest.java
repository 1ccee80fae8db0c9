package dev.lehmer.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Algorithm;
import dev.lehmer.cli.Run;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
  private static final String STRICT = "--level=1e-7";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "permutation 5, permutations",
    "permutation 12 --format json, permutations",
    "permutation 5 --base 1, permutations",
    "cycle 5 --format json --base 1, cycles"
  })
  void ourOwnSamplesPass(String command, String expect) {
    assertThat(Run.piped(draw(command), "audit", "--expect", expect, STRICT).output())
        .startsWith("PASS: 1,000 samples");
  }

  @Test
  void biasIsStatusThreeWithItsCause() {
    Run run = Run.piped(draw("cycle 6"), "audit");
    assertThat(run.status).isEqualTo(3);
    assertThat(run.out).contains("BIASED", "Sattolo", "never lands in position");
    assertThat(Run.piped(draw("permutation 6"), "audit", "--expect", "cycles").status).isEqualTo(3);
    String names =
        draw("cycle 4")
            .replace("0", "ten")
            .replace("1", "jack")
            .replace("2", "queen")
            .replace("3", "king");
    assertThat(Run.piped(names, "audit").out).contains("Sattolo");
    assertThat(
            Run.piped(names, "audit", "--expect=cycles", "--items=ten, jack,queen,king", STRICT)
                .output())
        .startsWith("PASS");
  }

  @ParameterizedTest
  @CsvSource({
    "combinations:2 --size 9, fixed-stride",
    "'arrangements:2 --items <b>,&,x,%s,e', reservoir-slots",
    "'multiset --items <b>,&,%s,<b>,&,%s', equal-together",
    "derangements --size 6, sattolo"
  })
  void everyFamilyHasEveryReport(String expect, String algorithm) {
    Path page = folder.resolve("report.html");
    String args =
        "audit --samples 500 --seed 1 --json --algorithm " + algorithm + " --expect " + expect;
    List<String> words = new ArrayList<>(List.of(args.split(" ")));
    words.add("--html=" + page);
    Run run = Run.lehmer(words.toArray(String[]::new));
    assertThat(run.status).isEqualTo(3);
    assertThat(run.out).contains("\"version\": 1,", "\"audit\": \"" + expect.split("[: ]", -1)[0]);
    assertThat(page).content(UTF_8).contains("BIASED", "<svg").doesNotContain("&#39;<b>", "><b><");
  }

  @ParameterizedTest
  @CsvSource({
    "1 5 9/2 3 7/4 6 8/1 2 9/, --expect combinations:3",
    "A A B B/B A B A/A B B A/, --expect multiset"
  })
  void samplesOfAnotherFamilyNameItsFlag(String lines, String flag) {
    Run.piped(lines.replace('/', '\n'), "audit").assertFails(1, flag);
  }

  @Test
  void tooFewSamplesAreStatusOne() {
    Run text = Run.piped(draw("permutation 52"), "audit", "--samples", "30", STRICT);
    text.assertFails(1, "not enough samples, about 1000 needed; got 30");
    assertThat(text.out).isEmpty();
    Run json = Run.piped("0 1 2\n", "audit", "--json");
    json.assertFails(1, "not enough samples");
    assertThat(json.out).contains("\"verdict\": \"not-enough-samples\"");
  }

  @Test
  void builtInShufflesRepeatWithASeedAndAreAllInTheHelp() {
    String[] args =
        "audit --algorithm naive-swap --size 4 --samples 5000 --seed 1 --json".split(" ");
    Run run = Run.lehmer(args);
    assertThat(run.status).isEqualTo(3);
    assertThat(run.out).isEqualTo(Run.lehmer(args).out).contains("\"samples\": 5000");
    String help = Run.lehmer("audit", "--help").output().replaceAll("\\s", "");
    for (Algorithm algorithm : Algorithm.values()) {
      assertThat(help).contains(algorithm.toString());
    }
  }

  @Test
  void twoSetsOfSamplesAreCompared() throws IOException {
    String file = Files.writeString(folder.resolve("cycles.txt"), draw("cycle 5")).toString();
    Run different = Run.piped(draw("permutation 5 --base 1"), "audit", "--against", file);
    assertThat(different.status).isEqualTo(3);
    assertThat(different.out).startsWith("DIFFERENT");
    assertThat(
            Run.lehmer(
                    "audit",
                    file,
                    "--against-algorithm=sattolo",
                    "--size=5",
                    "--seed=2",
                    "--samples=1000",
                    STRICT)
                .output())
        .contains("show no difference");
  }

  @Test
  void thePageIsReplacedOnlyByAWholeReport() throws IOException {
    Path page = Files.writeString(folder.resolve("report.html"), "old");
    Run.piped("0 1 2\n0 1 1\n", "audit", "--html", page.toString()).assertFails(1, "line 2");
    Run.lehmer("audit", page.toString(), "--html", page.toString()).assertFails(2, "overwrite");
    assertThat(page).hasContent("old");
    assertThat(Run.piped(draw("cycle 5"), "audit", "--html", page.toString()).status).isEqualTo(3);
    assertThat(page).content(UTF_8).contains("Sattolo", "<svg").endsWith("</html>\n");
    assertThat(folder.toFile().list()).containsExactly("report.html");
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithm bogo --size 3, 2, choose from lehmer",
    "--algorithm lehmer, 2, --size",
    "--size 3, 2, --algorithm",
    "--seed 1, 2, --algorithm",
    "file --algorithm lehmer --size 3, 2, not both",
    "--expect rings, 2, --expect must be",
    "--expect combinations:6, 2, --size N or --items",
    "--algorithm fixed-stride --size 9, 1, --expect combinations:K",
    "--algorithm equal-apart --size 8, 1, --expect multiset",
    "--against -, 2, standard input",
    "--against file --expect cycles, 2, --expect",
    "--html -, 2, name of a file",
    "--level 2, 1, level must be",
    "--samples 0, 1, --samples must be",
    "--algorithm lehmer --size 1, 1, at least 2",
    "--algorithm lehmer --size 2000001, 1, at most 2000000",
    "--items a, 1, at least 2",
    "--expect choices, 2, needs --size",
    "'--weights 1,x', 2, weight 2 of --weights",
    "'--weights 1,-1', 2, is below 0",
    "'--weights 0,0', 1, must be above 0",
    "'--expect cycles --weights 1,2', 2, --weights is only for",
    "'--expect choices --size 3 --weights 1,2', 1, one weight for each of the 3 items",
    "no-such-file, 1, no-such-file: no such file",
    "., 1, is a directory"
  })
  void mistakesGetOneLine(String args, int status, String message) {
    Run.lehmer(("audit " + args).split(" ")).assertFails(status, message);
  }

  @Test
  void weightsAreInTheOrderOfTheItems() {
    String drops =
        Shuffler.seeded(1)
            .weightedChoices(List.of("sword", "gem", "coin"), name -> name.equals("coin") ? 8 : 1)
            .limit(600)
            .collect(Collectors.joining("\n"));
    String[] args = {
      "audit", STRICT, "--expect=choices", "--items=sword,gem,coin", "--weights=1,1,8"
    };
    assertThat(Run.piped(drops, args).output()).startsWith("PASS: 600 draws from 3 items");
    args[4] = "--weights=1,8,1";
    assertThat(Run.piped(drops, args).status).isEqualTo(3);
  }

  @Tag("slow")
  @Test
  void memoryDoesNotGrowWithTheSamples() throws Exception {
    Process process =
        Run.process(List.of("-Xmx40m", "-XX:+UseSerialGC"), "audit", STRICT)
            .redirectErrorStream(true)
            .start();
    Shuffler shuffler = Shuffler.seeded(1);
    byte[] line = "012345678\n".getBytes(UTF_8);
    byte[] spaced = "0 1 2 3 4 5 6 7 8\n".getBytes(UTF_8);
    // As text alone these samples are 54 MB.
    try (OutputStream in = new BufferedOutputStream(process.getOutputStream())) {
      for (int i = 0; i < 3_000_000; i++) {
        shuffler.shuffle(line, 0, 9);
        for (int k = 0; k < 9; k++) {
          spaced[2 * k] = line[k];
        }
        in.write(spaced);
      }
    }
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .startsWith("PASS: 3,000,000 samples");
    assertThat(process.waitFor()).isZero();
  }

  private static String draw(String command) {
    return Run.lehmer((command + " --count 1000 --seed 1").split(" ")).output();
  }
}

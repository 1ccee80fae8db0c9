package dev.lehmer.cli.families;

import static dev.lehmer.cli.Run.lehmer;
import static dev.lehmer.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code permutation}, {@code cycle}, {@code rank}, {@code unrank}, {@code count}, {@code list},
 * {@code draw}.
 */
class FamilyCommandsTest {
  private static String[] words(String command) {
    return command.split(" ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          permutation 5 --seed 42                             | 3 1 0 4 2
          permutation 5 --seed 42 --base 1                    | 4 2 1 5 3
          permutation 5 --seed 42 --format cycles             | (1)(4 2 0 3)
          permutation 5 --seed 42 --format lehmer --base 1    | 3 1 0 1 0
          permutation 5 --seed 42 --format rank               | 73
          permutation 5 --seed 42 --format factoradic         | 3:0:0:1:0
          permutation 5 --seed 42 --format JSON               | [3,1,0,4,2]
          permutation 5 --seed 42 --order lexicographic       | 3 0 1 4 2
          permutation --items A,B,C,D,E --seed 42             | D B A E C
          draw 5 --seed 42                                    | 3 1 0 4 2
          cycle 6 --seed 42                                   | 4 0 5 1 2 3
          cycle 6 --seed 42 --format cycles                   | (5 3 1 0 4 2)
          cycle 6 --seed 42 --format rank                     | 73
          draw 6 --of cycles --seed 42                        | 4 0 5 1 2 3
          cycle 1                                             | 0
          unrank 10 999999                                    | 2 7 8 3 9 1 5 4 6 0
          unrank 10 1000000 --base 1                          | 3 8 9 4 10 2 6 7 1 5
          unrank 4 0 --order swap --base 1                    | 4 1 2 3
          unrank --items A,B,C,D 15                           | C B D A
          unrank 4 --items A,B,C,D 2:1:1:0                    | C B D A
          unrank --items A,B,C,D 15 --format cycles           | (B)(D A C)
          unrank --items a"b,c\\d 1 --format json             | ["c\\\\d","a\\"b"]
          unrank 2000000000 2000000000 --of arrangements:2    | 1 2
          unrank 0 0 --format json                            | []
          rank 1 2 0                                          | 3
          rank 1,2,0 --format factoradic                      | 1:1:0
          rank 6 3 1 4 2 5 --base 1                           | 650
          rank 5 2 0 1 0 0 --format lehmer                    | 650
          rank (0 1) --size 3                                 | 2
          rank --items A,B,C,D D B C A                        | 21
          rank --items A,B,C,D D,B,C,A                        | 21
          rank --items A,B,C,D (A D)                          | 21
          rank 1 2 --of arrangements:2 --size 2000000000      | 2000000000
          count 0                                             | 1
          count 21                                            | 51090942171709440000
          count 10 --of derangements                          | 1334961
          count 1 --of derangements                           | 0
          count 0 --of cycles                                 | 0
          count 4 --of cycles:2                               | 11
          count 3 --of arrangements:4                         | 0
          count --items B,A,N,A,N,A                           | 60
          list 3                                              | 0 1 2/0 2 1/1 0 2/1 2 0/2 0 1/2 1 0
          list 3 --from 4 --limit 5                           | 2 0 1/2 1 0
          list 30 --from 5 --limit 2 --format rank            | 5/6
          list 3 --of derangements                            | 1 2 0/2 0 1
          list --items B,A,B                                  | B B A/B A B/A B B
          list --items x,y,z --of arrangements:2 --limit 3    | x y/x z/y x
          list 3 --of cycles --order insertion --format cycles --base 1 | (3 2 1)/(3 1 2)
          list 3 --by heap --limit 3                          | 0 1 2/1 0 2/2 0 1
          list 3 --by ring-changes --of cycles --format cycles | (2 0 1)/(2 1 0)
          """)
  void prints(String command, String lines) {
    assertThat(lehmer(words(command)).output()).isEqualTo(lines.replace('/', '\n') + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"list 1 --of derangements", "list 5 --limit 0", "draw 5 --count 0", "rank"})
  void printsNothing(String command) {
    assertThat(lehmer(words(command)).output()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          permutation -1                            | 1 | N must be at least 0, but was -1
          permutation five                          | 1 | 'five'
          permutation 99999999999                   | 1 | 2147483647
          permutation 2147483647                    | 1 | longest array
          permutation 5 --count -1                  | 1 | --count
          permutation                               | 2 | give N or --items
          permutation 5 --order sorted              | 2 | lexicographic, swap, insertion
          permutation 5 --format xml                | 2 | one-line, cycles
          permutation 5 --base 2                    | 2 | 0 or 1
          permutation 5 --items A,B                 | 2 | --items has 2
          permutation --items A,,B                  | 1 | item 2 of --items
          cycle 0                                   | 1 | at least 1
          cycle --items A,B,A                       | 1 | 'A' is repeated
          unrank 3 6                                | 1 | [0, 6), but was 6
          unrank 3 -1                               | 1 | [0, 6), but was -1
          unrank 3 3:0:0                            | 1 | [0, 2], but was 3
          unrank 3                                  | 2 | RANK
          rank 0 1 1                                | 1 | 1 is repeated
          rank 3 1 2                                | 1 | --base 1
          rank 0 1 --base 1                         | 1 | [1, 2], but was 0
          rank 0 1 --size 3                         | 1 | 3 values
          rank 0 3 0 --format lehmer                | 1 | [0, 2), but was 3
          rank 2 1 3 --base 1 --of derangements     | 1 | 3 stays in place
          rank 0 1 --of cycles                      | 1 | single cycle
          rank 0 1 --of arrangements:2              | 2 | --size
          rank 2 2 --of arrangements:2 --size 4 --base 1 | 1 | 2 is repeated
          rank --items A,B,C A B                    | 1 | 'C' is missing
          rank --items A,B,C A B Z                  | 1 | 'Z'
          rank --items A,A,B A B B                  | 1 | 'B' is repeated
          count 2000000000                          | 1 | 10000000
          count 5 --of involutions                  | 2 | 'involutions'
          count 5 --of cycles:x                     | 2 | 'x'
          list 3 --from 6                           | 1 | [0, 6)
          list 3 --limit -1                         | 1 | --limit
          list 3 --of derangements --order swap     | 2 | only the lexicographic order
          list 3 --of arrangements:2 --format cycles | 2 | not arrangements
          list 3 --by heap --from 1                 | 2 | --from
          list 3 --by heap --of cycles              | 2 | needs permutations
          draw 1 --of derangements                  | 1 | there are no derangements of 1 item
          draw 60000 --of derangements --format rank | 1 | 50000
          """)
  void refusesBeforeAnyOutput(String command, int status, String message) {
    Run run = lehmer(words(command));
    run.assertFails(status, message);
    assertThat(run.out).isEmpty();
  }

  @Test
  void countContinuesOneStreamAndLinesMayOutgrowTheBuffer() {
    Shuffler shuffler = Shuffler.seeded("s");
    assertThat(lehmer(words("permutation 30000 --count 2 --seed s")).output())
        .isEqualTo(shuffler.permutation(30_000) + "\n" + shuffler.permutation(30_000) + "\n");
    String item = "x".repeat(70_000);
    assertThat(lehmer("list", "--items", item + ",y").output())
        .isEqualTo(item + " y\ny " + item + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--order swap --base 1",
        "--of cycles --order insertion",
        "--of derangements --base 1",
        "--of cycles:2",
        "--items A,New_York,\"é\\,D",
        "--items A,B,C,D --of derangements"
      })
  void rankReadsBackEveryFormat(String flags) {
    for (String format : List.of("one-line", "cycles", "json", "lehmer")) {
      assertRanksCountUp(flags, format);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--items B,A,B,C",
        "--of arrangements:2 --base 1",
        "--items A,B,C,D --of arrangements:3"
      })
  void rankReadsBackLists(String flags) {
    assertRanksCountUp(flags, "one-line");
    assertRanksCountUp(flags, "json");
  }

  private static void assertRanksCountUp(String flags, String format) {
    String listed = run("", "list 4 --format " + format + " " + flags);
    String ranks =
        IntStream.range(0, Integer.parseInt(run("", "count 4 " + flags).strip()))
            .mapToObj(rank -> rank + "\n")
            .collect(Collectors.joining());
    String told = format.equals("lehmer") ? "--format lehmer " : "";
    assertThat(run(listed, "rank --size 4 " + told + flags)).isEqualTo(ranks);
    String digits = run("", "list 4 --format factoradic " + flags);
    assertThat(run(digits, "unrank 4 - --format " + format + " " + flags)).isEqualTo(listed);
  }

  /** An underscore stands for a space within an argument. */
  private static String run(String input, String command) {
    String[] args = words(command);
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].replace('_', ' ');
    }
    return piped(input, args).output();
  }

  @Test
  void linesMayDifferInSizeAndAnErrorNamesItsLine() {
    assertThat(piped("\uFEFF1 0\r\n\r\n2;1;0\r\n[1, 2, 0]\n", "rank").output())
        .isEqualTo("1\n5\n3\n");
    Run.lehmer("permutation", "2000000000", "--format", "rank")
        .assertFails(1, "limited to 10000000");
    piped("0 1\n0 0\n", "rank").assertFails(1, "line 2", "0 is repeated");
    piped("1\nx\n", "unrank", "3", "-").assertFails(1, "line 2", "'x'");
  }

  @Test
  void itemsWithSpacesAreNeverGuessed() {
    piped("A B A B", "rank", "--items", "A,B,A B").assertFails(1, "commas");
    assertThat(piped("A B,A,B", "rank", "--items", "A,B,A B").output()).isEqualTo("4\n");
    assertThat(lehmer("rank", "--items", "A,B,A B", "A B", "A", "B").output()).isEqualTo("4\n");
    assertThat(piped("[\"\\u0042\" , \"A\"]", "rank", "--items", "A,B").output()).isEqualTo("1\n");
  }

  @Test
  void hugeRanksGoThereAndBack() {
    String drawn = lehmer(words("permutation 20000 --seed 1")).output();
    assertThat(piped(piped(drawn, "rank").output(), "unrank", "20000", "-").output())
        .isEqualTo(drawn);
  }

  @Test
  void anEndlessListStopsInSilenceWhenThePipeCloses() throws IOException, InterruptedException {
    Process process = Run.process(List.of(), "list", "50").start();
    try {
      try (InputStream out = process.getInputStream()) {
        assertThat(new String(out.readNBytes(6), UTF_8)).isEqualTo("0 1 2 ");
      }
      assertThat(process.getErrorStream().readAllBytes()).isEmpty();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroy();
    }
  }

  @Test
  @Tag("slow")
  void anyLineGivesARankOrOneClearError() {
    List<String> pieces =
        List.of(
            "0",
            "1",
            "2",
            "-1",
            "4294967296",
            "A",
            "B",
            " ",
            " ",
            ",",
            "(",
            ")",
            "[",
            "]",
            "\"",
            "\\",
            "\\u00",
            ":");
    List<String> commands =
        List.of(
            "rank",
            "rank --base 1 --size 2",
            "rank --format lehmer",
            "rank --items A,B",
            "rank --items A,B --format json",
            "rank --items A,B --format lehmer",
            "rank --items A,B --format cycles",
            "rank --items A,A,B",
            "rank --size 3 --of arrangements:1",
            "unrank 3 -");
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      String[] ends = List.of(" / ", "(/)", "[/]", "[\"/\"]").get(random.nextInt(4)).split("/", -1);
      String line =
          random
              .ints(random.nextInt(5), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining("", ends[0], ends[1]));
      Run run = piped(line, words(commands.get(trial % commands.size())));
      if (run.status == 0) {
        assertThat(run.out).matches("([\\d ]+\n)*");
        assertThat(run.err).matches("(lehmer: note: [^\n]*\n)*");
      } else {
        run.assertFails(1, "line 1");
      }
    }
  }
}

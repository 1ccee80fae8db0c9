package dev.lehmer.cli.families;

import static dev.lehmer.cli.Run.lehmer;
import static dev.lehmer.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.family.Families;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --of combinations:K} and {@code max-run:K}, and {@code --items} that repeat. */
class ListFamiliesCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count 49 --of combinations:6                              | 13983816
          count 1000000000000 --of combinations:2                   | 499999999999500000000000
          count 3 --of combinations:4                               | 0
          list 4 --of combinations:3 --base 1                       | 1 2 3/1 2 4/1 3 4/2 3 4
          list --items z,y,x --of combinations:2                    | z y/z x/y x
          list 5000000000 --of combinations:2 --from 4999999998 --limit 2 | 0 4999999999/1 2
          unrank 5000000000 4999999999 --of combinations:1 --base 1 --format json | [5000000000]
          rank 2 1 --of combinations:2 --size 5000000000            | 4999999999
          rank 3 0 --of combinations:2 --size 4                     | 2
          list --items A,A,B,C --of max-run:1 --limit 3             | A B A C/A B C A/A C A B
          list --items A,A,A,B --of max-run:2                       | A A B A/A B A A
          count --items A,A,A,B --of max-run:1                      | 0
          list --items A,A,B,C --of derangements                    | B C A A/C B A A
          list --items B,A,B --of arrangements:2                    | B B/B A/A B
          """)
  void prints(String command, String lines) {
    assertThat(lehmer(command.split(" ")).output()).isEqualTo(lines.replace('/', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          draw --items B,A,A,A --of max-run:1                    | 1 | 'A' appears 3 times
          draw --items B,A,A --of derangements                   | 1 | 'A' has more than half
          draw 5 --of max-run:1                                  | 2 | needs --items
          draw --items A,B --of max-run:0                        | 2 | at least 1
          draw --items A,B --of max-run:1 --format cycles        | 2 | is for permutations
          draw --items A,A,B,B --of derangements --format lehmer | 2 | is for permutations
          draw --items A,A,B --of combinations:2                 | 1 | 'A' is repeated
          draw 5000000000 --of combinations:2 --order swap       | 2 | lexicographic
          draw 9223372036854775808 --of combinations:2           | 1 | 9223372036854775807
          rank 0 1 --of combinations:2                           | 2 | --size
          rank 7 7 --of combinations:2 --size 5000000000 --base 1 | 1 | 7 is repeated
          rank 0 7 --of combinations:2 --size 5000000000 --base 1 | 1 | [1, 5000000000]
          rank --items A,A,B --of max-run:1 B A A                | 1 | 'A' appears 2 times in a row
          rank --items A,A,B,B --of derangements B A A B         | 1 | 'A'
          rank --items A,A,B --of arrangements:2 B B             | 1 | 'B'
          """)
  void refusesBeforeAnyOutput(String command, int status, String message) {
    Run run = lehmer(command.split(" "));
    run.assertFails(status, message);
    assertThat(run.out).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--items A,B,C,D,E --of combinations:2",
        "--items B,A,B,C,A --of max-run:1",
        "--items B,A,B,C,A --of derangements",
        "--items B,A,B,C,A --of arrangements:3 --format json"
      })
  void rankAndUnrankAgreeWithList(String flags) {
    String listed = lehmer(("list --limit 4 " + flags).split(" ")).output();
    assertThat(piped(listed, ("rank " + flags).split(" ")).output()).isEqualTo("0\n1\n2\n3\n");
    assertThat(piped("0\n1\n2\n3\n", ("unrank - " + flags).split(" ")).output()).isEqualTo(listed);
  }

  @Test
  void drawsAreThoseOfTheLibrary() {
    assertThat(lehmer("draw 1000000000000 --of combinations:6 --seed 1".split(" ")).output())
        .isEqualTo(
            line(Families.combinationsOfLongs(1_000_000_000_000L, 6).draw(Shuffler.seeded(1))));
    List<String> items = List.of("ABC".repeat(20).split(""));
    String typed = String.join(",", items);
    assertThat(lehmer("draw", "--items", typed, "--of", "max-run:2", "--seed", "1").output())
        .isEqualTo(line(Families.maxRun(items, 2).draw(Shuffler.seeded(1))));
  }

  private static String line(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
  }
}

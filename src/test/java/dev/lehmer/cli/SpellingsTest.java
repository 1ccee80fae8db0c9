package dev.lehmer.cli;

import static dev.lehmer.cli.Run.lehmer;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.Parameter;
import dev.lehmer.cli.shared.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways to write options that release 1.1.0 took and refused, and which scripts rely on. */
class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -n3                      | --head-count[3]
          -n=3 -n 4 --head-count=5 | --head-count[3, 4, 5]
          -rzn3                    | --head-count[3] --repeat --zero-terminated
          -rn 3 -r                 | --head-count[3] --repeat
          -rn=3                    | --head-count[3] --repeat
          -n -5                    | --head-count[-5]
          -oa=b -ro=c -o==d        | --repeat --output[a=b, c, =d]
          -output                  | --output[utput]
          -o - --output=           | --output[-, ]
          -o --foo -o -x           | --output[--foo, -x]
          -e -1 -2.5 -0x1F -       | FILE[-1, -2.5, -0x1F, -] --echo
          a -e b -- -r -- --seed   | FILE[a, b, -r, --, --seed] --echo
          --seed "a" "b" --by="c"  | FILE["b"] --by["c"] --seed["a"]
          --seed -hr-2024          | --seed[-hr-2024]
          --seed --re              | --seed[--re]
          --seed=--csv             | --seed[--csv]
          --csv=TRUE --raw=false   | --csv
          --csv=null --raw= -r     | --repeat
          --re --head=2 --o x      | --head-count[2] --repeat --output[x]
          --header --output-dir d  | --output-dir[d] --header
          """)
  void shuffleTakes(String line, String expected) {
    assertThat(given(line).split("(?<!,) ", -1))
        .containsExactlyInAnyOrder(expected.split("(?<!,) ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --r                 | --r is ambiguous: write --random-source or --repeat
          --see 1             | there is no option '--see'; did you mean '--seed'?
          -csv                | there is no option '-csv'; did you mean '--csv'?
          ---csv              | there is no option '---csv'
          -rx                 | there is no option '-rx'
          --csv --csv         | --csv should be given only once
          --csv=yes           | --csv takes no value, but got 'yes'
          -r=                 | --repeat takes no value
          -o                  | --output needs FILE
          -o -r               | --output needs FILE before '-r'
          -o -r=true x        | --output needs FILE before '-r=true'
          --seed --csv=true x | --seed needs TEXT before '--csv=true'
          -o -- x             | --output needs FILE
          --lines x --help    | --lines must be a whole number
          --lines 99999999999 | --lines must be a whole number from -2147483648 to 2147483647
          """)
  void shuffleRefuses(String line, String message) {
    lehmer(("shuffle " + line).split(" ", -1)).assertFails(2, message);
  }

  // A new option with such a name would take the abbreviation away.
  @Test
  void everyAbbreviationOfAnOptionOfShufKeepsItsMeaning() {
    for (String shortest : List.of("--e", "--hea", "--i", "--o", "--ra", "--re", "--z")) {
      String meaning = given(shortest + "=true");
      String name = meaning.replace("[true]", "");
      for (int length = shortest.length(); length <= name.length(); length++) {
        assertThat(given(name.substring(0, length) + "=true")).isEqualTo(meaning).startsWith("--");
      }
    }
  }

  @Test
  void helpNeedsNoValidCommandLine() {
    assertThat(lehmer("map", "--frobnicate", "-h").output()).startsWith("Usage: lehmer map");
  }

  private static String given(String line) {
    return Main.parse(List.of(("shuffle " + line).split(" ", -1))).parameters().stream()
        .filter(parameter -> parameter instanceof Flag flag ? flag.isSet() : parameter.isGiven())
        .map(SpellingsTest::describe)
        .collect(joining(" "));
  }

  private static String describe(Parameter parameter) {
    return parameter.name() + (parameter instanceof Value<?> value ? value.all() : "");
  }
}

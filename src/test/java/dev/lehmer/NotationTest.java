package dev.lehmer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @Test
  void writesCyclesInCanonicalForm() {
    assertThat(Notation.CYCLES.format(Notation.CYCLES.parse("(1)(2 4 8 3)(5)(6 7)", 1), 1))
        .isEqualTo("(1)(5)(7 6)(8 3 2 4)");
    assertThat(Notation.CYCLES.format(Shuffler.seeded(42).cycle(6), 0)).isEqualTo("(5 3 1 0 4 2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 1 0", " 2,1,0\r\n", "[2, 1, 0]", "2;1\t0", "(0 2)", " (2,0) (1) "})
  void readsWhatPeopleWrite(String text) {
    assertThat(Permutation.parse(text)).isEqualTo(Permutation.of(2, 1, 0));
  }

  @Test
  void readsWhatItWrites() {
    for (int n = 0; n < 100; n++) {
      Permutation p = Shuffler.seeded(n).permutation(n);
      for (Notation notation : Notation.values()) {
        assertThat(notation.parse(notation.format(p, n % 2), n % 2)).isEqualTo(p);
      }
    }
  }

  @Test
  void errorsCountAsTheTextDoes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Notation.ONE_LINE.parse("1 2 4", 1))
        .withMessageEndingWith("must be in [1, 3], but was 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permutation.parse("(0 1"))
        .withMessage("the bracket '(' must be closed, but the text ends first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "(123) > 0 2 3 1",
        "(012) > 1 2 0",
        "(01)(23) > 1 0 3 2",
        "(0 1),(2 3) > 1 0 3 2",
        "(0 1)(10) > 1 0 2 3 4 5 6 7 8 9 10",
        "(11) > 0 1 2 3 4 5 6 7 8 9 10 11",
        "(10) > 0 1 2 3 4 5 6 7 8 9 10",
        "(10)(32) > 1 0 3 2",
        "(9)(10) > 0 1 2 3 4 5 6 7 8 9 10",
        "(0, 2, 1) > 2 0 1",
        "p = (0 2)(1 3) > 2 3 0 1",
        "Permutation(3)(0, 1) > 1 0 2 3",
        "Permutation([1, 0, 2]) > 1 0 2",
        "List(0, 2, 1) > 0 2 1",
        "run 7: array([2, 0, 1], dtype=int32) > 2 0 1",
        "[1] 2 0 1 > 2 0 1",
        "{\"n\": 3, \"order\": [2, 0, 1]} > 2 0 1"
      })
  void readsWhatProgramsAndTextbooksPrint(String text, String images) {
    assertThat(Permutation.parse(text)).hasToString(images);
  }

  @Test
  void takesTheSizeAndTheBase() {
    assertThat(Permutation.parse("(132)", 4, 1)).isEqualTo(Permutation.of(2, 0, 1, 3));
    assertThat(Permutation.parse("3 1 2", 3, 1)).isEqualTo(Permutation.of(2, 0, 1));
    assertThat(Permutation.parse("()", 2, 1)).isEqualTo(Permutation.identity(2));
    assertThat(Permutation.parse("(12)", 13, 0)).isEqualTo(Permutation.identity(13));
    assertThat(Notation.ONE_LINE.parse("(1, 3, 2)", 3, 1)).isEqualTo(Permutation.of(0, 2, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permutation.parse("(1 5)", 4, 1))
        .withMessageEndingWith("must be in [1, 4], but was 5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permutation.parse("1 0", 3, 0))
        .withMessageContaining("must be 3 images");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "(12)(23) > disjoint",
        "x 1 0 > whole number",
        "1 0 x > whole number",
        "120 > [0, 1)",
        "[[0, 1], [1, 0]] > one list",
        "[0, 1] and [2, 0, 1] > one kind of list",
        "[0, 1, ..., 9] > in full"
      })
  void refusesWhatItWouldHaveToGuess(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permutation.parse(text))
        .withMessageContaining(message);
  }

  @Test
  @Tag("slow")
  void anyTextGivesAResultOrOneLineOfError() {
    List<String> pieces =
        List.of(
            "0",
            "0",
            "1",
            "2",
            " ",
            " ",
            ",",
            ":",
            "(",
            ")",
            "[",
            "]",
            "-",
            "+",
            "\n",
            "x",
            "\u0663",
            "\ud83c",
            "2147483647 ",
            "99999999999");
    Random random = new Random(4);
    int accepted = 0;
    for (int i = 0; i < 30_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(7), 0, pieces.size()).forEach(p -> text.append(pieces.get(p)));
      accepted += roundTrips(Permutation::parse, text.toString());
      accepted += roundTrips(Factoradic::parse, text.toString());
    }
    assertThat(accepted).isBetween(1000, 59_000);
  }

  private static int roundTrips(Function<String, Object> parser, String text) {
    Object value;
    try {
      value = parser.apply(text);
    } catch (IllegalArgumentException e) {
      assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
      assertThat(e.getMessage()).hasLineCount(1).contains("must");
      return 0;
    }
    assertThat(parser.apply(value.toString())).isEqualTo(value);
    return 1;
  }
}

package dev.lehmer.internal.text.lists;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts that would make a fair shuffle look biased, beside biased ones that look much the same. */
class PrintingMistakesTest {
  private static final String NAMES = "Ann/Bob/Cy/Dee/Eve";
  private static final String NUMBERS = "1/2/3/4/5";

  private static List<String> shuffled(String items) {
    Random random = new Random(1);
    List<String> samples = new ArrayList<>();
    while (samples.size() < 70) {
      List<String> sample = new ArrayList<>(List.of(items.split("/", -1)));
      Collections.shuffle(sample, random);
      samples.add(String.join("/", sample));
    }
    return samples;
  }

  private static String print(List<String> samples, Function<String, String> form) {
    return samples.stream().map(form).collect(joining("\n", "", "\n"));
  }

  private static String print(List<String> samples, String form, String separator) {
    return print(samples, sample -> form.replace("@", sample.replace("/", separator)))
        .replace('~', '\n');
  }

  private static String numbered(String sample, String cell, String separator) {
    String[] items = sample.split("/", -1);
    return IntStream.range(0, items.length)
        .mapToObj(k -> cell.replace("#", "" + (k + 1)).replace("@", items[k]))
        .collect(joining(separator));
  }

  private static void assertRefused(String text, Shape shape, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Printed.read(text, shape, Writing.ANY))
        .withMessageContainingAll(message, "the line is");
  }

  @ParameterizedTest
  @ValueSource(strings = {NAMES, NUMBERS, "101/102/103/104", "A/2/3/4/10/K"})
  void positionsAmongTheItemsAreLeftOut(String items) {
    List<String> samples = shuffled(items);
    for (Function<String, String> form :
        List.<Function<String, String>>of(
            sample -> numbered(sample, "#. @", " "),
            sample -> numbered(sample, "#. @", "\n"),
            sample -> numbered(sample, "#   @", "\n") + "\ndtype: object",
            sample -> "[" + numbered(sample, "(#, @)", ", ") + "]")) {
      assertThat(Printed.read(print(samples, form)).lists()).isEqualTo(samples);
    }
  }

  @Test
  void aPositionWithSeveralValuesIsRefused() {
    assertRefused(
        print(shuffled(NAMES), sample -> numbered(sample, "#. @ x@", " ")),
        Shape.PERMUTATION,
        "print only its item");
  }

  @ParameterizedTest
  @ValueSource(strings = {NAMES, NUMBERS, "A/2/3/4/10/K", "0.1 4 7/0.2 5 8/0.3 6 9"})
  void eachLineMayBeAnItem(String items) {
    List<String> samples = shuffled(items);
    for (String form : List.of("@", "next deal~@", "@~-----")) {
      assertThat(Printed.read(print(samples, form, "~")).lists()).as(form).isEqualTo(samples);
    }
  }

  @Test
  void inputsBesideTheResultsAreNoSamples() {
    List<String> samples = shuffled(NUMBERS);
    assertThat(Printed.read(print(samples, "1 2 3 4 5 -> @", " ")).lists()).isEqualTo(samples);
    assertRefused(print(samples, "1 2 3 4 5~@", " "), Shape.PERMUTATION, "print only the results");
  }

  @Test
  void wordsThatNeverPartMayBeOneName() {
    List<String> samples = shuffled("Ann Lee/Bob/Cy de Vos/Dee");
    assertRefused(print(samples, "[@]", " "), Shape.PERMUTATION, "if that is one name");
    assertThat(Printed.read(print(samples, "[@]", ", ")).lists()).isEqualTo(samples);
  }

  @Test
  void aDeckThatIsOnlyCutIsPassedOn() {
    List<String> deck = IntStream.range(0, 90).mapToObj(k -> "c" + k).toList();
    List<String> cuts = new ArrayList<>();
    for (int k = 1; k < 70; k++) {
      List<String> cut = new ArrayList<>(deck);
      Collections.rotate(cut, 7 * k);
      cuts.add(String.join("/", cut));
    }
    assertThat(Printed.read(print(cuts, "@", " ")).lists()).isEqualTo(cuts);
  }

  @Test
  void signsAreNoItemsOfAMultiset() {
    assertRefused(print(shuffled("a/a/b/b"), "@ \\\\", " & "), Shape.MULTISET, "'&' is at one");
  }

  @ParameterizedTest
  @CsvSource({
    "0/1/2/3, 4, true",
    "1/2/3/4, 0, false",
    "Bob/Cy/Dee, Deck, true",
    "Bob/Cy/Dee, Ann, true"
  })
  void aFirstItemThatNeverMovesIsKeptAndMayBeDoubted(String items, String first, boolean doubted) {
    List<String> samples = shuffled(items).stream().map(rest -> first + "/" + rest).toList();
    for (String separator : List.of(" ", "~")) {
      Printed printed = Printed.read(print(samples, "@", separator));
      assertThat(printed.lists()).isEqualTo(samples);
      assertThat(printed.notes().contains("if it is a label")).isEqualTo(doubted);
    }
  }

  @Test
  void aCountBeforeTheNumbersFromOneIsLeftOut() {
    Printed printed = Printed.read(print(shuffled(NUMBERS), "5 @", " "));
    assertThat(printed.lists()).isEqualTo(shuffled(NUMBERS));
    assertThat(printed.leftOut()).isEqualTo("'5'");
  }

  @Test
  void columnNumbersAreAHeaderWhereTheyCannotBeASample() {
    List<String> fromOne = shuffled(NUMBERS);
    assertThat(Printed.read("0,1,2,3,4\n" + print(fromOne, "@", ",")).lists()).isEqualTo(fromOne);
    String rings = "0,1,2\n" + "1,2,0\n2,0,1\n2,0,1\n".repeat(20);
    for (Shape shape : List.of(Shape.CYCLE, Shape.DERANGEMENT)) {
      assertThat(Printed.read(rings, shape, Writing.ANY).leftOut()).isEqualTo("line 1, a header");
      assertThat(Printed.read(rings + "0,1,2", shape, Writing.ANY).lists()).endsWith("0/1/2");
    }
    assertThat(Printed.read(rings).lists()).hasSize(61);
    List<String> picks = shuffled("a/b/c/d/e").stream().map(all -> all.substring(0, 5)).toList();
    Expected three = new Expected(Shape.SELECTION, 3, Writing.ANY, new Vocabulary(List.of()));
    for (String header : List.of("0,1,2\n", "V1,V2,V3\n")) {
      assertThat(Printed.read(header + print(picks, "@", ","), three).lists()).isEqualTo(picks);
    }
  }

  @Test
  void aSummaryIsLeftOutOnlyAfterTheLastSample() {
    String text = print(shuffled(NUMBERS), "@", " ") + "Done in 0.5 s\nbye\n";
    assertThat(Printed.read(text).lists()).isEqualTo(shuffled(NUMBERS));
    assertThat(Printed.read(text).leftOut()).contains("'Done in 0.5 s'");
    assertRefused(text + "1 2 3 4 5", Shape.PERMUTATION, "line 71");
  }

  @ParameterizedTest
  @ValueSource(strings = {NAMES, NUMBERS})
  void aTextThatStartsPlainMayGoOnOtherwise(String items) {
    List<String> samples = shuffled(items);
    String plain = "p0,p1,p2,p3,p4\n" + print(samples, "@", ",");
    Printed printed = Printed.read(plain + plain + print(samples, "[ @ ]", ",\t"));
    assertThat(printed.lists())
        .isEqualTo(Collections.nCopies(3, samples).stream().flatMap(List::stream).toList());
    assertThat(printed.leftOut()).isEqualTo("the line 'p0,p1,p2,p3,p4'");
    assertRefused(plain + "...", Shape.PERMUTATION, "line 72: the samples must be printed in full");
  }

  @Test
  void aHeadingIsNeverAuditedInPlaceOfTheSamples() {
    String text = print(shuffled("a/b/c/d/e/f/g/h"), "my deck~@", "=1~");
    assertRefused(text, Shape.PERMUTATION, "the same every time");
  }
}

package dev.lehmer.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Permutation;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.SampleSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts a slash stands for a line break. */
class SampleFileTest {
  private static final List<String> CLEAN = List.of("2 0 1", "0 1 2", "1 2 0");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 0 1/0 1 2/1 2 0",
        "3 1 2/1 2 3/2 3 1/",
        "2,0,1/0;1;2/1\t2\t0",
        "  2   0 1 //0, 1, 2,/ /,,/1|2|0;//",
        "2\u00a00\u00a01/0 1 2/1 2 0",
        "[2, 0, 1]/(0, 1, 2)/{1,2,0}",
        "[/ [2,0,1],/ [0,1,2],/ [1,2,0]/]",
        "[[2 0 1]/ [0 1 2]/ [1 2 0]]",
        "[1] 3 1 2/[1] 1 2 3/[1] 2 3 1",
        "array([2, 0, 1])/array([0, 1, 2])/List(1, 2, 0)",
        "\"2\",\"0\",\"1\"/\"0\",\"1\",\"2\"/\"1\",\"2\",\"0\"",
        "2.0e+00 0.0e+00 1.0e+00/0.0e+00 1.0e+00 2.0e+00/1.0e+00 2.0e+00 0.0e+00",
        "100 -5 20/-5 20 100/20 100 -5",
        "card10 card8 card9/card8 card9 card10/card9 card10 card8",
        "CAB/ABC/BCA",
        "order/201/012/120",
        "A♦ A♠ A♥/A♠ A♥ A♦/A♥ A♦ A♠",
        "Queen of Clubs, Ace of Clubs, O'Brien/Ace of Clubs,O'Brien,Queen of Clubs/O'Brien;Queen of"
            + " Clubs;Ace of Clubs",
        "\"c, d\",\"a \"\"x\"\"\",b/'a \"x\"' b 'c, d'/[\"\\u0062\", \"c, d\", \"a \\\"x\\\"\"]",
        "[('K', 1), ('A', 1), ('A', 2)]/[('A', 1), ('A', 2), ('K', 1)]/[('A', 2), ('K', 1), ('A',"
            + " 1)]",
        "#c #a #b/#a #b #c/#b #c #a",
        "p0,p1,p2/2,0,1/0,1,2/p0,p1,p2/1,2,0",
        "sep=;/Samples of 3 items//first;second;third/2;0;1/0;1;2/1;2;0",
        "Position 1,Position 2,Position 3/c,a,b/a,b,c/b,c,a",
        "0,1,2/c,a,b/a,b,c/b,c,a",
        ",0,1,2/0,2,0,1/1,0,1,2/2,1,2,0",
        "\"\",\"V1\",\"V2\",\"V3\"/\"1\",3,1,2/\"2\",1,2,3/\"3\",2,3,1",
        "# seed 1/# 0 1 2/2 0 1/# more/0 1 2/1 2 0"
      })
  void aFileAsProgramsPrintItGivesTheCleanSamples(String text) throws IOException {
    assertThat(read(samples(text), AuditKind.PERMUTATIONS)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void marksAndLineEndingsMakeNoDifference(String charset) throws IOException {
    byte[] bytes = "\uFEFFé a b\r\n\r\na b é\r\nb é a\r\n".getBytes(Charset.forName(charset));
    assertThat(
            read(Samples.ofStream(new ByteArrayInputStream(bytes), "in"), AuditKind.PERMUTATIONS))
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      value = {
        "0 1 2/0 1 1 > line 2: not a permutation of line 1: '1' is there twice",
        "0 1 2//1 2 3/0 1 2 > line 3: not a permutation of line 1: '3' is not an item",
        "0 1 2/2 1 0/0 1 > line 3: not a permutation of line 1: it has 2 items, not 3",
        "0 1 2/2 1 0/0 1 2 3 > line 3",
        "0 1 2/2 1 0/0 -1 2 > line 3",
        "0 1 2/2 1 0/0 1 4294967298 > line 3",
        "0 1 2/2 1 0/0 1.2 > line 3",
        "0 1 2/a b c > line 2",
        "0 1 2/a b c/2 1 0/1 0 2 > line 2",
        "0 1 x/0 1 2/2 1 0 > line 2",
        "a b c/x y z/b a c/c a b > line 2",
        "p,q,r/a,b,c/a,b,x > line 3: not a permutation of line 2",
        "ace,ki;ng,ten/ten,ace,king/ace,ten,king > line 2: not a permutation of line 1",
        "0 0 1/0 1 2 > line 1: the items must all differ",
        "3/1/2 > line 1: a sample must have at least 2 items",
        "(1)(2 0)/(2 0 1) > line 1: this looks like cycle notation",
        "(2 0 1)/(1)(2 0) > line 2: this looks like cycle notation",
        "/ / > there are none"
      })
  void aBadLineIsNamed(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(samples(text), AuditKind.PERMUTATIONS))
        .withMessageStartingWith("in")
        .withMessageContaining(message);
  }

  @Test
  void columnNumbersAreAHeaderOnlyWhereTheyCannotBeLuck() throws IOException {
    String sample = "9 8 7 6 5 4 3 2 1 0";
    assertThat(read(samples("0,1,2,3,4,5,6,7,8,9/" + sample), AuditKind.PERMUTATIONS))
        .containsExactly(sample);
    assertThat(read(samples("0,1,2/2,1,0"), AuditKind.PERMUTATIONS)).hasSize(2);
  }

  @Test
  void cyclesOfNamesNeedTheirStartingOrder() throws IOException {
    Samples names = samples("queen king jack/king jack queen");
    assertThat(read(names.withItems(List.of("jack", "queen", "king")), AuditKind.CYCLES))
        .containsExactly("1 2 0", "2 0 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(samples("queen king jack/king jack queen"), AuditKind.CYCLES))
        .withMessageContainingAll("line 1", "starting order");
    assertThat(read(samples("C B A/A B C"), AuditKind.CYCLES)).containsExactly("2 1 0", "0 1 2");
    assertThat(read(samples("(2 0 1)/(2 1 0)"), AuditKind.CYCLES))
        .containsExactly("1 2 0", "2 0 1");
  }

  @Tag("slow")
  @Test
  void tooManyItemsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> read(samples("7 ".repeat(ItemNames.MAX_SIZE + 100)), AuditKind.PERMUTATIONS))
        .withMessageContainingAll("line 1", "at most 2000000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ItemNames.sorted(Collections.nCopies(ItemNames.MAX_SIZE + 1, "a")))
        .withMessageContaining("at most 2000000");
  }

  @Tag("slow")
  @Test
  void anyTextGivesPermutationsOrAnErrorThatNamesIt() throws IOException {
    String[] pieces =
        "0~1~2~0 1~1 0~a~b~ ~,~;~\t~/~/~/~[~]~(~)~\"~'~\\~#~-~.~é~\\u00~[1] ".split("~", -1);
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(14), 0, pieces.length).forEach(k -> text.append(pieces[k]));
      try {
        assertThat(
                read(
                    samples(text.toString()),
                    i % 2 == 0 ? AuditKind.CYCLES : AuditKind.PERMUTATIONS))
            .isNotEmpty();
        accepted++;
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).as(text.toString()).matches("in(, line \\d+)?: .+");
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  private static Samples samples(String text) {
    return Samples.ofStream(
        new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)), "in");
  }

  private static List<String> read(Samples samples, AuditKind kind) throws IOException {
    Hypothesis hypothesis = Hypothesis.of(kind);
    List<String> read = new ArrayList<>();
    try (SampleSource source = samples.open(hypothesis)) {
      samples.forEach(source, hypothesis, images -> read.add(Permutation.of(images).toString()));
    }
    return read;
  }
}

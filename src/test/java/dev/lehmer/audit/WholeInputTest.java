package dev.lehmer.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lehmer.Notation;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.SampleSource;
import dev.lehmer.notice.Listener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts a tilde stands for a line break, and @ for the items of a fair shuffle. */
class WholeInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          b # a ¦ @                            ¦ ``
          0 1 2 ¦ Trial~Shuffled: @~           ¦ ``
          0 1 2 ¦ Shuffled: @~                 ¦ the 149 lines without a sample are no failures
          0 1 2 ¦ deck: [@]~deck:              ¦ the 150 lines without a sample are no failures
          0 1 2 ¦ before: [0 1 2] after: [@]   ¦ ``
          a b c ¦ [1] @~Levels: a b c          ¦ ``
          2 3 4 ¦ A @                          ¦ 'A' is a label
          2 3 4 ¦ @ undefined                  ¦ 'undefined' is a label
          0 1 2 ¦ @~@~                         ¦ the 149 lines without a sample are no failures
          0 1 2 ¦ INFO [@]~WARN fallback [0 1] ¦ the 150 lines without a sample are no failures
          """)
  void theVerdictCarriesWhatItAssumes(String items, String form, String condition) {
    Report report = Audit.ofPermutations().withLevel(1e-9).run(of(print(items, form)));
    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(String.join("", report.conditions())).isEqualTo(condition);
    assertThat(report.warnings()).hasSameSizeAs(report.conditions());
    assertThat(report.toString().lines().findFirst().orElseThrow()).endsWith(condition + ".");
  }

  @Test
  void namedItemsSettleWhatIsALabel() {
    Samples samples = of(print("2 3 4", "A @"));
    Audit audit = Audit.ofPermutations();
    assertThat(audit.run(samples.withItems(List.of("2", "3", "4"))).conditions()).isEmpty();
    assertThat(
            audit.run(of(print("2 3 4", "A @")).withItems(List.of("A", "2", "3", "4"))).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void everyFormatCountsTheLines() {
    Report report =
        Audit.ofPermutations().run(of("# seed 1~Decks~" + print("0 1 2", "@~") + "~Done"));
    String counts =
        "Lines: 150 with samples, 150 blank, 1 of comment, 1 of title or header, 1 of summary.";
    assertThat(report.toString()).contains(counts);
    assertThat(report.toHtml()).contains(counts);
    assertThat(report.toJson())
        .contains("\"lines\": [{\"sample\": 150, \"blank\": 150, \"comment\": 1, \"title\": 1,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          INFO order [@]~INFO order [@]~INFO order null ¦ line 3: the label
          before: [@] after: [0 1 2]                    ¦ two lists could be the sample
          before: @ after: 0 1 2                        ¦ two lists could be the sample
          {"before": [@], "after": [0, 1, 2]}           ¦ --columns
          """)
  void whatMayBeTheFailureIsRefused(String form, String message) {
    assertThatThrownBy(() -> Audit.ofPermutations().run(of(print("0 1 2", form))))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          CYCLES       ¦ A -> C -> D -> B~D -> C -> B -> A                   ¦ 2031 3012
          CYCLES       ¦ run 1: Al B→Cy→Di→Al B~run 2: Cy→Al B→Di→Cy         ¦ 120 201
          CYCLES       ¦ C -> A -> D -> B~D -> A -> B -> C                   ¦ 2031 3012
          DERANGEMENTS ¦ {'B': 'A', 'A': 'C', 'C': 'B'}~{A=B, C=A, B=C}      ¦ 201 120
          DERANGEMENTS ¦ {'Bo': 'Bo', 'Al': 'Cy', 'Cy': 'Al'}                ¦ 210
          DERANGEMENTS ¦ A -> C~B -> A~C -> B~~B -> C~A -> B~C -> A          ¦ 201 120
          DERANGEMENTS ¦ A -> C -> A; B -> D -> B~A -> B -> C -> D -> A      ¦ 2301 1230
          DERANGEMENTS ¦ [('A', 'C'), ('C', 'B'), ('B', 'A')]                ¦ 201
          DERANGEMENTS ¦ run 1: ('A', 'C'), ('C', 'B'), ('B', 'A')           ¦ 201
          DERANGEMENTS ¦ run 1: map[0:2 1:0 2:1]~run 2: map[0:1 1:2 2:0]     ¦ 201 120
          DERANGEMENTS ¦ run 1: B:A A:C C:B                                  ¦ 201
          CYCLES       ¦ A→C→B (3 ms)~C→B→A (4 ms)~B→A→C (3 ms)              ¦ 201 201 201
          CHOICES      ¦ roll~6~1 1 3~2,2                                    ¦ 5 0 0 2 1 1
          CHOICES      ¦ seed: 4~roll 1: 6~roll 2: 1                         ¦ 5 0
          CHOICES      ¦ [1] 6 6 1~[4] 2                                     ¦ 5 5 0 1
          CHOICES      ¦ {"n": 7, "rolls": [6, 1]}~{"n": 8, "rolls": [2, 2]} ¦ 5 0 1 1
          CHOICES      ¦ [1] a b c d~[5] e f~Levels: a b c d e f             ¦ 0 1 2 3 4 5
          CHOICES      ¦ You rolled 0~You rolled 5                           ¦ 0 5
          """)
  void ringsMapsAndDrawsAreReadAsSuch(AuditKind kind, String text, String samples)
      throws IOException {
    Hypothesis hypothesis =
        kind == AuditKind.CHOICES ? new Hypothesis(kind, 6, 1) : Hypothesis.of(kind);
    assertThat(read(of(text), hypothesis)).isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Date,a,b,Bonus,Prize~1/4,6,1,2,"$1,000"~1/11,2,3,5,"$900" ¦ 2-3
          Date,a,b,Bonus,Prize~1/4,6,1,2,"$1,000"~1/11,2,3,5,"$900" ¦ a,b
          Results~~Day;a;b~Sa;6;1~We;2;3~                           ¦ 2,3
          n,1,2~7,6,1~8,2,3                                         ¦ 2-3
          7 6 1 9~8 2 3 9                                           ¦ 2-3
          Date,Balls,Bonus~1/4,06 01,2~1/11,02 03,5                 ¦ Balls
          {"a": [1, 2], "b": {"c": [6, 1]}}~{"b": {"c": [2, 3]}}    ¦ /b/c
          """)
  void columnsSayWhereTheSampleIs(String text, String columns) throws IOException {
    assertThat(read(of(text).withColumns(columns), new Hypothesis(AuditKind.ARRANGEMENTS, 6, 2)))
        .isEqualTo("50 12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          2-3 ¦ line 4: a sample must be whole, but column '3' is empty
          a,x ¦ has no column 'x'; its columns are 'Date', 'a'
          3-2 ¦ must ascend
              ¦ --columns
          """)
  void aTableThatDoesNotFitIsRefused(String columns, String message) {
    Samples table = of("Date,a,b,Bonus~1/4,6,1,2~1/11,2,3,5~1/18,2,,5");
    Samples samples = columns == null ? table : table.withColumns(columns);
    assertThatThrownBy(() -> Audit.ofCombinations(6, 2).run(samples)).hasMessageContaining(message);
  }

  @Test
  void oneLineSamplesWithArrowsAreNoRingsEvenIfManyAreBroken() throws IOException {
    String text = "1 -> 2 -> 3 -> 0~2 -> 0 -> 3 -> 1~1 -> 0 -> 3 -> 2~".repeat(50);
    assertThat(read(of(text), Hypothesis.of(AuditKind.CYCLES))).startsWith("1230 2031 1032");
  }

  @Test
  void aSecondKindOfDrawIsNotMixedInUnsaid() {
    Audit dice = Audit.ofChoices(6);
    assertThat(dice.run(of("{rolls: [6, 2], size: [1, 6]}~".repeat(3))).conditions())
        .containsExactly("the lists after 'rolls' and 'size' are all draws");
    assertThatThrownBy(() -> dice.run(of("roll: 6~roll: 1~roll: 2~median: 2")))
        .hasMessageContaining("line 4");
  }

  @Test
  void theTagOfALogIsNoListOfDraws() throws IOException {
    Samples log = of("[Test worker] 2~[Test worker] 1~".repeat(5));
    assertThat(read(log, new Hypothesis(AuditKind.CHOICES, 2, 1))).isEqualTo("1 0 1 0 1 0 1 0 1 0");
  }

  @Test
  void namesOfTwoWordsInAMultisetAreRefused() {
    Samples samples = of(print("Al+Bo Al+Bo Cy+Di Cy+Di Ed+Fa", "@").replace('+', ' '));
    assertThatThrownBy(() -> Audit.ofMultiset().run(samples))
        .hasMessageContaining("is in every sample");
  }

  @Test
  void drawsInAnAuditOfOrdersNameTheirAudit() {
    Audit orders = Audit.ofPermutations();
    assertThatThrownBy(() -> orders.run(of("3 3 1~2 6 1~5 5 4")))
        .hasMessageContaining("--expect choices");
    assertThatThrownBy(() -> orders.run(Samples.ofChoices(6, () -> 0)))
        .hasMessageEndingWith("it has 1 item, not 6; for single draws, use Audit.ofChoices");
  }

  @Test
  void aNotationForAFunctionGetsAWarning() {
    Samples samples =
        Samples.ofArrayShuffle(3, items -> {}).withCount(10).withNotation(Notation.CYCLES);
    assertThat(Audit.ofPermutations().run(samples).warnings())
        .singleElement()
        .asString()
        .contains("withNotation");
    assertThatThrownBy(() -> Audit.ofPermutations().withListener(Listener.STRICT).run(samples))
        .hasMessageContaining("withNotation");
  }

  private static String print(String items, String form) {
    Random random = new Random(1);
    List<String> order = new ArrayList<>(List.of(items.split(" ", -1)));
    StringBuilder text = new StringBuilder();
    for (char c : String.join("~", Collections.nCopies(150, form)).toCharArray()) {
      if (c == '@') {
        Collections.shuffle(order, random);
      }
      text.append(c == '@' ? String.join(" ", order) : String.valueOf(c));
    }
    return text.toString();
  }

  private static Samples of(String text) {
    return Samples.ofStream(
        new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)), "in");
  }

  /** The digits of each sample, with spaces between the samples. */
  private static String read(Samples samples, Hypothesis hypothesis) throws IOException {
    List<String> read = new ArrayList<>();
    try (SampleSource source = samples.open(hypothesis)) {
      samples.forEach(
          source,
          hypothesis,
          sample -> read.add(IntStream.of(sample).mapToObj(Integer::toString).collect(joining())));
    }
    return String.join(" ", read);
  }
}

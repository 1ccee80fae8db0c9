package dev.lehmer.cli.families;

import static dev.lehmer.cli.Run.lehmer;
import static dev.lehmer.cli.Run.piped;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code cycle --names}. */
class RingCommandTest {
  private static final String NAMES = "Ann\nBob\nZoë Li\nDoe, Jo\nEve\nFay\n";
  private static final String PAIRS = "Ann,Eve\nZoë Li,\"Doe, Jo\"\nBob,Fay\n";

  @TempDir Path folder;

  private Run ring(byte[] names, byte[] pairs) throws IOException {
    Path namesFile = Files.write(folder.resolve("names.txt"), names);
    Path pairsFile = Files.write(folder.resolve("pairs.csv"), pairs);
    return lehmer(
        "cycle",
        "--names",
        namesFile.toString(),
        "--exclude",
        pairsFile.toString(),
        "--seed",
        "42");
  }

  private Run ring(String names, String pairs) throws IOException {
    return ring(names.getBytes(UTF_8), pairs.getBytes(UTF_8));
  }

  private static Run ring(String names) {
    return piped(names, "cycle", "--names", "-");
  }

  @Test
  void printsTheRingOfTheSameSeed() {
    // cycle 6 --seed 42 is 4 0 5 1 2 3.
    assertThat(piped("a\nb\nc\nd\ne\nf", "cycle", "--names", "-", "--seed", "42").output())
        .isEqualTo("a\te\ne\tc\nc\tf\nf\td\nd\tb\nb\ta\n");
    assertThat(piped("a\nb", "cycle", "--names", "-", "--count", "2").output())
        .isEqualTo("a\tb\nb\ta\n\na\tb\nb\ta\n");
  }

  @Test
  void twoFamiliesOfTenAlternate() throws IOException {
    StringBuilder names = new StringBuilder();
    StringBuilder pairs = new StringBuilder();
    for (String family : List.of("a", "b")) {
      for (int i = 0; i < 10; i++) {
        names.append(family + i + "\n");
        for (int j = 0; j < i; j++) {
          pairs.append(family + i + "," + family + j + "\n");
        }
      }
    }
    assertThat(ring(names.toString(), pairs.toString()).output())
        .matches("(a\\d\t(b\\d)\n\\2\ta\\d\n){10}");
    ring(names.toString().replace("b9\n", ""), pairs.toString().replaceAll("b9,.*", ""))
        .assertFails(1, "impossible", "'a0'");
  }

  @Test
  void readsFilesAsPeopleSaveThem() throws IOException {
    String clean = ring(NAMES, PAIRS).output();
    assertThat(clean).hasLineCount(6).contains("Doe, Jo\t").doesNotContain("Ann\tEve");
    assertThat(ring(NAMES.getBytes(UTF_16), PAIRS.getBytes(UTF_16LE)).output()).isEqualTo(clean);
    for (String names :
        List.of(
            "\uFEFF" + NAMES.replace("\n", "\r\n\r\n"),
            NAMES.replace("\n", " \t\n\u00a0"),
            NAMES.replace("Doe, Jo", "\"Doe, Jo\""),
            NAMES.replace("\n", ";;\n") + ";;\n")) {
      assertThat(ring(names, PAIRS).output()).as(names).isEqualTo(clean);
    }
    for (String pairs :
        List.of(
            "sep=;\nAnn;Eve\nZoë Li;Doe, Jo\n;\nBob;Fay",
            "Eve\tAnn\rDoe, Jo\tZoe\u0308  Li\rBob\tFay\rFay\tBob\r",
            " \"Ann\" , \"Eve\" ,\n,,\nZoë\u00a0Li, \"Doe, Jo\",\nBob,Fay,")) {
      assertThat(ring(NAMES, pairs).output()).as(pairs).isEqualTo(clean);
    }
  }

  @Test
  void aMarkdownFenceIsNobody() throws IOException {
    assertThat(ring("```text\n" + NAMES + "\n```", "").output())
        .isEqualTo(ring(NAMES, "").output());
  }

  @Test
  void errorsNameTheFileTheLineAndTheName() throws IOException {
    ring(NAMES + "\n Bob", "").assertFails(1, "names.txt, line 8", "'Bob' is repeated");
    ring("Name\n" + NAMES, "").assertFails(1, "line 1", "heading");
    assertThat(ring("\"Name\"\n" + NAMES, "").output()).startsWith("Name\t");
    ring("Ann\tann@example.org", "").assertFails(1, "line 1", "one name");
    ring("Ann\n", "").assertFails(1, "at least 2");
    ring(NAMES.getBytes(ISO_8859_1), new byte[0]).assertFails(1, "line 3", "UTF-8");
    ring(NAMES, PAIRS + "Ann,Zed").assertFails(1, "pairs.csv, line 4", "'Zed'", "unknown");
    ring(NAMES, "Ann,bob").assertFails(1, "did you mean 'Bob'");
    ring(NAMES, "giver,receiver\n" + PAIRS).assertFails(1, "'giver'", "heading");
    ring(NAMES, "Ann,Bob,Eve").assertFails(1, "two names");
    ring(NAMES, "Ann").assertFails(1, "two names");
    ring(NAMES, "Ann,Ann").assertFails(1, "'Ann' is repeated");
    lehmer("cycle", "--names", folder.resolve("none").toString()).assertFails(1, "no such file");
  }

  /** A tilde stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          Name,Email~Ann,a@example.org~"Doe, Jo",j@example.org~Cy,c@example.org    > Name
          Name,Email~Ann,a@example.org~"Doe, Jo",j@example.org~Cy,c@example.org    > 1
          Ann,a@example.org~"Doe, Jo",j@example.org~Cy,c@example.org               > 1
          Wer;Alter~Ann;31~Doe, Jo;40~;~Cy;28                                      > 1
          sep=;~Party;;~Id;Your name;Wish~1;Ann;"a~b; c"~2;Doe, Jo;~3;Cy;tea       > your name
          Party~Id\tName~1\tAnn~2\tDoe, Jo~Id\tName~3\tCy                          > 2
          | Name | Age |~|---|---|~| Ann | 31 |~| Doe, Jo | 40 |~| Cy | 28 |       > Name
          "Your name"~"Ann"~"Doe, Jo"~"Cy"                                         > Your name
          Your name~Ann~Doe, Jo~Cy                                                 > Your name
          """)
  void aTableNeedsItsColumn(String table, String column) {
    String text = table.replace('~', '\n');
    assertThat(piped(text, "cycle", "--names", "-", "--column", column, "--seed", "1").output())
        .isEqualTo(piped("Ann\nDoe, Jo\nCy", "cycle", "--names", "-", "--seed", "1").output());
    piped(text, "cycle", "--names", "-").assertFails(1, "--column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Name,Age~Ann,31~Bob,40 > Nom > no column 'Nom'",
        "Name,Age~Ann,31~Bob,40 > 3 > [1, 2]",
        "Name,Name~Ann,Lee~Bob,Ray > Name > two columns",
        "Name,Age~Ann,31~,40 > Name > line 3: a row must have a name",
        "Name,Age~Lee, Ann,31~Bob,40 > Name > line 2: a row must have at most 2 cells",
        "Name,Wish~Ann,\"tea~Bob,jam > Name > line 2: a quote must be closed"
      })
  void aBadTableIsRefused(String table, String column, String message) {
    piped(table.replace('~', '\n'), "cycle", "--names", "-", "--column", column)
        .assertFails(1, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Your name", "Guest list", "Who is coming?", "Party 2026", "Us\nName", "Us\n==="})
  void aHeadingIsNoPerson(String heading) {
    ring(heading + "\n" + NAMES).assertFails(1, "heading");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Gary Player~Ann", "Player 1~Player 2", "Santa~Ann", "a@x.org~b@x.org"})
  void aPersonIsNoHeading(String names) {
    assertThat(ring(names.replace('~', '\n')).output()).hasLineCount(2);
  }

  @Test
  void aDoubtfulReadingIsKeptWithAWarning() {
    Run commas = ring("Lee, Ann\nDoe, Jo\n");
    assertThat(commas.out).isEqualTo("Lee, Ann\tDoe, Jo\nDoe, Jo\tLee, Ann\n");
    assertThat(commas.err).hasLineCount(1).contains("warning", "--column");
    Run numbered = piped("Ann,red\nBob,blue", "cycle", "--names", "-", "--column", "1");
    assertThat(numbered.out).isEqualTo("Ann\tBob\nBob\tAnn\n");
    assertThat(numbered.err).hasLineCount(1).contains("'Ann' was taken as a person");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total", "TOTAL:", "Grand total", "Sum:", "Total (2 people)"})
  void aRowOfTotalsIsKeptWithAWarning(String label) {
    String sheet = "Name,Budget\nSum,20\nBob,30\n";
    String[] command = {"cycle", "--names", "-", "--column", "Name"};
    assertThat(piped(sheet, command).output()).hasLineCount(2);
    Run run = piped(sheet + "Cy,5\n" + label + ",55\n", command);
    assertThat(run.out).hasLineCount(4);
    assertThat(run.err).hasLineCount(1).contains("warning", label, "line 5");
  }

  @Test
  void aWorkbookIsNamedAsOne() throws IOException {
    Path workbook = folder.resolve("people.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(workbook))) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
    }
    lehmer("cycle", "--names", workbook.toString()).assertFails(1, "workbook", "CSV");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 --exclude x",
        "5 --column x",
        "5 --names x",
        "--names x --format json",
        "--names - --exclude -"
      })
  void refusesFlagsThatDoNotFit(String flags) {
    lehmer(("cycle " + flags).split(" ")).assertFails(2, "--names");
  }

  @Test
  @Tag("slow")
  void anyFilesGiveARingOrOneClearError() throws IOException {
    List<String> pieces =
        List.of("Ann", "Bob", "Eve", ",", ",", ";", "\t", "\"", "\"", " ", "\n", "\r", "\0", "é");
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      String text =
          random
              .ints(random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      Run run = trial % 2 == 0 ? ring(NAMES, text) : ring("x\ny\n" + text, "");
      if (run.status == 0) {
        assertThat(run.output()).matches("([^\t\n]+\t[^\t\n]+\n)+");
      } else {
        run.assertFails(1, "line ");
      }
    }
  }
}

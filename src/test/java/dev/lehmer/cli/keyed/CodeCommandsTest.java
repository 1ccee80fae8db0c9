package dev.lehmer.cli.keyed;

import static dev.lehmer.cli.Run.lehmer;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.keyed.CodeFormat;
import dev.lehmer.keyed.KeyedCodes;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeCommandsTest {
  private static final KeyedCodes CODES =
      KeyedCodes.draw(CodeFormat.ofPattern("AA-9999").withCheck(), Shuffler.seeded(1));

  private static String[] args(String line) {
    return (line + " --pattern AA-9999 --check --seed 1").split(" ", -1);
  }

  @Test
  void theCommandsGiveTheLibrarysCodes() {
    String codes = CODES.encode(0) + "\n" + CODES.encode(6_759_999) + "\n";
    assertThat(lehmer(args("encode 0 6759999")).output()).isEqualTo(codes);
    assertThat(Run.piped("0\r\n\r\n 6759999", args("encode")).output()).isEqualTo(codes);
    byte[] typed = codes.toLowerCase(Locale.ROOT).replace('-', ' ').getBytes(UTF_16);
    assertThat(Run.piped(typed, args("decode -")).output()).isEqualTo("0\n6759999\n");
  }

  @Test
  void aBadLineIsAnErrorWithItsNumber() {
    String code = CODES.encode(5);
    String typo = (code.charAt(0) == 'B' ? "C" : "B") + code.substring(1);
    Run run = Run.piped(code + "\n\n" + typo + "\n" + code, args("decode"));
    run.assertFails(1, "line 3", typo, "typo");
    assertThat(run.out).isEqualTo("5\n");
    Run.piped("1\n6760000\n", args("encode")).assertFails(1, "line 2", "from 0 to 6759999");
  }

  @Test
  void aCodeThatASpreadsheetTurnsIntoAnotherGetsOneWarningAndASafePattern() {
    KeyedCodes codes = KeyedCodes.draw(CodeFormat.ofLength(6), Shuffler.seeded(1));
    String ids =
        codes.decode("7KQ2M9") + "\n" + codes.decode("5096E2") + "\n" + codes.decode("012345");
    Run run = Run.piped(ids, "encode", "--length", "6", "--seed", "1");
    assertThat(run.status).isZero();
    assertThat(run.out).isEqualTo("7KQ2M9\n5096E2\n012345\n");
    assertThat(run.err).hasLineCount(1).contains("warning", "'5096E2'", "'X-******'", "--check");
    assertThat(Run.piped(ids, "encode", "--pattern", "X-******", "--seed", "1").output())
        .isEqualTo("X-7KQ2M9\nX-5096E2\nX-012345\n");
    Run strict = Run.piped(ids, "encode", "--length", "6", "--seed", "1", "--strict");
    strict.assertFails(1, "'5096E2'");
    assertThat(strict.out).isEqualTo("7KQ2M9\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 12e3 123E-0012 007 1234567890123456 1.50 =AB1 -K7 12:30 3-14 2031/11 1-2-33
          true  | MAR1 2dec 1SEP24 Oct-31 012.5 .25 07% (135)
          false | 0 509600 12345678901 E123 123E 1E2E3 7KQ2-M9XD 1234-5678 MAR MARK12 13-14 1.25 0.5
          """)
  void theWarningIsForNumbersDatesAndFormulasThatComeBackChanged(boolean warns, String codes) {
    for (String code : codes.split(" ", -1)) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Console console = new Console(InputStream.nullInputStream(), err, err, () -> false);
      assertThat(new CodeAdvice("*", console).watch(code)).isEqualTo(code);
      assertThat(err.size() > 0).as(code).isEqualTo(warns);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SALE-2029-****, S\\ALE-202\\9-****, SALE-2029-",
    "ACME-AA-99, \\ACME-AA-99, ACME-",
    "Aña$1990-***, \\Aña$1\\9\\90-***, Aña$1990-"
  })
  void aPlaceInsideAWordGetsANoteWithTheEscapes(String pattern, String escaped, String start) {
    Run run = lehmer("encode", "--pattern", pattern, "--seed", "1", "--strict", "7");
    assertThat(run.status).isZero();
    assertThat(run.err).hasLineCount(1).contains("note", "'" + escaped + "'");
    assertThat(lehmer("encode", "--pattern", escaped, "--seed", "1", "7").output())
        .startsWith(start);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AA-9999", "INV9999", "A9A9A9", "\\XAAAA", "ORDER-2030-**"})
  void placesThatStandApartGetNoNote(String pattern) {
    assertThat(lehmer("encode", "--pattern", pattern, "--seed", "1", "7").output()).hasLineCount(1);
  }

  @Test
  void theManualsRecipeGivesNoWarningAndNoTwoLettersInARow() {
    String ids = IntStream.range(0, 2000).mapToObj(Integer::toString).collect(joining("\n"));
    String line = "encode --pattern *99-*99-*99 --alphabet CDGHJKMPQRTVWXZ --check --seed 1";
    assertThat(Run.piped(ids, line.split(" ", -1)).output())
        .hasLineCount(2000)
        .doesNotContainPattern("[A-Z][-\\d]?[A-Z]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"encode", "decode"})
  void theHelpListsOnlyWhatWorks(String command) {
    assertThat(lehmer(command, "--help").output())
        .contains("--seed", "--key-file")
        .doesNotContain("--secure", "fresh");
  }

  @ParameterizedTest
  @CsvSource({
    "encode --length 4 1, 2, could never be decoded",
    "decode --length 4 --secure 0000, 2, --key-file or --seed",
    "encode --length 4 --show-seed 1, 2, --key-file or --seed",
    "encode --seed 1 1, 2, either --length or --pattern",
    "encode --length 2 --pattern 99 --seed 1 1, 2, either --length or --pattern",
    "encode --length 13 --seed 1 1, 1, from 1 to 12",
    "encode --length 4 --alphabet 01 --check --seed 1 1, 1, at least 3"
  })
  void refusesWithTheCause(String line, int status, String cause) {
    Run run = lehmer(line.split(" ", -1));
    run.assertFails(status, cause);
    assertThat(run.out).isEmpty();
  }
}

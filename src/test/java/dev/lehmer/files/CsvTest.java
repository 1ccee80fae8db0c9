package dev.lehmer.files;

import static dev.lehmer.files.Records.pipe;
import static dev.lehmer.files.Records.shuffled;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String[] PLAIN = {
    "", "word", "two words", "5\" nail", "say \"no\"", " \"x", "12"
  };
  private static final String[] QUOTED = {"a", ",", ";", "\t", "\n", "\r\n", "\"\"", " "};

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t'})
  @Tag("slow")
  void findsTheRecordsThatCommonsCsvFinds(char delimiter) throws IOException {
    Random random = new Random(delimiter);
    for (int trial = 0; trial < 120; trial++) {
      String text = table(random, delimiter, trial % 20 == 0 ? 3000 : 5 + random.nextInt(80));
      Charset charset = List.of(UTF_8, UTF_8, UTF_16LE, UTF_16BE).get(random.nextInt(4));
      FileShuffle csv = trial % 3 == 0 ? FileShuffle.csv(delimiter) : FileShuffle.csv();
      byte[] output =
          pipe(
              csv.withMemory(1L << random.nextInt(24)),
              ("\ufeff" + text).getBytes(charset),
              shuffler(trial));
      List<List<String>> rows = parse(text, delimiter);
      assertThat(parse(new String(output, charset).substring(1), delimiter))
          .as("trial %d", trial)
          .isEqualTo(shuffler(trial).permutation(rows.size()).apply(rows));
    }
  }

  @Test
  void guessesTheDelimiterFromTheShapeOfTheTable() throws IOException {
    // Decimal commas, and as many of them as semicolons.
    assertRecords("", "1,5;a\n", "2,5;\"b\nc\"\n", "3,5;d\n", "4,5;e\n", "5,5;f\n");
    // A quote after a semicolon is text in a comma file.
    assertRecords("", "id,note\n", "1,a;\"b\n", "2,c\n", "3,\"d\ne\"\n", "4,f\n");
    assertRecords("", "Sales, by region\n", "a;b\n", "1;\"x\ny\"\n", "2;z\n", "\n", "3;w\n");
    assertRecords("", "\"one\ncolumn\"\n", "b\n", "c\n", "\"d\"\"\n\"\n", "e\n");
  }

  @Test
  void readsWhatSpreadsheetsSave() throws IOException {
    assertRecords("sep=|\r\n", "a|\"b\nc\"\r\n", "d|e\r\n", "f|g\r\n", "h|i\r\n");
    assertRecords("", "a,\"b\nc\"\r", "d,e\r", "f,g\r", "h,i\r");
    assertThat(pipe(FileShuffle.csv().withHeader(), "\"a\nb\",c\r\n1,\"2\"", Shuffler.seeded(1)))
        .isEqualTo("\"a\nb\",c\r\n1,\"2\"\r\n");
  }

  @Test
  void anUnclosedQuoteGivesTheLineWhereItOpens() {
    String text = "h,i\n\"a\nb\",c\n" + "d,e\n".repeat(1000) + "f,\"g\n\"\"h\ni,j\n";
    assertThatIOException()
        .isThrownBy(
            () ->
                pipe(
                    FileShuffle.csv().withHeader().withMemory(1), text, shuffler(1).withThreads(2)))
        .withMessage("input: line 1004: a quote is opened and never closed");
  }

  private static void assertRecords(String front, String... records) throws IOException {
    assertThat(pipe(FileShuffle.csv(), front + String.join("", records), Shuffler.seeded(42)))
        .isEqualTo(front + shuffled(List.of(records), Shuffler.seeded(42)));
  }

  private static Shuffler shuffler(int seed) {
    return Vectors.withLayout(Shuffler.seeded(seed), 64, 32);
  }

  private static String table(Random random, char delimiter, int rows) {
    int columns = 2 + random.nextInt(4);
    String ending = random.nextBoolean() ? "\n" : "\r\n";
    StringJoiner table = new StringJoiner(ending, "", random.nextBoolean() ? ending : "");
    for (int r = 0; r < rows; r++) {
      StringJoiner row = new StringJoiner(String.valueOf(delimiter));
      for (int c = 0; c < columns; c++) {
        StringJoiner quoted = new StringJoiner("", "\"", "\"");
        random.ints(random.nextInt(6), 0, QUOTED.length).forEach(i -> quoted.add(QUOTED[i]));
        row.add(random.nextInt(3) == 0 ? quoted.toString() : PLAIN[random.nextInt(PLAIN.length)]);
      }
      table.add(row.toString());
    }
    return table.toString();
  }

  private static List<List<String>> parse(String text, char delimiter) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(text, CSVFormat.RFC4180.builder().setDelimiter(delimiter).get())) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }
}

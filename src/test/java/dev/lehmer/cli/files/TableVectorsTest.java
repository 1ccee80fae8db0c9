package dev.lehmer.cli.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Vectors;
import dev.lehmer.cli.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of reading decide seeded results, so each table must keep the outputs on record. */
@Tag("slow")
final class TableVectorsTest {
  private static final Pattern REPETITION = Pattern.compile("\\\\\\((\\d+):(.*?)\\\\\\)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  @ParameterizedTest
  @ValueSource(strings = {"table-vectors.tsv", "format-vectors.tsv", "split-kind-vectors.tsv"})
  void eachTableGivesItsRecordedOutputs(String vectors, @TempDir Path folder) throws Exception {
    List<String[]> rows = Vectors.rows(vectors);
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String[] row = rows.get(i);
      String result = result(row, Files.createDirectory(folder.resolve("row" + i)));
      if (!result.equals(row[4])) {
        differences.add("line " + (i + 2) + " gives " + result + ": " + row[0] + " " + row[3]);
      }
    }
    assertThat(rows).isNotEmpty();
    assertThat(differences).isEmpty();
  }

  @Test
  void eachListOfNamesGivesItsRecordedRing() throws Exception {
    List<String[]> rows = Vectors.rows("name-vectors.tsv");
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      List<String> command = new ArrayList<>(List.of("cycle", "--names", "-", "--seed", "42"));
      if (!row[1].equals("-")) {
        command.addAll(List.of("--column", row[1]));
      }
      Run run = Run.piped(unescape(row[0]), command.toArray(String[]::new));
      assertThat(run.out.replace('\t', '>').replace('\n', '/')).as(row[0]).isEqualTo(row[2]);
    }
  }

  static String result(String[] row, Path folder) throws IOException, NoSuchAlgorithmException {
    Path input = folder.resolve(row[0]);
    Path outputs = folder.resolve("outputs");
    String text =
        row[2].matches("#\\d+")
            ? madeUpTable(Integer.parseInt(row[2].substring(1)))
            : unescape(row[2]);
    Files.write(input, text.getBytes(Charset.forName(row[1])));
    Stream<String> command = Stream.of(row[3].split(" ", -1)).map(TableVectorsTest::unescape);
    Stream<String> rest =
        Stream.of(input.toString(), "--seed", "42", "--output-dir", outputs.toString());
    Run run = Run.lehmer(Stream.concat(command, rest).toArray(String[]::new));
    if (run.status != 0) {
      assertThat(run.err).doesNotContain("internal error");
      return "refused";
    }
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.walk(outputs)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        digest.update(Files.readAllBytes(file));
        digest.update((byte) '|');
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }

  private static String madeUpTable(int rows) {
    StringBuilder table = new StringBuilder("id,class,group,zone,price,tags\n");
    for (int i = 0; i < rows; i++) {
      long x = 2654435761L * i % (1L << 32);
      Object price = x % 23 == 0 ? "NA" : skew(x / 13, 300) - 50;
      String tags =
          IntStream.range(2, 14)
              .filter(j -> x / j / j % j == 0)
              .mapToObj(j -> "t" + j)
              .collect(joining("|"));
      table.append(
          "%s,%s,%s,%s,%s,%s\n"
              .formatted(i, skew(x, 4), skew(x / 1000, 40), x / 7 % 3, price, tags));
    }
    return table.toString();
  }

  private static long skew(long x, int bound) {
    return x % 1000 * (x % 1000) * bound / 1_000_000;
  }

  private static String unescape(String text) {
    String repeated =
        REPETITION
            .matcher(text)
            .replaceAll(
                m -> Matcher.quoteReplacement(m.group(2).repeat(Integer.parseInt(m.group(1)))));
    return ESCAPE.matcher(repeated).replaceAll(m -> Matcher.quoteReplacement(escaped(m.group(1))));
  }

  private static String escaped(String letter) {
    return switch (letter) {
      case "n" -> "\n";
      case "r" -> "\r";
      case "t" -> "\t";
      case "s" -> " ";
      case "B" -> "\uFEFF";
      default -> letter;
    };
  }
}

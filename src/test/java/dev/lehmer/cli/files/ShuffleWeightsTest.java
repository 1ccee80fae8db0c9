package dev.lehmer.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code shuffle --weights}. */
class ShuffleWeightsTest {
  private static final List<String> WEIGHTS = List.of("5", "0", "3", "1", "0.5");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"w | id,w\\n | x,%s", "2 | '' | x\\t%s", "w | '' | {\"w\": %s}"})
  void aPipeMayHoldAnyKindOfTable(String column, String header, String row) {
    List<String> rows = WEIGHTS.stream().map((row.translateEscapes() + "\n")::formatted).toList();
    String front = header.translateEscapes();
    String input = front + String.join("", rows);
    // The example of docs/seeded-order.md.
    assertThat(Run.piped(input, "shuffle", "--seed", "42", "--weights", column).output())
        .isEqualTo(front + rows.get(0) + rows.get(2) + rows.get(3) + rows.get(4) + rows.get(1));
    assertThat(Run.piped(input, "shuffle", "--seed", "42", "--weights", column, "-rn2").output())
        .isEqualTo(front + rows.get(2) + rows.get(0));
    assertThat(Run.piped(input, "shuffle", "--weights", column, "-n0").output()).isEqualTo(front);
  }

  @Test
  void noCountIsLargeEnoughToDrawARowOfWeightZero() {
    Run run = Run.piped("w\n0\n1\n", "shuffle", "--weights", "w", "-n", "9".repeat(30));
    assertThat(run.out).isEqualTo("w\n1\n");
    assertThat(run.err).contains("only 1 row");
  }

  @ParameterizedTest
  @CsvSource({"--undo --seed 1", "--max-run 1", "-i 1-5", "-e a"})
  void refusesFlagsThatDoNotFit(String flags) {
    Run.lehmer(("shuffle --weights w " + flags).split(" ")).assertFails(2, "--weights");
  }

  @Test
  @Tag("slow")
  void aSmallHeapSamplesAnyNumberOfRowsButRefusesTheirOrder(@TempDir Path dir) throws Exception {
    int n = 1_500_000;
    Path input = dir.resolve("input");
    Files.write(input, IntStream.range(0, n).mapToObj(Integer::toString).toList());
    int[] sample =
        Shuffler.seeded(1).weightedSample(IntStream.range(0, n).asDoubleStream().toArray(), 9);
    assertThat(inSmallHeap(input, "shuffle --seed 1 --weights 1 -n 9"))
        .isEqualTo(IntStream.of(sample).mapToObj(i -> i + "\n").collect(Collectors.joining()));
    assertThat(inSmallHeap(input, "shuffle --weights 1")).hasLineCount(1).contains("-Xmx");
  }

  private static String inSmallHeap(Path input, String arguments) throws IOException {
    ProcessBuilder builder = Run.process(List.of("-Xmx12m"), arguments.split(" "));
    Process process = builder.redirectInput(input.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}

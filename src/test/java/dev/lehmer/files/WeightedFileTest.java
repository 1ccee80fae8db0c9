package dev.lehmer.files;

import static dev.lehmer.files.Records.pipe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of a file get the weighted draws of a list. */
class WeightedFileTest {
  private static final int N = 600;
  private static final String HEADER = "id,text,w\n";
  private static final List<Integer> IDS = IntStream.range(0, N).boxed().toList();

  @TempDir Path dir;

  private final List<Warning> warnings = new ArrayList<>();
  private final Listener listener = warnings::add;
  private final FileShuffle weighted =
      FileShuffle.csv().withHeader().withWeights("w").withListener(listener);

  /** Every fifth is 0. */
  private static double weight(int id) {
    return id % 5 * (id % 7 == 0 ? 1e-300 : 0.1);
  }

  private static String table(Stream<Integer> ids) {
    return ids.map(id -> id + ",\"" + "a,\n".repeat(id % 40) + "\"," + weight(id) + "\n")
        .collect(Collectors.joining("", HEADER, ""));
  }

  @ParameterizedTest
  @CsvSource({"seed, 1", "key, 1", "seed, 100000000"})
  void everyDrawIsTheShufflers(String source, long memory) throws IOException {
    Supplier<Shuffler> fresh = () -> Vectors.shuffler(source, "weights");
    FileShuffle all = weighted.withMemory(memory);
    String input = table(IDS.stream());
    List<Integer> order = fresh.get().weightedOrder(IDS, WeightedFileTest::weight);
    assertThat(pipe(all, input, fresh.get())).isEqualTo(table(order.stream()));
    for (int k : new int[] {0, 1, 60, 480}) {
      for (FileShuffle sample : List.of(all.withSample(k), all.withSamplePercent(100.0 * k / N))) {
        assertThat(pipe(sample, input, fresh.get())).isEqualTo(table(order.stream().limit(k)));
        assertThat(pipe(sample.withInputOrder(), input, fresh.get()))
            .isEqualTo(table(order.stream().limit(k).sorted()));
      }
    }
    List<Integer> repeats =
        fresh.get().weightedChoices(IDS, WeightedFileTest::weight).limit(900).toList();
    assertThat(pipe(all.withRepeats(900), input, fresh.get())).isEqualTo(table(repeats.stream()));
    assertThat(pipe(all.withRepeatsPercent(150).withInputOrder(), input, fresh.get()))
        .isEqualTo(table(repeats.stream().sorted()));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {100, Long.MAX_VALUE})
  void alignedFilesAreSplitAlike(long k) throws IOException {
    Path left = Files.writeString(dir.resolve("left"), table(IDS.stream()));
    Path right = Files.writeString(dir.resolve("right"), table(IDS.stream()).replace('a', 'b'));
    List<Path> parts = Stream.of("l1", "l2", "r1", "r2").map(dir::resolve).toList();
    weighted
        .withSample(k)
        .withInputOrder()
        .split(
            List.of(RecordSource.file(left), RecordSource.file(right)),
            new double[] {1, 3},
            parts.stream().map(RecordTarget::file).toList(),
            Shuffler.seeded(3));
    List<Integer> order = Shuffler.seeded(3).weightedOrder(IDS, WeightedFileTest::weight);
    long cut = Math.min(k, N) / 4;
    assertThat(parts.get(0)).hasContent(table(order.stream().limit(cut).sorted()));
    assertThat(parts.get(1)).hasContent(table(order.stream().limit(k).skip(cut).sorted()));
    for (int part = 0; part < 2; part++) {
      assertThat(parts.get(2 + part))
          .hasContent(Files.readString(parts.get(part)).replace('a', 'b'));
    }
  }

  @Test
  void aSampleThatRunsOutOfWeightIsShortAndSaysSo() throws IOException {
    for (FileShuffle sample : List.of(weighted.withSample(2), weighted.withSamplePercent(100))) {
      warnings.clear();
      assertThat(pipe(sample, "w\n0\n2\n-0\n", Shuffler.seeded(1))).isEqualTo("w\n2\n");
      assertThat(warnings)
          .extracting(Warning::message)
          .containsExactly("input: the sample has only 1 row, since no more have a weight above 0");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pipe(weighted.withRepeats(1), "w\n0\n", Shuffler.seeded(1)))
        .withMessageContaining("no row with a weight above 0");
  }

  @Test
  void allRowsInTheInputsOrderGetAWarning() throws IOException {
    assertThat(pipe(weighted.withInputOrder(), "w\n0\n2\n", Shuffler.seeded(1)))
        .isEqualTo("w\n0\n2\n");
    assertThat(warnings).extracting(Warning::kind).containsExactly(Warning.Kind.IGNORED_SETTING);
  }

  @Test
  void aCommaIsTheDecimalMarkBetweenSemicolons() throws IOException {
    String commas = "id;w\na;1,5\nb;0,25\nc;3\nd;1,5e0\n";
    for (int seed = 0; seed < 20; seed++) {
      assertThat(pipe(weighted, commas, Shuffler.seeded(seed)).replace(',', '.'))
          .isEqualTo(pipe(weighted, commas.replace(',', '.'), Shuffler.seeded(seed)));
    }
    assertThat(warnings).isEmpty();
    pipe(weighted, commas + "e;1.200\n", Shuffler.seeded(1));
    assertThat(warnings).singleElement().asString().contains("'1,5' and '1.200'", "thousands");
  }

  @Test
  void rowsOfUtf16KeepTheirBytes() throws IOException {
    byte[] input = "\ufeffid,w\r\n\u00e9,0\r\n\r\n\u010a,1".getBytes(StandardCharsets.UTF_16LE);
    assertThat(pipe(weighted.withSample(1), input, Shuffler.seeded(1)))
        .isEqualTo("\ufeffid,w\r\n\u010a,1\r\n".getBytes(StandardCharsets.UTF_16LE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1 | is negative",
        "'' | is not a plain number",
        "NaN | is not a plain number",
        "1,5 | is not a plain number",
        "5% | is not a plain number",
        "1e999 | is out of range",
        "1e-999 | is out of range"
      })
  void aBadWeightIsShownWithItsLine(String cell, String why) {
    String input = HEADER + "1,\"a\nb\",1\n\n2,c,\"" + cell + "\"\n3,d,1\n";
    for (FileShuffle draw : List.of(weighted, weighted.withSample(0), weighted.withRepeats(1))) {
      assertThatIOException()
          .isThrownBy(() -> pipe(draw, input, Shuffler.seeded(1)))
          .withMessageStartingWith("input: line 5: the weight '" + cell + "' " + why);
    }
  }

  @Test
  void aWeightedOrderHasNoLimitOnRunsAndNoUndoing() {
    Path none = dir.resolve("none");
    assertThatIllegalStateException()
        .isThrownBy(() -> weighted.withMaxRun(1).shuffle(none, none, Shuffler.seeded(1)));
    assertThatIllegalStateException()
        .isThrownBy(() -> weighted.undo(none, none, Shuffler.seeded(1)));
  }
}

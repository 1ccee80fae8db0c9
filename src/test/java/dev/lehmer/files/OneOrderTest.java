package dev.lehmer.files;

import static dev.lehmer.files.Records.bytes;
import static dev.lehmer.files.Records.lines;
import static dev.lehmer.files.Records.pipe;
import static dev.lehmer.files.Records.shuffled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file gets the order of a list, however it is read and wherever it is held. */
class OneOrderTest {
  @TempDir Path dir;

  @Tag("slow")
  @ParameterizedTest(name = "{0}: {1} records of up to {2} bytes, leaf {3}")
  @CsvSource({
    "seed, 0, 1, 64",
    "seed, 1, 1, 64",
    "seed, 64, 3000, 64",
    "seed, 65, 3000, 64",
    "key, 65, 10, 64",
    "seed, 5000, 300, 1048576",
    "key, 5000, 300, 64",
    // Most buckets are leaves, and some scatter again.
    "seed, 13000, 150, 64",
    "key, 12000, 10, 64",
    // Buckets that scatter again are large enough to spill again.
    "seed, 2000, 4000, 12"
  })
  void filePipeMemoryAndThreadsDoNotMatter(String source, int n, int longest, int leaf)
      throws IOException {
    Supplier<Shuffler> shuffler =
        () -> Vectors.withLayout(Vectors.shuffler(source, "one"), leaf, 32);
    List<String> records = lines(n, longest);
    String original = String.join("", records);
    String expected = shuffled(records, shuffler.get());
    Path input = Files.write(dir.resolve("input"), bytes(records));
    Path output = dir.resolve("output");
    int threads = 1;
    for (long memory : new long[] {1, 800_000, Long.MAX_VALUE}) {
      FileShuffle shuffle = FileShuffle.lines().withMemory(memory).withTempDirectory(dir);
      assertThat(pipe(shuffle, original, shuffler.get().withThreads(4 - threads)))
          .isEqualTo(expected);
      assertThat(shuffle.shuffle(input, output, shuffler.get().withThreads(threads))).isEqualTo(n);
      assertThat(Files.readString(output)).isEqualTo(expected);

      ByteArrayOutputStream restored = new ByteArrayOutputStream();
      shuffle.undo(
          new ByteArrayInputStream(Files.readAllBytes(output)),
          restored,
          shuffler.get().withThreads(threads++));
      assertThat(restored.toByteArray()).isEqualTo(bytes(records));
    }
    FileShuffle.lines().undo(output, output, shuffler.get());
    assertThat(Files.readString(output)).isEqualTo(original);
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("input", "output");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1048576, 1000000", "1048577, 1000000", "1048577, 1000000000"})
  void agreesOnBothSidesOfTheRealLeaf(int n, long memory) throws IOException {
    List<String> records = IntStream.range(0, n).mapToObj(i -> i + "\n").toList();
    String actual =
        pipe(
            FileShuffle.lines().withMemory(memory),
            String.join("", records),
            Shuffler.seeded(42).withThreads(2));
    assertThat(actual.equals(shuffled(records, Shuffler.seeded(42)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"seed, 10", "seed, 300", "key, 10", "key, 300"})
  void takesExactlyOneCallOfTheShuffler(String source, int n) throws IOException {
    Shuffler used = Vectors.withLayout(Vectors.shuffler(source, "calls"), 64, 32);
    Shuffler twin = Vectors.withLayout(Vectors.shuffler(source, "calls"), 64, 32);
    pipe(FileShuffle.lines(), bytes(lines(n, 5)), used);
    twin.permutation(n);
    assertThat(used.permutation(30)).isEqualTo(twin.permutation(30));
  }

  @ParameterizedTest
  @CsvSource({
    "seed, 0",
    "seed, 1",
    "key, 7",
    "seed, 9999",
    "key, 10000",
    "seed, 11999",
    "seed, 12000",
    "key, 2000000000"
  })
  void aSampleIsTheShufflersFromAFileOrAPipe(String source, int k) throws IOException {
    List<String> records = lines(12_000, 40);
    String expected = String.join("", Vectors.shuffler(source, "sample").sample(records, k));
    Path input = Files.write(dir.resolve("input"), bytes(records));
    Path output = dir.resolve("output");
    for (long memory : new long[] {1, Long.MAX_VALUE}) {
      FileShuffle sample = FileShuffle.lines().withSample(k).withMemory(memory);
      assertThat(pipe(sample, String.join("", records), Vectors.shuffler(source, "sample")))
          .isEqualTo(expected);
      assertThat(sample.shuffle(input, output, Vectors.shuffler(source, "sample").withThreads(2)))
          .isEqualTo(Math.min(k, records.size()));
      assertThat(Files.readString(output)).isEqualTo(expected);
    }
  }

  @Test
  void alignedFilesShareAnOrderThatCannotBeDrawnTwice() throws IOException {
    List<String> records = lines(3000, 60);
    Path left = Files.write(dir.resolve("left"), bytes(records));
    Path right = Files.writeString(dir.resolve("right"), Files.readString(left).replace("x", ""));
    List<Path> outputs = List.of(dir.resolve("a"), dir.resolve("b"));
    FileShuffle all = FileShuffle.lines().withMemory(50_000);
    for (FileShuffle shuffle : List.of(all, all.withSample(100), all.withRepeats(5000))) {
      for (int leaf : new int[] {64, 1 << 20}) {
        long written =
            shuffle.shuffleTogether(
                List.of(left, right), outputs, Vectors.withLayout(Shuffler.secure(), leaf, 32));
        assertThat(Files.readString(outputs.get(1)))
            .hasLineCount((int) written)
            .isEqualTo(Files.readString(outputs.get(0)).replace("x", ""))
            .isNotEqualTo(Files.readString(right));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1003, 802, 100, 101", "2, 2, 0, 0", "0, 0, 0, 0"})
  void partsAreConsecutiveRunsUnderTheHeader(int n, int first, int second, int third)
      throws IOException {
    List<String> records = lines(n, 500);
    Path input = Files.writeString(dir.resolve("input"), "head\n" + String.join("", records));
    List<Path> parts =
        List.of(dir.resolve("none"), dir.resolve("a"), dir.resolve("b"), dir.resolve("c"));
    FileShuffle.lines()
        .withHeader()
        .withMemory(1)
        .split(
            input,
            new double[] {0, 79.95, 10, 10.05},
            parts,
            Vectors.withLayout(Shuffler.seeded(3), 64, 32));
    List<String> joined = new ArrayList<>();
    int[] sizes = {0, first, second, third};
    for (int i = 0; i < sizes.length; i++) {
      assertThat(Files.readString(parts.get(i))).startsWith("head\n").hasLineCount(1 + sizes[i]);
      joined.add(Files.readString(parts.get(i)).substring("head\n".length()));
    }
    assertThat(String.join("", joined))
        .isEqualTo(shuffled(records, Vectors.withLayout(Shuffler.seeded(3), 64, 32)));
  }
}

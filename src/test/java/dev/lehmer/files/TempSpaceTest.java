package dev.lehmer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stratified split takes no more temporary space than the manual says. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class TempSpaceTest implements Listener {
  private static final int ROWS = 12_000;
  private static final int BYTES_PER_ROW = 7;

  @TempDir Path dir;
  @TempDir Path temp;
  private long calls;
  private long peak;

  @ParameterizedTest
  @CsvSource({
    "rows.csv, seed, 4000, 1",
    "rows.csv.gz, seed, 11000, 2",
    "rows.csv.gz, key, 4000, 2",
    "rows.csv.gz, seed, 12000, 2"
  })
  void staysWithinTheStatedMultiple(String name, String source, int leaf, long multiple)
      throws IOException {
    byte[] table =
        IntStream.range(0, ROWS)
            .mapToObj(i -> i + "," + i % 3 + "," + "x".repeat(100) + "\n")
            .collect(Collectors.joining("", "id,label,text\n", ""))
            .getBytes(UTF_8);
    Path input = dir.resolve(name);
    try (OutputStream file = Files.newOutputStream(input);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(file) : file) {
      out.write(table);
    }
    Shuffler shuffler = Vectors.withLayout(Vectors.shuffler(source, "space"), leaf, 32);
    FileShuffle records =
        FileShuffle.csv().withHeader().withMemory(300_000).withTempDirectory(temp);
    List<RecordTarget> parts =
        List.of(
            RecordTarget.file(dir.resolve("a-" + name)),
            RecordTarget.file(dir.resolve("b-" + name)));
    FileSplit.of(List.of(new SplitInput(RecordSource.file(input), records, parts)))
        .stratifiedBy("label")
        .withListener(this)
        .into(Split.parts(80, 20), shuffler);
    assertThat(peak)
        .isBetween(table.length / 2L, multiple * table.length + (long) BYTES_PER_ROW * ROWS);
  }

  @Override
  public void warn(Warning warning) {}

  /** Temporary files have no name, but the process's descriptors lead to them. */
  @Override
  public void progress(Step step, long done, long total) {
    if (calls++ % 50 != 0) {
      return;
    }
    long bytes = 0;
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      try {
        bytes +=
            Files.readSymbolicLink(descriptor.toPath()).startsWith(temp) ? descriptor.length() : 0;
      } catch (IOException e) {
        // It was closed meanwhile.
      }
    }
    peak = Math.max(peak, bytes);
  }
}

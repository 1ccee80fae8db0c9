package dev.lehmer.files;

import static dev.lehmer.files.Records.bytes;
import static dev.lehmer.files.Records.lines;
import static dev.lehmer.files.Records.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.lehmer.Shuffler;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is large enough to be read where it lies. */
@Tag("slow")
class MappedFileTest {
  private static final List<String> RECORDS = lines(20_000, 600);

  @TempDir Path dir;

  @Test
  void isShuffledInPlaceUnderItsHeaderAndWithoutALastLineEnd() throws IOException {
    Path file = Files.writeString(dir.resolve("file"), "head\n" + String.join("", RECORDS).strip());
    FileShuffle.lines().withHeader().shuffle(file, file, Shuffler.seeded(1).withThreads(3));
    assertThat(Files.readString(file).equals("head\n" + shuffled(RECORDS, Shuffler.seeded(1))))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void survivesAStreamThatWritesOverIt(boolean declared) throws IOException {
    Path file = Files.write(dir.resolve("file"), bytes(RECORDS));
    try (OutputStream over = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
      RecordTarget target =
          declared ? RecordTarget.stream("over", over, file) : RecordTarget.stream("over", over);
      FileShuffle.lines()
          .shuffle(List.of(RecordSource.file(file)), List.of(target), Shuffler.seeded(1));
    }
    assertThat(Files.readString(file).equals(shuffled(RECORDS, Shuffler.seeded(1)))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 3_000_000, 5_900_000})
  void isOrderedWithoutItsBlankRow(int offset) throws IOException {
    String text = String.join("", RECORDS);
    int at = text.indexOf('\n', offset);
    Path file =
        Files.writeString(dir.resolve("file"), text.substring(0, at) + "\n" + text.substring(at));
    Path output = dir.resolve("output");
    FileShuffle byFirstColumn = FileShuffle.csv('x').withWeights("1");
    byFirstColumn.shuffle(file, output, Shuffler.seeded(1).withThreads(2));
    assertThat(
            Files.readString(output).equals(Records.pipe(byFirstColumn, text, Shuffler.seeded(1))))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 100000000", "2, 100000000", "2, 1000000"})
  void thatShrinksIsAnErrorAndReplacesNothing(int threads, long memory) throws IOException {
    Path input = Files.write(dir.resolve("input"), bytes(RECORDS));
    Path output = Files.writeString(dir.resolve("output"), "old\n");
    Listener truncating =
        new Listener() {
          @Override
          public void warn(Warning warning) {}

          @Override
          public void progress(Step step, long done, long total) {
            if (step == Step.WRITING) {
              truncate(input);
            }
          }
        };
    FileShuffle shuffle = FileShuffle.lines().withMemory(memory).withListener(truncating);
    assertThatIOException()
        .isThrownBy(() -> shuffle.shuffle(input, output, Shuffler.seeded(1).withThreads(threads)))
        .withMessageMatching(".*input: (changed|became shorter) .*");
    assertThat(output).hasContent("old");
    assertThat(dir.toFile().list()).hasSize(2);
  }

  private static void truncate(Path path) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(1000);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

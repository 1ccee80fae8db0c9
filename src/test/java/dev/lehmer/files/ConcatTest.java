package dev.lehmer.files;

import static dev.lehmer.files.Records.shuffled;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several shards as one input. */
class ConcatTest {
  private static final FileShuffle TABLE = FileShuffle.csv().withHeader();

  private static String concat(FileShuffle shuffle, byte[]... shards) throws IOException {
    List<RecordSource> sources = new ArrayList<>();
    for (byte[] shard : shards) {
      sources.add(RecordSource.stream("s" + sources.size(), new ByteArrayInputStream(shard)));
    }
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    shuffle
        .withInputOrder()
        .shuffle(
            List.of(RecordSource.concat(sources)),
            List.of(RecordTarget.stream("output", output)),
            Shuffler.seeded(1));
    return output.toString(UTF_8);
  }

  private static String concat(FileShuffle shuffle, String... shards) throws IOException {
    return concat(shuffle, Stream.of(shards).map(s -> s.getBytes(UTF_8)).toArray(byte[][]::new));
  }

  @Test
  void eachShardHasItsOwnMarkHeaderAndEnd() throws IOException {
    assertThat(concat(TABLE, "\ufeffa,b\n1,2", "a,b\r\n3,\"x\ny\"", "a,b", "", "\ufeffa,b\n5,6\n"))
        .isEqualTo("\ufeffa,b\n1,2\n3,\"x\ny\"\r\n5,6\n");
    assertThat(concat(TABLE, "", "\ufeff", "a,b", "a,b\n1,2\n")).isEqualTo("a,b\n1,2\n");
    assertThat(concat(FileShuffle.lines(), "a\r\nb", "\ufeffc")).isEqualTo("a\r\nb\r\nc\r\n");
    assertThat(concat(FileShuffle.paragraphs(), "a\nb", "\nc\n")).isEqualTo("a\nb\n\nc\n\n");
    assertThat(concat(TABLE, "", "")).isEmpty();
  }

  @Test
  void shardsThatDisagreeAreRefusedByName() {
    assertThatIOException()
        .isThrownBy(() -> concat(TABLE, "a,b\n1,2\n", "a,b\n3,4\n", "b,a\n5,6\n"))
        .withMessageStartingWith("s2: has another header than s0");
    assertThatIOException()
        .isThrownBy(() -> concat(TABLE, "a\n1\n".getBytes(UTF_8), "a\n2\n".getBytes(UTF_16)))
        .withMessageStartingWith("s1: has another encoding than s0");
    assertThatIOException()
        .isThrownBy(() -> concat(TABLE, "a,b\n1,2\n", "a,b\n3,\"4\n", "a,b\n5,6\"\n"))
        .withMessage("s1: line 2: a quote is opened and never closed");
    assertThatIOException()
        .isThrownBy(() -> concat(FileShuffle.lines(2), "a\nb\nc\n", "d\n"))
        .withMessageStartingWith("s0: has 3 lines");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordSource.concat(List.of(RecordSource.range(0, 1))));
  }

  @Test
  void aHeaderInEveryShardGetsOneWarning() throws IOException {
    String[] tables = {"id,n\n1,2\n3,4\n", "id,n\n5,6\n7,8\n", "id,n\n9,9\n8,8\n"};
    assertThat(warnings(FileShuffle.lines(), tables)).hasSize(1);
    assertThat(warnings(FileShuffle.lines(), "en,de\nred,rot\n", "en,de\nblue,blau\n"))
        .singleElement()
        .asString()
        .startsWith("s1: starts with the same row as s0")
        .endsWith("give --header");
    assertThat(warnings(FileShuffle.csv(), tables)).hasSize(1);
    assertThat(warnings(TABLE, tables)).isEmpty();
    assertThat(warnings(FileShuffle.lines(), "cat\ndog\n", "cat\ncat\n")).isEmpty();
    assertThat(warnings(FileShuffle.lines(), "0,0\n1,1\n", "0,0\n2,2\n")).isEmpty();
    assertThat(warnings(FileShuffle.lines(), "a,b\nc,d\n", "a,b\nc,d\n")).isEmpty();
  }

  private static List<String> warnings(FileShuffle shuffle, String... shards) throws IOException {
    List<String> warnings = new ArrayList<>();
    FileListener listener =
        new FileListener() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    concat(shuffle.withListener(listener), shards);
    return warnings;
  }

  @ParameterizedTest
  @CsvSource({"seed, 64, 1", "key, 1048576, 100000000"})
  void shardsAreTheShuffleAndCanBeUndone(String source, int leaf, long memory, @TempDir Path dir)
      throws IOException {
    Supplier<Shuffler> shuffler = () -> Vectors.withLayout(Vectors.shuffler(source, "c"), leaf, 32);
    List<String> records = Records.lines(2000, 200);
    List<RecordSource> inputs = new ArrayList<>();
    for (int from = 0; from < records.size(); from += 1000) {
      String text = "id\n" + String.join("", records.subList(from, from + 1000)).strip();
      inputs.add(RecordSource.file(Files.writeString(dir.resolve("in" + from), text)));
    }
    List<Path> shards = Stream.of("a.gz", "b", "c.zst").map(dir::resolve).toList();
    FileShuffle shuffle = FileShuffle.lines().withHeader().withMemory(memory);
    shuffle.shard(
        List.of(RecordSource.concat(inputs)),
        shards.stream().map(RecordTarget::file).toList(),
        shuffler.get());
    assertThat(Files.readAllLines(shards.get(1)))
        .hasSize(1 + 667)
        .endsWith(
            shuffled(records, shuffler.get()).lines().skip(667).limit(667).toArray(String[]::new));

    Path restored = dir.resolve("restored");
    FileShuffle.lines()
        .withHeader()
        .undo(
            List.of(RecordSource.concat(shards.stream().map(RecordSource::file).toList())),
            List.of(RecordTarget.file(restored)),
            shuffler.get());
    assertThat(restored).hasContent("id\n" + String.join("", records));
  }
}

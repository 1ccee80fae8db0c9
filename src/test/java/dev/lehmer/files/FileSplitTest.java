package dev.lehmer.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import dev.lehmer.split.ListSplit;
import dev.lehmer.split.Row;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitResult;
import dev.lehmer.split.SplitSummary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file gets the parts that a list gets, whatever path its records take. */
class FileSplitTest {
  private static final String HEADER = "note,id,type,group\n";
  private static final List<Row> ROWS = Row.table(2500, i -> i * i % 211, i -> i * 7 % 301);

  @TempDir Path folder;

  // A leaf of 8 scatters twice, one of 64 once, and one of 4096 not at all.
  @ParameterizedTest
  @CsvSource({
    "plain, parts, shuffled, seed, 64, 1000000, 2",
    "plain, parts, kept, seed, 64, 20000, 1",
    "plain, folds, shuffled, key, 4096, 1000000, 1",
    "plain, folds, kept, seed, 4096, 20000, 2",
    "classes, parts, shuffled, seed, 8, 1000000, 2",
    "classes, parts, shuffled, seed, 64, 20000, 2",
    "classes, folds, shuffled, key, 64, 1000000, 1",
    "classes, parts, kept, key, 4096, 20000, 2",
    "groups, parts, shuffled, seed, 4096, 20000, 1",
    "groups, folds, kept, seed, 64, 1000000, 2",
    "both, parts, shuffled, key, 64, 1000000, 2",
    "stable, parts, shuffled, seed, 64, 1000000, 1",
    "stable groups, folds, shuffled, key, 4096, 20000, 2"
  })
  void alignedFilesGetTheListsParts(
      String mode, String shape, String order, String source, int leaf, long memory, int threads)
      throws IOException {
    Split split = shape.equals("folds") ? Split.folds(3) : Split.parts(70, 0, 20, 10);
    split = order.equals("kept") ? split.keepingOrder() : split;
    split = mode.startsWith("stable") ? split.stable() : split;
    Supplier<Shuffler> shuffler =
        () -> Vectors.withLayout(Vectors.shuffler(source, mode).withThreads(threads), leaf, 64);
    ListSplit<Row> list = ListSplit.of(ROWS);
    List<UnaryOperator<FileSplit>> columns = new ArrayList<>();
    if (mode.matches("classes|both")) {
      list = list.stratifiedBy(Row::type);
      columns.add(files -> files.stratifiedBy("type"));
    }
    if (mode.matches(".*groups|both")) {
      list = list.groupedBy(Row::group);
      columns.add(files -> files.groupedBy("group"));
    } else if (mode.equals("stable")) {
      list = list.groupedBy(row -> line(row).substring(0, line(row).length() - 1));
    }
    SplitResult<Row> expected = list.into(split, shuffler.get());
    List<List<Row>> outputs =
        split.isFolds()
            ? expected.folds().stream().flatMap(f -> Stream.of(f.train(), f.test())).toList()
            : expected.parts();

    // Blank rows of many lengths, so that some lie across the ends of batches.
    String table = text(ROWS, row -> line(row) + blankAfter(row));
    Path csv = Files.writeString(folder.resolve("data.csv"), HEADER + table);
    byte[] labels = text(ROWS, row -> row.id() + "\n").getBytes(UTF_8);
    List<ByteArrayOutputStream> written = new ArrayList<>();
    FileSplit files =
        FileSplit.of(
            List.of(
                new SplitInput(
                    RecordSource.file(csv),
                    FileShuffle.csv().withHeader().withMemory(memory).withTempDirectory(folder),
                    targets(outputs.size(), written)),
                new SplitInput(
                    RecordSource.stream("labels", new ByteArrayInputStream(labels)),
                    FileShuffle.lines(),
                    targets(outputs.size(), written))));
    for (UnaryOperator<FileSplit> column : columns) {
      files = column.apply(files);
    }
    SplitSummary summary = files.into(split, shuffler.get());

    for (int i = 0; i < outputs.size(); i++) {
      assertThat(written.get(i).toString(UTF_8))
          .isEqualTo(HEADER + text(outputs.get(i), FileSplitTest::line));
      assertThat(written.get(outputs.size() + i).toString(UTF_8))
          .isEqualTo(text(outputs.get(i), row -> row.id() + "\n"));
    }
    assertThat(summary.rows()).isEqualTo(expected.summary().rows());
    if (!mode.equals("stable")) {
      assertThat(summary).isEqualTo(expected.summary());
    }
  }

  @Test
  void moreRowsThanAShuffleSwapsGetTheListsParts() throws IOException {
    List<Row> rows = Row.table(1_100_000, i -> i % 100 == 0 ? 1 : 0, i -> 0);
    Function<Row, String> line = row -> row.type() + "\t" + row.id() + "\n";
    Path input = Files.writeString(folder.resolve("data.txt"), text(rows, line));
    Split split = Split.parts(99, 1);
    FileSplit.of(input, folder).stratifiedBy("1").into(split, Shuffler.seeded(1).withThreads(2));
    List<Row> test =
        ListSplit.of(rows).stratifiedBy(Row::type).into(split, Shuffler.seeded(1)).part(1);
    assertThat(Files.readString(folder.resolve("test.txt"))).isEqualTo(text(test, line));
  }

  @Test
  void anErrorLateInTheFileGivesItsLine() throws IOException {
    String good = HEADER + text(ROWS, row -> line(row) + blankAfter(row));
    Path csv =
        Files.writeString(folder.resolve("data.csv"), good + "\"a\nb\",1\n" + line(ROWS.get(1)));
    SplitInput input =
        new SplitInput(
            RecordSource.file(csv),
            FileShuffle.csv().withHeader().withMemory(1),
            targets(2, new ArrayList<>()));
    FileSplit split = FileSplit.of(List.of(input)).stratifiedBy("type");
    assertThatIOException()
        .isThrownBy(() -> split.into(Split.parts(1, 1), Shuffler.seeded(1)))
        .withMessageEndingWith(
            "line " + (good.lines().count() + 1) + ": has 2 fields, and so no column 'type'");
  }

  @Test
  void outputsAreNamedByPartAndSuffix() {
    Split two = Split.parts(1, 1);
    assertThat(FileSplit.outputNames(two, List.of("a.b.csv.zst", "labels")))
        .containsExactly(List.of("train.csv.zst", "test.csv.zst"), List.of("train", "test"));
    assertThat(FileSplit.outputNames(two, List.of("x.txt", "y.txt")).get(1))
        .containsExactly("train-y.txt", "test-y.txt");
    assertThat(FileSplit.outputNames(Split.folds(2), List.of("a.tsv")).get(0))
        .containsExactly("fold1/train.tsv", "fold1/test.tsv", "fold2/train.tsv", "fold2/test.tsv");
    for (String name : List.of("", "..", "a/b", "a\\b")) {
      Split named = two.named("a", name);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> FileSplit.outputNames(named, List.of("a.csv")));
    }
  }

  private static String line(Row row) {
    String note =
        switch (row.id() % 50) {
          case 0 -> "\"two\nlines, \"\"quoted\"\"\"";
          case 1 -> " ".repeat(row.id() % 2000);
          default -> "";
        };
    String type = row.id() % 3 == 0 ? "\"" + row.type() + "\"" : "" + row.type();
    return note + "," + row.id() + "," + type + "," + row.group() + "\n";
  }

  private static String blankAfter(Row row) {
    return row.id() % 40 == 7 ? ", ".repeat(row.id() % 900) + "\n" : "";
  }

  private static String text(List<Row> rows, Function<Row, String> line) {
    return rows.stream().map(line).collect(Collectors.joining());
  }

  private static List<RecordTarget> targets(int count, List<ByteArrayOutputStream> written) {
    List<RecordTarget> targets = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      written.add(new ByteArrayOutputStream());
      targets.add(RecordTarget.stream("output", written.get(written.size() - 1)));
    }
    return targets;
  }
}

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
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    "plain, counts, shuffled, seed, 64, 20000, 2",
    "plain, counts, kept, seed, 64, 20000, 2",
    "numbers, parts, shuffled, seed, 64, 20000, 2",
    "labels, counts, kept, key, 4096, 20000, 1",
    "numbers labels groups, counts, shuffled, seed, 4096, 1000000, 1",
    "stable, parts, shuffled, seed, 64, 1000000, 1",
    "stable groups, folds, shuffled, key, 4096, 20000, 2"
  })
  @Tag("slow")
  void alignedFilesGetTheListsParts(
      String mode, String shape, String order, String source, int leaf, long memory, int threads)
      throws IOException {
    Split split = shape.equals("folds") ? Split.folds(3) : Split.parts(70, 0, 20, 10);
    split = shape.equals("counts") ? Split.counts(300, 41) : split;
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
    if (mode.contains("numbers")) {
      list = list.stratifiedByNumber(Row::type);
      columns.add(files -> files.stratifiedByNumber("type"));
    }
    if (mode.contains("labels")) {
      list = list.stratifiedByLabels(row -> List.of(("" + row.id()).split("1")));
      columns.add(files -> files.stratifiedByLabels("id", "1"));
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

  @Tag("slow")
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

  // The longest rows lie across several batches, and line ends differ.
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void identicalRowsAreThoseOfTheList(String charset) throws IOException {
    List<String> lines =
        IntStream.range(0, 400).map(i -> i % 290).mapToObj(i -> i + "x".repeat(i % 9 * i)).toList();
    String text =
        IntStream.range(0, 400)
            .mapToObj(i -> lines.get(i) + (i % 3 == 0 ? "\r\n" : "\n"))
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("data.txt"), text, Charset.forName(charset));
    FileShuffle records = FileShuffle.lines().withMemory(1);
    FileSplit files =
        FileSplit.of(
            List.of(
                new SplitInput(RecordSource.file(file), records, targets(2, new ArrayList<>()))));
    Split split = Split.counts(200, 100);
    assertThat(files.into(split, Shuffler.seeded(1)).table())
        .contains("identical")
        .isEqualTo(ListSplit.of(lines).into(split, Shuffler.seeded(1)).summary().table());
    assertThat(files.groupingIdentical().into(split, Shuffler.seeded(1)).table())
        .isEqualTo(
            ListSplit.of(lines)
                .groupingIdentical()
                .into(split, Shuffler.seeded(1))
                .summary()
                .table());
  }

  @Test
  void aSettingThatASplitIgnoresIsAWarning() throws IOException {
    RecordSource file =
        RecordSource.file(Files.writeString(folder.resolve("a.txt"), "a\nb\nc\nd\n"));
    for (FileShuffle records :
        List.of(FileShuffle.lines().withSample(2), FileShuffle.lines().withMaxRun(1))) {
      SplitSummary summary =
          FileSplit.of(List.of(new SplitInput(file, records, targets(2, new ArrayList<>()))))
              .into(Split.parts(1, 1), Shuffler.seeded(1));
      assertThat(summary.rows()).containsExactly(2L, 2L);
      assertThat(summary.warnings())
          .singleElement()
          .asString()
          .contains("withSample", "withMaxRun");
    }
  }

  @Test
  void aShuffleTakesASplit() throws IOException {
    Path input =
        Files.writeString(folder.resolve("data.csv"), HEADER + text(ROWS, FileSplitTest::line));
    List<Path> outputs = List.of(folder.resolve("a.csv"), folder.resolve("b.csv"));
    FileShuffle csv = FileShuffle.csv().withHeader();
    for (Split split :
        List.of(Split.parts(3, 1), Split.counts(9, 5), Split.counts(9, 5).keepingOrder())) {
      SplitResult<Row> expected = ListSplit.of(ROWS).into(split, Shuffler.seeded(1));
      assertThat(csv.split(input, split, outputs, Shuffler.seeded(1)))
          .isEqualTo(ROWS.size() - expected.leftOut().size());
      assertThat(outputs.get(1)).hasContent(HEADER + text(expected.part(1), FileSplitTest::line));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> csv.split(input, Split.parts(1, 1).stable(), outputs, Shuffler.seeded(1)));
  }

  @Test
  @SuppressWarnings("deprecation")
  void theSplitMayStillComeFirst() throws IOException {
    Path input =
        Files.writeString(folder.resolve("data.csv"), HEADER + text(ROWS, FileSplitTest::line));
    Split split = Split.parts(3, 1);
    FileSplit.of(split).groupedBy("group").split(input, folder.resolve("a"), Shuffler.seeded(1));
    FileSplit.of(input, folder.resolve("b")).groupedBy("group").into(split, Shuffler.seeded(1));
    assertThat(folder.resolve("a/test.csv")).hasSameBinaryContentAs(folder.resolve("b/test.csv"));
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

package dev.lehmer.cli.files;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitCommandTest {
  private static final String TABLE =
      "id,label,user\n" + rows(100, i -> "r" + i + "," + label(i) + ",ü" + i / 4);

  @TempDir Path folder;

  @Test
  void endsWithATable() throws IOException {
    Run run = split(file("data.csv", TABLE), "--parts 80,10,10 --stratify label");
    assertThat(run.status).isZero();
    assertThat(run.out).isEmpty();
    assertThat(run.err)
        .isEqualToNormalizingNewlines(
            folder.resolve("data.csv")
                + ": read as CSV, delimiter ',', header 'id', 'label', 'user'\n"
                + """
                    train  validation  test  all
            rows       80          10    10  100
              ham      72           9     9   90
              spam      8           1     1   10
            """);
    assertThat(read("test.csv")).startsWith("id,label,user\n").containsOnlyOnce("spam");
  }

  @Test
  void plainPartsAreThoseOfShuffle() throws IOException {
    String data = file("data.csv", TABLE);
    split(data, "--parts fit=9,holdout=1 --quiet").output();
    String shuffled = Run.lehmer("shuffle", "--csv", "--header", "--seed", "1", data).output();
    assertThat(read("fit.csv") + read("holdout.csv").replace("id,label,user\n", ""))
        .isEqualTo(shuffled);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--stratify label", "--group user --stable", "--stratify label --group user"})
  void everyWayOfSavingATableGivesTheSameParts(String flags) throws IOException {
    String options = "--parts 1,1 -q " + flags;
    split(file("data.csv", TABLE), options).output();
    List<String> expected = ids(read("test.csv"));
    assertThat(expected).hasSizeBetween(20, 80);

    String json = "{\"id\":\"r%d\",\"label\":\"%s\",\"user\":\"\\u00fc%d\"}";
    String lines = rows(100, i -> json.formatted(i, label(i), i / 4));
    List<Saved> ways =
        List.of(
            new Saved(".csv", "\ufeff" + TABLE.replace("\n", "\r\n").strip(), UTF_8),
            new Saved(".csv", "\ufeff" + TABLE.replace(',', ';'), UTF_16LE),
            new Saved(".csv", "sep=|\n" + TABLE.replace(',', '|'), UTF_8),
            new Saved(".csv", TABLE.replace('\n', '\r'), UTF_8),
            new Saved(".csv", TABLE.replaceAll("[^,\n]+", "\"$0\""), UTF_8),
            new Saved(".csv", "Mail,,\n\n" + TABLE.replace("\nr7", "\n,,\n\nr7") + "\n", UTF_8),
            new Saved(".TSV", TABLE.replace(',', '\t').replace("label", "Label "), UTF_8),
            new Saved(
                ".csv",
                "Mail,2024,\nBy:,Ann,\n"
                    + TABLE
                        .replace("id", "text")
                        .replace("user", "name,user")
                        .replace(",ü", ",x,ü"),
                UTF_8),
            new Saved(".tsv", TABLE.replace(',', '\t').replace("\nr", "\n\"r"), UTF_8),
            new Saved(".tsv", TABLE.substring(3).replace(',', '\t'), UTF_8),
            new Saved(".txt", TABLE, UTF_8),
            new Saved(".jsonl", "\ufeff" + lines + "\n", UTF_16LE),
            new Saved(".txt", lines, UTF_8));
    for (Saved way : ways) {
      Path input = Files.writeString(folder.resolve("saved" + way.suffix), way.text, way.charset);
      assertThat(split(input.toString(), options).status).as(way.text).isZero();
      String test = Files.readString(folder.resolve("out/test" + way.suffix), way.charset);
      assertThat(ids(test)).as(way.text).isEqualTo(expected);
    }
  }

  private record Saved(String suffix, String text, Charset charset) {}

  @Test
  void aTitleStaysInFrontAndBlankRowsAreLeftOutAloud() throws IOException {
    String data = file("data.csv", "Mail\n" + TABLE + "\n,,\n");
    assertThat(split(data, "--parts 1,1 -q").err).contains("title", "left out 2 blank rows");
    assertThat(read("test.csv")).startsWith("Mail\nid,label,user\n").hasLineCount(52);
    split(data, "--parts 1,1 -q --header-rows 1");
    assertThat(read("train.csv") + read("test.csv")).containsOnlyOnce("id,label,user");
  }

  @Test
  void compressedInputGivesCompressedFolds() throws IOException {
    Path input = folder.resolve("data.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(input))) {
      out.write(TABLE.getBytes(UTF_8));
    }
    split(input.toString(), "--folds 2 --stratify label,3 -q");
    assertThat(ids(unpacked("fold1/test.csv.gz"))).isEqualTo(ids(unpacked("fold2/train.csv.gz")));
    assertThat(unpacked("fold1/train.csv.gz") + unpacked("fold1/test.csv.gz")).hasLineCount(102);
  }

  @Test
  void aTextFollowsItsLabels() throws IOException {
    String labels = file("labels.txt", rows(100, SplitCommandTest::label));
    String text = file("text.txt", rows(100, i -> i == 1 ? "" : "is, " + label(i)));
    split(labels, "--parts 1,1 --stratify 1 -q --keep-order", text).output();
    for (String part : List.of("train", "test")) {
      assertThat(read(part + "-text.txt").replace("is, ", "").replaceAll("(?m)^\n", "ham\n"))
          .isEqualTo(read(part + "-labels.txt"));
    }
    split(labels, "--parts 1,1", file("short.txt", "a\n")).assertFails(1, "has 100", "has 1");
  }

  @Test
  void blankRowsMustNotShiftAlignedFiles() throws IOException {
    String first = file("x.csv", "x\n1\n\n3\n4\n");
    assertThat(split(first, "--parts 1,1", file("y.csv", "y\n1\n2\n\n4\n\n")).err)
        .contains("blank rows in different places");
    assertThat(folder.resolve("out")).doesNotExist();
    for (String aligned : List.of("y\n1\n\n3\n4\n\n", "y\n1\n3\n4\n\n")) {
      assertThat(split(first, "--parts 1,1", file("y.csv", aligned)).status).isZero();
      assertThat(read("train-y.csv")).isEqualTo(read("train-x.csv").replace('x', 'y'));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a.csv; 1,cat/2,dog/3,cat/;         -q;            give --no-header
          a.txt; id,mass/1,5/2,6/3,7/;       -q;            give --csv --header
          a.csv; id|user/1|a/2|b/;           --group 1;     give --delimiter '|'
          a.tsv; id,user/1,a/2,b/;           --group user;  give --delimiter ','
          a.csv; id,user/1,Ann/2,ann /3,Bo/; --group user;  the groups 'Ann' and 'ann '
          a.csv; id,user/1,17/2,17.0/3,4/;   --group user --stable; the groups '17' and '17.0'
          a.csv; id,user/1,/2,a/3,/;         --group user;  group is empty
          a.csv; user/r1,a/b/;               --group user;  line 3: has 1 field, but the first row has 2
          """)
  void aLikelyMisreadingIsNotSilent(String name, String rows, String flags, String message)
      throws IOException {
    assertThat(split(file(name, rows.replace('/', '\n')), "--parts 1,1 " + flags).err)
        .contains(message);
  }

  @Test
  void readsStandardInputAndTablesWithoutAHeader() throws IOException {
    Run.piped(TABLE, arguments("-", "--parts 1,1 --stratify label -q")).output();
    assertThat(read("test")).hasLineCount(51);
    split(file("bare.csv", TABLE.substring(14)), "--parts 1,1 --no-header --stratify 2 -q")
        .output();
    assertThat("id,label,user\n" + read("test.csv")).isEqualTo(read("test"));
  }

  @Test
  void quietKeepsTheWarnings() throws IOException {
    String data = file("data.csv", TABLE);
    split(data, "--parts 1,1,1 -q").output();
    assertThat(split(data, "--parts 1,0.0001 -q").err)
        .contains("warning: test is empty", "validation.csv: stale")
        .doesNotContain("rows  ");
    Run unseeded = Run.lehmer("split", data, "--folds=2", "--stable", "--output-dir=" + folder);
    assertThat(unseeded.err).contains("--stable keeps rows", "seed: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --parts 1,1 --stratify lable          | 1 | has no column 'lable'; its columns are 'id', 'label', 'user'
          --parts 1,1 --group 9                 | 1 | has no column '9'
          --folds 2 --group user                | 1 | line 102: has 2 fields, and so no column 'user'
          --parts 1,1 --group user --no-header  | 1 | without a header, columns are numbered
          --parts 1,1 --stable --stratify label | 2 | only one of --stable and --stratify
          --parts 1,1 --folds 2                 | 2 | one of --parts
          --parts 0.8                           | 1 | a weight for each part
          --parts a=1,1                         | 1 | all parts or none
          --parts 80:20                         | 1 | --parts must be numbers
          --parts a=1,../b=1                    | 1 | a part's name
          --folds 1                             | 1 | at least 2
          --counts 100,2                        | 1 | leaves 1, but test needs 2
          --counts 1,000                        | 1 | no separator of thousands
          --counts rest,rest                    | 1 | at most one rest
          --counts 11 --per-class --stratify 2  | 1 | class 'spam' has 10 rows
          --counts 5 --folds 2                  | 2 | one of --parts
          --counts 5 --stable                   | 2 | only one of --stable and --counts
          --counts 5 --per-class                | 2 | --per-class needs classes
          --folds 2 --per-class                 | 2 | --per-class needs --counts
          --folds 2 --bins 3                    | 2 | --bins needs --stratify-number
          --folds 2 --label-separator ;         | 2 | needs --stratify-labels
          --folds 2 --stratify-number label     | 1 | line 2: the value 'spam' is not a plain number
          """)
  void aMistakeIsOneLineAndLeavesNothing(String flags, int status, String message)
      throws IOException {
    split(file("data.csv", TABLE + "r100,ham\n"), flags).assertFails(status, message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void weightsThatLookLikeCountsGetANote() throws IOException {
    String data = file("data.csv", TABLE);
    assertThat(split(data, "--parts 1000,100,100").err).contains("note:", "--counts");
    assertThat(split(data, "--parts 80,10,10").err).doesNotContain("--counts");
  }

  @Test
  void labelsInBracketsThatAreNotJsonGetAWarning() throws IOException {
    String data = file("data.csv", "id,tags\n" + rows(20, i -> i + ",\"[a, b]\""));
    assertThat(split(data, "--parts 1,1 --stratify-labels tags --label-separator ,").err)
        .contains("'[a' looks like a piece of a list");
  }

  @Test
  void aRowIsIdenticalOnlyInAllAlignedFiles() throws IOException {
    String labels = file("labels.txt", rows(100, SplitCommandTest::label));
    assertThat(split(labels, "--parts 1,1", file("text", rows(100, i -> "t" + i))).err)
        .doesNotContain("identical");
    assertThat(split(labels, "--parts 1,1", file("text", rows(100, i -> "t"))).err)
        .containsPattern("identical +50 +50");
  }

  @Test
  void brokenJsonGivesItsLineAndOldPartsStay() throws IOException {
    String good = rows(10, i -> "{\"k\":" + i % 2 + "}");
    split(file("data.jsonl", good), "--parts 1,1 -q").output();
    String before = read("test.jsonl");
    split(file("data.jsonl", good + "\n{\"k\":1,}\n"), "--parts 1,1 --stratify k")
        .assertFails(1, "data.jsonl: line 12: broken JSON");
    assertThat(read("test.jsonl")).isEqualTo(before);
    split(folder.resolve("out/train.jsonl").toString(), "--parts 1,1")
        .assertFails(1, "replaced by one of its own parts");
  }

  @Tag("slow")
  @Test
  void aSmallHeapRefusesTooManyGroupsUnlessTheSplitIsStable() throws Exception {
    String data = file("data.csv.txt", "user\n" + rows(400_000, i -> "u" + i));
    assertThat(inSmallHeap(data, "--parts 1,1 --group user")).contains("groups do not fit a heap");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(inSmallHeap(data, "--parts 1,1 --group user --stable")).contains("400,000");
  }

  @Tag("slow")
  @Test
  void aSmallHeapWritesCompressedPartsOneAtATime() throws Exception {
    Path packed = folder.resolve("data.csv.gz");
    Run.piped(TABLE, "shuffle", "--csv", "--header", "-o", packed.toString()).output();
    split(packed.toString(), "--folds 2 --stratify label -q").output();
    String expected = unpacked("fold2/train.csv.gz");
    assertThat(inSmallHeap(packed.toString(), "--folds 2 --stratify label")).contains("spam");
    assertThat(unpacked("fold2/train.csv.gz")).isEqualTo(expected).hasLineCount(51);
  }

  private String inSmallHeap(String input, String flags) throws Exception {
    Process process =
        Run.process(List.of("-Xmx48m", "-XX:TieredStopAtLevel=1"), arguments(input, flags))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  private Run split(String input, String flags, String... more) {
    return Run.lehmer(arguments(input, flags, more));
  }

  private String[] arguments(String input, String flags, String... more) {
    List<String> all = new ArrayList<>(List.of("split", input));
    all.addAll(List.of(more));
    all.addAll(List.of(flags.split(" ", -1)));
    all.addAll(List.of("--seed", "1", "--output-dir", folder.resolve("out").toString()));
    return all.toArray(String[]::new);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  private String unpacked(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve("out/" + name)))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static List<String> ids(String text) {
    return Pattern.compile("r[0-9]+").matcher(text).results().map(MatchResult::group).toList();
  }

  private static String label(int row) {
    return row % 10 == 0 ? "spam" : "ham";
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }
}

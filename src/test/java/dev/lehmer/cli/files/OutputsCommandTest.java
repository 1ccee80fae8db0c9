package dev.lehmer.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.files.FileSplit;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import dev.lehmer.notice.WarningException;
import dev.lehmer.split.Split;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --strict}, and what earlier runs left among the outputs. */
class OutputsCommandTest {
  @TempDir Path dir;

  @BeforeEach
  void writeTable() throws IOException {
    Files.writeString(
        dir.resolve("d.csv"),
        IntStream.range(0, 100)
            .mapToObj(i -> i + "," + (i == 0 ? "rare" : "usual") + "\n")
            .collect(Collectors.joining("", "id,label\n", "")));
  }

  /** In the arguments, {@code ~} stands for the scratch directory. */
  private Run lehmer(String arguments) {
    return Run.lehmer(
        Arrays.stream(arguments.split(" "))
            .map(argument -> argument.replace("~", dir.toString()))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shuffle ~/d.csv -o ~/o/train.csv",
        "shuffle ~/d.csv --header --split 1000,1 -o ~/o/train.csv -o ~/o/test.csv",
        "split ~/d.csv --parts 80,20 --stratify label --output-dir ~/o",
        "split ~/d.csv --folds 2 --output-dir ~/o"
      })
  void aWarningUnderStrictReplacesNothing(String arguments) throws IOException {
    Path old =
        Files.writeString(Files.createDirectory(dir.resolve("o")).resolve("train.csv"), "old");
    lehmer(arguments + " --strict").assertFails(1, "--strict");
    assertThat(dir.resolve("o").toFile().list()).containsExactly("train.csv");
    assertThat(old).hasContent("old");

    Run lenient = lehmer(arguments);
    assertThat(lenient.err).contains("warning");
    assertThat(lenient.status).isZero();
  }

  @Test
  void aNoteIsNoErrorUnderStrict() {
    Run run = lehmer("split ~/d.csv --parts 80,20 --stable --seed 1 --output-dir ~/o --strict");
    assertThat(run.err).contains("note").doesNotContain("warning");
    assertThat(run.status).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shuffle",
        "split",
        "audit",
        "cycle",
        "rank",
        "unrank",
        "factoradic",
        "map",
        "encode",
        "decode"
      })
  void everyCommandThatReadsInputCanBeStrict(String command) {
    assertThat(lehmer(command + " --help").output()).contains("--strict");
  }

  @Test
  void aStrictAuditWritesNoReport() {
    String samples = "A 1 2\nA 2 1\n".repeat(200);
    assertThat(Run.piped(samples, "audit").err).contains("warning");
    Run.piped(samples, "audit", "--strict", "--html", dir + "/report.html")
        .assertFails(1, "--strict");
    assertThat(dir.toFile().list()).containsExactly("d.csv");
  }

  @Test
  void aStrictCommandPrintsNoResult() {
    Run run = lehmer("map --size 10 3 --strict");
    run.assertFails(1, "cannot be repeated");
    assertThat(run.out).isEmpty();
  }

  @Test
  void aStrictListenerHearsTheSummaryBeforeAnyFileAppears() {
    FileSplit split =
        FileSplit.of(dir.resolve("d.csv"), dir.resolve("o"))
            .stratifiedBy("label")
            .withListener(Listener.STRICT);
    assertThatExceptionOfType(WarningException.class)
        .isThrownBy(() -> split.into(Split.parts(80, 20), Shuffler.seeded(1)))
        .matches(thrown -> thrown.warning().kind() == Warning.Kind.PARTS);
    assertThat(dir.resolve("o")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "val.csv, 'split --parts 80,20', true",
    "train.csv.gz, 'split --parts 80,20', true",
    "fold1/train.csv, 'split --parts 80,20', true",
    "train.csv, split --folds 2, true",
    "fold1/test.csv.zst, split --folds 2, true",
    "part3.csv, shuffle --header --shards 2, true",
    "notes.csv, 'split --parts 80,20', false",
    "train.py, 'split --parts 80,20', false",
    "test/labels.csv, 'split --parts 80,20', false"
  })
  void aPartOfAnEarlierRunGetsAWarning(String name, String command, boolean warns)
      throws IOException {
    Path left = dir.resolve("o").resolve(name);
    Files.createDirectories(left.getParent());
    Files.writeString(left, "old");
    Run run = lehmer(command + " ~/d.csv --output-dir ~/o");
    assertThat(run.status).isZero();
    assertThat(run.err.contains("from an earlier run")).as(run.err).isEqualTo(warns);
    assertThat(left).hasContent("old");
  }
}

package dev.lehmer.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.files.FileShuffle;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show: a small heap, signals, pipes and a failing disk. */
@Tag("slow")
@Timeout(120)
@EnabledOnOs({OS.LINUX, OS.MAC})
class ShuffleProcessTest {
  @TempDir Path dir;

  /** In the arguments, {@code ~} stands for the scratch directory. */
  private ProcessBuilder shuffle(String arguments) {
    String[] args = ("shuffle " + arguments).split(" ");
    return Run.process(
        List.of("-Xmx48m"),
        Arrays.stream(args).map(arg -> arg.replace("~", dir.toString())).toArray(String[]::new));
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest(name = "{0} lines of up to {1} bytes and one of {2}")
  @CsvSource({"6000000, 2, 0", "1048576, 40, 0", "5, 5, 100000000"})
  void staysWithinASmallHeap(int n, int longest, int huge) throws Exception {
    Path input = dir.resolve("input");
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(input))) {
      for (int i = 0; i < n; i++) {
        out.write(
            (String.valueOf((char) ('a' + i % 23)).repeat(i == 2 && huge > 0 ? huge : i % longest)
                    + "\n")
                .getBytes(UTF_8));
      }
    }
    Process process =
        shuffle("--seed 1 --temp-dir ~ -o ~/spilled").redirectInput(input.toFile()).start();
    FileShuffle.lines().shuffle(input, dir.resolve("expected"), Shuffler.seeded(1));
    assertThat(errors(process)).isEmpty();
    assertThat(process.waitFor()).isZero();
    assertThat(Files.mismatch(dir.resolve("spilled"), dir.resolve("expected"))).isEqualTo(-1);
    assertThat(errors(shuffle("--seed 1 --undo ~/spilled -o ~/restored").start())).isEmpty();
    assertThat(Files.mismatch(dir.resolve("restored"), input)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"--shards 20, 1", "--seed 1, 20"})
  void compressedOutputsWithALongHeaderNeedOneEncoder(String flag, int inputs) throws Exception {
    Files.writeString(dir.resolve("d.txt"), "h".repeat(20_000) + "\n" + "1\n".repeat(100));
    String outputs = IntStream.range(0, 20).mapToObj(i -> " -o ~/" + i + ".xz").collect(joining());
    assertThat(errors(shuffle("--header " + flag + " ~/d.txt".repeat(inputs) + outputs).start()))
        .isEmpty();
    assertThat(dir.toFile().list()).hasSize(21);
  }

  @Test
  void aSignalLeavesTheOldFileAndNoOther() throws Exception {
    Path output = Files.writeString(dir.resolve("output"), "old\n");
    Process process = shuffle("--memory 1M --temp-dir ~ -o ~/output").start();
    // Once this much has been taken, the output and a spill file are open.
    process.getOutputStream().write("line\n".repeat(500_000).getBytes(UTF_8));
    assertThat(dir.toFile().list((parent, name) -> name.endsWith(".tmp"))).hasSize(1);
    process.toHandle().destroy();
    assertThat(errors(process)).isEqualTo("lehmer: interrupted\n");
    assertThat(process.waitFor()).isNotZero();
    assertThat(output).hasContent("old");
    assertThat(dir.toFile().list()).containsExactly("output");
  }

  @ParameterizedTest
  @CsvSource({"1M, temporary file in ~", "20M, ~/output"})
  void aDiskThatTakesNoMoreLeavesTheOldFile(String memory, String name) throws Exception {
    Path output = Files.writeString(dir.resolve("output"), "old\n");
    ProcessBuilder builder = shuffle("-i 1-900000 --temp-dir ~ -o ~/output --memory " + memory);
    List<String> limited =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"));
    limited.addAll(builder.command());
    Process process = builder.command(limited).start();
    assertThat(errors(process))
        .startsWith("lehmer: " + name.replace("~", dir.toString()) + ": ")
        .hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(output).hasContent("old");
    assertThat(dir.toFile().list()).containsExactly("output");
  }

  @Test
  void standardOutputMayBeTheInputItself() throws Exception {
    List<String> lines = IntStream.range(0, 900_000).mapToObj(Integer::toString).toList();
    Path file = Files.write(dir.resolve("file"), lines);
    FileShuffle.lines().shuffle(file, dir.resolve("expected"), Shuffler.seeded(1));
    List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 1<>\"$0\""));
    command.add(file.toString());
    ProcessBuilder builder = shuffle("--seed 1 ~/file");
    command.addAll(builder.command());
    Process process = builder.command(command).start();
    assertThat(errors(process)).isEmpty();
    assertThat(process.waitFor()).isZero();
    assertThat(Files.mismatch(file, dir.resolve("expected"))).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"-r -e yes, 0", "'-r -n 900000 -e yes --split 1,1 -o /dev/stdout -o ~/rest', 1"})
  void aClosedPipeIsAQuietEndUnlessItCostsAFile(String arguments, int status) throws Exception {
    Process process = shuffle(arguments).start();
    assertThat(process.getInputStream().readNBytes(8)).asString().isEqualTo("yes\nyes\n");
    process.getInputStream().close();
    assertThat(errors(process).lines()).hasSize(status);
    assertThat(process.waitFor()).isEqualTo(status);
    assertThat(dir).isEmptyDirectory();
  }
}

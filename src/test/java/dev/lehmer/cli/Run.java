package dev.lehmer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.shared.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One run of the command, inside this JVM. */
public final class Run {
  private static final String BUNDLED =
      ".*(commons-(cli|rng|math3|compress|io|lang3|codec)|jackson-core|xz|zstd-jni)-[^/]*";

  public final int status;
  public final byte[] bytes;
  public final String out;
  public final String err;

  private Run(byte[] input, boolean terminal, String... args) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    status =
        Main.run(
            args, new Console(new ByteArrayInputStream(input), output, errors, () -> terminal));
    bytes = output.toByteArray();
    out = output.toString(UTF_8);
    err = errors.toString(UTF_8);
  }

  public static Run lehmer(String... args) {
    return piped("", args);
  }

  public static Run piped(String input, String... args) {
    return piped(input.getBytes(UTF_8), args);
  }

  public static Run piped(byte[] input, String... args) {
    return new Run(input, false, args);
  }

  public static Run onTerminal(String... args) {
    return new Run(new byte[0], true, args);
  }

  /** The command in a JVM of its own, for tests of heaps, signals and locales. */
  public static ProcessBuilder process(List<String> jvmOptions, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // As the manifest of lehmer.jar does, for zstd.
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", commandClassPath(), Main.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  // The indexes of Spark's jars alone would fill a small heap.
  private static String commandClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.endsWith(".jar") || entry.matches(BUNDLED))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The output of a run that must have succeeded in silence. */
  public String output() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out;
  }

  /** Checks for the exit status and a single line of error that has all the given parts. */
  public void assertFails(int expectedStatus, String... parts) {
    assertThat(err)
        .startsWith("lehmer: ")
        .hasLineCount(1)
        .contains(parts)
        .doesNotContain("internal error");
    assertThat(status).isEqualTo(expectedStatus);
  }
}

package dev.lehmer.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and the docs, each page in a folder of its own. */
class ManualTest {
  private static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  @TempDir Path folder;

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  static List<Page> pagesWithExamples() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Page page : Page.all()) {
      if (!page.blocks("(?:console|java)").isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  @DisabledOnOs(OS.WINDOWS)
  @Tag("slow")
  void examplesGiveWhatThePageShows(Page page) throws Exception {
    String quoted =
        Run.process(QUICK_START).command().stream()
            .map(word -> "'" + word + "'")
            .collect(joining(" "));
    Path launcher =
        Files.writeString(folder.resolve("lehmer"), "#!/bin/sh\nexec " + quoted + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    for (String block : page.blocks("console")) {
      for (String example : block.substring(2).split("(?m)^\\$ ", -1)) {
        String[] parts = example.split("(?<!\\\\)\\n", 2);
        assertThat(output(List.of("sh", "-c", parts[0]))).as(parts[0]).matches(pattern(parts[1]));
      }
    }
    runJava(page.blocks("java"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Page page) throws IOException {
    for (String link : page.find("\\]\\((?!https?:)([^)]+)\\)")) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
      assertThat(target).exists();
      if (parts.length > 1) {
        assertThat(new Page(target).find("(?m)^#+ (.*)"))
            .map(
                heading ->
                    heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
            .contains(parts[1]);
      }
    }
  }

  /** Compiles every block, and runs those that are statements. */
  private void runJava(List<String> blocks) throws Exception {
    if (blocks.isEmpty()) {
      return;
    }
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
    JavaExamples.compile(blocks, folder);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath, "Examples"));
    command.addAll(1, QUICK_START);
    assertThat(output(command)).endsWith("all ran");
  }

  private String output(List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
    builder.environment().put("LC_ALL", "C.UTF-8");
    // The JVM announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    process.getOutputStream().close();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  /** The shown lines exactly, but for a line "...", which stands for any lines. */
  private static String pattern(String shown) {
    return shown
        .lines()
        .map(line -> line.strip().equals("...") ? "(?s:.*\\n)?" : Pattern.quote(line + "\n"))
        .collect(joining());
  }
}

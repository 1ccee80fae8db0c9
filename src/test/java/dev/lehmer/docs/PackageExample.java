package dev.lehmer.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The example that opens a public package's Javadoc. It need not import Lehmer's own classes. */
public final class PackageExample {
  private static final Path SOURCES = Path.of("src/main/java");

  /** The first block of code, if only one paragraph comes before it. */
  private static final String OPENING =
      "(?s)\\A/\\*\\*\\n(?: \\* [^\\n]+\\n)+ \\*\\n \\* <pre>\\{@code\\n(.*?) \\* }</pre>";

  private PackageExample() {}

  static List<String> publicPackages() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .filter(file -> file.endsWith("package-info.java"))
          .map(file -> SOURCES.relativize(file.getParent()).toString())
          .map(folder -> folder.replace(File.separatorChar, '.'))
          .filter(name -> !name.matches(".*\\.(cli|internal)\\b.*"))
          .sorted()
          .toList();
    }
  }

  /** Compiles the example of a package in an empty folder, and runs it in this JVM. */
  public static void run(String name, Path folder) throws Exception {
    Page javadoc = new Page(SOURCES.resolve(name.replace('.', '/')).resolve("package-info.java"));
    List<String> example = javadoc.find(OPENING);
    assertThat(example).as("the example after the first paragraph of " + javadoc).hasSize(1);
    String imports =
        Stream.concat(publicPackages().stream(), Stream.of("java.io", "java.util.stream"))
            .map(imported -> "import " + imported + ".*;\n")
            .collect(joining());
    JavaExamples.compile(List.of(imports + example.get(0).replaceAll("(?m)^ \\* ?", "")), folder);
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, Page.class.getClassLoader())) {
      loader.loadClass("Examples").getMethod("run").invoke(null);
    }
  }
}

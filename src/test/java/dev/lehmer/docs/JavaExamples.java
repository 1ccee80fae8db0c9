package dev.lehmer.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/**
 * Compiles examples into a class {@code Examples}, whose {@code run()} runs those that are
 * statements. There, {@code System.out.println(x); // text} checks that x is printed as the text.
 */
final class JavaExamples {
  private static final String IMPORTS =
      "import dev.lehmer.*; import java.math.*; import java.nio.file.*; import java.util.*;\n";
  private static final Pattern PRINTS =
      Pattern.compile("System\\.out\\.println\\((.*)\\); // (.*)");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");
  private static final String RUNNER =
      """
      public class Examples {
        public static void main(String[] args) throws Exception { run(); System.out.print("all ran"); }
        public static void run() throws Exception { %s }
        static void expect(Object value, String text) {
          if (!String.valueOf(value).equals(text)) throw new AssertionError(value + " is not " + text);
        }
      }
      """;

  private JavaExamples() {}

  static void compile(List<String> blocks, Path folder) throws IOException {
    String classPath = System.getProperty("java.class.path");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath));
    StringBuilder calls = new StringBuilder();
    for (int b = 0; b < blocks.size(); b++) {
      Matcher declared = CLASS.matcher(blocks.get(b));
      if (declared.find()) {
        arguments.add(source(folder, declared.group(1), blocks.get(b)));
      } else {
        arguments.add(source(folder, "Example" + b, asClass("Example" + b, blocks.get(b))));
        calls.append("Example").append(b).append(".run();");
      }
    }
    arguments.add(source(folder, "Examples", RUNNER.formatted(calls)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(new String[0]));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }

  private static String asClass(String name, String block) {
    String imports =
        block.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"));
    String body =
        PRINTS
            .matcher(block.replaceAll("(?m)^import .*", ""))
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        "Examples.expect("
                            + match.group(1)
                            + ", \""
                            + match.group(2).replace("\"", "\\\"")
                            + "\");"));
    return imports + "\nclass " + name + " { static void run() throws Exception {\n" + body + "}}";
  }

  private static String source(Path folder, String name, String code) throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), IMPORTS + code).toString();
  }
}

package dev.lehmer.cli;

import dev.lehmer.cli.shared.Parameter;
import dev.lehmer.cli.shared.Subcommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Makes the man page from the commands' own help. */
final class ManPage {
  private static final String ENVIRONMENT =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run, 17 or later. Default: the one on the PATH.
      .TP
      .B JAVA_OPTS
      Options for the JVM, such as \\-Xmx8g. They override the launcher's own.
      .TP
      .B XDG_CACHE_HOME
      Its folder lehmer holds an archive of classes that shortens start-up, and may be deleted.
      Default: \\(ti/.cache.
      """;

  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  /**
   * A step of the build, which writes the completion too. Takes a directory and the release's date.
   */
  public static void main(String[] args) throws IOException {
    Path directory = Files.createDirectories(Path.of(args[0]));
    String day = args[1].substring(0, "yyyy-mm-dd".length());
    Files.writeString(directory.resolve("lehmer.1"), of(day));
    Files.writeString(directory.resolve("lehmer"), BashCompletion.script());
  }

  static String of(String day) throws IOException {
    ManPage page = new ManPage();
    Subcommand root = new Commands.Root();
    String summary = root.description.substring(0, root.description.indexOf(".\n"));
    page.line(".TH LEHMER 1 " + day + " \"lehmer " + Commands.version() + "\" \"User Commands\"");
    page.line(".nh\n.ad l\n.SH NAME\nlehmer \\- " + escape(summary.toLowerCase(Locale.ROOT)));
    page.line(".SH DESCRIPTION");
    page.command("lehmer", root);
    page.line(".SH COMMANDS");
    for (String name : Commands.NAMES) {
      page.line(".SS " + name);
      page.command("lehmer " + name, Commands.create(name));
    }
    return page.roff + ENVIRONMENT;
  }

  private void command(String call, Subcommand command) {
    line(".nf");
    Help.synopses(call, command).forEach(synopsis -> line("\\fB" + escape(synopsis) + "\\fR"));
    line(".fi");
    command.description.lines().forEach(paragraph -> line(".PP\n" + escape(paragraph)));
    for (Parameter parameter : Help.parameters(command)) {
      // Help and version are shown once, for the root.
      if (command instanceof Commands.Root || command.parameters().contains(parameter)) {
        line(".TP\n" + term(parameter));
        line(escape(parameter.help().strip()).replace("\n", "\n.br\n"));
      }
    }
    line(".PP\nExamples:\n.PP\n.EX\n" + escape(command.examples.indent(2)) + ".EE");
  }

  private static String term(Parameter parameter) {
    String value = "\\fI" + escape(parameter.label()) + "\\fR";
    if (parameter.isOperand()) {
      return value + (parameter.isRepeatable() ? "..." : "");
    }
    String names = "\\fB" + escape(String.join(", ", parameter.names())) + "\\fR";
    return parameter.label().isEmpty() ? names : names + " " + value;
  }

  private void line(String text) {
    roff.append(text).append('\n');
  }

  /** The text as roff prints it unchanged, so that examples can be pasted. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '\\' -> escaped.append("\\e");
        case '-' -> escaped.append("\\-");
        case '\'' -> escaped.append("\\(aq");
        case '`' -> escaped.append("\\(ga");
        case '^' -> escaped.append("\\(ha");
        case '~' -> escaped.append("\\(ti");
        default -> escaped.append(c < 128 ? Character.toString(c) : "\\[u%04X]".formatted(c));
      }
    }
    return escaped.toString().replaceAll("(?m)^\\.", "\\\\&.");
  }
}

package dev.lehmer.cli;

import dev.lehmer.cli.shared.Parameter;
import dev.lehmer.cli.shared.Subcommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** The build's step that makes the man page and shell completion from the commands' own help. */
final class Manual {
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

  /** Where it has nothing to offer, the shell falls back on file names. */
  private static final String COMPLETION =
      """
      # Completion of lehmer's commands and options, for bash. In zsh, source it.
      if [ -n "${ZSH_VERSION:-}" ]; then
        autoload -U +X compinit bashcompinit && compinit && bashcompinit
      fi

      _complete_lehmer() {
        local word=${COMP_WORDS[COMP_CWORD]} offers=
        if [[ $COMP_CWORD == 1 || ${COMP_WORDS[1]} == help ]]; then
          offers='%s help --help --version'
        elif [[ $word == -* ]]; then
          case ${COMP_WORDS[1]} in
      %s    esac
        fi
        COMPREPLY=($(compgen -W "$offers" -- "$word"))
      }

      complete -o default -F _complete_lehmer lehmer
      """;

  private final StringBuilder roff = new StringBuilder();

  private Manual() {}

  /** Takes the directory to write to, and the date of the release. */
  public static void main(String[] args) throws IOException {
    Path directory = Files.createDirectories(Path.of(args[0]));
    String day = args[1].substring(0, "yyyy-mm-dd".length());
    Files.writeString(directory.resolve("lehmer.1"), manPage(day));
    Files.writeString(directory.resolve("lehmer"), completion());
  }

  static String completion() {
    StringBuilder cases = new StringBuilder();
    for (String name : Commands.NAMES) {
      String options =
          Help.parameters(Commands.create(name)).stream()
              .flatMap(parameter -> parameter.names().stream())
              .collect(Collectors.joining(" "));
      cases.append("      " + name + ") offers='" + options + "' ;;\n");
    }
    return COMPLETION.formatted(String.join(" ", Commands.NAMES), cases);
  }

  static String manPage(String day) throws IOException {
    Manual page = new Manual();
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

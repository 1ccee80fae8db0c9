package dev.lehmer.cli;

import dev.lehmer.cli.shared.Parameter;
import dev.lehmer.cli.shared.Subcommand;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out {@code --help} from a command's declaration. */
final class Help {
  private static final int WIDTH = 79;

  /** A longer term gets a line to itself. */
  private static final int LONGEST_TERM = 24;

  private final StringBuilder page = new StringBuilder();

  private Help() {}

  /** Takes the words that start the command, such as {@code lehmer shuffle}. */
  static String of(String call, Subcommand command) {
    Help help = new Help();
    help.page.append("Usage: " + String.join("\n       ", synopses(call, command)) + "\n\n");
    for (String paragraph : command.description.lines().toList()) {
      help.wrap("", paragraph, 0);
    }
    help.table("\n", parameterRows(command));
    if (command instanceof Commands.Root) {
      help.table("\nCommands:\n", commandRows());
    }
    // A wrapped example could not be pasted.
    return help.page + "\nExamples:\n" + command.examples.indent(2);
  }

  static List<String> synopses(String call, Subcommand command) {
    List<String> forms = new ArrayList<>();
    for (String form : command.synopses()) {
      forms.add(call + " " + form);
    }
    StringBuilder usual = new StringBuilder(call + " [OPTIONS]");
    for (Parameter parameter : command.parameters()) {
      usual.append(parameter.isOperand() ? " " + operand(parameter) : "");
    }
    return forms.isEmpty() ? List.of(usual.toString()) : forms;
  }

  /** The operands, then help and version, then the command's own options. */
  static List<Parameter> parameters(Subcommand command) {
    List<Parameter> operands = new ArrayList<>();
    List<Parameter> options = new ArrayList<>(List.of(command.help, command.version));
    for (Parameter parameter : command.parameters()) {
      (parameter.isOperand() ? operands : options).add(parameter);
    }
    options.removeIf(Parameter::isHidden);
    operands.addAll(options);
    return operands;
  }

  private static Map<String, String> parameterRows(Subcommand command) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Parameter parameter : parameters(command)) {
      String value = parameter.label().isEmpty() ? "" : "=" + parameter.label();
      String term =
          parameter.isOperand() ? operand(parameter) : String.join(", ", parameter.names()) + value;
      rows.put(parameter.names().size() > 1 ? term : "    " + term, parameter.help());
    }
    return rows;
  }

  private static Map<String, String> commandRows() {
    Map<String, String> rows = new LinkedHashMap<>();
    for (String name : Commands.NAMES) {
      rows.put(name, Commands.create(name).description.split("\n", 2)[0]);
    }
    return rows;
  }

  private static String operand(Parameter operand) {
    String label = operand.label() + (operand.isRepeatable() ? "..." : "");
    return operand.isRequired() ? label : "[" + label + "]";
  }

  private void table(String heading, Map<String, String> rows) {
    page.append(heading);
    int width = 0;
    for (String term : rows.keySet()) {
      width = term.length() > LONGEST_TERM ? width : Math.max(width, term.length());
    }
    String blank = " ".repeat(width + 5);
    for (Map.Entry<String, String> row : rows.entrySet()) {
      String start = "  " + row.getKey();
      if (row.getKey().length() > width) {
        page.append(start).append('\n');
        start = "";
      }
      for (String paragraph : row.getValue().lines().toList()) {
        wrap(start + blank.substring(start.length()), paragraph, blank.length() + 2);
        start = "";
      }
    }
  }

  private void wrap(String start, String paragraph, int indent) {
    String line = start;
    String gap = "";
    for (String word : paragraph.split(" ", -1)) {
      if (!gap.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        page.append(line).append('\n');
        line = " ".repeat(indent) + word;
      } else {
        line += gap + word;
      }
      gap = " ";
    }
    page.append(line).append('\n');
  }
}

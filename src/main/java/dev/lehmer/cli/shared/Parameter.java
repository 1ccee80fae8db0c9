package dev.lehmer.cli.shared;

import java.util.List;

/**
 * An option or operand of a command: its declaration, and what the user gave for it. The parser,
 * the help, the man page and completion all read the same declaration.
 */
public abstract sealed class Parameter permits Flag, Value {
  private final List<String> names;
  private final String label;
  String help;
  boolean hidden;
  boolean repeatable;
  boolean required;
  boolean anyText;
  private boolean given;

  Parameter(String names, String label, String help) {
    this.names = names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
    this.label = label;
    this.help = help;
  }

  /** The short name if there is one, and then the long name. An operand has neither. */
  public List<String> names() {
    return names;
  }

  /** What the help calls the value, such as {@code FILE}; empty for a flag. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public boolean isOperand() {
    return names.isEmpty();
  }

  /** Whether it is known only so that it can be refused with a reason, and is in no help. */
  public boolean isHidden() {
    return hidden;
  }

  public boolean isRepeatable() {
    return repeatable;
  }

  public boolean isRequired() {
    return required;
  }

  /** Whether the command line has it. */
  public boolean isGiven() {
    return given;
  }

  /** The long name of an option, or the label of an operand. */
  public String name() {
    return isOperand() ? label : names.get(names.size() - 1);
  }

  final void accept(String text) {
    if (given && !repeatable) {
      throw new UsageException(name() + " should be given only once");
    }
    given = true;
    store(text);
  }

  abstract void store(String text);
}

package dev.lehmer.cli.shared;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Options and operands, each declared once as a field, in the order of the help:
 *
 * <pre>{@code
 * final Flag quiet = flag("-q --quiet", "Print no table.");
 * final Value<Integer> folds = integer("--folds", "K", "Write K folds.");
 * }</pre>
 */
public abstract class OptionSet {
  private final List<Parameter> parameters = new ArrayList<>();

  public final List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  protected final Flag flag(String names, String help) {
    return add(new Flag(names, help));
  }

  protected final Value<String> text(String names, String label, String help) {
    return add(new Value<>(names, label, help, String.class));
  }

  protected final Value<Integer> integer(String names, String label, String help) {
    return add(new Value<>(names, label, help, Integer.class));
  }

  protected final Value<Long> longInteger(String names, String label, String help) {
    return add(new Value<>(names, label, help, Long.class));
  }

  protected final Value<Double> decimal(String names, String label, String help) {
    return add(new Value<>(names, label, help, Double.class));
  }

  protected final Value<Path> path(String names, String label, String help) {
    return add(new Value<>(names, label, help, Path.class));
  }

  /** The next argument that is no option; if it is repeatable, all the rest. */
  protected final Value<String> operand(String label, String help) {
    return text("", label, help);
  }

  /** Takes in options that are declared elsewhere. */
  protected final <S extends OptionSet> S include(S options) {
    parameters.addAll(options.parameters());
    return options;
  }

  final <P extends Parameter> P add(P parameter) {
    parameters.add(parameter);
    return parameter;
  }
}

package dev.lehmer.cli.shared;

import static dev.lehmer.internal.check.Messages.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.cli.AmbiguousOptionException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/**
 * Fills a command's options from its arguments. Commons CLI parses them; the overrides keep it to
 * GNU's spellings, where it would also take {@code -seed} or refuse {@code -5} and {@code -oa=b}.
 */
public final class ArgumentParser extends DefaultParser {
  /** Put before a leading quote, which Commons CLI would strip. No argument can hold a NUL. */
  private static final String SHIELD = "\0";

  private final Subcommand command;
  private final Map<String, Parameter> byName = new LinkedHashMap<>();
  private final List<Parameter> operands = new ArrayList<>();
  private final List<String> unknown = new ArrayList<>();
  private final Options declared = new GnuOptions();

  private ArgumentParser(Subcommand command) {
    this.command = command;
    declare(command.help);
    declare(command.version);
    for (Parameter parameter : command.parameters()) {
      declare(parameter);
    }
  }

  /** Throws a {@link UsageException} if the arguments do not fit the command. */
  public static void fill(Subcommand command, List<String> arguments) {
    ArgumentParser parser = new ArgumentParser(command);
    CommandLine line = parser.read(arguments);
    for (Option option : line.getOptions()) {
      parser.store(option);
    }
    if (!command.help.isGiven() && !command.version.isGiven()) {
      parser.refuseUnknown();
      parser.storeOperands(line.getArgList());
      parser.refuseMissing();
    }
  }

  private void declare(Parameter parameter) {
    if (parameter.isOperand()) {
      operands.add(parameter);
      return;
    }
    List<String> names = parameter.names();
    for (String name : names) {
      if (byName.put(name, parameter) != null) {
        throw new IllegalStateException(name + " is declared twice");
      }
    }
    String letter = names.size() > 1 ? names.get(0).substring(1) : null;
    declared.addOption(letter, parameter.name().substring(2), parameter instanceof Value, null);
  }

  private CommandLine read(List<String> arguments) {
    String[] tokens = new String[arguments.size()];
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = (arguments.get(i).startsWith("\"") ? SHIELD : "") + arguments.get(i);
    }
    try {
      return parse(declared, tokens);
    } catch (MissingArgumentException e) {
      Parameter option = parameter(e.getOption());
      boolean last = byName.get(currentToken) == option || !isOption(currentToken);
      throw missingValue(option, last ? "" : currentToken);
    } catch (AmbiguousOptionException e) {
      throw new UsageException(
          e.getOption()
              + " is ambiguous: write --"
              + String.join(" or --", e.getMatchingOptions()));
    } catch (ParseException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private void store(Option option) {
    Parameter parameter = parameter(option);
    String text = option.hasArg() ? unshielded(option.getValue()) : "true";
    if (!parameter.anyText && isOption(text)) {
      throw missingValue(parameter, text);
    }
    parameter.accept(text);
  }

  private void refuseUnknown() {
    if (unknown.isEmpty()) {
      return;
    }
    // The value is not quoted, since it may be a key.
    String name = nameIn(unknown.get(0));
    throw new UsageException(
        name.equals("--key") && byName.containsKey("--key-file")
            ? "other users can see arguments: put the key in a file, and name it with --key-file"
            : "there is no option " + quote(name) + Suggestions.didYouMean(name, byName.keySet()));
  }

  private void storeOperands(List<String> texts) {
    int next = 0;
    for (String text : texts) {
      if (next == operands.size()) {
        throw new UsageException("one argument too many: " + quote(unshielded(text)));
      }
      operands.get(next).accept(unshielded(text));
      next += operands.get(next).repeatable ? 0 : 1;
    }
  }

  private void refuseMissing() {
    for (Parameter parameter : command.parameters()) {
      if (parameter.required && !parameter.isGiven()) {
        throw new UsageException(parameter.name() + " is missing");
      }
    }
  }

  /** Commons CLI sends here every token that it cannot place. */
  @Override
  protected void handleUnknownToken(String token) throws ParseException {
    String name = nameIn(token);
    List<String> meant = declared.getMatchingOptions(name);
    if (!token.startsWith("-") || token.equals("-") || isNumber(token)) {
      addArg(token);
    } else if (meant.size() == 1) {
      // A known option that is sent here is a flag with a value.
      storeFlag(parameter(declared.getOption(meant.get(0))), token.substring(name.length() + 1));
    } else if (!token.startsWith("--")) {
      handleConcatenatedOptions(token);
    } else {
      unknown.add(token);
    }
  }

  /** A cluster of short options: flags, and then perhaps an option with its value. */
  @Override
  protected void handleConcatenatedOptions(String token) throws ParseException {
    int end = 1;
    while (byName.get(letterAt(token, end)) instanceof Flag && !token.startsWith("=", end + 1)) {
      end++;
    }
    Parameter last = byName.get(letterAt(token, end));
    if (isNumber(token)) {
      addArg(token);
    } else if (last instanceof Value && token.startsWith("=", end + 1)) {
      super.handleConcatenatedOptions(token.substring(0, end + 1) + token.substring(end + 2));
    } else if (last instanceof Value || end == token.length()) {
      super.handleConcatenatedOptions(token);
    } else {
      super.handleConcatenatedOptions(token.substring(0, end));
      if (last == null) {
        unknown.add(token);
      } else {
        storeFlag(last, token.substring(end + 2));
      }
    }
  }

  /** Stores {@code --flag=value}, which Commons CLI does not know, and so would look past. */
  private void storeFlag(Parameter flag, String value) {
    if (currentOption != null) {
      throw missingValue(parameter(currentOption), currentToken);
    }
    flag.accept(value);
  }

  /** Whether the token is the value that an option waits for, and not the next option. */
  private boolean isAwaitedValue(String token) {
    if (currentOption == null) {
      return false;
    }
    // After an empty shell variable, the next flag must not become the value in silence.
    return parameter(currentOption).anyText ? !byName.containsKey(nameIn(token)) : !isOption(token);
  }

  private boolean isOption(String text) {
    return text.equals("--")
        || byName.containsKey(nameIn(text))
        || (text.startsWith("-") && byName.containsKey(letterAt(text, 1)));
  }

  private Parameter parameter(Option option) {
    return Objects.requireNonNull(byName.get("--" + option.getLongOpt()));
  }

  private static UsageException missingValue(Parameter option, String next) {
    String message = option.name() + " needs " + option.label();
    if (!next.isEmpty()) {
      message += " before " + quote(next);
      message +=
          option.anyText ? "; if that is it, write " + quote(option.name() + "=" + next) : "";
    }
    return new UsageException(message);
  }

  private static String nameIn(String token) {
    return token.split("=", 2)[0];
  }

  private static String letterAt(String cluster, int index) {
    return index < cluster.length() ? "-" + cluster.charAt(index) : "";
  }

  private static String unshielded(String text) {
    return text.startsWith(SHIELD + "\"") ? text.substring(SHIELD.length()) : text;
  }

  private static boolean isNumber(String token) {
    try {
      Double.parseDouble(token);
      return true;
    } catch (NumberFormatException e) {
      return token.matches("-(0[xX]|#)\\p{XDigit}+|-\\p{Nd}+");
    }
  }

  /** Long names need two hyphens, short ones are a letter, and an awaited value is neither. */
  private final class GnuOptions extends Options {
    private static final long serialVersionUID = 1;

    @Override
    public boolean hasShortOption(String name) {
      return name.length() == 1 && !isAwaitedValue(currentToken) && super.hasShortOption(name);
    }

    @Override
    public boolean hasLongOption(String name) {
      return currentToken.startsWith("--") && super.hasLongOption(name);
    }

    @Override
    public List<String> getMatchingOptions(String name) {
      List<String> matches = new ArrayList<>();
      if (!name.startsWith("--") || name.equals("--") || isAwaitedValue(currentToken)) {
        return matches;
      }
      for (String option : byName.containsKey(name) ? List.of(name) : command.abbreviable()) {
        if (option.startsWith(name)) {
          matches.add(option.substring(2));
        }
      }
      return matches;
    }
  }
}

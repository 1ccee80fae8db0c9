package dev.lehmer.cli.shared;

import dev.lehmer.internal.check.Messages;
import java.util.Locale;
import java.util.StringJoiner;

/** Enum constants as the command spells them: {@code ONE_LINE} is {@code one-line}. */
public final class EnumNames {
  private EnumNames() {}

  public static <E extends Enum<E>> E parse(String option, String text, E[] choices) {
    StringJoiner names = new StringJoiner(", ");
    for (E choice : choices) {
      if (name(choice).equalsIgnoreCase(text)) {
        return choice;
      }
      names.add(name(choice));
    }
    throw new UsageException(
        option + " must be one of " + names + ", but was " + Messages.quote(text));
  }

  public static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package dev.lehmer.cli.shared;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.formats.fields.FieldCutter;
import java.util.List;

/** The value of {@code --items}: names between commas, in double quotes if they hold one. */
public final class ItemArgument {
  private ItemArgument() {}

  public static List<String> parse(String text) {
    List<String> items = FieldCutter.ofTypedText(',').texts(text);
    for (int k = 0; k < items.size(); k++) {
      String item = items.get(k);
      if (item.isEmpty() || item.contains("\n") || item.contains("\r")) {
        throw new IllegalArgumentException(
            "item "
                + (k + 1)
                + " of --items must be one line of text, but was "
                + (item.isEmpty() ? "empty" : quote(item)));
      }
    }
    return items;
  }
}

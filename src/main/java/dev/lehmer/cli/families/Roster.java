package dev.lehmer.cli.families;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.content.TotalRows;
import dev.lehmer.internal.formats.layout.NameList;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files of {@code cycle --names} and {@code --exclude}, as people and spreadsheets save them.
 */
final class Roster {
  private static final int MAX_PAIRS = 10_000_000;
  private static final Pattern SPACES = Pattern.compile("[\\s\\h\\u200B\\uFEFF]+");

  /** Each name as it was typed, by its {@link #key}. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final NameList file;

  /** Reads one name from each line, or from each row of a table if a column is given. */
  Roster(TextInput input, @Nullable String column, Listener listener) throws IOException {
    file = new NameList(input, listener);
    List<NameList.Entry> entries = column == null ? file.names() : file.names(column);
    for (NameList.Entry entry : entries) {
      String name = entry.text();
      if (name.chars().anyMatch(Character::isISOControl)) {
        throw input.error(
            entry.line(),
            "a line must have one name, without tabs or control characters, but was "
                + quote(name));
      }
      if (names.putIfAbsent(key(name), name) != null) {
        throw input.error(
            entry.line(), "names must be distinct, but " + quote(name) + " is repeated");
      }
    }
    Limits.requireAtMost("the number of names", names.size(), NameList.MAX_NAMES);
    for (int i = 0; i < entries.size(); i++) {
      NameList.Entry entry = entries.get(i);
      if (TotalRows.isAmongNames(entry.text(), i == entries.size() - 1)) {
        String taken = quote(entry.text()) + " in line " + entry.line() + " was taken as a person";
        listener.warn(new Warning(Warning.Kind.VALUES, taken + TotalRows.REMEDY));
        break;
      }
    }
  }

  List<String> names() {
    return List.copyOf(names.values());
  }

  /** Reads two of the names from each line. */
  List<List<String>> readPairs(TextInput input) throws IOException {
    List<List<String>> pairs = new ArrayList<>();
    for (String line; (line = input.readLine(NameList.MAX_LINE)) != null; ) {
      if (NameList.isBlank(line)) {
        continue;
      }
      List<String> fields = bestSplit(line);
      String hint =
          pairs.isEmpty() && known(fields) == 0 ? "; if this line is a heading, remove it" : "";
      if (fields.size() != 2) {
        throw input.error(
            "a line must have two names and a comma between them, but was " + quote(line) + hint);
      }
      String first = lookUp(fields.get(0), hint, input);
      String second = lookUp(fields.get(1), hint, input);
      if (first.equals(second)) {
        throw input.error("a pair must have two names, but " + quote(first) + " is repeated");
      }
      if (pairs.size() == MAX_PAIRS) {
        throw input.error("there must be at most " + MAX_PAIRS + " pairs");
      }
      pairs.add(List.of(first, second));
    }
    return pairs;
  }

  private String lookUp(String field, String hint, TextInput input) {
    String key = key(field);
    String name = names.get(key);
    if (name == null) {
      String advice =
          names.keySet().stream()
              .filter(key::equalsIgnoreCase)
              .findFirst()
              .map(similar -> "; did you mean " + quote(similar) + "?")
              .orElse(hint);
      throw input.error(quote(field) + " must be one of the names, but is unknown" + advice);
    }
    return name;
  }

  /** The fields under the separator that finds the most known names, and then the most fields. */
  private List<String> bestSplit(String line) {
    List<String> best = List.of();
    for (List<String> fields : file.readings(line)) {
      if (fields.size() == 2 && known(fields) == 2) {
        return fields;
      }
      int gain = known(fields) - known(best);
      best = gain > 0 || (gain == 0 && fields.size() > best.size()) ? fields : best;
    }
    return best;
  }

  private int known(List<String> fields) {
    return (int) fields.stream().filter(field -> names.containsKey(key(field))).count();
  }

  /** Names that look the same are the same: accents are composed, and spaces are single. */
  private static String key(String name) {
    return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll(" ");
  }
}

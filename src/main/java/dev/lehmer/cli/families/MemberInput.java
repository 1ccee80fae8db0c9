package dev.lehmer.cli.families;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.PrintedLists;
import dev.lehmer.internal.text.lists.TypedList;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The members that {@code rank} is given, as arguments or on standard input. */
final class MemberInput {
  /** A first line that is longer may be a list of lists, which must be streamed. */
  private static final int LONGEST_FIRST_LINE = 1 << 16;

  private static final Pattern END_OF_INNER_LIST = Pattern.compile("[]}]|\\),");

  interface Action<T> {
    void accept(T member) throws IOException;
  }

  private final TypedList typed;
  private final List<String> items;
  private final Console console;

  MemberInput(Writing writing, List<String> items, Console console) {
    typed = new TypedList(writing, items);
    this.items = items;
    this.console = console;
  }

  /** Acts on each member, as {@code reader} makes it of a list. Errors get the line. */
  <T> void forEach(List<String> arguments, Function<Row, T> reader, Action<T> action)
      throws IOException {
    if (!arguments.isEmpty() && (!arguments.equals(List.of("-")) || items.contains("-"))) {
      for (Row row : typed.all(arguments)) {
        action.accept(reader.apply(row));
      }
      return;
    }
    TextInput input = console.openText(null);
    if (startsWithBareMember(input, reader)) {
      forEachLine(input, reader, action);
      return;
    }
    PrintedLists lists = new PrintedLists(input, typed.expected());
    for (Row row; (row = lists.next()) != null; ) {
      try {
        action.accept(reader.apply(row));
      } catch (IllegalArgumentException e) {
        throw row.error(String.valueOf(e.getMessage()));
      }
    }
    TextAccount account = lists.finish();
    if (!account.leftOut().isEmpty()) {
      console.note("left out: " + String.join(", ", account.leftOut()));
    }
    account
        .conditions()
        .forEach(doubt -> console.warn(new Warning(Warning.Kind.LEFT_OUT, doubt.warning())));
  }

  /** Whether each line can be read on its own, so that nothing on any of them is passed over. */
  private boolean startsWithBareMember(TextInput input, Function<Row, ?> reader)
      throws IOException {
    input.keep();
    try {
      String line = "";
      while (line != null && line.isBlank() && !input.isInLine()) {
        line = input.readPart(LONGEST_FIRST_LINE);
      }
      if (line == null || input.isInLine()) {
        return line == null || !END_OF_INNER_LIST.matcher(line).find();
      }
      Row row = typed.bare(line);
      return row != null && reader.apply(row) != null;
    } catch (IllegalArgumentException notAMember) {
      return false;
    } finally {
      input.rewind();
    }
  }

  private <T> void forEachLine(TextInput input, Function<Row, T> reader, Action<T> action)
      throws IOException {
    for (String line; (line = input.readLine()) != null; ) {
      try {
        for (Row row : line.isBlank() ? List.<Row>of() : typed.all(line)) {
          action.accept(reader.apply(row));
        }
      } catch (IllegalArgumentException e) {
        throw input.error(input.lineNumber(), e.getMessage(), line);
      }
    }
  }
}

package dev.lehmer.internal.text.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.account.Condition;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** What the reader makes of a text: each list as its items between slashes. */
record Printed(List<String> lists, String leftOut, String notes) {
  static Printed read(String text) {
    return read(text, Shape.PERMUTATION, Writing.ANY);
  }

  static Printed read(String text, Shape shape, Writing writing, String... items) {
    return read(text, new Expected(shape, 0, writing, new Vocabulary(List.of(items))));
  }

  static Printed read(String text, Expected expected) {
    try {
      TextInput input = new TextInput(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
      PrintedLists printed = new PrintedLists(input, expected);
      List<String> lists = new ArrayList<>();
      for (Row row; (row = printed.next()) != null; ) {
        lists.add(String.join("/", row.names()));
      }
      TextAccount account = printed.finish();
      return new Printed(
          lists,
          String.join(", ", account.leftOut()),
          String.join("\n", account.conditions().stream().map(Condition::warning).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

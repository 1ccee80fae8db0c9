package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.family.Rings;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.text.TextInput;
import java.io.IOException;
import java.util.List;

/** {@code lehmer cycle}. */
public final class CycleCommand extends DrawingCommand {
  final Value<String> size =
      operand("N", "The number of items. Leave it out with --names or --items.");

  final Value<String> names =
      text("--names", "FILE", "One name on each line. Prints giver<TAB>receiver around one ring.");

  final Value<String> column =
      text(
          "--column",
          "COL",
          "The names are this column of a table: its heading, or its number from 1.");

  final Value<String> exclude =
      text(
          "--exclude",
          "FILE",
          "CSV pairs of names that may not be neighbours in either direction.");

  public CycleCommand() {
    super(
        "Print uniformly random single cycles, or one ring through a list of names.",
        """
        lehmer cycle 6 --seed 42                   # 4 0 5 1 2 3
        lehmer cycle 6 --seed 42 --format cycles   # (5 3 1 0 4 2)
        lehmer cycle --names people.txt --exclude couples.csv
        lehmer cycle --names replies.csv --column 'Your name'
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    if (names.isGiven()) {
      printRings(readRings(names.get(), console), console);
    } else if (exclude.isGiven() || column.isGiven()) {
      throw new UsageException((!exclude.isGiven() ? "--column" : "--exclude") + " needs --names");
    } else {
      Members<?> members = options.members(FamilyName.SINGLE_CYCLES, size.orNull(), Order.SWAP);
      Limits.requireAtLeast("N", members.n, 1);
      printDraws(members, console);
    }
    return DONE;
  }

  private Rings<String> readRings(String file, Console console) throws IOException {
    if (size.isGiven() || options.isAnyGiven()) {
      throw new UsageException(
          "--names cannot be used with N, --items, --order, --format or --base");
    }
    if (file.equals("-") && "-".equals(exclude.orNull())) {
      throw new UsageException("only one of --names and --exclude can be standard input");
    }
    Roster roster;
    try (TextInput input = console.openText(file)) {
      roster = new Roster(input, column.orNull(), console);
    }
    Limits.requireAtLeast("the number of names, one on each line,", roster.names().size(), 2);
    if (!exclude.isGiven()) {
      return Rings.of(roster.names(), List.of());
    }
    try (TextInput input = console.openText(exclude.get())) {
      return Rings.of(roster.names(), roster.readPairs(input));
    }
  }

  private void printRings(Rings<String> rings, Console console) throws IOException {
    Shuffler shuffler = shuffler(console);
    for (long i = 0; i < count.get(); i++) {
      List<String> ring = rings.draw(shuffler);
      console.print(i == 0 ? "" : "\n");
      for (int k = 0; k < ring.size(); k++) {
        console.println(ring.get(k) + "\t" + ring.get((k + 1) % ring.size()));
      }
    }
  }
}

package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import java.io.IOException;
import java.util.List;

/** {@code lehmer unrank}. */
public final class UnrankCommand extends Subcommand {
  final Value<String> first = operand("N", MemberOptions.SIZE_HELP);

  final Value<String> second =
      operand(
          "RANK",
          "A rank from 0: decimal, factoradic such as 2:1:1:0,"
              + " or - for one on each input line.");

  final Value<String> family = text("--of", "FAMILY", FamilyName.HELP).byDefault("permutations");

  final MemberOptions options = include(new MemberOptions());

  public UnrankCommand() {
    super(
        "Print the permutation, or other member of a family, that has a rank.",
        """
        lehmer unrank 10 999999            # 2 7 8 3 9 1 5 4 6 0
        lehmer unrank --items A,B,C,D 15   # C B D A
        seq 0 8 | lehmer unrank 4 - --of derangements
        """);
    addStrictFlag();
  }

  @Override
  public List<String> synopses() {
    return List.of("[OPTIONS] N RANK", "[OPTIONS] --items A,B,C RANK");
  }

  @Override
  public int run(Console console) throws IOException {
    if (!first.isGiven() || (!second.isGiven() && !options.items.isGiven())) {
      throw new UsageException("give N and RANK, or --items and RANK");
    }
    String size = second.isGiven() ? first.get() : null;
    String rank = second.isGiven() ? second.get() : first.get();
    Members<?> members = options.members(FamilyName.parse(family.get()), size, Order.LEXICOGRAPHIC);
    try (MemberWriter writer = new MemberWriter(members, options.format(), console)) {
      Console.LineAction unrank =
          text -> members.unrank(MemberFormat.parseNumber("RANK", text), writer);
      if (rank.equals("-")) {
        console.forEachLine(unrank);
      } else {
        unrank.accept(rank);
      }
    }
    return DONE;
  }
}

package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import java.io.IOException;

/** {@code lehmer count}. */
public final class CountCommand extends Subcommand {
  final Value<String> size = operand("N", MemberOptions.SIZE_HELP);

  final Value<String> family = text("--of", "FAMILY", FamilyName.HELP).byDefault("permutations");

  final MemberOptions options = include(new MemberOptions());

  public CountCommand() {
    super(
        "Print the exact size of a family.",
        """
        lehmer count 10 --of derangements    # 1334961
        lehmer count 4 --of cycles:2         # 11
        lehmer count --items B,A,N,A,N,A     # 60
        """);
  }

  @Override
  public int run(Console console) throws IOException {
    MemberFormat format = options.format();
    Members<?> members =
        options.members(FamilyName.parse(family.get()), size.orNull(), Order.LEXICOGRAPHIC);
    console.println(format.number(members.family.count()));
    return DONE;
  }
}

package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Value;
import java.io.IOException;

/** {@code lehmer draw}. */
public final class DrawCommand extends DrawingCommand {
  final Value<String> size = operand("N", MemberOptions.SIZE_HELP);

  final Value<String> family = text("--of", "FAMILY", FamilyName.HELP).byDefault("permutations");

  public DrawCommand() {
    super(
        "Print uniformly random members of a family.",
        """
        lehmer draw 10 --of derangements --seed 42
        lehmer draw 49 --of combinations:6 --base 1
        lehmer draw --items A,A,A,B,B,C --of max-run:1
        lehmer draw --items A,A,B,B,C --count 3
        """);
  }

  @Override
  public int run(Console console) throws IOException {
    Members<?> members = options.members(FamilyName.parse(family.get()), size.orNull(), Order.SWAP);
    printDraws(members, console);
    return DONE;
  }
}

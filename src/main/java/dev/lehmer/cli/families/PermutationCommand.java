package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Value;
import java.io.IOException;

/** {@code lehmer permutation}. */
public final class PermutationCommand extends DrawingCommand {
  final Value<String> size = operand("N", MemberOptions.SIZE_HELP);

  public PermutationCommand() {
    super(
        "Print uniformly random permutations.",
        """
        lehmer permutation 5 --seed 42                   # 3 1 0 4 2
        lehmer permutation 5 --seed 42 --format cycles   # (1)(4 2 0 3)
        lehmer permutation 52 --base 1 --count 10
        """);
  }

  @Override
  public int run(Console console) throws IOException {
    Members<?> members = options.members(FamilyName.PERMUTATIONS, size.orNull(), Order.SWAP);
    printDraws(members, console);
    return DONE;
  }
}

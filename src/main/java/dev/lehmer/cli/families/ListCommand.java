package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.EnumNames;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.family.Listing;
import dev.lehmer.internal.check.Limits;
import java.io.IOException;
import java.math.BigInteger;

/** {@code lehmer list}. */
public final class ListCommand extends Subcommand {
  final Value<String> size = operand("N", MemberOptions.SIZE_HELP);

  final Value<String> family = text("--of", "FAMILY", FamilyName.HELP).byDefault("permutations");

  final Value<String> from = text("--from", "RANK", "Start at this rank. Default: 0.");

  final Value<Long> limit =
      longInteger("--limit", "C", "Print at most so many.").byDefault(Long.MAX_VALUE);

  final Value<String> method =
      text(
          "--by",
          "METHOD",
          "List in an order without ranks: recursive-exchange, heap or plain-changes;"
              + " or ring-changes, for --of cycles.");

  final MemberOptions options = include(new MemberOptions());

  public ListCommand() {
    super(
        "Print the members of a family in order.",
        """
        lehmer list 4 --of derangements
        lehmer list 5 --of combinations:3
        lehmer list 20 --from 1000000 --limit 5
        lehmer list --items A,B,C --by plain-changes
        """);
  }

  @Override
  public int run(Console console) throws IOException {
    FamilyName name = FamilyName.parse(family.get());
    Members<?> members = options.members(name, size.orNull(), Order.LEXICOGRAPHIC);
    Limits.requireAtLeast("--limit", limit.get(), 0);
    try (MemberWriter writer = new MemberWriter(members, options.format(), console)) {
      if (method.isGiven()) {
        listing(method.get(), name, members.symbols)
            .visitWhile(members.n, writer.visitor(limit.get()));
      } else {
        BigInteger start =
            from.isGiven() ? MemberFormat.parseNumber("--from", from.get()) : BigInteger.ZERO;
        members.list(start, limit.get(), writer);
      }
    }
    return DONE;
  }

  private Listing listing(String text, FamilyName name, Symbols symbols) {
    Listing listing = EnumNames.parse("--by", text, Listing.values());
    if (from.isGiven() || options.order.isGiven()) {
      throw new UsageException("--by cannot be used with --from or --order");
    }
    boolean rings = listing == Listing.RING_CHANGES;
    if (name.type != (rings ? FamilyName.Type.SINGLE_CYCLES : FamilyName.Type.PERMUTATIONS)
        || symbols.hasRepeats()) {
      throw new UsageException(
          "--by " + text + " needs " + (rings ? "--of cycles" : "permutations of distinct items"));
    }
    return listing;
  }
}

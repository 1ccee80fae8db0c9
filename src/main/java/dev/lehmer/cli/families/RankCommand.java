package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.internal.text.Writing;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code lehmer rank}. */
public final class RankCommand extends Subcommand {
  final Value<String> values =
      operand("V", "The values in order. With none, the members are read from standard input.")
          .repeatable();

  final Value<String> family = text("--of", "FAMILY", FamilyName.HELP).byDefault("permutations");

  final Value<String> size =
      text(
          "--size",
          "N",
          "The number of items, where the values do not show it, as for arrangements.");

  final MemberOptions options = include(new MemberOptions());

  private @Nullable Members<?> members;

  public RankCommand() {
    super(
        """
        Print the rank of a permutation, or other member of a family.
        Cycles are recognised, and so are lists as programs print them. Here --format \
        one-line reads (0, 2, 1) as a tuple, --format lehmer reads Lehmer codes, and --format \
        factoradic prints the rank's digits.
        """,
        """
        lehmer rank 1 2 0                     # 3
        lehmer rank --base 1 '(132)'          # 4
        lehmer rank --items A,B,C,D C B D A   # 15
        lehmer list 4 --of cycles | lehmer rank --of cycles
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    FamilyName name = FamilyName.parse(family.get());
    MemberFormat format = options.format();
    Symbols symbols = options.symbols();
    LongCombinations many = options.longCombinations(name, "--size", size.orNull());
    if (many != null) {
      new MemberInput(Writing.ONE_LINE, List.of(), console)
          .forEach(
              values.all(),
              row -> many.rank(row.names()),
              rank -> console.println(format.number(rank)));
      return DONE;
    }
    boolean fixed = size.isGiven() || symbols.areItems() || name.isSelection();
    int n = fixed ? MemberOptions.size("--size", size.orNull(), symbols) : MemberReader.ANY_SIZE;
    // Flags that do not fit together are refused before any input is read.
    members = options.members(name, Math.max(n, 0), symbols, Order.LEXICOGRAPHIC);
    MemberReader reader = new MemberReader(name, format, symbols, n, console);
    List<String> items = format == MemberFormat.LEHMER ? List.of() : symbols.items;
    new MemberInput(writing(name, format, symbols), items, console)
        .forEach(
            values.all(),
            reader::read,
            positions -> console.println(format.number(rank(positions, name, symbols, n))));

    return DONE;
  }

  private Writing writing(FamilyName name, MemberFormat format, Symbols symbols) {
    if (format == MemberFormat.CYCLES) {
      return Writing.CYCLES;
    }
    boolean isList =
        format == MemberFormat.LEHMER
            || (format == MemberFormat.ONE_LINE && options.format.isGiven());
    return isList || !name.hasPermutations() || symbols.hasRepeats()
        ? Writing.ONE_LINE
        : Writing.ANY;
  }

  // The family is kept from line to line, because it holds the count.
  private BigInteger rank(int[] positions, FamilyName name, Symbols symbols, int fixedSize) {
    int n = fixedSize == MemberReader.ANY_SIZE ? positions.length : fixedSize;
    if (members == null || members.n != n) {
      members = options.members(name, n, symbols, Order.LEXICOGRAPHIC);
    }
    return members.rank(positions);
  }
}

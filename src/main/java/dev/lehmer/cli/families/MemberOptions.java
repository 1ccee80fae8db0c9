package dev.lehmer.cli.families;

import dev.lehmer.Order;
import dev.lehmer.cli.shared.EnumNames;
import dev.lehmer.cli.shared.OptionSet;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.rank.Decimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The flags that say how a family's members are numbered and written. */
final class MemberOptions extends OptionSet {
  static final String SIZE_HELP = "The number of items. Leave it out with --items.";

  final Value<String> items =
      text(
          "--items",
          "A,B,C",
          "Use these items in place of numbers. Repeated ones make a multiset.");

  final Value<String> order =
      text(
          "--order",
          "ORDER",
          "How permutations and cycles are ranked: lexicographic, swap or insertion."
              + " Default: swap for random commands, else lexicographic.");

  final Value<String> format =
      text("--format", "FORMAT", "one-line (default), cycles, lehmer, factoradic, rank or json.");

  final Value<String> base =
      text("--base", "0|1", "The number of the first item. Ranks always start at 0. Default: 0.");

  boolean isAnyGiven() {
    return items.isGiven() || order.isGiven() || format.isGiven() || base.isGiven();
  }

  MemberFormat format() {
    return !format.isGiven()
        ? MemberFormat.ONE_LINE
        : EnumNames.parse("--format", format.get(), MemberFormat.values());
  }

  Symbols symbols() {
    if (base.isGiven() && !base.get().equals("0") && !base.get().equals("1")) {
      throw new UsageException("--base must be 0 or 1, but was " + Messages.quote(base.get()));
    }
    return !items.isGiven()
        ? Symbols.numbers("1".equals(base.orNull()) ? 1 : 0)
        : Symbols.items(items.get());
  }

  /** The family of the size that the argument N, or {@code --items}, gives. */
  Members<?> members(FamilyName name, @Nullable String size, Order usual) {
    Members<?> many = longCombinations(name, "N", size);
    if (many != null) {
      return many;
    }
    Symbols symbols = symbols();
    return members(name, size("N", size, symbols), symbols, usual);
  }

  Members<?> members(FamilyName name, int n, Symbols symbols, Order usual) {
    Members<?> members = name.members(n, symbols, order(usual));
    requireFit(name, symbols);
    return members;
  }

  /** Null unless the family is of combinations, and the size is too large for an {@code int}. */
  @Nullable LongCombinations longCombinations(
      FamilyName name, String label, @Nullable String size) {
    if (name.type != FamilyName.Type.COMBINATIONS || size == null || items.isGiven()) {
      return null;
    }
    long n = parseSize(label, size, Long.MAX_VALUE);
    requireFit(name, symbols());
    return n > Integer.MAX_VALUE ? new LongCombinations(n, name.number, symbols()) : null;
  }

  /** The number of items, from an argument, from the items, or from both if they agree. */
  static int size(String name, @Nullable String text, Symbols symbols) {
    if (text == null) {
      if (!symbols.areItems()) {
        throw new UsageException("the number of items is missing: give " + name + " or --items");
      }
      return symbols.itemCount();
    }
    int n = (int) parseSize(name, text, Integer.MAX_VALUE);
    if (symbols.areItems() && n != symbols.itemCount()) {
      throw new UsageException(name + " is " + n + ", but --items has " + symbols.itemCount());
    }
    return n;
  }

  private static long parseSize(String name, String text, long most) {
    BigInteger size = Decimal.parse(name, text.strip());
    if (size.bitLength() > BigInteger.valueOf(most).bitLength()) {
      throw new IllegalArgumentException(
          name + " must be in [0, " + most + "], but was " + Messages.number(size));
    }
    Limits.requireAtLeast(name, size.longValue(), 0);
    return size.longValue();
  }

  private Order order(Order usual) {
    return order.isGiven() ? EnumNames.parse("--order", order.get(), Order.values()) : usual;
  }

  /** Refuses an {@code --order} or {@code --format} that the family does not have. */
  private void requireFit(FamilyName name, Symbols symbols) {
    boolean multiset = symbols.hasRepeats() && name.hasPermutations();
    String family = multiset ? "multisets" : name.type.plural;
    Order only = multiset ? Order.LEXICOGRAPHIC : name.type.order;
    if (only != null && order(only) != only) {
      throw new UsageException(
          family + " have only the " + EnumNames.name(only) + " order: leave out --order");
    }
    if ((multiset || !name.hasPermutations())
        && (format() == MemberFormat.CYCLES || format() == MemberFormat.LEHMER)) {
      throw new UsageException("--format " + format.get() + " is for permutations, not " + family);
    }
  }
}

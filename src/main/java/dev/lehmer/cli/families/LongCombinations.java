package dev.lehmer.cli.families;

import dev.lehmer.family.Families;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.rank.Decimal;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Combinations of more numbers than an {@code int} can count. */
final class LongCombinations extends Members<List<Long>> {
  private final long size;

  LongCombinations(long size, int k, Symbols symbols) {
    super(Families.combinationsOfLongs(size, k), Integer.MAX_VALUE, symbols);
    this.size = size;
  }

  @Override
  List<Long> member(int[] values) {
    return Arrays.stream(values).asLongStream().boxed().toList();
  }

  @Override
  void write(List<Long> member, MemberWriter writer) throws IOException {
    writer.writeLongs(member, () -> family.rank(member));
  }

  @Override
  void list(BigInteger from, long limit, MemberWriter writer) throws IOException {
    Iterator<List<Long>> members = family.stream(from).iterator();
    for (long i = 0; i < limit && members.hasNext(); i++) {
      write(members.next(), writer);
    }
  }

  /** The rank of the numbers. Errors name them as the user wrote them. */
  BigInteger rank(List<String> numbers) {
    Set<Long> positions = new HashSet<>();
    for (String token : numbers) {
      BigInteger value = Decimal.parse("a value", token);
      BigInteger position = value.subtract(BigInteger.valueOf(symbols.base));
      if (position.signum() < 0 || position.compareTo(BigInteger.valueOf(size)) >= 0) {
        String range = symbols.base == 0 ? "[0, " + size + ")" : "[1, " + size + "]";
        throw new IllegalArgumentException(
            "a value must be in " + range + ", but was " + Messages.number(value));
      }
      if (!positions.add(position.longValue())) {
        throw new IllegalArgumentException(
            "values must be distinct, but " + value + " is repeated");
      }
    }
    return family.rank(List.copyOf(positions));
  }
}

package dev.lehmer.cli.families;

import static java.util.stream.Collectors.joining;

import dev.lehmer.Permutation;
import dev.lehmer.cli.shared.ArgumentText;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.rank.PermutationArrays;
import dev.lehmer.internal.text.Json;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Prints members one to a line. A line goes out in pieces, so it may be of any length. */
final class MemberWriter implements Closeable {
  private static final int BUFFER = 1 << 16;

  /** A separator and ten digits. */
  private static final int LONGEST_NUMBER = 11;

  private final Members<?> members;
  private final MemberFormat format;
  private final OutputStream out;
  private final byte[][] items;
  private final byte[] buffer = new byte[BUFFER];
  private int length;

  MemberWriter(Members<?> members, MemberFormat format, Console console) {
    if ((format == MemberFormat.RANK || format == MemberFormat.FACTORADIC)
        && members.n > Limits.MAX_RANKED) {
      // Counting refuses at once what could not be ranked, before a huge member is made in vain.
      BigInteger unused = members.family.count();
    }
    this.members = members;
    this.format = format;
    out = console.out();
    items = new byte[members.symbols.itemCount()][];
    for (int i = 0; i < items.length; i++) {
      String item = members.symbols.items.get(i);
      items[i] = ArgumentText.bytes(format == MemberFormat.JSON ? Json.quote(item) : item);
    }
  }

  void write(int[] values) throws IOException {
    switch (format) {
      case ONE_LINE -> putSymbols(values, ' ');
      case JSON -> {
        put('[');
        putSymbols(values, ',');
        put(']');
      }
      case CYCLES -> {
        for (int[] cycle : Permutation.of(values).cycles()) {
          put('(');
          putSymbols(cycle, ' ');
          put(')');
        }
      }
      case LEHMER -> putNumbers(PermutationArrays.lehmerCode(values), 0, ' ');
      case RANK, FACTORADIC -> put(ArgumentText.bytes(format.number(members.rank(values))));
    }
    put('\n');
  }

  /** Like {@link #write}, for numbers that may not fit an {@code int}. */
  void writeLongs(List<Long> values, Supplier<BigInteger> rank) throws IOException {
    Stream<String> numbers = values.stream().map(v -> Long.toString(v + members.symbols.base));
    String line =
        switch (format) {
          case RANK, FACTORADIC -> format.number(rank.get());
          case JSON -> numbers.collect(joining(",", "[", "]"));
          default -> numbers.collect(joining(" "));
        };
    put(ArgumentText.bytes(line));
    put('\n');
  }

  /** A visitor that writes what it is shown, and stops after so many. */
  Predicate<int[]> visitor(long limit) {
    long[] left = {limit};
    return values -> {
      try {
        if (left[0] > 0) {
          write(values);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return --left[0] > 0;
    };
  }

  /** Passes on what is buffered, and leaves the console open. */
  @Override
  public void close() throws IOException {
    drain();
  }

  private void putSymbols(int[] positions, char separator) throws IOException {
    if (items.length == 0) {
      putNumbers(positions, members.symbols.base, separator);
      return;
    }
    for (int k = 0; k < positions.length; k++) {
      if (k > 0) {
        put(separator);
      }
      put(items[positions[k]]);
    }
  }

  private void putNumbers(int[] numbers, int base, char separator) throws IOException {
    int at = length;
    for (int k = 0; k < numbers.length; k++) {
      if (at > BUFFER - LONGEST_NUMBER) {
        length = at;
        drain();
        at = 0;
      }
      if (k > 0) {
        buffer[at++] = (byte) separator;
      }
      at = putDigits(numbers[k] + base, at);
    }
    length = at;
  }

  /** Returns the end of the digits. */
  private int putDigits(int number, int at) {
    int end = at + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    for (int i = end - 1; i > at; i--, number /= 10) {
      buffer[i] = (byte) ('0' + number % 10);
    }
    buffer[at] = (byte) ('0' + number);
    return end;
  }

  private void put(char ascii) throws IOException {
    if (length == BUFFER) {
      drain();
    }
    buffer[length++] = (byte) ascii;
  }

  private void put(byte[] bytes) throws IOException {
    if (bytes.length > BUFFER - length) {
      drain();
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, length, bytes.length);
      length += bytes.length;
    }
  }

  private void drain() throws IOException {
    int count = length;
    length = 0;
    out.write(buffer, 0, count);
  }
}

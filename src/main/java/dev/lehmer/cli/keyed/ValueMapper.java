package dev.lehmer.cli.keyed;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.internal.rank.Decimal;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.keyed.KeyedPermutation;
import java.io.FilterInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** Sends arguments, or else the lines of standard input, through a permutation. */
final class ValueMapper {
  private static final int BATCH = 1 << 16;

  /** Below the length of the shortest key, so that an error never quotes one. */
  private static final int LONGEST_NUMBER = 31;

  private final ToLongFunction<String> reader;
  private final LongFunction<String> writer;
  private final long[] given;

  /** Reads the arguments at once, so that a bad one is refused before any output. */
  ValueMapper(List<String> arguments, ToLongFunction<String> reader, LongFunction<String> writer) {
    this.reader = reader;
    this.writer = writer;
    given = new long[arguments.equals(List.of("-")) ? 0 : arguments.size()];
    for (int i = 0; i < given.length; i++) {
      given[i] = reader.applyAsLong(arguments.get(i));
    }
  }

  void run(KeyedPermutation permutation, Console console) throws IOException {
    if (given.length == 0) {
      new BatchedInput(permutation, console).mapAll();
    } else {
      print(permutation.getAll(given), console);
    }
  }

  private void print(long[] values, Console console) throws IOException {
    for (long value : values) {
      console.println(writer.apply(value));
    }
  }

  static long number(String name, String text, long least, long most) {
    String digits = text.strip();
    String found = "has " + digits.length() + " characters";
    if (digits.length() <= LONGEST_NUMBER) {
      BigInteger number = Decimal.parse(name, digits);
      long value = number.longValue();
      if (number.bitLength() < Long.SIZE && value >= least && value <= most) {
        return value;
      }
      found = "was " + number;
    }
    throw new IllegalArgumentException(
        name + " must be a number from " + least + " to " + most + ", but " + found);
  }

  /** Standard input, mapped in batches. It answers what it has whenever it must wait for more. */
  private final class BatchedInput extends FilterInputStream {
    private final KeyedPermutation permutation;
    private final Console console;
    private final long[] pending = new long[BATCH];
    private int count;

    BatchedInput(KeyedPermutation permutation, Console console) {
      super(console.in());
      this.permutation = permutation;
      this.console = console;
    }

    void mapAll() throws IOException {
      try {
        Console.forEachLine(new TextInput(this, "standard input"), this::add);
      } finally {
        answer();
      }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (count > 0 && available() == 0) {
        answer();
        console.flush();
      }
      return super.read(bytes, offset, length);
    }

    private void add(String line) throws IOException {
      pending[count] = reader.applyAsLong(line);
      if (++count == BATCH) {
        answer();
      }
    }

    private void answer() throws IOException {
      long[] positions = Arrays.copyOf(pending, count);
      count = 0;
      print(permutation.getAll(positions), console);
    }
  }
}

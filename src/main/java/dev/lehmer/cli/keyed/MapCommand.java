package dev.lehmer.cli.keyed;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.keyed.KeyedPermutation;
import dev.lehmer.notice.Warning;
import java.io.IOException;

/** {@code lehmer map}. */
public final class MapCommand extends Subcommand {
  final Value<String> numbers =
      operand("I", "The numbers to send. With none, or -, one on each input line.").repeatable();

  final Value<String> size =
      text("--size", "N", "How many numbers are permuted: 1 to 2^63 - 1.").required();

  final Flag inverse = flag("--inverse", "Go back: print the number that is sent to each I.");

  final Value<Integer> base =
      integer("--base", "0|1", "With 1, the numbers run from 1 to N. Default: 0.").byDefault(0);

  final RandomOptions random = include(new RandomOptions());

  public MapCommand() {
    super(
        "Send numbers through a secret permutation of [0, N), without storing it.",
        """
        lehmer map --size 1000000 --key-file secret.key --context orders 0 1 2
        lehmer map --size 1000000 --key-file secret.key --context orders --inverse
        seq 5000 5999 | lehmer map --size 1000000000000 --seed epoch-3
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    if (base.get() != 0 && base.get() != 1) {
      throw new UsageException("--base must be 0 or 1, but was " + base.get());
    }
    if (inverse.isSet() && !random.isRepeatable()) {
      throw new UsageException("--inverse needs the --key-file or --seed of the run it undoes");
    }
    long n = ValueMapper.number("--size", size.get(), 1, Long.MAX_VALUE);
    ValueMapper mapper =
        new ValueMapper(
            numbers.all(),
            text -> ValueMapper.number("I", text, base.get(), n - 1 + base.get()) - base.get(),
            value -> Long.toString(value + base.get()));
    KeyedPermutation forward = KeyedPermutation.draw(n, random.shuffler(console));
    if (!random.isChosen() && !random.showSeed.isSet()) {
      // Ids made by two such runs would collide, and could not be mapped back.
      String message = "no --key-file or --seed, so this mapping cannot be repeated";
      console.warn(new Warning(Warning.Kind.STABILITY, message));
    }
    mapper.run(inverse.isSet() ? forward.inverse() : forward, console);
    return DONE;
  }
}

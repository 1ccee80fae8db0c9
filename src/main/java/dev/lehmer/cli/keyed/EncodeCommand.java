package dev.lehmer.cli.keyed;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.keyed.CodeFormat;
import dev.lehmer.keyed.KeyedPermutation;
import java.io.IOException;

/** {@code lehmer encode}. */
public final class EncodeCommand extends Subcommand {
  final Value<String> ids =
      operand("ID", "The ids, from 0. With none, or -, one on each input line.").repeatable();

  final CodeOptions options = include(new CodeOptions());

  public EncodeCommand() {
    super(
        "Turn ids into short codes that cannot be guessed without the key.",
        """
        lehmer encode --length 8 --key-file secret.key --context orders 1 2 3
        seq 500 | lehmer encode --pattern 'AA-9999' --check --key-file secret.key
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    CodeFormat format = options.format();
    CodeAdvice advice = new CodeAdvice(options.pattern(), console);
    ValueMapper mapper =
        new ValueMapper(
            ids.all(),
            text -> ValueMapper.number("ID", text, 0, format.size() - 1),
            number -> advice.watch(format.format(number)));
    KeyedPermutation permutation = options.permutation(format, console);
    advice.notePlacesInWords();
    mapper.run(permutation, console);
    return DONE;
  }
}

package dev.lehmer.cli.keyed;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.keyed.CodeFormat;
import java.io.IOException;

/** {@code lehmer decode}. */
public final class DecodeCommand extends Subcommand {
  final Value<String> codes =
      operand("CODE", "The codes, as typed. With none, or -, one on each input line.").repeatable();

  final CodeOptions options = include(new CodeOptions());

  public DecodeCommand() {
    super(
        "Turn codes back into ids, with the flags that encoded them.",
        """
        lehmer decode --length 8 --key-file secret.key --context orders 7kq2-m9xd
        lehmer decode --pattern 'AA-9999' --check --key-file secret.key < codes.txt
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    CodeFormat format = options.format();
    new ValueMapper(codes.all(), format::parse, Long::toString)
        .run(options.permutation(format, console).inverse(), console);
    return DONE;
  }
}

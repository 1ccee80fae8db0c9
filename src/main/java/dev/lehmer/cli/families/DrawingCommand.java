package dev.lehmer.cli.families;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import java.io.IOException;

/** A command that prints random members of a family. */
abstract class DrawingCommand extends Subcommand {
  final Value<Long> count =
      longInteger("--count", "C", "How many to draw. Default: 1.").byDefault(1L);

  final MemberOptions options = include(new MemberOptions());

  final RandomOptions random = include(new RandomOptions());

  DrawingCommand(String description, String examples) {
    super(description, examples);
  }

  final void printDraws(Members<?> members, Console console) throws IOException {
    MemberWriter.draw(members, count.get(), options.format(), random, console);
  }
}

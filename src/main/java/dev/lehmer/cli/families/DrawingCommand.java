package dev.lehmer.cli.families;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.internal.check.Limits;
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
    MemberFormat format = options.format();
    Shuffler shuffler = shuffler(console);
    try (MemberWriter writer = new MemberWriter(members, format, console)) {
      for (long i = 0; i < count.get(); i++) {
        members.draw(shuffler, writer);
      }
    }
  }

  /** The source of the draws, once {@code --count} has been checked. */
  final Shuffler shuffler(Console console) throws IOException {
    Limits.requireAtLeast("--count", count.get(), 0);
    return random.shuffler(console);
  }
}

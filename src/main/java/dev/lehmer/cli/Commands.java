package dev.lehmer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.cli.audit.AuditCommand;
import dev.lehmer.cli.families.CountCommand;
import dev.lehmer.cli.families.CycleCommand;
import dev.lehmer.cli.families.DrawCommand;
import dev.lehmer.cli.families.FactoradicCommand;
import dev.lehmer.cli.families.ListCommand;
import dev.lehmer.cli.families.PermutationCommand;
import dev.lehmer.cli.families.RankCommand;
import dev.lehmer.cli.families.UnrankCommand;
import dev.lehmer.cli.files.ShuffleCommand;
import dev.lehmer.cli.files.SplitCommand;
import dev.lehmer.cli.keyed.DecodeCommand;
import dev.lehmer.cli.keyed.EncodeCommand;
import dev.lehmer.cli.keyed.KeygenCommand;
import dev.lehmer.cli.keyed.MapCommand;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.Suggestions;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.internal.check.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** The list of commands. One is made only when it is asked for, to start quickly. */
final class Commands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "shuffle",
          "split",
          "permutation",
          "cycle",
          "unrank",
          "rank",
          "factoradic",
          "count",
          "list",
          "draw",
          "keygen",
          "map",
          "encode",
          "decode",
          "audit");

  private Commands() {}

  static Subcommand create(String name) {
    return switch (name) {
      case "shuffle" -> new ShuffleCommand();
      case "split" -> new SplitCommand();
      case "permutation" -> new PermutationCommand();
      case "cycle" -> new CycleCommand();
      case "unrank" -> new UnrankCommand();
      case "rank" -> new RankCommand();
      case "factoradic" -> new FactoradicCommand();
      case "count" -> new CountCommand();
      case "list" -> new ListCommand();
      case "draw" -> new DrawCommand();
      case "keygen" -> new KeygenCommand();
      case "map" -> new MapCommand();
      case "encode" -> new EncodeCommand();
      case "decode" -> new DecodeCommand();
      case "audit" -> new AuditCommand();
      default ->
          throw new UsageException(
              "there is no command " + Messages.quote(name) + Suggestions.didYouMean(name, NAMES));
    };
  }

  static String version() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }

  /** {@code lehmer} without a command, which has only help and version. */
  static final class Root extends Subcommand {
    Root() {
      super(
          """
          Random permutations that are exactly uniform, reproducible and checkable.
          Exit status: 0 done, 1 bad input or a failed read or write, 2 wrong usage, 3 the audit \
          found bias.
          """,
          """
          lehmer shuffle --seed 42 data.txt
          lehmer permutation 5 --seed 42
          lehmer shuffle --help
          """);
    }

    @Override
    public List<String> synopses() {
      return List.of("COMMAND [OPTIONS] [ARGUMENTS]");
    }

    @Override
    public int run(Console console) {
      throw new UsageException("the first argument must be a command: " + String.join(", ", NAMES));
    }
  }
}

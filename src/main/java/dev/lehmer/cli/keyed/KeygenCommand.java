package dev.lehmer.cli.keyed;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.internal.io.OutputFile;
import dev.lehmer.keyed.Keys;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.HexFormat;

/** {@code lehmer keygen}. */
public final class KeygenCommand extends Subcommand {
  final Value<String> output =
      text(
              "-o --output",
              "FILE",
              "Write the key to a new file that only you can read. Never overwrites.")
          .byDefault("-");

  public KeygenCommand() {
    super(
        "Make a secret key for --key-file: 64 hex digits.",
        """
        lehmer keygen -o secret.key
        lehmer shuffle --key-file secret.key --context trial-7 patients.txt
        """);
  }

  @Override
  public int run(Console console) throws IOException {
    if (output.get().isEmpty()) {
      throw new UsageException("--output needs the name of a file, but was empty");
    }
    if (output.get().equals("-")) {
      console.println(HexFormat.of().formatHex(Keys.generate()));
      return DONE;
    }
    try {
      Keys.write(OutputFile.pathOf(output.get()), Keys.generate());
    } catch (FileAlreadyExistsException e) {
      throw new IOException(output.get() + ": already exists, and a key is never overwritten", e);
    }
    return DONE;
  }
}

package dev.lehmer.cli.shared;

import dev.lehmer.Shuffler;
import dev.lehmer.keyed.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The flags that choose where a random command's words come from. */
public final class RandomOptions extends OptionSet {
  private static final String SEED_HELP = "Any text; the same seed gives the same result.";

  public final Value<String> seed =
      text("--seed", "TEXT", SEED_HELP + " Default: a fresh 256-bit seed.").anyText();

  public final Flag showSeed = flag("--show-seed", "Print the seed on standard error.");

  public final Value<String> keyFile =
      text(
          "--key-file",
          "FILE",
          "A key from 'lehmer keygen'; only its holders can repeat or predict the result.");

  public final Value<String> context =
      text(
              "--context",
              "TEXT",
              "With --key-file: what the result is for. Each context gives its own result.")
          .anyText();

  final Flag secure =
      flag("--secure", "Use the system's secure generator; the result cannot be repeated.");

  /** The flags of a command that refuses to run unless it {@link #isRepeatable}. */
  public static RandomOptions repeatableOnly() {
    RandomOptions options = new RandomOptions();
    options.seed.help = SEED_HELP + " It is no secret. Give this or --key-file.";
    options.secure.hidden = true;
    return options;
  }

  /** Whether a flag chose the source. */
  public boolean isChosen() {
    return isRepeatable() || secure.isSet() || context.isGiven();
  }

  /** Whether the same flags would give the same result again. */
  public boolean isRepeatable() {
    return seed.isGiven() || keyFile.isGiven();
  }

  public Shuffler shuffler(Console console) throws IOException {
    requireOneSource();
    if (keyFile.isGiven()) {
      String text = context.isGiven() ? portable("--context", context.get(), console) : "";
      return Shuffler.keyed(readKey(keyFile.get()), text);
    }
    if (secure.isSet()) {
      return Shuffler.secure();
    }
    return seeded(seed.isGiven() ? portable("--seed", seed.get(), console) : freshSeed(), console);
  }

  /** The shuffler of a seed, which is shown if that was asked for. */
  public Shuffler seeded(String text, Console console) {
    if (showSeed.isSet()) {
      console.err().println("seed: " + text);
    }
    return Shuffler.seeded(text);
  }

  public static String freshSeed() {
    return HexFormat.of().formatHex(Keys.generate());
  }

  private static String portable(String option, String text, Console console) {
    String reason =
        ArgumentText.whyNotPortable(ArgumentText.requireText(option, text), console.encoding());
    if (reason != null) {
      console.note(
          option
              + " "
              + reason
              + ", so it may give another result on the next machine; ASCII is safe");
    }
    return text;
  }

  private void requireOneSource() {
    if (keyFile.isGiven() && (seed.isGiven() || secure.isSet())) {
      throw new UsageException("use only one of --seed, --key-file and --secure");
    }
    if (keyFile.isGiven() && showSeed.isSet()) {
      throw new UsageException("--key-file has no seed to show: leave out --show-seed");
    }
    if (!keyFile.isGiven() && context.isGiven()) {
      throw new UsageException("--context needs --key-file");
    }
    if (secure.isSet() && (seed.isGiven() || showSeed.isSet())) {
      throw new UsageException("--secure has no seed: leave out --seed and --show-seed");
    }
  }

  private static byte[] readKey(String name) throws IOException {
    if (name.isEmpty() || name.equals("-")) {
      throw new UsageException(
          "--key-file needs the name of a file or pipe; standard input is kept for data");
    }
    Path file = Path.of(name);
    // The usual error would print the name, which here may be the key.
    if (!Files.exists(file) && name.matches("(?s).*\\p{XDigit}{32}[^/\\\\]*")) {
      throw new IOException("--key-file: no such file; give a file's name, not the key itself");
    }
    return Keys.read(file);
  }
}

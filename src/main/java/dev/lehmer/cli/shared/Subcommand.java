package dev.lehmer.cli.shared;

import java.io.IOException;
import java.util.List;

/**
 * One command. It reports bad input by an {@link IllegalArgumentException}, a failed read or write
 * by an {@link IOException}, and wrong usage by a {@link UsageException}.
 */
public abstract class Subcommand extends OptionSet {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int USAGE = 2;
  public static final int BIASED = 3;

  public final Flag help = new Flag("-h --help", "Show this help.");
  public final Flag version = new Flag("-V --version", "Show the version.");
  public final Flag strict =
      new Flag("--strict", "Make any warning an error: exit with 1, and replace no file.");

  /** A paragraph on each line. The first also stands in the list of commands. */
  public final String description;

  /** A command line on each line. */
  public final String examples;

  protected Subcommand(String description, String examples) {
    this.description = description;
    this.examples = examples;
  }

  /** Every command that reads input calls this, from its constructor. */
  protected final void addStrictFlag() {
    add(strict);
  }

  /** What follows the command's name in each form of its use; none if its operands say it all. */
  public List<String> synopses() {
    return List.of();
  }

  /** The long options that may be shortened, as long as they can be told from each other. */
  protected List<String> abbreviable() {
    return List.of();
  }

  /** Does the work, and returns the exit status. */
  public abstract int run(Console console) throws IOException;
}

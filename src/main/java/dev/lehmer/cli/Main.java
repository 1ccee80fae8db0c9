package dev.lehmer.cli;

import dev.lehmer.cli.shared.ArgumentParser;
import dev.lehmer.cli.shared.ArgumentText;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.notice.WarningException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Runs one command, and turns every failure into one line and an exit status. */
public final class Main {
  private Main() {}

  /** The entry point of {@code lehmer.jar}. */
  public static void main(String[] args) {
    OutputTransaction.refuseDuringExit();
    int status = run(ArgumentText.recover(args), Console.system());
    // From JDK 21 on, exit first sets up logging, which would be a tenth of a short run.
    if (status != Subcommand.DONE || Thread.activeCount() > 1) {
      System.exit(status);
    }
  }

  static int run(String[] args, Console console) {
    if (args.length == 0) {
      console.err().print(Help.of("lehmer", new Commands.Root()));
      return Subcommand.USAGE;
    }
    if (args[0].equals("help")) {
      boolean named = args.length > 1 && !args[1].equals("help");
      return run(named ? new String[] {args[1], "--help"} : new String[] {"--help"}, console);
    }
    String call = Commands.NAMES.contains(args[0]) ? "lehmer " + args[0] : "lehmer";
    try {
      return execute(call, parse(List.of(args)), console);
    } catch (UsageException e) {
      return fail(console, e.getMessage() + " (see '" + call + " --help')", Subcommand.USAGE);
    } catch (WarningException e) {
      return fail(console, e.getMessage() + " (an error under --strict)", Subcommand.FAILED);
    } catch (IOException | UncheckedIOException | IllegalArgumentException | OutOfMemoryError e) {
      return FailureMessages.isClosedPipe(e)
          ? Subcommand.DONE
          : fail(console, FailureMessages.describe(e), Subcommand.FAILED);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      return fail(console, "internal error: " + e, Subcommand.FAILED);
    }
  }

  /** The command that the arguments name, with its options filled in. */
  static Subcommand parse(List<String> args) {
    if (!args.get(0).startsWith("-")) {
      Subcommand command = Commands.create(args.get(0));
      ArgumentParser.fill(command, args.subList(1, args.size()));
      return command;
    }
    // What follows a command's name is not for the root, which can only show help or refuse.
    Subcommand root = new Commands.Root();
    ArgumentParser.fill(root, args.stream().takeWhile(a -> !Commands.NAMES.contains(a)).toList());
    return root;
  }

  private static int execute(String call, Subcommand command, Console console) throws IOException {
    int status = Subcommand.DONE;
    if (command.help.isGiven()) {
      console.print(Help.of(call, command));
    } else if (command.version.isGiven()) {
      console.println("lehmer " + Commands.version());
    } else {
      console.setStrict(command.strict.isSet());
      status = command.run(console);
    }
    try {
      console.flush();
    } catch (IOException e) {
      // A reader that left early must not turn an audit's verdict into success.
      if (!FailureMessages.isClosedPipe(e)) {
        throw new IOException("standard output: " + FailureMessages.describe(e), e);
      }
    }
    return status;
  }

  private static int fail(Console console, String message, int status) {
    try {
      console.flush();
    } catch (IOException e) {
      // The results before the failure are lost, but the first cause is the one to report.
    }
    console.err().println("lehmer: " + Messages.oneLine(message));
    return status;
  }
}

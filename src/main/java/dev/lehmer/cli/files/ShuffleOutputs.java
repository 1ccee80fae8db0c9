package dev.lehmer.cli.files;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.OptionSet;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.files.RecordTarget;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The flags that say where {@code shuffle} writes. */
final class ShuffleOutputs extends OptionSet {
  /** All outputs are open until the last is whole. */
  private static final int MOST_SHARDS = 10_000;

  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  final Value<String> files =
      text(
              "-o --output",
              "FILE",
              "Write to FILE, which may be the input. Give one for each part of each input.")
          .repeatable();

  final Value<Path> directory =
      path(
          "--output-dir",
          "DIR",
          "Write each input to DIR under its own name, or its parts as part1-NAME and so on.");

  final Value<String> split =
      text(
          "--split",
          "WEIGHTS",
          "Cut the result into parts of these proportions, such as 80,10,10.");

  final Value<Integer> shards = integer("--shards", "N", "Cut the result into N equal parts.");

  boolean hasParts() {
    return split.isGiven() || shards.isGiven();
  }

  /** Whether the records might be printed where the progress bar is. */
  boolean mayReachTerminal() {
    if (!files.isGiven() && !directory.isGiven()) {
      return !Files.isRegularFile(STANDARD_OUTPUT);
    }
    return files.all().stream()
        .anyMatch(file -> file.equals("-") || file.matches("/dev/(std|tty|fd).*"));
  }

  /** One target for each part of each input; "-" is an input without a name. */
  List<RecordTarget> targets(List<String> inputs, Console console) throws IOException {
    int parts = parts();
    if (directory.isGiven()) {
      return inDirectory(directory.get(), inputs, parts);
    }
    int needed = inputs.size() * parts;
    // Like shuf, take the same name twice as once.
    List<String> names = needed == 1 ? files.all().stream().distinct().toList() : files.all();
    if (names.isEmpty() && needed == 1) {
      names = List.of("-");
    } else if (names.size() != needed) {
      String each = parts == 1 ? "input" : inputs.size() == 1 ? "part" : "part of each input";
      throw new UsageException(
          ("give one -o for each " + each + " (" + needed + ", not " + names.size() + ")")
              + " or --output-dir"
              + (inputs.size() > 1 ? "; --concat reads several files as one" : ""));
    } else if (names.indexOf("-") != names.lastIndexOf("-")) {
      throw new UsageException("only one output can be standard output");
    }
    List<RecordTarget> targets = new ArrayList<>();
    for (String name : names) {
      targets.add(
          name.equals("-")
              ? RecordTarget.stream("standard output", console.out(), STANDARD_OUTPUT)
              : RecordTarget.file(OutputFile.pathOf(name)));
    }
    return targets;
  }

  private int parts() {
    if (!shards.isGiven()) {
      return split.isGiven() ? ShuffleValues.weights(split.get()).length : 1;
    } else if (split.isGiven()) {
      throw new UsageException("use only one of --split and --shards");
    }
    Limits.requireAtLeast("--shards", shards.get(), 1);
    Limits.requireAtMost("--shards", shards.get(), MOST_SHARDS);
    return shards.get();
  }

  private List<RecordTarget> inDirectory(Path folder, List<String> inputs, int parts)
      throws IOException {
    if (files.isGiven()) {
      throw new UsageException("use only one of -o and --output-dir");
    }
    List<RecordTarget> targets = new ArrayList<>();
    for (String input : inputs) {
      String suffix = partSuffix(input);
      if (suffix.isEmpty() && !shards.isGiven()) {
        throw new UsageException("--output-dir needs input files with names; use -o");
      }
      for (int part = 1; part <= parts; part++) {
        targets.add(
            RecordTarget.inDirectory(
                folder, hasParts() ? "part" + number(part) + suffix : suffix.substring(1)));
      }
    }
    return targets;
  }

  /** Shards' numbers are equally long, so that a shell lists them in order. */
  private String number(int part) {
    String digits = Integer.toString(part);
    return !shards.isGiven()
        ? digits
        : "0".repeat(shards.get().toString().length() - digits.length()) + digits;
  }

  private static String partSuffix(String input) {
    Path name = ShuffleValues.path(input).getFileName();
    return input.equals("-") || name == null ? "" : "-" + name;
  }
}

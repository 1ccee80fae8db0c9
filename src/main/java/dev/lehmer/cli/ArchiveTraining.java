package dev.lehmer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs every command once, so that the launcher learns which classes to archive. */
final class ArchiveTraining {
  /** A word that starts with @ names a scratch file. */
  static final List<String> RUNS =
      """
      shuffle
      shuffle -n 1 --seed 1
      shuffle @samples
      shuffle --seed 1 @samples -o @shuffled
      shuffle --seed 1 @mapped
      shuffle --csv --header @table.csv -o @shuffled
      shuffle --weights id -n 2 @table.csv
      shuffle --help
      split -q --seed 1 --parts 1,1 --group 1 --output-dir @parts
      split @table.csv --parts 4,1 --stratify label --output-dir @parts
      permutation 5
      permutation 5 --seed 1 --count 2 --format cycles
      cycle 5 --secure
      unrank 5 81
      rank 1 0 2
      factoradic 81
      count 5 --of derangements
      list 3
      draw 5 --of derangements
      keygen
      map --size 1000 --key-file @key --context training 7
      encode --length 4 --check --key-file @key 7
      decode --pattern AA-99 --seed 1 AB-12
      audit --algorithm fisher-yates --size 3 --samples 600 --seed 1
      audit @samples
      audit @printed
      """
          .lines()
          .toList();

  private ArchiveTraining() {}

  /** Takes a scratch directory. It starts and ends as a command does, for those classes too. */
  public static void main(String[] args) throws IOException {
    Console.system().flush();
    runAll(Path.of(args[0]));
    System.exit(Subcommand.DONE);
  }

  static void runAll(Path scratch) throws IOException {
    writeInputs(scratch);
    for (String run : RUNS) {
      String[] words = run.split(" ", -1);
      for (int i = 0; i < words.length; i++) {
        if (words[i].startsWith("@")) {
          words[i] = scratch.resolve(words[i].substring(1)).toString();
        }
      }
      InputStream lines = new ByteArrayInputStream("a\nb\nc\n".getBytes(UTF_8));
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      Console console = new Console(lines, OutputStream.nullOutputStream(), errors, () -> false);
      if (Main.run(words, console) != Subcommand.DONE) {
        throw new IllegalStateException("'lehmer " + run + "' failed: " + errors.toString(UTF_8));
      }
    }
  }

  private static void writeInputs(Path scratch) throws IOException {
    Shuffler shuffler = Shuffler.seeded(1);
    List<Permutation> samples =
        Stream.generate(() -> shuffler.permutation(20)).limit(1000).toList();
    Files.write(scratch.resolve("samples"), samples.stream().map(Object::toString).toList());
    Files.write(
        scratch.resolve("printed"), samples.stream().map(p -> "deck: [" + p + "]").toList());
    Files.writeString(scratch.resolve("table.csv"), "id,label\n" + "1,a\n2,\"b\"\n".repeat(50));
    // Only a file of some megabytes is mapped.
    Files.writeString(scratch.resolve("mapped"), ("x".repeat(1000) + "\n").repeat(4200));
    Files.writeString(scratch.resolve("key"), RandomOptions.freshSeed());
  }
}

package dev.lehmer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs every command once, so that the launcher learns which classes to archive. */
final class Training {
  /** A word that starts with @ names a scratch file. */
  static final List<String> RUNS =
      """
      shuffle
      shuffle -n 1 --seed 1
      shuffle @samples
      shuffle --seed 1 @samples -o @shuffled
      shuffle --help
      split -q --seed 1 --parts 1,1 --group 1 --output-dir @parts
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

  private Training() {}

  /** Takes a scratch directory. */
  public static void main(String[] args) throws IOException {
    Console.system().flush();
    Files.writeString(Path.of(args[0], "key"), RandomOptions.freshSeed());
    Shuffler shuffler = Shuffler.seeded(1);
    List<String> samples =
        Stream.generate(() -> shuffler.permutation(20).toString()).limit(1000).toList();
    Files.write(Path.of(args[0], "samples"), samples);
    Files.write(
        Path.of(args[0], "printed"),
        samples.stream().map(sample -> "deck: [" + sample + "]").toList());
    for (String run : RUNS) {
      String[] words = run.split(" ", -1);
      for (int i = 0; i < words.length; i++) {
        if (words[i].startsWith("@")) {
          words[i] = Path.of(args[0], words[i].substring(1)).toString();
        }
      }
      InputStream lines = new ByteArrayInputStream("a\nb\nc\n".getBytes(UTF_8));
      Console console =
          new Console(lines, OutputStream.nullOutputStream(), System.err, () -> false);
      if (Main.run(words, console) != Subcommand.DONE) {
        throw new IllegalStateException("'lehmer " + run + "' failed");
      }
    }
    System.exit(Subcommand.DONE);
  }
}

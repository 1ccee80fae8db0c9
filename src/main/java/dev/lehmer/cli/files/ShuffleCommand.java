package dev.lehmer.cli.files;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.ArgumentText;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.files.RecordSource;
import dev.lehmer.files.RecordTarget;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.io.FileErrors;
import dev.lehmer.internal.words.Hashes;
import dev.lehmer.notice.Listener.Step;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** {@code lehmer shuffle}. */
public final class ShuffleCommand extends Subcommand {
  private static final int RANDOM_SOURCE_BYTES = 4096;

  /** Only these may be shortened, so that a new option never makes an abbreviation ambiguous. */
  private static final List<String> SHUF_OPTIONS =
      List.of(
          "--echo",
          "--head-count",
          "--help",
          "--input-range",
          "--output",
          "--random-source",
          "--repeat",
          "--version",
          "--zero-terminated");

  final Value<String> operands =
      operand(
              "FILE",
              "The input; none or - is standard input, and may be compressed. Several files get the"
                  + " same order.")
          .repeatable();

  final Flag echo = flag("-e --echo", "Take the arguments as the records.").repeatable();

  final Value<String> range =
      text("-i --input-range", "LO-HI", "Take the numbers LO to HI as the records.");

  final ShuffleDraw draw = include(new ShuffleDraw());

  final ShuffleOutputs outputs = include(new ShuffleOutputs());

  final RecordOptions records = include(new RecordOptions());

  final RandomOptions random = include(new RandomOptions());

  final Value<String> randomSource =
      text("--random-source", "FILE", "Take the seed from the first 4096 bytes of FILE.");

  public ShuffleCommand() {
    super(
        "Shuffle, sample or split the lines or CSV records of files of any size.",
        """
        lehmer shuffle --seed 42 data.txt
        lehmer shuffle -n 6 -i 1-49
        lehmer shuffle --csv --header data.csv --split 80,20 -o train.csv -o test.csv
        lehmer shuffle corpus.en.gz corpus.de.gz --output-dir shuffled
        lehmer shuffle --concat day*.jsonl.zst --shards 8 --output-dir shards
        lehmer shuffle --lines 4 -n 10% --keep-order r1.fq.gz r2.fq.gz --output-dir few
        lehmer shuffle --weights tickets -n 3 raffle.csv
        lehmer shuffle --max-run 1 --by artist songs.csv
        lehmer shuffle --seed 42 --undo shuffled.txt
        """);
    addStrictFlag();
  }

  @Override
  protected List<String> abbreviable() {
    return SHUF_OPTIONS;
  }

  @Override
  public int run(Console console) throws IOException {
    requireFittingFlags();
    boolean listed = echo.isSet() || range.isGiven();
    List<String> names = listed || !operands.isGiven() ? List.of("-") : operands.all();
    List<RecordSource> inputs = inputs(names, console);
    try (ShuffleDisplay display =
        new ShuffleDisplay(console, shownSteps(console), System::nanoTime)) {
      FileShuffle shuffle = describe(names.get(0)).withListener(display);
      List<String> namesakes = names.subList(0, inputs.size());
      List<RecordTarget> targets = outputs.targets(namesakes, console);
      int threads = records.threads();
      Shuffler shuffler = shuffler(console).withThreads(threads);
      if (draw.undo.isSet()) {
        shuffle.undo(inputs, targets, shuffler);
      } else if (outputs.split.isGiven()) {
        shuffle.split(inputs, ShuffleValues.weights(outputs.split.get()), targets, shuffler);
      } else if (outputs.shards.isGiven()) {
        shuffle.shard(inputs, targets, shuffler);
      } else {
        shuffle.shuffle(inputs, targets, shuffler);
      }
    }
    return DONE;
  }

  private void requireFittingFlags() {
    boolean listed = echo.isSet() || range.isGiven();
    if (echo.isSet() && range.isGiven()) {
      throw new UsageException("use only one of -e and -i");
    } else if (range.isGiven() && operands.isGiven()) {
      throw new UsageException("-i takes no file, but got " + Messages.quote(operands.get()));
    } else if (listed && records.isTable()) {
      throw new UsageException("--header and --csv are for files, not for -e or -i");
    } else if (listed
        && (records.joinsLines()
            || records.concat.isSet()
            || draw.maxRun.isGiven()
            || draw.weights.isGiven())) {
      throw new UsageException(
          "--lines, --paragraphs, --record-start, --concat, --weights and --max-run are for files, not for -e or -i");
    } else if (randomSource.isGiven() && random.isChosen()) {
      throw new UsageException("use only one of --random-source, --seed, --key-file and --secure");
    } else if (draw.undo.isSet() && !randomSource.isGiven() && !random.isRepeatable()) {
      throw new UsageException("--undo needs the shuffle's --seed, --key-file or --random-source");
    }
    draw.requireFittingFlags(outputs);
  }

  /** A plain shuffle never goes by a file's name; asking for a column shows that it is a table. */
  private FileShuffle describe(String first) {
    if (draw.columns().isEmpty() || records.joinsLines()) {
      return draw.applyTo(records.describe(FileShuffle.lines(), 0));
    }
    FileName name = FileName.of(String.valueOf(ShuffleValues.path(first).getFileName()));
    return draw.applyTo(records.describe(name, draw.columns(), 1));
  }

  private List<RecordSource> inputs(List<String> names, Console console) {
    if (echo.isSet()) {
      return List.of(RecordSource.of(operands.all().stream().map(ArgumentText::bytes).toList()));
    } else if (range.isGiven()) {
      return List.of(ShuffleValues.range(range.get()));
    }
    // Like shuf, do not wait for input of which nothing is wanted.
    boolean unwanted =
        draw.isNothing() && !records.hasHeader() && draw.columns().isEmpty() && names.size() == 1;
    return records.sources(names, unwanted ? InputStream.nullInputStream() : console.in());
  }

  private Shuffler shuffler(Console console) throws IOException {
    if (!randomSource.isGiven()) {
      return random.shuffler(console);
    }
    byte[] bytes = new byte[RANDOM_SOURCE_BYTES];
    int length;
    try (InputStream in = Files.newInputStream(ShuffleValues.path(randomSource.get()))) {
      length = in.readNBytes(bytes, 0, bytes.length);
    } catch (IOException e) {
      throw FileErrors.about(randomSource.get(), e);
    }
    if (length == 0) {
      throw new IOException(randomSource.get() + ": is empty, so it gives no seed");
    }
    return random.seeded(
        HexFormat.of().formatHex(Hashes.sha256(Arrays.copyOf(bytes, length))), console);
  }

  private Set<Step> shownSteps(Console console) {
    if (!console.isTerminal()) {
      return Set.of();
    }
    return outputs.mayReachTerminal()
        ? Set.of(Step.READING, Step.SHUFFLING)
        : Set.of(Step.values());
  }
}

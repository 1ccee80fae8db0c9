package dev.lehmer.cli.files;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.files.FileSplit;
import dev.lehmer.files.RecordSource;
import dev.lehmer.files.RecordTarget;
import dev.lehmer.files.SplitInput;
import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.records.SplitJob;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Listener.Step;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** {@code lehmer split}. */
public final class SplitCommand extends Subcommand {
  final Value<String> operands =
      operand(
              "FILE",
              "The input; none or - is standard input. The rows of further files follow the first"
                  + " one's.")
          .repeatable();

  final Value<String> parts =
      text(
          "--parts",
          "WEIGHTS",
          "Such as 80,10,10 for train, validation and test, or fit=9,holdout=1.");

  final Value<String> counts =
      text(
          "--counts",
          "ROWS",
          "Sizes in rows, such as train=rest,validation=500,test=1000. Without a rest, other rows are left out.");

  final Flag perClass = flag("--per-class", "Take the counts from each class.");

  final Value<Integer> folds =
      integer(
          "--folds", "K", "Write K pairs of train and test, in which every row is tested once.");

  final Value<String> directory = text("--output-dir", "DIR", "Where the parts go.");

  final Value<String> classColumns =
      text(
              "--stratify",
              "COL",
              "Give each part its share of each class. COL is a header name, a number from 1 or a JSON"
                  + " field. May be repeated.")
          .repeatable();

  final Value<String> numberColumn =
      text(
          "--stratify-number",
          "COL",
          "Give each part the same distribution of the numbers in COL.");

  final Value<Integer> bins =
      integer(
          "--bins",
          "N",
          "Cut those numbers into N ranges; by default 10, or fewer for a small part.");

  final Value<String> labelColumn =
      text(
          "--stratify-labels",
          "COL",
          "Give each part its share of each label. COL has a JSON array, or labels between |.");

  final Value<String> separator =
      text("--label-separator", "TEXT", "What stands between labels, instead of |.").byDefault("|");

  final Value<String> groupColumns =
      text(
              "--group",
              "COL",
              "Keep the rows with one value of COL in one part; a,b is a pair of values.")
          .repeatable();

  final Flag groupIdentical = flag("--group-identical", "Keep identical rows in one part.");

  final Flag stable =
      flag(
          "--stable",
          "Decide by each row, or its group, alone: changing the data moves no other row.");

  final Flag keepOrder = flag("--keep-order", "Leave each part's rows in the input's order.");

  final Flag noHeader = flag("--no-header", "The .csv or .tsv file has no header.");

  final Flag quiet =
      flag("-q --quiet", "Print no table, nor how the file was read; warnings still show.");

  final RandomOptions random = include(new RandomOptions());

  final RecordOptions records = include(new RecordOptions());

  public SplitCommand() {
    super(
        "Split a data set into parts or folds: stratified, by group, or stable.",
        """
        lehmer split data.csv --parts 80,10,10 --stratify label --seed 42 --output-dir parts
        lehmer split homes.csv --counts train=rest,test=1000 --stratify-number price --output-dir parts
        lehmer split visits.jsonl.gz --folds 5 --group patient --output-dir folds
        lehmer split log.tsv --parts fit=9,holdout=1 --group user --stable --seed v1 \
        --output-dir .
        lehmer split labels.txt text.txt --parts 80,20 --stratify 1 --output-dir parts
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    if (!directory.isGiven()) {
      throw new UsageException("give --output-dir DIR, for the parts to go to");
    }
    Path folder = ShuffleValues.path(directory.get());
    requireCompatibleFlags();
    Split split = split();
    Set<Step> shown = console.isTerminal() ? Set.of(Step.values()) : Set.of();
    SplitSummary summary;
    List<Warning> afterTable = new ArrayList<>();
    ShuffleDisplay display = new ShuffleDisplay(console, shown, System::nanoTime);
    try (display) {
      // The summary's warnings follow its table, unless they must stop the run.
      summary =
          withColumns(FileSplit.of(inputs(split, folder, display, console)))
              .withListener(strict.isSet() ? display : afterTable::add)
              .into(split, shuffler(display, console));
    }
    if (!quiet.isSet()) {
      display.layouts.forEach(console.err()::println);
      summary.table().lines().forEach(console.err()::println);
    }
    afterTable.forEach(console::warn);
    if (parts.isGiven() && SplitParts.looksLikeCounts(split, summary)) {
      console.note("--parts gives proportions; for sizes in rows, use --counts");
    }
    return DONE;
  }

  private void requireCompatibleFlags() {
    if (Stream.of(parts, counts, folds).filter(Value::isGiven).count() != 1) {
      throw new UsageException("give one of --parts, such as 80,10,10, --counts and --folds");
    } else if (noHeader.isSet() && (records.header.isSet() || records.headerRows.isGiven())) {
      throw new UsageException("use only one of --header, --header-rows and --no-header");
    } else if (perClass.isSet() && !counts.isGiven()) {
      throw new UsageException("--per-class needs --counts");
    } else if (perClass.isSet() && !classColumns.isGiven() && !numberColumn.isGiven()) {
      throw new UsageException("--per-class needs classes, from --stratify or --stratify-number");
    } else if (bins.isGiven() && !numberColumn.isGiven()) {
      throw new UsageException("--bins needs --stratify-number");
    } else if (separator.isGiven() && !labelColumn.isGiven()) {
      throw new UsageException("--label-separator needs --stratify-labels");
    }
    for (Value<String> exact : List.of(counts, classColumns, numberColumn, labelColumn)) {
      if (stable.isSet() && exact.isGiven()) {
        throw new UsageException(
            "use only one of --stable and "
                + exact.name()
                + ": exact sizes depend on the other rows");
      }
    }
  }

  private Split split() {
    Split split =
        folds.isGiven()
            ? Split.folds(folds.get())
            : parts.isGiven() ? SplitParts.weights(parts.get()) : SplitParts.counts(counts.get());
    split = perClass.isSet() ? split.perClass() : split;
    split = stable.isSet() ? split.stable() : split;
    return keepOrder.isSet() ? split.keepingOrder() : split;
  }

  private FileSplit withColumns(FileSplit data) {
    FileSplit files = data.stratifiedBy(classColumns.all().toArray(String[]::new));
    if (bins.isGiven()) {
      files = files.stratifiedByNumber(numberColumn.get(), bins.get());
    } else if (numberColumn.isGiven()) {
      files = files.stratifiedByNumber(numberColumn.get());
    }
    if (labelColumn.isGiven()) {
      files = files.stratifiedByLabels(labelColumn.get(), separator.get());
    }
    if (groupColumns.isGiven()) {
      files = files.groupedBy(groupColumns.all().toArray(String[]::new));
    }
    files = groupIdentical.isSet() ? files.groupingIdentical() : files;
    return records.headerRows.isGiven() ? files.withoutTitles() : files;
  }

  private List<SplitInput> inputs(Split split, Path folder, Listener listener, Console console)
      throws IOException {
    List<String> given = !operands.isGiven() ? List.of("-") : operands.all();
    List<Path> files = given.stream().filter(n -> !n.equals("-")).map(ShuffleValues::path).toList();
    List<RecordSource> sources = records.sources(given, console.in());
    List<String> names = given.stream().limit(sources.size()).map(SplitCommand::fileName).toList();
    List<List<String>> outputNames = FileSplit.outputNames(split, names);
    List<String> columns =
        Stream.of(classColumns, numberColumn, labelColumn, groupColumns)
            .flatMap(flag -> flag.all().stream())
            .toList();
    List<SplitInput> inputs = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      FileShuffle reading =
          records.describe(
              FileName.of(names.get(i)),
              i == 0 && !records.joinsLines() ? columns : List.of(),
              noHeader.isSet() ? 0 : 1);
      List<RecordTarget> targets = new ArrayList<>();
      for (String name : outputNames.get(i)) {
        SplitJob.requireNoInput(folder.resolve(name), files);
        targets.add(RecordTarget.inDirectory(folder, name));
      }
      inputs.add(new SplitInput(sources.get(i), reading.withListener(listener), targets));
    }
    return inputs;
  }

  private static String fileName(String operand) {
    return operand.equals("-")
        ? "input"
        : String.valueOf(ShuffleValues.path(operand).getFileName());
  }

  private Shuffler shuffler(Listener listener, Console console) throws IOException {
    if (stable.isSet() && !random.isRepeatable()) {
      listener.warn(
          new Warning(
              Warning.Kind.STABILITY,
              "--stable keeps rows in their parts only from runs with one --seed or key"));
      if (!random.isChosen()) {
        random.showSeed.set();
      }
    }
    return random.shuffler(console).withThreads(records.threads());
  }
}

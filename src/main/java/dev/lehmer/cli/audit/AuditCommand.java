package dev.lehmer.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.Notation;
import dev.lehmer.Shuffler;
import dev.lehmer.audit.Algorithm;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Report;
import dev.lehmer.audit.Samples;
import dev.lehmer.audit.Verdict;
import dev.lehmer.cli.shared.Console;
import dev.lehmer.cli.shared.EnumNames;
import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.ItemArgument;
import dev.lehmer.cli.shared.RandomOptions;
import dev.lehmer.cli.shared.Subcommand;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.io.OutputFile;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.internal.text.PlainNumber;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code lehmer audit}. */
public final class AuditCommand extends Subcommand {
  private static final String STANDARD_INPUT = "-";
  private static final Notation[] NOTATIONS = {Notation.ONE_LINE, Notation.CYCLES};

  final Value<String> file =
      operand(
          "FILE", "Samples, as lists in any form that programs print. Default: standard input.");

  final Value<String> expect =
      text(
              "--expect",
              "FAMILY",
              "What the samples should be: "
                  + ExpectedFamily.NAMES
                  + ". Choices are independent draws, such as dice. The last three take --size or --items. Default: permutations.")
          .byDefault("permutations");

  final Value<String> format =
      text(
          "--format",
          "one-line|cycles",
          "How the samples are written. Default: whichever the text suggests.");

  final Value<String> columns =
      text(
          "--columns",
          "COL,COL...",
          "The columns of a table, or the field of JSON Lines, that hold the sample: names, numbers from 1, or a range such as 3-8.");

  final Value<Double> level =
      decimal("--level", "P", "The chance of a false alarm, from 1e-9 to 0.5. Default: 0.001.")
          .byDefault(Audit.DEFAULT_LEVEL);

  final Flag json = flag("--json", "Print the report as JSON.");

  final Value<String> html = text("--html", "FILE", "Also write the report as a page.");

  final Value<String> items =
      text(
          "--items",
          "A,B,C",
          "The items in the order they had before the shuffle. Default: sorted.");

  final Value<String> weights =
      text(
          "--weights",
          "5,3,1",
          "The weight of each item, in their order, for choices, permutations and arrangements:K."
              + " Default: equal.");

  final Value<String> against =
      text("--against", "FILE", "Compare with these samples, instead of with uniformity.");

  final Value<String> againstAlgorithm =
      text(
          "--against-algorithm",
          "NAME",
          "Compare with a built-in shuffle, instead of with uniformity.");

  final Value<String> algorithm =
      text(
          "--algorithm",
          "NAME",
          """
        Audit a built-in shuffle. Uniform: lehmer, lehmer-lexicographic, lehmer-insertion, \
        fisher-yates. Uniform cycles: lehmer-cycle, lehmer-cycle-lexicographic, \
        lehmer-cycle-insertion, sattolo. Biased: naive-swap, random-comparator, off-by-one, \
        modulo-bias, rounded-floats, seed-32-bit, java-random-seeds, even-only, \
        shuffle-buffer, linear-congruential, rotation, feistel, clock-seed, reused-seed, \
        riffles, sort-key-ties, few-swaps.
        Derangements: lehmer-derangement; biased: hat, repair-by-swap.
        Multisets: lehmer-multiset; biased: halves-apart, equal-together, equal-apart.
        K of N: lehmer-sample; biased: reservoir-one-short, last-never-chosen, fixed-stride, \
        and for arrangements reservoir-slots.
        """);

  final Value<Integer> size =
      integer(
          "--size",
          "N",
          "The items of a built-in shuffle, or those that choices or K are drawn from: 2 to 2000000.");

  final Value<Long> samples =
      longInteger(
          "--samples",
          "S",
          "How many samples to take. Default: a whole file, or 300000 of a built-in shuffle (fewer"
              + " above 66 items).");

  final RandomOptions random = include(new RandomOptions());

  private @Nullable Shuffler shuffler;

  public AuditCommand() {
    super(
        """
        Test whether a shuffle, a sampler or a die is fair, or whether two shuffles are alike.
        Exit status: 0 passed, 3 biased or different, 1 bad input or not enough samples.
        """,
        """
        my-shuffle | lehmer audit --html report.html
        lehmer audit rings.txt --expect cycles --json
        lehmer audit lottery.csv --columns 2-7 --expect combinations:6 --size 49
        lehmer audit loot.txt --expect choices --items coin,gem,sword --weights 90,9,1
        lehmer audit --algorithm naive-swap --size 52
        lehmer audit old.txt --against new.txt
        """);
    addStrictFlag();
  }

  @Override
  public int run(Console console) throws IOException {
    ExpectedFamily family = ExpectedFamily.parse(expect.get());
    checkUsage(family);
    List<String> names = items.isGiven() ? ItemArgument.parse(items.get()) : null;
    double[] intended = weights.isGiven() ? parseWeights(weights.get()) : null;
    Integer n = size.orNull();
    if (n == null && names != null) {
      n = names.size();
    } else if (n == null && intended != null) {
      n = intended.length;
    }
    Audit audit = family.audit(n).withLevel(level.get()).withListener(console);
    audit = intended == null ? audit : audit.withWeights(intended);
    Samples first = samples(file.orNull(), algorithm.orNull(), n, names, console);
    Samples second =
        isComparison()
            ? samples(against.orNull(), againstAlgorithm.orNull(), n, names, console)
            : null;
    Report report;
    // The page is opened first, so that a wrong path does not cost the samples of a pipe.
    try (OutputTransaction files = new OutputTransaction(console)) {
      OutputFile page = html.isGiven() ? files.open(pagePath(OutputFile.pathOf(html.get()))) : null;
      report = second == null ? audit.run(first) : audit.compare(first, second);
      if (page != null) {
        page.write(report.toHtml().getBytes(UTF_8));
      }
      files.commit();
    }
    boolean tooFew = report.verdict() == Verdict.NOT_ENOUGH_SAMPLES;
    if (json.isSet() || !tooFew) {
      console.print(json.isSet() ? report.toJson() : report.toString());
    }
    if (tooFew) {
      throw new IllegalArgumentException(
          "not enough samples, about "
              + report.samplesNeeded()
              + " needed; got "
              + report.samples());
    }
    return report.verdict() == Verdict.PASS ? DONE : BIASED;
  }

  private static double[] parseWeights(String list) {
    String[] cells = list.split(",", -1);
    double[] parsed = new double[cells.length];
    for (int k = 0; k < cells.length; k++) {
      parsed[k] = PlainNumber.POINT.parse(cells[k]);
      if (!(parsed[k] >= 0)) {
        throw new UsageException(
            "weight "
                + (k + 1)
                + " of --weights, "
                + Messages.quote(cells[k])
                + ", "
                + (parsed[k] < 0 ? "is below 0" : PlainNumber.POINT.objection(cells[k])));
      }
    }
    return parsed;
  }

  private boolean isComparison() {
    return against.isGiven() || againstAlgorithm.isGiven();
  }

  private void checkUsage(ExpectedFamily family) {
    boolean builtIn = algorithm.isGiven() || againstAlgorithm.isGiven();
    refuse(file.isGiven() && algorithm.isGiven(), "give either FILE or --algorithm, not both");
    refuse(
        against.isGiven() && againstAlgorithm.isGiven(),
        "give either --against or --against-algorithm, not both");
    refuse(
        size.isGiven() && !builtIn && !family.isSelection(),
        "--size is only for a built-in shuffle (--algorithm), or for choices or K of N items");
    refuse(
        format.isGiven() && algorithm.isGiven() && !against.isGiven(),
        "--format is only for samples that are read");
    refuse(
        columns.isGiven() && algorithm.isGiven() && !against.isGiven(),
        "--columns is only for samples that are read");
    refuse(
        format.isGiven() && family.isSelection(),
        "choices and K of N items have no notation: leave out --format");
    refuse(
        (random.isChosen() || random.showSeed.isSet()) && !builtIn,
        "a seed, a key or --secure is only for a built-in shuffle (--algorithm)");
    refuse(expect.isGiven() && isComparison(), "a comparison expects nothing: leave out --expect");
    refuse(
        weights.isGiven() && isComparison(), "a comparison expects nothing: leave out --weights");
    refuse(
        weights.isGiven() && !family.takesWeights(),
        "--weights is only for --expect choices, permutations or arrangements:K");
    refuse(
        !algorithm.isGiven()
            && isStandardInput(file.orNull())
            && STANDARD_INPUT.equals(against.orNull()),
        "only one of the two sets of samples can come from standard input");
    refuse(html.isGiven() && html.get().equals(STANDARD_INPUT), "--html needs the name of a file");
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new UsageException(message);
    }
  }

  private Samples samples(
      @Nullable String path,
      @Nullable String builtIn,
      @Nullable Integer n,
      @Nullable List<String> names,
      Console console)
      throws IOException {
    Samples source;
    if (builtIn != null) {
      Algorithm chosen = algorithm(builtIn);
      if (n == null) {
        throw new UsageException("a built-in shuffle needs --size");
      }
      // Two built-in shuffles share one stream, and so get different words.
      shuffler = shuffler == null ? random.shuffler(console) : shuffler;
      source = chosen.samples(n, shuffler);
    } else if (path == null || path.equals(STANDARD_INPUT)) {
      source = Samples.ofStream(console.in(), "standard input");
    } else {
      source = Samples.ofFile(Path.of(path));
    }
    if (samples.isGiven()) {
      Limits.requireAtLeast("--samples", samples.get(), 1);
      source = source.withCount(samples.get());
    }
    source = names == null ? source : source.withItems(names);
    source = columns.isGiven() && builtIn == null ? source.withColumns(columns.get()) : source;
    return format.isGiven() && builtIn == null
        ? source.withNotation(EnumNames.parse("--format", format.get(), NOTATIONS))
        : source;
  }

  private static Algorithm algorithm(String name) {
    List<String> names = new ArrayList<>();
    for (Algorithm known : Algorithm.values()) {
      if (known.toString().equalsIgnoreCase(name)) {
        return known;
      }
      names.add(known.toString());
    }
    throw new UsageException(
        "there is no algorithm "
            + Messages.quote(name)
            + "; choose from "
            + String.join(", ", names));
  }

  private Path pagePath(Path page) throws IOException {
    for (String input : Arrays.asList(file.orNull(), against.orNull())) {
      refuse(
          input != null
              && !isStandardInput(input)
              && Files.exists(page)
              && Files.isSameFile(page, Path.of(input)),
          "--html would overwrite the samples");
    }
    return page;
  }

  private static boolean isStandardInput(@Nullable String path) {
    return path == null || path.equals(STANDARD_INPUT);
  }
}

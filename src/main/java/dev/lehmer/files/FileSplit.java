package dev.lehmer.files;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.internal.records.RecordJob;
import dev.lehmer.internal.records.SplitJob;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.notice.Listener;
import dev.lehmer.split.ListSplit;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.SplitPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Splits a file of any size by its columns, as {@code lehmer split} does.
 *
 * <pre>{@code
 * SplitSummary summary =
 *     FileSplit.of(Path.of("data.csv"), Path.of("parts"))
 *         .stratifiedBy("label")
 *         .into(Split.parts(80, 10, 10), Shuffler.seeded(42));
 * }</pre>
 *
 * <p>The parts are those that {@link ListSplit} gives the same rows, with the same promises, at any
 * memory and number of threads. A column is a header name, a number from 1, or a top-level field of
 * JSON Lines, which needs {@code com.fasterxml.jackson.core:jackson-core}. Records come out
 * unchanged; the blank rows of CSV and JSON Lines are left out.
 *
 * <p>An unknown column, a row without the field, broken JSON, or more classes or groups than the
 * heap holds, is an {@link IOException}. All outputs appear whole or not at all.
 *
 * <p>Immutable and thread-safe.
 */
public final class FileSplit {
  /** Gives the inputs and their outputs, for a split by these columns. */
  private interface Data {
    List<SplitInput> inputs(Split split, List<String> columns) throws IOException;
  }

  private final Data data;
  private final SplitColumns<List<String>> by;
  private final boolean findsTitles;
  private final @Nullable Listener listener;

  /** The split, if it came first and the files come last, as in the deprecated methods. */
  private final @Nullable Split early;

  private FileSplit(
      Data data,
      SplitColumns<List<String>> by,
      boolean findsTitles,
      @Nullable Listener listener,
      @Nullable Split early) {
    this.data = data;
    this.by = by;
    this.findsTitles = findsTitles;
    this.listener = listener;
    this.early = early;
  }

  /**
   * Starts from a file, whose parts go to a directory that is made if need be: {@code train.csv}
   * and so on, or {@code fold1/train.csv}, with the input's suffix and compression. A {@code .csv}
   * or {@code .tsv} file has a header, and so has any other but JSON Lines if a column is given by
   * its name.
   */
  public static FileSplit of(Path input, Path directory) {
    return of(List.of(Objects.requireNonNull(input, "input")), directory);
  }

  /**
   * As {@link #of(Path, Path)}; the rows of the other files follow those of the first, which has
   * the columns. If suffixes repeat, the outputs are {@code train-NAME} and so on.
   */
  public static FileSplit of(List<Path> inputs, Path directory) {
    return new FileSplit(files(inputs, directory), SplitColumns.none(), true, null, null);
  }

  /** Starts from any sources and targets. The first has the columns; all have as many rows. */
  public static FileSplit of(List<SplitInput> inputs) {
    List<SplitInput> own = List.copyOf(inputs);
    return new FileSplit((split, columns) -> own, SplitColumns.none(), true, null, null);
  }

  /**
   * Starts from the split, for the methods that take the files last.
   *
   * @deprecated Start from the files, and end with {@link #into}, as for lists and Spark.
   */
  @Deprecated(since = "1.2.0")
  public static FileSplit of(Split split) {
    Objects.requireNonNull(split, "split");
    Data none =
        (any, columns) -> {
          throw new IllegalStateException("into needs files: start with of(input, directory)");
        };
    return new FileSplit(none, SplitColumns.none(), true, null, split);
  }

  /**
   * Gives each part its share of each combination of values in these columns. A second call
   * replaces the first, with a warning.
   */
  public FileSplit stratifiedBy(String... columns) {
    return by(by.with(Role.CLASS, columns.length == 0 ? null : List.of(columns)));
  }

  /**
   * Gives each part the same distribution of a column's numbers, as {@link
   * ListSplit#stratifiedByNumber(Function)} does. Empty cells, {@code NA} and the like are a class
   * of their own, and other text is an error.
   */
  public FileSplit stratifiedByNumber(String column) {
    return by(by.with(Role.NUMBER, one(column)));
  }

  /** As {@link #stratifiedByNumber(String)}, with from 1 to 1,000 ranges. */
  public FileSplit stratifiedByNumber(String column, int bins) {
    return by(by.with(Role.NUMBER, one(column)).withBins(bins));
  }

  /**
   * Spreads each label over the parts, as {@link ListSplit#stratifiedByLabels} does. A cell is a
   * JSON array, or has {@code |} between its labels.
   */
  public FileSplit stratifiedByLabels(String column) {
    return stratifiedByLabels(column, "|");
  }

  /** As {@link #stratifiedByLabels(String)}, with another text between the labels. */
  public FileSplit stratifiedByLabels(String column, String separator) {
    return by(by.with(Role.LABELS, one(column)).withSeparator(separator));
  }

  /** Keeps the rows with one value in this column in one part. */
  public FileSplit groupedBy(String column) {
    return by(by.with(Role.GROUP, one(column)));
  }

  /**
   * Keeps the rows that agree in all these columns in one part. A second call replaces the first,
   * with a warning.
   */
  public FileSplit groupedBy(String... columns) {
    Limits.requireAtLeast("the number of columns", columns.length, 1);
    return by(by.with(Role.GROUP, List.of(columns)));
  }

  /**
   * Keeps rows with the same bytes, in the first input, in one part. {@link #groupedBy} and stable
   * splits do so anyway.
   */
  public FileSplit groupingIdentical() {
    return by(by.groupingIdentical());
  }

  /** Takes the first row of CSV for its header, even if it looks like a title above one. */
  public FileSplit withoutTitles() {
    return new FileSplit(data, by, false, listener, early);
  }

  /**
   * Tells the listener of progress and of all warnings, the summary's too. With {@link
   * Listener#STRICT}, any warning is an error and no file is replaced. If the first {@link
   * SplitInput} has a listener of its own, this one hears only the summary's.
   */
  public FileSplit withListener(Listener listener) {
    return new FileSplit(
        data, by, findsTitles, Objects.requireNonNull(listener, "listener"), early);
  }

  /**
   * Reads the inputs and writes the parts.
   *
   * @throws IllegalArgumentException if there are too few rows for the counts, if the split is
   *     stable and is stratified, or if a part's name cannot be that of a file
   */
  public SplitSummary into(Split split, Shuffler shuffler) throws IOException {
    return run(data, Objects.requireNonNull(split, "split"), shuffler);
  }

  /**
   * Splits a file into a directory.
   *
   * @deprecated Use {@link #of(Path, Path)} and {@link #into}.
   */
  @Deprecated(since = "1.2.0")
  public SplitSummary split(Path input, Path directory, Shuffler shuffler) throws IOException {
    return run(files(List.of(input), directory), earlySplit(), shuffler);
  }

  /**
   * Splits aligned files into a directory.
   *
   * @deprecated Use {@link #of(List, Path)} and {@link #into}.
   */
  @Deprecated(since = "1.2.0")
  public SplitSummary splitTogether(List<Path> inputs, Path directory, Shuffler shuffler)
      throws IOException {
    return run(files(inputs, directory), earlySplit(), shuffler);
  }

  /**
   * Splits any sources into any targets.
   *
   * @deprecated Use {@link #of(List)} and {@link #into}.
   */
  @Deprecated(since = "1.2.0")
  public SplitSummary splitTogether(List<SplitInput> inputs, Shuffler shuffler) throws IOException {
    return run((split, columns) -> inputs, earlySplit(), shuffler);
  }

  /**
   * The names of the outputs.
   *
   * @deprecated Use {@link #outputNames(Split, List)}.
   */
  @Deprecated(since = "1.2.0")
  public List<List<String>> outputNames(List<String> inputs) {
    return outputNames(earlySplit(), inputs);
  }

  /**
   * For inputs with these file names, the names of each one's outputs in their directory.
   *
   * @throws IllegalArgumentException if a part's name cannot be that of a file
   */
  public static List<List<String>> outputNames(Split split, List<String> inputs) {
    List<String> stems = new ArrayList<>();
    for (String part : split.names()) {
      if (!part.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*")) {
        throw new IllegalArgumentException(
            "a part's name must not be empty, start with a dot or have a slash, but was "
                + Messages.quote(part));
      }
      stems.addAll(split.isFolds() ? List.of(part + "/train", part + "/test") : List.of(part));
    }
    List<String> suffixes = inputs.stream().map(name -> FileName.of(name).suffix()).toList();
    // Some file systems ignore case.
    boolean repeat =
        suffixes.stream().map(s -> s.toLowerCase(Locale.ROOT)).distinct().count() < inputs.size();
    return (repeat ? inputs.stream().map(name -> "-" + name).toList() : suffixes)
        .stream().map(end -> stems.stream().map(stem -> stem + end).toList()).toList();
  }

  private FileSplit by(SplitColumns<List<String>> changed) {
    return new FileSplit(data, changed, findsTitles, listener, early);
  }

  private Split earlySplit() {
    if (early == null) {
      throw new IllegalStateException("this FileSplit has its files; end it with into");
    }
    return early;
  }

  private static List<String> one(String column) {
    return List.of(Objects.requireNonNull(column, "column"));
  }

  private static Data files(List<Path> given, Path directory) {
    Objects.requireNonNull(directory, "directory");
    List<Path> inputs = List.copyOf(given);
    List<String> names = inputs.stream().map(input -> String.valueOf(input.getFileName())).toList();
    return (split, columns) -> {
      List<List<String>> outputs = outputNames(split, names);
      List<SplitInput> all = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        List<RecordTarget> targets = new ArrayList<>();
        for (String output : outputs.get(i)) {
          SplitJob.requireNoInput(directory.resolve(output), inputs);
          targets.add(RecordTarget.inDirectory(directory, output));
        }
        FileShuffle records = usualRecords(FileName.of(names.get(i)), i == 0 ? columns : List.of());
        all.add(new SplitInput(RecordSource.file(inputs.get(i)), records, targets));
      }
      return all;
    };
  }

  private SplitSummary run(Data source, Split split, Shuffler shuffler) throws IOException {
    List<SplitInput> inputs =
        source.inputs(split, by.byRole().values().stream().flatMap(List::stream).toList());
    Limits.requireAtLeast("the number of inputs", inputs.size(), 1);
    RecordJob given = inputs.get(0).records().job();
    Listener ofFiles =
        listener != null && given.listener() == Listener.NONE ? listener : given.listener();
    // A FileListener has never heard the summary's warnings, and its program prints them itself.
    Listener ofSummary =
        listener != null
            ? listener
            : ofFiles instanceof FileListenerAdapter ? Listener.NONE : ofFiles;
    try (OutputTransaction transaction = new OutputTransaction(ofFiles)) {
      SplitPlan plan = new SplitPlan(split, by, shuffler);
      List<SplitJob.Table> tables =
          inputs.stream().map(input -> table(input, split, plan.parts(), transaction)).toList();
      inputs.stream().flatMap(input -> input.warning().stream()).distinct().forEach(plan::warn);
      SplitSummary summary = write(split, plan, job(given, plan.kind(), ofFiles), tables, shuffler);
      plan.warnings().forEach(ofSummary::warn);
      LeftoverParts.warn(
          inputs.stream().map(SplitInput::source).toList(),
          inputs.stream().flatMap(input -> input.outputs().stream()).toList(),
          ofFiles);
      transaction.commit();
      return summary;
    }
  }

  private SplitSummary write(
      Split split,
      SplitPlan plan,
      RecordJob records,
      List<SplitJob.Table> tables,
      Shuffler shuffler)
      throws IOException {
    SplitJob.Shape shape = new SplitJob.Shape(plan.parts(), split.isFolds(), split.keepsOrder());
    RowHashes hashes = new RowHashes(plan);
    RowKeys keys = new RowKeys(plan.labelSets(), by);
    SplitJob job = new SplitJob(records, shape, tables, Engine.behind(shuffler), hashes);
    if (plan.kind() != SplitKind.PLAIN && plan.kind() != SplitKind.STABLE) {
      // The other kinds take a live log as one pass would, but these first count its values.
      tables.forEach(table -> table.shards().forEach(InputBytes::forbidGrowth));
    }
    if (plan.kind() == SplitKind.PLAIN) {
      plan.cut(job.cut(plan::cut));
    } else {
      job.route(storage -> new ColumnRouter(plan, by, keys, storage));
    }
    hashes.report(split.names().size());
    keys.numbers.warning().ifPresent(plan::warn);
    return plan.summary(keys.values.names(), keys.groups.names());
  }

  private static FileShuffle usualRecords(FileName name, List<String> columns) {
    if (!name.isTable(columns)) {
      return FileShuffle.lines();
    }
    return (name.isTsv() ? FileShuffle.csv('\t') : FileShuffle.csv()).withHeader();
  }

  /** The tables of classes and groups need part of the heap that the records would take. */
  private static RecordJob job(RecordJob given, SplitKind kind, Listener listener) {
    long most = kind == SplitKind.PLAIN ? RecordJob.ALL : Runtime.getRuntime().maxMemory() / 3;
    return new RecordJob(
        given.format(), Math.min(given.memory(), most), given.tempDirectory(), listener);
  }

  private SplitJob.Table table(
      SplitInput input, Split split, int parts, OutputTransaction transaction) {
    int expected = split.names().size() * (split.isFolds() ? 2 : 1);
    if (input.outputs().size() != expected) {
      throw new IllegalArgumentException(
          "each input must have " + expected + " outputs, but one had " + input.outputs().size());
    }
    List<RecordTarget> targets = RecordTarget.padded(input.outputs(), parts);
    RecordFormat format = input.records().job().format();
    if (format.headerRows() == 1) {
      format = findsTitles ? format.withHeaderRows(1) : format.withStatedHeaderRows(1);
    }
    return new SplitJob.Table(
        input.source().origins(), format, RecordTarget.destinations(targets, transaction));
  }
}

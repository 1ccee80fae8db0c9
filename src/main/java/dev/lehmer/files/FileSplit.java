package dev.lehmer.files;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.internal.formats.layout.Titles;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.internal.records.RecordJob;
import dev.lehmer.internal.records.SplitJob;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.notice.Listener;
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
import org.jspecify.annotations.Nullable;

/**
 * Splits a file of any size by its columns, as {@code lehmer split} does.
 *
 * <pre>{@code
 * FileSplit.of(Split.parts(80, 10, 10))
 *     .stratifiedBy("label")
 *     .split(Path.of("data.csv"), Path.of("parts"), Shuffler.seeded(42));
 * }</pre>
 *
 * <p>The parts are those that {@link dev.lehmer.split.ListSplit} gives the same rows, with the same
 * promises, at any memory and number of threads. A column is a header name, a number from 1, or a
 * top-level field of JSON Lines, which needs {@code com.fasterxml.jackson.core:jackson-core}.
 * Records come out unchanged; the blank rows of CSV and JSON Lines are left out.
 *
 * <p>An unknown column, a row without the field, broken JSON, or more classes or groups than the
 * heap holds, is an {@link IOException}. All outputs appear whole or not at all.
 *
 * <p>Immutable and thread-safe.
 */
public final class FileSplit {
  private final Split split;
  private final SplitColumns<List<String>> by;
  private final Titles titles;
  private final @Nullable Listener listener;

  private FileSplit(
      Split split, SplitColumns<List<String>> by, Titles titles, @Nullable Listener listener) {
    this.split = split;
    this.by = by;
    this.titles = titles;
    this.listener = listener;
  }

  /** A split into these parts or folds, so far by no column. */
  public static FileSplit of(Split split) {
    return new FileSplit(
        Objects.requireNonNull(split, "split"), SplitColumns.none(), Titles.FIND, null);
  }

  /** Gives each part its share of each combination of values in these columns, and in no others. */
  public FileSplit stratifiedBy(String... columns) {
    return new FileSplit(
        split,
        by.with(Role.CLASS, columns.length == 0 ? null : List.of(columns)),
        titles,
        listener);
  }

  /** Keeps the rows with one value in this column in one part. */
  public FileSplit groupedBy(String column) {
    return new FileSplit(
        split,
        by.with(Role.GROUP, List.of(Objects.requireNonNull(column, "column"))),
        titles,
        listener);
  }

  /** Takes the first row of CSV for its header, even if it looks like a title above one. */
  public FileSplit withoutTitles() {
    return new FileSplit(split, by, Titles.NONE, listener);
  }

  /**
   * Tells the listener of progress and of all warnings, the summary's too. With {@link
   * Listener#STRICT}, any warning is an error and no file is replaced. If the first {@link
   * SplitInput} has a listener of its own, this one hears only the summary's.
   */
  public FileSplit withListener(Listener listener) {
    return new FileSplit(split, by, titles, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Writes the parts to a directory, which is made if need be: {@code train.csv} and so on, or
   * {@code fold1/train.csv}, with the input's suffix and compression. A {@code .csv} or {@code
   * .tsv} file has a header, and so has any other but JSON Lines if a column is given by its name.
   */
  public SplitSummary split(Path input, Path directory, Shuffler shuffler) throws IOException {
    return splitTogether(List.of(input), directory, shuffler);
  }

  /**
   * As {@link #split(Path, Path, Shuffler)}; the rows of the other files follow those of the first,
   * which has the columns. If suffixes repeat, the outputs are {@code train-NAME} and so on.
   */
  public SplitSummary splitTogether(List<Path> inputs, Path directory, Shuffler shuffler)
      throws IOException {
    List<String> names = inputs.stream().map(input -> String.valueOf(input.getFileName())).toList();
    List<List<String>> outputs = outputNames(names);
    List<SplitInput> all = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      List<RecordTarget> targets = new ArrayList<>();
      for (String output : outputs.get(i)) {
        SplitJob.requireNoInput(directory.resolve(output), inputs);
        targets.add(RecordTarget.inDirectory(directory, output));
      }
      FileShuffle records = usualRecords(FileName.of(names.get(i)), i == 0 ? columns() : List.of());
      all.add(new SplitInput(RecordSource.file(inputs.get(i)), records, targets));
    }
    return splitTogether(all, shuffler);
  }

  /**
   * Splits any sources into any targets. The first input has the columns, and the others must have
   * as many rows.
   */
  public SplitSummary splitTogether(List<SplitInput> inputs, Shuffler shuffler) throws IOException {
    Limits.requireAtLeast("the number of inputs", inputs.size(), 1);
    RecordJob given = inputs.get(0).records().job();
    Listener ofFiles =
        listener != null && given.listener() == Listener.NONE ? listener : given.listener();
    // A FileListener has never heard the summary's warnings, and its program prints them itself.
    Listener ofSummary =
        listener != null ? listener : ofFiles instanceof FileListener ? Listener.NONE : ofFiles;
    try (OutputTransaction transaction = new OutputTransaction(ofFiles)) {
      List<SplitJob.Table> tables = inputs.stream().map(in -> table(in, transaction)).toList();
      SplitPlan plan = new SplitPlan(split, by, shuffler);
      SplitJob.Shape shape = new SplitJob.Shape(plan.parts(), split.isFolds(), split.keepsOrder());
      RecordJob job = job(given, plan.kind(), ofFiles);
      SplitSummary summary = run(plan, new SplitJob(job, shape, tables, Engine.behind(shuffler)));
      plan.warnings().forEach(ofSummary::warn);
      LeftoverParts.warn(
          inputs.stream().map(SplitInput::source).toList(),
          inputs.stream().flatMap(input -> input.outputs().stream()).toList(),
          ofFiles);
      transaction.commit();
      return summary;
    }
  }

  private SplitSummary run(SplitPlan plan, SplitJob job) throws IOException {
    if (plan.kind() == SplitKind.PLAIN) {
      plan.cut(job.cut(plan::cut));
      return plan.summary(List.of(), List.of());
    }
    ColumnRouter router = new ColumnRouter(plan, by);
    job.route(router);
    return router.summary();
  }

  /**
   * For inputs with these file names, the names of each one's outputs in their directory.
   *
   * @throws IllegalArgumentException if a part's name cannot be that of a file
   */
  public List<List<String>> outputNames(List<String> inputs) {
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

  private List<String> columns() {
    return by.byRole().values().stream().flatMap(List::stream).toList();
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

  private SplitJob.Table table(SplitInput input, OutputTransaction transaction) {
    int expected = split.names().size() * (split.isFolds() ? 2 : 1);
    if (input.outputs().size() != expected) {
      throw new IllegalArgumentException(
          "each input must have " + expected + " outputs, but one had " + input.outputs().size());
    }
    return new SplitJob.Table(
        input.source().origins(),
        input.records().job().format(),
        titles,
        RecordTarget.destinations(input.outputs(), transaction));
  }
}

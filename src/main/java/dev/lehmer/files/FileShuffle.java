package dev.lehmer.files;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.io.OutputTransaction;
import dev.lehmer.internal.records.Destination;
import dev.lehmer.internal.records.NumberedRecords;
import dev.lehmer.internal.records.RecordJob;
import dev.lehmer.internal.records.Selection;
import dev.lehmer.internal.records.Selection.Mode;
import dev.lehmer.internal.records.TableJob;
import dev.lehmer.internal.records.input.InputBytes;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.notice.Listener;
import dev.lehmer.split.Split;
import dev.lehmer.split.internal.PartSizes;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitPlan;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shuffles the records of a file, however large.
 *
 * <pre>{@code
 * FileShuffle.csv().withHeader().shuffle(input, output, Shuffler.seeded(42));
 * }</pre>
 *
 * <p>Record k of the output is record {@code shuffler.permutation(n).get(k)} of the input, whatever
 * the memory and the {@linkplain Shuffler#withThreads threads}. Each operation is one call on the
 * shuffler, takes time linear in the size of the input, and returns how many records it wrote for
 * each input, not counting the header.
 *
 * <p>Records are bytes and come out unchanged, except that a last record without a terminator gets
 * the first record's. A byte-order mark stays at the front, and UTF-16 or UTF-32 with a mark is
 * split on its own terminators. Input in gzip, zstd, xz or bzip2 is known by its content, and
 * output by its suffix. Files that are not text, such as zip or Parquet, are refused.
 *
 * <p>An output file is replaced only once all outputs are whole, so it may be the input. It keeps
 * its permissions, and a symbolic link is followed. A failure, such as a full disk or a CSV quote
 * that is never closed, is an {@link IOException} that names the file; it leaves the old files as
 * they were, and no temporary ones.
 *
 * <p>Immutable and thread-safe.
 */
public final class FileShuffle {
  private final RecordJob job;
  private final Selection selection;
  private final @Nullable RunLimit runLimit;

  private FileShuffle(RecordJob job, Selection selection, @Nullable RunLimit runLimit) {
    this.job = job;
    this.selection = selection;
    this.runLimit = runLimit;
  }

  /** Records that end in LF or CRLF. */
  public static FileShuffle lines() {
    return of(RecordFormat.LINES);
  }

  /**
   * Records of so many lines each, such as 4 for FASTQ. An input whose number of lines is not a
   * multiple of that is an {@link IOException}.
   */
  public static FileShuffle lines(int count) {
    Limits.requireAtLeast("count", count, 1);
    return of(RecordFormat.LINES.withLines(count));
  }

  /**
   * Blocks of lines, each with the blank lines after it, as in CoNLL or subtitles. Blank lines
   * before the first block stay at the front, and a last block without one gets one.
   */
  public static FileShuffle paragraphs() {
    return of(RecordFormat.LINES.withLines(RecordFormat.PARAGRAPH));
  }

  /** Records that end in NUL. */
  public static FileShuffle zeroTerminated() {
    return lines().withZeroTerminator();
  }

  /**
   * Lines that go on while a quoted field is open. A quote inside an unquoted field is text. The
   * delimiter is the comma, semicolon or tab that fits the first 64 KiB best.
   */
  public static FileShuffle csv() {
    return of(RecordFormat.LINES.withDelimiter(RecordFormat.ANY_DELIMITER));
  }

  /** As {@link #csv()}, with an ASCII delimiter other than a quote, CR, LF or NUL. */
  public static FileShuffle csv(char delimiter) {
    return of(RecordFormat.LINES.withDelimiter(delimiter));
  }

  /**
   * Lines whose fields are parted by runs of spaces and tabs, which count for nothing at a line's
   * ends, as in awk. Double quotes around a whole field keep the blanks in it.
   */
  public static FileShuffle blankSeparated() {
    return of(RecordFormat.LINES.withDelimiter(RecordFormat.BLANKS));
  }

  /**
   * Starts a record at each line that starts with the text, such as {@code ">"} for FASTA. Earlier
   * lines stay at the front of every output. Columns are those of a record's first line, and are
   * given by number.
   *
   * @throws IllegalStateException after {@link #paragraphs}, {@link #csv()} or several {@linkplain
   *     #lines(int) lines}
   */
  public FileShuffle withRecordStart(String text) {
    return with(job.format().withRecordStart(text));
  }

  /** Ends lines with NUL in place of LF. */
  public FileShuffle withZeroTerminator() {
    return with(job.format().withTerminator('\0'));
  }

  /**
   * Reads and writes the bytes as they are: nothing is unpacked or compressed, and no content is
   * refused or warned of.
   */
  public FileShuffle withRawBytes() {
    return with(job.format().asRaw());
  }

  /** Keeps the first record first, in every output. */
  public FileShuffle withHeader() {
    return with(job.format().withHeaderRows(1));
  }

  /** Keeps exactly so many records first, in every output, and doubts no header. */
  public FileShuffle withHeader(int rows) {
    return with(job.format().withStatedHeaderRows(rows));
  }

  /**
   * Writes only the records at {@link Shuffler#sample(long, int) sample(n, k)}, in memory
   * proportional to {@code k}. Replaces {@link #withRepeats}.
   */
  public FileShuffle withSample(long k) {
    Limits.requireAtLeast("k", k, 0);
    return with(selection.withCount(Mode.SHUFFLE, k));
  }

  /** As {@link #withSample(long)}. */
  public FileShuffle withSample(int k) {
    return withSample((long) k);
  }

  /** As {@link #withSample(long)}, for 0 to 100 percent of the records, with a half rounded up. */
  public FileShuffle withSamplePercent(double percent) {
    if (percent > 100) {
      throw new IllegalArgumentException("a sample must be at most 100%, but was " + percent + "%");
    }
    return with(selection.withPercent(Mode.SHUFFLE, asWritten(percent)));
  }

  /**
   * Writes {@code count} records, each drawn independently from all of them. An input without
   * records is then an {@link IllegalArgumentException}, unless the count is 0. {@link
   * Long#MAX_VALUE} goes on until writing fails, and is refused for a file. Replaces {@link
   * #withSample}.
   */
  public FileShuffle withRepeats(long count) {
    Limits.requireAtLeast("count", count, 0);
    return with(selection.withCount(Mode.REPEAT, count));
  }

  /** As {@link #withRepeats}, for a percentage of the records: 100 is a bootstrap sample. */
  public FileShuffle withRepeatsPercent(double percent) {
    return with(selection.withPercent(Mode.REPEAT, asWritten(percent)));
  }

  /**
   * Gives each output the same records as without this, but in the input's order. Endless repeats
   * are then an {@link IllegalStateException}.
   */
  public FileShuffle withInputOrder() {
    return with(selection.inInputOrder());
  }

  /**
   * Draws each next row with a chance in proportion to the number in a column, as {@link
   * Shuffler#weightedPermutation} does: rows of weight 0 come last. A {@linkplain #withSample
   * sample} is the start of that order without them, with a warning if that makes it short. {@link
   * #withRepeats} draws as {@link Shuffler#weightedChoices(double...)}.
   *
   * <p>A sample of k rows takes memory for k. Any other draw takes 80 bytes of heap for each row,
   * and more rows than that are an {@link IOException}. So is a weight that is not a plain number
   * of at least 0; between semicolons, {@code 1,5} is one. The table is read as for {@link
   * #withMaxRun(int, String)}. With that or an undoing, the work is an {@link
   * IllegalStateException}.
   *
   * @param column a header name, a number from 1, or a field of JSON Lines
   */
  public FileShuffle withWeights(String column) {
    return with(selection.withWeights(Objects.requireNonNull(column, "column")));
  }

  /**
   * Puts at most {@code k} records with one value in a column next to each other, by a draw from
   * {@link dev.lehmer.family.Families#maxRun(List, java.util.function.Function, int)}. If no such
   * order exists, or the table is beyond that family's limit, the work ends in an {@link
   * IllegalArgumentException} that says why.
   *
   * <p>The table is read as {@link FileSplit} reads it: blank rows are left out, and {@link
   * #withHeader()} passes over a title. Of aligned inputs, the first has the column. With a sample,
   * repeats, the input's order or an undoing, the work is an {@link IllegalStateException}.
   *
   * @param column a header name, a number from 1, or a top-level field of JSON Lines
   */
  public FileShuffle withMaxRun(int k, String column) {
    return new FileShuffle(job, selection, new RunLimit(k, List.of(column)));
  }

  /** As {@link #withMaxRun(int, String)}, comparing whole records less their line ends. */
  public FileShuffle withMaxRun(int k) {
    return new FileShuffle(job, selection, new RunLimit(k, List.of()));
  }

  /**
   * Spills to temporary files beyond about so many bytes, or beyond two thirds of the unused heap,
   * which is the default. Set it when several shuffles run at once.
   */
  public FileShuffle withMemory(long bytes) {
    Limits.requireAtLeast("bytes", bytes, 1);
    return with(job.withMemory(bytes));
  }

  /** Where to spill; by default {@code java.io.tmpdir}. Only their owner can read the files. */
  public FileShuffle withTempDirectory(Path directory) {
    Objects.requireNonNull(directory, "directory");
    return with(new RecordJob(job.format(), job.memory(), directory, job.listener()));
  }

  /**
   * Tells the listener of progress and warnings; by default nobody hears of them. With {@link
   * Listener#STRICT}, any warning is an error and no file is replaced.
   */
  public FileShuffle withListener(Listener listener) {
    Objects.requireNonNull(listener, "listener");
    return with(new RecordJob(job.format(), job.memory(), job.tempDirectory(), listener));
  }

  /** As {@link #withListener(Listener)}. */
  public FileShuffle withListener(FileListener listener) {
    return withListener(new FileListenerAdapter(Objects.requireNonNull(listener, "listener")));
  }

  /** Shuffles a file. */
  public long shuffle(Path input, Path output, Shuffler shuffler) throws IOException {
    return shuffleTogether(List.of(input), List.of(output), shuffler);
  }

  /** Shuffles a stream, which is read to its end first. Closes neither stream. */
  public long shuffle(InputStream input, OutputStream output, Shuffler shuffler)
      throws IOException {
    return shuffle(sources(input), targets(output), shuffler);
  }

  /** As {@link #shuffleTogether}, for any sources and targets. */
  public long shuffle(List<RecordSource> inputs, List<RecordTarget> outputs, Shuffler shuffler)
      throws IOException {
    requireOneEach(inputs.size(), "input", outputs);
    return run(selection, inputs, outputs, shuffler, written -> {});
  }

  /**
   * Gives several files the same order, each written to the output of the same index. Unequal
   * numbers of records are an {@link IOException}, before anything is written.
   */
  public long shuffleTogether(List<Path> inputs, List<Path> outputs, Shuffler shuffler)
      throws IOException {
    return shuffle(sources(inputs), targets(outputs), shuffler);
  }

  /**
   * Shuffles a file and cuts the result into consecutive parts, one for each output, with sizes in
   * proportion to the weights. Each size is less than 1 from its exact share.
   */
  public long split(Path input, double[] weights, List<Path> outputs, Shuffler shuffler)
      throws IOException {
    return split(sources(List.of(input)), weights, targets(outputs), shuffler);
  }

  /**
   * Splits several inputs alike. There is one output for each part of each input, the first input's
   * parts first.
   *
   * @throws IllegalStateException after endless {@link #withRepeats}
   */
  public long split(
      List<RecordSource> inputs, double[] weights, List<RecordTarget> outputs, Shuffler shuffler)
      throws IOException {
    String each = inputs.size() == 1 ? "weight" : "weight and input";
    requireOneEach((long) inputs.size() * weights.length, each, outputs);
    LongConsumer check =
        written -> {
          PartWarnings.check(written, weights, outputs, job.listener());
          LeftoverParts.warn(inputs, outputs, job.listener());
        };
    return run(selection.withParts(PartSizes.of(weights)), inputs, outputs, shuffler, check);
  }

  /**
   * As {@link #split(Path, double[], List, Shuffler)}, with the weights or counts of a split. Of
   * folds, each output is a test set.
   *
   * @throws IllegalArgumentException if there are too few records for the counts, or if the split
   *     is stable or per class, as only a {@link FileSplit} can be
   */
  public long split(Path input, Split split, List<Path> outputs, Shuffler shuffler)
      throws IOException {
    return split(sources(List.of(input)), split, targets(outputs), shuffler);
  }

  /**
   * As {@link #split(Path, Split, List, Shuffler)}, for several inputs, the first's parts first.
   */
  public long split(
      List<RecordSource> inputs, Split split, List<RecordTarget> outputs, Shuffler shuffler)
      throws IOException {
    if (split.isStable() || split.isPerClass()) {
      throw new IllegalArgumentException(
          "split must be neither stable nor per class, but was " + split + "; use FileSplit");
    }
    int named = split.names().size();
    requireOneEach((long) inputs.size() * named, "part and input", outputs);
    SplitPlan plan = new SplitPlan(split, SplitColumns.none(), shuffler);
    List<RecordTarget> all = new ArrayList<>();
    for (int first = 0; first < outputs.size(); first += named) {
      all.addAll(RecordTarget.padded(outputs.subList(first, first + named), plan.parts()));
    }
    LongConsumer check =
        drawn -> {
          plan.cut(drawn);
          plan.summary(List.of(), List.of());
          plan.warnings().forEach(job.listener()::warn);
          LeftoverParts.warn(inputs, outputs, job.listener());
        };
    Selection wanted = split.keepsOrder() ? selection.inInputOrder() : selection;
    long drawn = run(wanted.withParts(plan::cut), inputs, all, shuffler, check);
    return Arrays.stream(plan.cut(drawn), 0, named).sum();
  }

  /** As {@link #split(List, double[], List, Shuffler)}, with equal weights. */
  public long shard(List<RecordSource> inputs, List<RecordTarget> outputs, Shuffler shuffler)
      throws IOException {
    Limits.requireAtLeast("the number of inputs", inputs.size(), 1);
    double[] weights = new double[outputs.size() / inputs.size()];
    Arrays.fill(weights, 1);
    if (weights.length > 1) {
      return split(inputs, weights, outputs, shuffler);
    }
    requireOneEach(inputs.size(), "input", outputs);
    LongConsumer check = written -> LeftoverParts.warn(inputs, outputs, job.listener());
    return run(selection, inputs, outputs, shuffler, check);
  }

  /**
   * Restores the order that a file had before a shuffler in the same state shuffled it. Nothing can
   * tell whether it is the same: another one gives another order.
   *
   * @throws IllegalStateException after {@link #withSample}, {@link #withRepeats}, {@link
   *     #withWeights} or {@link #withInputOrder}
   */
  public long undo(Path input, Path output, Shuffler shuffler) throws IOException {
    return undo(sources(List.of(input)), targets(List.of(output)), shuffler);
  }

  /** As {@link #undo(Path, Path, Shuffler)}, for a stream. Closes neither stream. */
  public long undo(InputStream input, OutputStream output, Shuffler shuffler) throws IOException {
    return undo(sources(input), targets(output), shuffler);
  }

  /** As {@link #undo(Path, Path, Shuffler)}, for inputs that were shuffled together. */
  public long undo(List<RecordSource> inputs, List<RecordTarget> outputs, Shuffler shuffler)
      throws IOException {
    if (!selection.isWholeShuffle()) {
      throw new IllegalStateException(
          "only a whole shuffle can be undone, not a sample or repeats or a weighted order");
    }
    requireOneEach(inputs.size(), "input", outputs);
    return run(
        selection.withCount(Mode.UNDO, RecordJob.ALL), inputs, outputs, shuffler, written -> {});
  }

  RecordJob job() {
    return job;
  }

  /** Whether no setting chooses or orders the records. */
  boolean isWholeShuffle() {
    return selection.isWholeShuffle() && runLimit == null;
  }

  private static FileShuffle of(RecordFormat format) {
    return new FileShuffle(
        new RecordJob(format, RecordJob.ALL, null, Listener.NONE), Selection.ALL, null);
  }

  private FileShuffle with(RecordFormat changed) {
    return with(job.withFormat(changed));
  }

  private FileShuffle with(RecordJob changed) {
    return new FileShuffle(changed, selection, runLimit);
  }

  private FileShuffle with(Selection changed) {
    return new FileShuffle(job, changed, runLimit);
  }

  /** The check hears how many records were written, while the old files are still in place. */
  private long run(
      Selection wanted,
      List<RecordSource> inputs,
      List<RecordTarget> outputs,
      Shuffler shuffler,
      LongConsumer check)
      throws IOException {
    if (wanted.isEndless() && (wanted.keepsOrder() || outputs.size() > inputs.size())) {
      throw new IllegalStateException("endless repeats cannot be split or put in order");
    } else if (runLimit != null && !wanted.isWholeShuffle()) {
      throw new IllegalStateException(
          "runs can be limited only in a whole shuffle without weights");
    }
    try (OutputTransaction transaction = new OutputTransaction(job.listener())) {
      long written =
          write(wanted, inputs, RecordTarget.destinations(outputs, transaction), shuffler);
      check.accept(written);
      transaction.commit();
      return written;
    }
  }

  private long write(
      Selection wanted,
      List<RecordSource> inputs,
      List<Destination> destinations,
      Shuffler shuffler)
      throws IOException {
    Engine engine = Engine.behind(shuffler);
    NumberedRecords items = inputs.size() == 1 ? inputs.get(0).numbered(job.format()) : null;
    String weights = wanted.weights();
    if (items != null && runLimit == null && weights == null) {
      return job.shuffle(wanted, items, destinations, engine);
    }
    List<List<InputBytes>> origins = inputs.stream().map(RecordSource::origins).toList();
    TableJob table = new TableJob(job, wanted, origins, destinations, engine);
    if (weights != null) {
      return table.weighted(weights);
    } else if (runLimit != null) {
      return table.ordered(runLimit.columns(), values -> runLimit.draw(values, shuffler));
    }
    return job.shuffle(wanted, origins, destinations, engine);
  }

  /** Rounded as weights are, so that 0.1 is exactly one tenth. */
  private static BigDecimal asWritten(double percent) {
    if (!Double.isFinite(percent) || percent < 0) {
      throw new IllegalArgumentException(
          "percent must be finite and at least 0, but was " + percent);
    }
    return new BigDecimal(percent, new MathContext(15));
  }

  private static void requireOneEach(long count, String what, List<RecordTarget> outputs) {
    if (outputs.size() != count) {
      throw new IllegalArgumentException(
          "outputs must have one path for each "
              + (what + ", " + count + " in all, but had " + outputs.size()));
    }
  }

  private static List<RecordSource> sources(List<Path> files) {
    return files.stream().map(RecordSource::file).toList();
  }

  private static List<RecordSource> sources(InputStream input) {
    return List.of(RecordSource.stream("input", input));
  }

  private static List<RecordTarget> targets(List<Path> files) {
    return files.stream().map(RecordTarget::file).toList();
  }

  private static List<RecordTarget> targets(OutputStream output) {
    return List.of(RecordTarget.stream("output", output));
  }
}

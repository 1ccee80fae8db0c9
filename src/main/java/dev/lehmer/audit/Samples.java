package dev.lehmer.audit;

import dev.lehmer.Notation;
import dev.lehmer.Permutation;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.ColumnText;
import dev.lehmer.audit.internal.samples.FunctionSource;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.ItemNames;
import dev.lehmer.audit.internal.samples.ReadAhead;
import dev.lehmer.audit.internal.samples.SampleFile;
import dev.lehmer.audit.internal.samples.SampleSource;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where an {@link Audit} gets its samples, of 2 to 2,000,000 items. Nothing is drawn or read until
 * the audit runs.
 *
 * <p>Unless {@link #withCount} says otherwise, a file is read to its end, and a function is called
 * 20,000,000 / n times, but at most 300,000 times and at least 100, or 1,000 for k of n items. That
 * of {@code ofChoices} is called 300,000 times.
 *
 * <p>A shuffle serves any audit. An audit of k from n items takes the first k of each result. For a
 * multiset, equal items share a number, and without {@link #withItems} they are two equal decks.
 *
 * <p>Immutable, and as thread-safe as the function or the stream behind it.
 */
public final class Samples {
  private static final long DEFAULT_COUNT = 0;
  private static final long DEFAULT_CHOICES = 300_000;

  private interface Opener {
    SampleSource open(Hypothesis hypothesis, Samples settings) throws IOException;
  }

  private final Opener opener;
  private final long count;
  private final @Nullable ItemNames items;
  private final Writing writing;
  private final List<String> columns;

  private Samples(
      Opener opener, long count, @Nullable ItemNames items, Writing writing, List<String> columns) {
    this.opener = opener;
    this.count = count;
    this.items = items;
    this.writing = writing;
    this.columns = columns;
  }

  private Samples(Opener opener) {
    this(opener, DEFAULT_COUNT, null, Writing.ANY, List.of());
  }

  /** The results of a shuffle in place. Each call gets {@code 0 … n-1} in order. */
  public static Samples ofArrayShuffle(int n, Consumer<int[]> shuffle) {
    Objects.requireNonNull(shuffle, "shuffle");
    return shuffled(n, (images, number) -> shuffle.accept(images));
  }

  /** The results of a shuffle in place. Each call gets a new list of {@code 0 … n-1} in order. */
  public static Samples ofListShuffle(int n, Consumer<List<Integer>> shuffle) {
    Objects.requireNonNull(shuffle, "shuffle");
    return shuffled(
        n,
        (images, number) -> {
          List<Integer> list = new ArrayList<>(n);
          for (int item : images) {
            list.add(item);
          }
          shuffle.accept(list);
          requireSize(number, list.size(), n);
          int k = 0;
          for (Integer item : list) {
            if (item == null) {
              throw FunctionSource.error(number, "it has null");
            }
            images[k++] = item;
          }
        });
  }

  /** The permutations of {@code n} items that a function gives for the seeds 0, 1, 2 and so on. */
  public static Samples ofSeeds(int n, LongFunction<Permutation> function) {
    Objects.requireNonNull(function, "function");
    return shuffled(
        n,
        (images, seed) -> {
          Permutation permutation = function.apply(seed);
          requireSize(seed, permutation.size(), n);
          int[] start = images.clone();
          Arrays.setAll(images, k -> start[permutation.get(k)]);
        });
  }

  /** The permutations of {@code n} items that a supplier gives, one after another. */
  public static Samples ofDraws(int n, Supplier<Permutation> supplier) {
    Objects.requireNonNull(supplier, "supplier");
    return ofSeeds(n, seed -> supplier.get());
  }

  /** What a supplier gives, one sample after another: numbers from [0, n), all or some of them. */
  public static Samples ofArrayDraws(int n, Supplier<int[]> supplier) {
    Objects.requireNonNull(supplier, "supplier");
    return generated(
        n,
        (hypothesis, items) ->
            FunctionSource.ofDraw(
                hypothesis,
                items,
                (sample, number) -> {
                  int[] drawn = supplier.get();
                  requireSize(number, drawn.length, sample.length);
                  System.arraycopy(drawn, 0, sample, 0, sample.length);
                }));
  }

  /**
   * What a supplier gives, one sample after another: all or some of these items. They are given in
   * their starting order, and equal ones are copies of one item.
   */
  public static <T extends @Nullable Object> Samples ofListDraws(
      List<T> items, Supplier<? extends Collection<? extends T>> supplier) {
    Objects.requireNonNull(supplier, "supplier");
    Map<T, Integer> numbers = new HashMap<>();
    items.forEach(item -> numbers.putIfAbsent(item, numbers.size()));
    ObjLongConsumer<int[]> draw =
        (sample, number) -> {
          Collection<? extends T> drawn = supplier.get();
          requireSize(number, drawn.size(), sample.length);
          int k = 0;
          for (T item : drawn) {
            Integer known = numbers.get(item);
            if (known == null) {
              throw FunctionSource.error(number, Messages.quote(item) + " is not an item");
            }
            sample[k++] = known;
          }
        };
    return generated(
            items.size(), (hypothesis, names) -> FunctionSource.ofDraw(hypothesis, names, draw))
        .with(ItemNames.named(items));
  }

  /** Single draws from [0, n), one after another, for {@link Audit#ofChoices}. */
  public static Samples ofChoices(int n, IntSupplier draw) {
    Objects.requireNonNull(draw, "draw");
    return ofArrayDraws(n, () -> new int[] {draw.getAsInt()}).withCount(DEFAULT_CHOICES);
  }

  /** Single draws from these items, one after another, for {@link Audit#ofChoices}. */
  public static <T extends @Nullable Object> Samples ofChoices(
      List<T> items, Supplier<? extends T> draw) {
    Objects.requireNonNull(draw, "draw");
    return ofListDraws(items, () -> Collections.singletonList(draw.get()))
        .withCount(DEFAULT_CHOICES);
  }

  /**
   * The samples in a text file, as lists in any form that programs print, of numbers from 0 or 1 or
   * of names. Labels, titles, headers and index columns are left out, and the report counts them;
   * what could be a sample or an item is one of its {@link Report#conditions}. The file may be
   * UTF-8, UTF-16 or UTF-32.
   */
  public static Samples ofFile(Path file) {
    Objects.requireNonNull(file, "file");
    return new Samples(
        (hypothesis, settings) -> {
          if (Files.isDirectory(file)) {
            throw new IOException(file + ": is a directory");
          }
          return settings.read(Files.newInputStream(file), file.toString(), hypothesis);
        });
  }

  /**
   * The samples in a stream of text like that of {@link #ofFile}. It is not closed.
   *
   * @param name what errors call the stream
   */
  public static Samples ofStream(InputStream in, String name) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(name, "name");
    InputStream unclosed =
        new FilterInputStream(in) {
          @Override
          public void close() {}
        };
    return new Samples((hypothesis, settings) -> settings.read(unclosed, name, hypothesis));
  }

  /** So many of these samples, or fewer if a file ends sooner. */
  public Samples withCount(long count) {
    Limits.requireAtLeast("count", count, 1);
    return new Samples(opener, count, items, writing, columns);
  }

  /**
   * These samples with the names of their items, in the order they had before the shuffle. Without
   * this, the items of a file are taken to have started in sorted order. Only an audit of a
   * multiset takes a name more than once.
   */
  public Samples withItems(List<String> names) {
    return with(ItemNames.named(Limits.copyWithoutNull("names", names)));
  }

  /**
   * These samples, with their text read as {@link Notation#ONE_LINE} or {@link Notation#CYCLES}.
   * Without this, the text and the audit decide what {@code (2 0 1)} and {@code 2 -> 0 -> 1} are.
   * Samples from a function have no text; they stay as they are, and the report has a warning.
   */
  public Samples withNotation(Notation notation) {
    return new Samples(
        opener,
        count,
        items,
        switch (notation) {
          case ONE_LINE -> Writing.ONE_LINE;
          case CYCLES -> Writing.CYCLES;
          default ->
              throw new IllegalArgumentException(
                  "samples are read as ONE_LINE or CYCLES, not as " + notation.name());
        },
        columns);
  }

  /**
   * These samples, read from some columns of a table or from a field of JSON Lines. A sample is the
   * cells of several columns, or the list in the cell of one.
   *
   * @param columns names in the header, numbers from 1, ranges such as {@code "3-8"}, JSON fields
   *     or JSON Pointers; at least one
   */
  public Samples withColumns(String... columns) {
    Limits.requireAtLeast("the number of columns", columns.length, 1);
    return new Samples(
        opener, count, items, writing, Limits.copyWithoutNull("columns", Arrays.asList(columns)));
  }

  private Samples with(ItemNames names) {
    return new Samples(opener, count, names, writing, columns);
  }

  SampleSource open(Hypothesis hypothesis) throws IOException {
    if (items != null) {
      hypothesis.requireFit(items);
    }
    return opener.open(hypothesis, this);
  }

  private SampleSource read(InputStream in, String name, Hypothesis hypothesis) throws IOException {
    Closeable opened = in;
    try {
      TextInput text =
          columns.isEmpty() ? new TextInput(in, name) : ColumnText.open(in, name, columns);
      opened = text;
      return new SampleFile(text, hypothesis, items, writing);
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** The warning for a setting that has no effect on the opened source, if there is one. */
  Optional<String> ignoredSetting(SampleSource source) {
    return writing == Writing.ANY || source instanceof SampleFile
        ? Optional.empty()
        : Optional.of("withNotation has no effect on samples from a function");
  }

  /** Passes on each sample of the opened source, always in the same array. */
  void forEach(SampleSource source, Hypothesis hypothesis, Consumer<int[]> action)
      throws IOException {
    int length = hypothesis.length(source.items());
    long most = count == DEFAULT_COUNT ? source.defaultCount() : count;
    if (source instanceof SampleFile && length <= ReadAhead.LONGEST) {
      ReadAhead.forEach(source, length, most, action);
      return;
    }
    int[] sample = new int[length];
    for (long done = 0; done < most && source.next(sample); done++) {
      action.accept(sample);
    }
  }

  /** Of a shuffle that also gets the number of the sample. */
  static Samples shuffled(int n, ObjLongConsumer<int[]> shuffle) {
    return generated(
        n, (hypothesis, items) -> FunctionSource.ofShuffle(hypothesis, items, shuffle));
  }

  static Samples generated(int n, BiFunction<Hypothesis, ItemNames, SampleSource> source) {
    ItemNames.requireCount(n);
    return new Samples(
        (hypothesis, settings) -> {
          ItemNames given = settings.items;
          if (!settings.columns.isEmpty()) {
            throw new IllegalArgumentException(
                "only the samples of a file or a stream have columns");
          }
          if (given != null && given.total() != n) {
            throw new IllegalArgumentException(
                "there must be " + n + " item names, but there were " + given.total());
          }
          ItemNames items =
              given != null
                  ? given
                  : hypothesis.kind() == AuditKind.MULTISET
                      ? ItemNames.twoDecks(n)
                      : ItemNames.numbered(n);
          hypothesis.requireFit(items);
          return source.apply(hypothesis, items);
        });
  }

  private static void requireSize(long number, int size, int n) {
    if (size != n) {
      String hint = size == 1 && number == 0 ? "; for single draws, use Audit.ofChoices" : "";
      throw FunctionSource.error(
          number, "it has " + Phrases.count(size, "item") + ", not " + n + hint);
    }
  }
}

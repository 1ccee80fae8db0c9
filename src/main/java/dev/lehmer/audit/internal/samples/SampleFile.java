package dev.lehmer.audit.internal.samples;

import dev.lehmer.Permutation;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.PrintedLists;
import dev.lehmer.internal.text.lists.account.Condition;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Streams the lists of a text as samples, and refuses one that does not fit the items. */
public final class SampleFile implements SampleSource {
  static final String READING_HINT = "; if the line was misread, give --columns or --items";

  private final TextInput input;
  private final Hypothesis hypothesis;
  private final PrintedLists lists;
  private final @Nullable InferredItems inferred;
  private final ItemNames items;
  private final RepeatCheck repeats;
  private final boolean itemsAreGiven;
  private final boolean orderIsGuessed;
  private @Nullable Map<String, Integer> indexByName;

  /** Reads the start of the text. Closing this closes the text. */
  public SampleFile(
      TextInput input, Hypothesis hypothesis, @Nullable ItemNames given, Writing writing)
      throws IOException {
    this.input = input;
    this.hypothesis = hypothesis;
    List<String> names = given == null ? List.of() : given.startingNames();
    lists =
        new PrintedLists(
            input,
            new Expected(
                shapeOf(hypothesis.kind()), hypothesis.drawn(), writing, new Vocabulary(names)));
    inferred =
        given == null && hypothesis.kind().isSelection()
            ? new InferredItems(lists, hypothesis)
            : null;
    items =
        given != null
            ? given
            : inferred != null ? inferred.items() : itemsOf(lists.preview().get(0));
    repeats = new RepeatCheck(items);
    itemsAreGiven = given != null;
    orderIsGuessed = given == null && !items.haveEvidentOrder() && !lists.namesPositions();
  }

  private static Expected.Shape shapeOf(AuditKind kind) {
    return switch (kind) {
      case PERMUTATIONS, COMPARISON -> Expected.Shape.PERMUTATION;
      case DERANGEMENTS -> Expected.Shape.DERANGEMENT;
      case CYCLES -> Expected.Shape.CYCLE;
      case MULTISET -> Expected.Shape.MULTISET;
      case ARRANGEMENTS, COMBINATIONS -> Expected.Shape.SELECTION;
      case CHOICES -> Expected.Shape.DRAWS;
    };
  }

  @Override
  public ItemNames items() {
    return items;
  }

  @Override
  public long defaultCount() {
    return Long.MAX_VALUE;
  }

  @Override
  public boolean next(int[] sample) throws IOException {
    if (inferred != null) {
      return inferred.next(sample);
    }
    Row row = lists.next();
    if (row == null) {
      return false;
    }
    if (row.size() != sample.length) {
      throw misfit(row, wrongLength(row, sample.length));
    }
    lookUp(row, sample);
    int fault = repeats.firstFault(sample);
    if (fault >= 0) {
      boolean isItem = sample[fault] >= 0 && sample[fault] < items.size();
      throw misfit(
          row,
          Messages.quote(row.name(fault))
              + (isItem ? " is there " + repeats.tooOften(sample[fault]) : " is not an item"));
    }
    if (orderIsGuessed && hypothesis.kind().movesEveryItem()) {
      requireAllMoved(row, Permutation.of(sample));
    }
    return true;
  }

  @Override
  public Optional<TextReading> reading() {
    TextAccount account = lists.finish();
    Optional<String> doubt = inferred == null ? Optional.empty() : inferred.doubt(account);
    List<String> warnings = new ArrayList<>();
    account.conditions().forEach(condition -> warnings.add(condition.warning()));
    doubt.ifPresent(warnings::add);
    // Where every item must move, the samples have borne out the guess.
    boolean guessMatters =
        !hypothesis.kind().movesEveryItem() && hypothesis.kind() != AuditKind.COMPARISON;
    return Optional.of(
        new TextReading(
            items.summary(),
            account.leftOut(),
            account.linesByKind(),
            orderIsGuessed && guessMatters,
            account.conditions().stream().map(Condition::clause).toList(),
            warnings));
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  static String wrongLength(Row row, int length) {
    return "it has " + Phrases.count(row.size(), "item") + ", not " + Phrases.count(length);
  }

  private void lookUp(Row row, int[] sample) {
    if (items.areCounted()) {
      int base = items.base();
      for (int k = 0; k < sample.length; k++) {
        sample[k] = row.number(k) - base;
      }
      return;
    }
    if (indexByName == null) {
      indexByName = items.indexByName();
    }
    for (int k = 0; k < sample.length; k++) {
      sample[k] = indexByName.getOrDefault(row.name(k), -1);
    }
  }

  // A wrong guess would look like a broken draw.
  private void requireAllMoved(Row row, Permutation sample) {
    boolean cycles = hypothesis.kind() == AuditKind.CYCLES;
    if (cycles
        ? !sample.isSingleCycle()
        : IntStream.range(0, sample.size()).anyMatch(k -> sample.get(k) == k)) {
      throw row.error(
          "this is no "
              + (cycles ? "single cycle" : "derangement")
              + " if the items started in sorted order; give their starting order (--items)");
    }
  }

  private ItemNames itemsOf(Row first) {
    if (first.size() < 2) {
      throw first.error(
          "a sample must have at least 2 items; write one permutation on each line, or use --expect choices for single draws");
    }
    ItemNames sorted;
    try {
      int base = baseOf(first);
      sorted =
          base < 0 ? ItemNames.sorted(first.names()) : ItemNames.countedFrom(base, first.size());
    } catch (IllegalArgumentException e) {
      throw first.error(String.valueOf(e.getMessage()));
    }
    if (sorted.haveRepeats() && hypothesis.kind() != AuditKind.MULTISET) {
      throw first.error(Hypothesis.repeatIn(sorted) + hint(first));
    }
    return sorted;
  }

  /** 0 or 1 if the row has each number from there up once, which saves sorting it; else -1. */
  private static int baseOf(Row row) {
    BitSet seen = new BitSet();
    for (int k = 0; k < row.size(); k++) {
      if (row.number(k) < 0 || row.number(k) > row.size()) {
        return -1;
      }
      seen.set(row.number(k));
    }
    int base = seen.nextSetBit(0);
    return seen.nextClearBit(base) - base == row.size() ? base : -1;
  }

  private IllegalArgumentException misfit(Row row, String fault) {
    String origin = itemsAreGiven ? "the given items" : "line " + lists.preview().get(0).line();
    String whole = hypothesis.kind().isSelection() ? "a selection" : "a permutation";
    return row.error("not " + whole + " of " + origin + ": " + fault + hint(row));
  }

  /** A fault in the first lines more likely comes of the reading than of the shuffle. */
  private String hint(Row row) {
    String family = otherFamily();
    boolean isEarly =
        lists.preview().stream().limit(2).anyMatch(first -> first.line() == row.line());
    return family.isEmpty() && isEarly ? READING_HINT : family;
  }

  /** Names the flag if the first samples all look like those of another family. */
  private String otherFamily() {
    List<Row> rows = lists.preview();
    int k = rows.get(0).size();
    if (hypothesis.kind().isSelection() || hypothesis.kind() == AuditKind.COMPARISON) {
      return "";
    }
    boolean sameLength = rows.stream().allMatch(row -> row.size() == k);
    long bags = rows.stream().map(row -> row.names().stream().sorted().toList()).distinct().count();
    if (rows.stream().anyMatch(row -> new HashSet<>(row.names()).size() < row.size())) {
      if (sameLength
          && bags > 1
          && rows.size() > 2
          && k > rows.size()
          && columnsAreDistinct(rows)) {
        return "; if each column is a sample, transpose the table";
      } else if (bags == 1 && hypothesis.kind() != AuditKind.MULTISET) {
        return "; " + Hypothesis.MULTISET_HINT;
      }
      boolean startsBadly = new HashSet<>(rows.get(0).names()).size() < k;
      return startsBadly && hypothesis.kind() == AuditKind.PERMUTATIONS
          ? "; for independent draws use --expect choices" + READING_HINT
          : "";
    }
    // One odd line makes two sets of items; a selection makes more.
    return sameLength && bags > Math.min(2, rows.size() - 1)
        ? "; if each sample is "
            + k
            + " of N items, use --expect combinations:"
            + k
            + " or arrangements:"
            + k
            + (itemsAreGiven ? "" : " with --size N")
            + ", and if it is only some of the columns, --columns"
        : "";
  }

  private static boolean columnsAreDistinct(List<Row> rows) {
    return IntStream.range(0, rows.get(0).size())
        .allMatch(k -> rows.stream().map(row -> row.name(k)).distinct().count() == rows.size());
  }
}

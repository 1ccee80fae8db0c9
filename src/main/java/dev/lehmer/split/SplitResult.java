package dev.lehmer.split;

import dev.lehmer.internal.check.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a list. Each call makes new lists, in O(n) for each, which the caller may change.
 *
 * <p>Immutable and thread-safe.
 */
public final class SplitResult<T extends @Nullable Object> {
  private final Split split;
  private final List<T> items;
  private final byte[] parts;
  private final int[] order;
  private final Supplier<SplitSummary> summarize;
  private @Nullable SplitSummary summary;

  SplitResult(
      Split split, List<T> items, byte[] parts, int[] order, Supplier<SplitSummary> summarize) {
    this.split = split;
    this.items = items;
    this.parts = parts;
    this.order = order;
    this.summarize = summarize;
  }

  /** The items of the part with this number, from 0. */
  public List<T> part(int part) {
    Limits.requireIndex("part", part, split.names().size());
    return select(own -> own == part);
  }

  /** The items of the part with this name, such as "train". */
  public List<T> part(String name) {
    return part(split.indexOf(name));
  }

  /** The items that {@linkplain Split#counts(long...) counts} gave to no part. */
  public List<T> leftOut() {
    return select(own -> own < 0);
  }

  /** The items of each part. */
  public List<List<T>> parts() {
    return numbers().mapToObj(this::part).toList();
  }

  /** The fold that tests the part with this number, and trains on all the others. */
  public Fold<T> fold(int part) {
    Limits.requireIndex("fold", part, split.names().size());
    return new Fold<>(select(own -> own != part && own >= 0), part(part));
  }

  /** The fold of each part, so that every item is tested exactly once. */
  public List<Fold<T>> folds() {
    return numbers().mapToObj(this::fold).toList();
  }

  /** The number of the part that got the item at this index of the input; -1 if it is left out. */
  public int partOf(int index) {
    Limits.requireIndex("index", index, parts.length);
    int part = parts[index] & 0xff;
    return part < split.names().size() ? part : -1;
  }

  /** The sizes of the parts, and any warnings. The first call counts the items that are equal. */
  public synchronized SplitSummary summary() {
    if (summary == null) {
      summary = summarize.get();
    }
    return summary;
  }

  private IntStream numbers() {
    return IntStream.range(0, split.names().size());
  }

  private List<T> select(IntPredicate wanted) {
    List<T> selected = new ArrayList<>();
    for (int index : order) {
      if (wanted.test(partOf(index))) {
        selected.add(items.get(index));
      }
    }
    return selected;
  }
}

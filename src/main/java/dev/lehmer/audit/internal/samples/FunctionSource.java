package dev.lehmer.audit.internal.samples;

import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;

/** The endless samples of a function. */
public final class FunctionSource implements SampleSource {
  /** So many samples all but surely hold a repeat if a 32-bit seed is behind them. */
  private static final int ENOUGH_FOR_SEEDS = 300_000;

  private static final int STEPS = 20_000_000;

  private final ItemNames items;
  private final RepeatCheck repeats;
  private final ObjLongConsumer<int[]> draw;
  private final long defaultCount;
  private long number;

  private FunctionSource(ItemNames items, ObjLongConsumer<int[]> draw, long defaultCount) {
    this.items = items;
    this.draw = draw;
    this.defaultCount = defaultCount;
    repeats = new RepeatCheck(items);
  }

  /** Of a function that fills in the sample of a given number, and may go through all items. */
  public static FunctionSource ofDraw(
      Hypothesis hypothesis, ItemNames items, ObjLongConsumer<int[]> draw) {
    int fewest = hypothesis.kind().isSelection() ? 1000 : 100;
    return new FunctionSource(
        items, draw, Math.max(fewest, Math.min(ENOUGH_FOR_SEEDS, STEPS / items.total())));
  }

  /** Of a function that shuffles all items in place. A selection is the front of the result. */
  public static FunctionSource ofShuffle(
      Hypothesis hypothesis, ItemNames items, ObjLongConsumer<int[]> shuffle) {
    int[] start = items.startingOrder();
    int[] shuffled = start.clone();
    return ofDraw(
        hypothesis,
        items,
        (sample, number) -> {
          // Shuffling the last result again would hide most biases.
          System.arraycopy(start, 0, shuffled, 0, start.length);
          shuffle.accept(shuffled, number);
          System.arraycopy(shuffled, 0, sample, 0, sample.length);
        });
  }

  /** Of a function that selects K items in O(K) time, and so can bring up each of many items. */
  public static FunctionSource ofSampler(
      Hypothesis hypothesis, ItemNames items, Consumer<int[]> sampler) {
    long forEachItem = 20L * items.size() / hypothesis.drawn();
    long count =
        Math.min(
            Math.max(ENOUGH_FOR_SEEDS, forEachItem), Math.max(100, 2 * STEPS / hypothesis.drawn()));
    return new FunctionSource(items, (sample, number) -> sampler.accept(sample), count);
  }

  @Override
  public ItemNames items() {
    return items;
  }

  @Override
  public long defaultCount() {
    return defaultCount;
  }

  @Override
  public boolean next(int[] sample) {
    draw.accept(sample, number);
    int fault = repeats.firstFault(sample);
    if (fault >= 0) {
      int item = sample[fault];
      throw error(
          number,
          item < 0 || item >= items.size()
              ? "it has " + item + ", which is not in [0, " + items.size() + ")"
              : "it has " + items.quoted(item) + " " + repeats.tooOften(item));
    }
    number++;
    return true;
  }

  public static IllegalArgumentException error(long number, String fault) {
    return new IllegalArgumentException("sample " + number + " does not fit the items: " + fault);
  }
}

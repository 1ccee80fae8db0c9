package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.words.WordSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the sample of {@link PositionDraw#positions} from a stream of unknown length, holding at
 * most 2k items. For each item in turn, call {@link #add} if {@link #wantsNext} and else {@link
 * #skip}.
 *
 * @param <T> the items
 */
public final class Reservoir<T extends @Nullable Object> {
  private final Engine engine;
  private final int k;

  /** The first k items, then the item at each step's target. */
  private final List<T> held = new ArrayList<>();

  private long seen;
  private long nextWanted;
  private @Nullable PositionDraw draw;
  private long[] targets = new long[0];
  private int epoch;

  /** The positions of this epoch's candidates in ascending order, and the step of each. */
  private long[] positions = new long[0];

  private int[] steps = new int[0];
  private int taken;

  /** Starts a sample of up to {@code k} items. */
  public Reservoir(Engine engine, int k) {
    this.engine = engine;
    this.k = k;
    nextWanted = k == 0 ? -1 : 0;
  }

  /** Whether the next item may be needed. */
  public boolean wantsNext() {
    return seen == nextWanted;
  }

  /** Passes over an item that is not wanted. */
  public void skip() {
    seen++;
  }

  /** Takes the next item, wanted or not. */
  public void add(T item) {
    if (wantsNext()) {
      if (seen < k) {
        held.add(item);
        nextWanted++;
      } else {
        replace(item);
      }
    }
    seen++;
  }

  /** Ends the stream, and returns the sample in its order. */
  public List<T> finish() {
    if (draw == null) {
      if (k > 0) {
        engine.shuffle(engine.source().open(WordSource.PERMUTATION, seen), held);
      }
      return held;
    }
    int[] holders = PositionDraw.holders(targets);
    List<T> sample = new ArrayList<>(k);
    for (int i = 0; i < k; i++) {
      sample.add(held.get(holders[i]));
    }
    return sample;
  }

  private void replace(T item) {
    PositionDraw started = draw == null ? start() : draw;
    if (seen == started.end(epoch)) {
      nextEpoch(started);
    }
    for (; taken < steps.length && positions[taken] == seen; taken++) {
      targets[steps[taken]] = seen;
      held.set(k + steps[taken], item);
    }
    nextWanted = taken < steps.length ? positions[taken] : started.end(epoch);
  }

  private PositionDraw start() {
    draw = new PositionDraw(engine, k);
    targets = new long[k];
    draw.candidates(
        0,
        (step, position) -> {
          targets[step] = position;
          held.add(held.get((int) position));
        });
    return draw;
  }

  private void nextEpoch(PositionDraw started) {
    LongStream.Builder found = LongStream.builder();
    started.candidates(++epoch, (step, position) -> found.add(position).add(step));
    long[] pairs = found.build().toArray();
    positions = new long[pairs.length / 2];
    Arrays.setAll(positions, i -> pairs[2 * i]);
    Arrays.sort(positions);
    steps = new int[positions.length];
    // Steps that share a position find the same index, and fill its run from the front.
    int[] filled = new int[positions.length];
    for (int i = 0; i < pairs.length; i += 2) {
      int first = Arrays.binarySearch(positions, pairs[i]);
      while (first > 0 && positions[first - 1] == pairs[i]) {
        first--;
      }
      steps[first + filled[first]++] = (int) pairs[i + 1];
    }
    taken = 0;
  }
}

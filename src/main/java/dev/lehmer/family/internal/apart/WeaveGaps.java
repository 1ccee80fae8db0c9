package dev.lehmer.family.internal.apart;

import dev.lehmer.family.internal.apart.Weave.Shape;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.Uniform;
import dev.lehmer.internal.words.Words;
import java.util.Arrays;

/** The units that a {@link Weave} has placed. A gap is named by the unit before it. */
final class WeaveGaps {
  private final Shape shape;
  private final int[] successors;
  private final GapList good;
  private final GapList bad;
  private final GapList taken;
  private int placed;

  /** Starts with the loose units, in a line or as the images of a permutation. */
  WeaveGaps(Shape shape, int units, int[] loose) {
    this.shape = shape;
    placed = loose.length;
    successors = Arrays.copyOf(loose, shape == Shape.LINE ? units + 1 : units);
    good = new GapList(units + 1);
    bad = new GapList(units - placed);
    taken = new GapList(units - placed);
    for (int unit = 0; unit < placed; unit++) {
      good.add(unit);
    }
    if (shape == Shape.LINE) {
      good.add(units);
      successors[units] = units;
      insert(units, loose, 0, loose.length);
    }
  }

  int badCount() {
    return bad.size;
  }

  void takeBad(Words words) {
    taken.add(bad.removeAny(words));
  }

  void takeGood(Words words) {
    taken.add(good.removeAny(words));
  }

  /** Shuffles the next units, and cuts off a piece for each gap that was taken. */
  void fill(int size, Engine engine, Words words) {
    int[] order = engine.permutation(words, size);
    Arrays.setAll(order, i -> placed + order[i]);
    int certain = shape == Shape.LINE ? 1 : 0;
    int[] lots = engine.permutation(words, size - certain);
    int start = 0;
    for (int i = 0, piece = 0; i < size; i++) {
      if (i == lots.length || lots[i] < taken.size - certain) {
        int gap = taken.gaps[piece++];
        insert(gap, order, start, i + 1);
        start = i + 1;
        good.add(gap);
        good.add(order[i]);
      } else {
        bad.add(order[i]);
      }
    }
    // What follows the last cut makes cycles of its own.
    int[] rest = Arrays.stream(order, start, size).sorted().toArray();
    for (int i = 0; i < rest.length; i++) {
      successors[rest[i]] = order[start + i];
    }
    taken.size = 0;
    placed += size;
  }

  int[] successors() {
    return successors;
  }

  private void insert(int gap, int[] units, int from, int to) {
    int following = successors[gap];
    int previous = gap;
    for (int i = from; i < to; i++) {
      successors[previous] = units[i];
      previous = units[i];
    }
    successors[previous] = following;
  }

  private static final class GapList {
    final int[] gaps;
    int size;

    GapList(int capacity) {
      gaps = new int[capacity];
    }

    void add(int gap) {
      gaps[size++] = gap;
    }

    int removeAny(Words words) {
      int index = (int) Uniform.below(words, size);
      int gap = gaps[index];
      gaps[index] = gaps[--size];
      return gap;
    }
  }
}

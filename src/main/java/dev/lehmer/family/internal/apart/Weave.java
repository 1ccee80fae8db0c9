package dev.lehmer.family.internal.apart;

import static dev.lehmer.family.internal.apart.RoundedUpFloats.ONE;
import static dev.lehmer.family.internal.apart.RoundedUpFloats.ZERO;
import static dev.lehmer.family.internal.apart.RoundedUpFloats.overInt;
import static dev.lehmer.family.internal.apart.RoundedUpFloats.plus;
import static dev.lehmer.family.internal.apart.RoundedUpFloats.times;
import static dev.lehmer.family.internal.apart.RoundedUpFloats.timesInt;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.shuffle.Engine;
import dev.lehmer.internal.words.WeightedChoice;
import dev.lehmer.internal.words.Words;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Draws a uniform line, or set of cycles, in which no unit is followed by one of its own kind, as
 * "Weaving" in docs/seeded-order.md defines. The units are some loose ones, which have no kind, and
 * then those of each kind in turn. Immutable.
 *
 * <p>Kinds are put into the {@link WeaveGaps} one after another. A gap between two of a kind is
 * <em>bad</em>, and a later kind must fill it. The ways to finish depend only on how many gaps are
 * bad, so a table of them can guide each choice.
 *
 * <p>Exact counts would take gigabytes, so the table holds upper bounds. A step has the probability
 * of its exact factor times the next bound, over the present bound. Along a path the bounds cancel,
 * so all outcomes are exactly as likely. What rounding leaves over, about 10<sup>-9</sup> for each
 * step, starts the draw again.
 */
final class Weave {
  enum Shape {
    LINE,
    CYCLES
  }

  private static final int STOP = 0;
  private static final int TAKE_BAD = 1;
  private static final int TAKE_GOOD = 2;

  private final Shape shape;
  private final int loose;
  private final int units;
  private final Stage[] stages;

  /** There must be at least one outcome. */
  Weave(Shape shape, int loose, int[] sizes) {
    this.shape = shape;
    this.loose = loose;
    int total = Arrays.stream(sizes).sum();
    units = loose + total;
    long cells = 0;
    for (int i = 0, earlier = 0; i < sizes.length; earlier += sizes[i++]) {
      cells += Math.min(earlier, total - earlier);
    }
    requireRoom(cells);
    stages = new Stage[sizes.length];
    long[] after = {ONE};
    for (int i = sizes.length - 1, earlier = total; i >= 0; i--) {
      earlier -= sizes[i];
      stages[i] = new Stage(sizes[i], loose + earlier + (shape == Shape.LINE ? 1 : 0), after);
      after = stages[i].before(Math.min(earlier, total - earlier));
    }
  }

  /** The unit that follows each unit. A line starts and ends at one more, which is the last. */
  int[] draw(Engine engine, Words words) {
    while (true) {
      WeaveGaps gaps = new WeaveGaps(shape, units, engine.permutation(words, loose));
      int done = 0;
      while (done < stages.length && stages[done].takeGaps(gaps, words)) {
        gaps.fill(stages[done++].size, engine, words);
      }
      if (done == stages.length) {
        return gaps.successors();
      }
    }
  }

  private static void requireRoom(long cells) {
    Limits.requireHeap("the table for this draw", cells * Long.BYTES * 5 / 4);
  }

  /** Bounds for the numbers of bad gaps from {@code first} on. Others are 0, or never asked for. */
  private static final class Row {
    static final Row EMPTY = new Row(0, new long[0]);

    final int first;
    final long[] bounds;

    Row(int first, long[] bounds) {
      this.first = first;
      this.bounds = bounds;
    }

    long at(int bad) {
      return bad >= first && bad - first < bounds.length ? bounds[bad - first] : ZERO;
    }
  }

  /** One kind. It takes gaps one at a time, until it stops and shares its units among them. */
  private final class Stage {
    final int size;
    private final int gapCount;
    private final int mostTaken;

    /** The bounds once this kind is in. */
    private final Row after;

    Stage(int size, int gapCount, long[] after) {
      this.size = size;
      this.gapCount = gapCount;
      this.after = new Row(0, after);
      mostTaken = Math.min(size, gapCount);
    }

    /** The bounds before this kind, for up to so many bad gaps. */
    long[] before(int mostBad) {
      Row row = Row.EMPTY;
      for (int taken = mostTaken; taken >= 0; taken--) {
        row = row(taken, 0, mostBad, row);
      }
      return row.bounds;
    }

    /** Returns false if the draw must start again. */
    boolean takeGaps(WeaveGaps gaps, Words words) {
      Row[] rows = rowsFrom(gaps.badCount());
      for (int taken = 0; ; taken++) {
        switch (choose(taken, gaps.badCount(), rows, words)) {
          case TAKE_BAD -> gaps.takeBad(words);
          case TAKE_GOOD -> gaps.takeGood(words);
          case STOP -> {
            return true;
          }
          default -> {
            return false;
          }
        }
      }
    }

    // To keep every row would take memory quadratic in the units; few can be reached from here.
    private Row[] rowsFrom(int bad) {
      long cells = 0;
      for (int taken = 0; taken <= mostTaken; taken++) {
        cells += width(taken, Math.max(0, bad - taken), bad);
      }
      requireRoom(cells);
      Row[] rows = new Row[mostTaken + 2];
      rows[mostTaken + 1] = Row.EMPTY;
      for (int taken = mostTaken; taken >= 0; taken--) {
        rows[taken] = row(taken, Math.max(0, bad - taken), bad, rows[taken + 1]);
      }
      return rows;
    }

    /** Leaves out more bad gaps than there are gaps, or than the units to come could fill. */
    private int width(int taken, int first, int last) {
      int most = Math.min(gapCount, size + after.bounds.length - 1) - taken;
      return Math.max(0, Math.min(last, most) - first + 1);
    }

    private Row row(int taken, int first, int last, Row next) {
      long ratio =
          mustGoOn(taken)
              ? ONE
              : overInt(overInt(timesInt(ONE, size - taken), taken + 1), divisor(taken));
      long[] bounds = new long[width(taken, first, last)];
      for (int i = 0, bad = first; i < bounds.length; i++, bad++) {
        long onward =
            plus(timesInt(next.at(bad - 1), bad), timesInt(next.at(bad), gapCount - taken - bad));
        bounds[i] = plus(stopping(taken, bad), times(ratio, onward));
      }
      return new Row(first, bounds);
    }

    private int choose(int taken, int bad, Row[] rows, Words words) {
      Row next = rows[taken + 1];
      BigInteger[] bounds =
          RoundedUpFloats.proportions(
              rows[taken].at(bad), stopping(taken, bad), next.at(bad - 1), next.at(bad));
      long above = mustGoOn(taken) ? 1 : size - taken;
      BigInteger below = BigInteger.valueOf(mustGoOn(taken) ? 1 : (taken + 1L) * divisor(taken));
      return WeightedChoice.outOf(
          words,
          bounds[0].multiply(below),
          bounds[1].multiply(below),
          bounds[2].multiply(BigInteger.valueOf(above * bad)),
          bounds[3].multiply(BigInteger.valueOf(above * (gapCount - taken - bad))));
    }

    private long stopping(int taken, int bad) {
      return mustGoOn(taken) ? ZERO : after.at(bad + size - taken);
    }

    private boolean mustGoOn(int taken) {
      return taken == 0 && shape == Shape.LINE;
    }

    // With g gaps taken in some order, c units go in C(c-1, g-1) · c!/g! ways into a line, and in
    // C(c, g) · c!/g! into cycles. One gap more multiplies that by (c-g) / ((g+1) · divisor).
    private int divisor(int taken) {
      return shape == Shape.LINE ? taken : taken + 1;
    }
  }
}

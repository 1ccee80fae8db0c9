package dev.lehmer.family.internal.families;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.family.internal.apart.Grouping;
import dev.lehmer.family.internal.apart.KindsApartDraw;
import dev.lehmer.family.internal.apart.Sieve;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** {@code Families.maxRun}. Items with equal keys are of one kind. */
public final class MaxRunOrders<T> extends SievedFamily<T, MaxRunOrders<T>.RunPrefix> {

  private final Function<? super T, ?> key;
  private final int most;

  public MaxRunOrders(ItemList<T> items, Function<? super T, ?> key, int most) {
    super(items, new Grouping(items.size(), item -> key.apply(items.get(item))));
    this.key = key;
    this.most = most;
    for (int item = 0; item < length; item++) {
      if (grouping.kindOf(item) != grouping.kindOf(items.positionOf(items.get(item)))) {
        throw new IllegalArgumentException(
            "equal items must have equal keys, but " + quote(items.get(item)) + " has two");
      }
    }
  }

  @Override
  boolean isEmpty() {
    return grouping.largest() > room();
  }

  @Override
  String whyEmpty() {
    return (": " + keyOf(grouping.itemOfLargest()) + " appears " + grouping.largest() + " times,")
        + (" but there is room for only " + room() + " around ")
        + counted(length - grouping.largest(), "other item");
  }

  @Override
  void requireValid(int[] values) {
    int place = grouping.firstLongRun(values, most);
    if (place >= 0) {
      throw new IllegalArgumentException(
          ("a run may have at most " + counted(most, "item") + ", but " + keyOf(values[place]))
              + (" appears " + (most + 1) + " times in a row"));
    }
  }

  @Override
  KindsApartDraw newDraw() {
    return KindsApartDraw.ofRuns(grouping, most);
  }

  @Override
  Sieve sieveOfKind(int size) {
    return Sieve.ofRuns(size, most);
  }

  @Override
  int freeSize() {
    return most;
  }

  @Override
  RunPrefix emptyPrefix() {
    return new RunPrefix();
  }

  @Override
  Completions completions(RunPrefix empty) {
    return new RunCompletions(empty);
  }

  @Override
  public String toString() {
    return "orders of " + counted(length, "item") + " with at most " + most + " alike in a row";
  }

  /** How many of the largest kind fit around the other items. */
  private long room() {
    return most * (length - grouping.largest() + 1L);
  }

  private String keyOf(int item) {
    return quote(key.apply(items.get(item)));
  }

  final class RunPrefix extends Prefix {
    final int[] unusedOfKind = grouping.sizes();

    /** The length of the run that ends at each place, so far. */
    private final int[] runs = new int[values.length];

    RunPrefix() {
      super(items.copies(), items.size());
    }

    /** The run that the prefix would end with after one more of this kind. */
    int runWith(int kind) {
      return length > 0 && grouping.kindOf(values[length - 1]) == kind ? runs[length - 1] + 1 : 1;
    }

    // A kind that needs the gap in front of the other unused items must come next.
    @Override
    IntPredicate allowed() {
      int urgent = first(0, value -> needsEveryGap(unusedOfKind[grouping.kindOf(value)]));
      return urgent < 0
          ? value -> runWith(grouping.kindOf(value)) <= most
          : value -> grouping.kindOf(value) == grouping.kindOf(urgent);
    }

    private boolean needsEveryGap(int size) {
      return size > (long) most * (values.length - length - size);
    }

    @Override
    void push(int value) {
      runs[length] = runWith(grouping.kindOf(value));
      unusedOfKind[grouping.kindOf(value)]--;
      super.push(value);
    }

    @Override
    int pop() {
      int value = super.pop();
      unusedOfKind[grouping.kindOf(value)]++;
      return value;
    }
  }

  private final class RunCompletions extends SievedCompletions {
    /** The sieve of the unused items, as if no run were under way. */
    private Sieve unused = sieve.get();

    /** That sieve without one kind, by the kind's size. */
    private final Map<Integer, Sieve> others = new HashMap<>();

    RunCompletions(RunPrefix prefix) {
      super(prefix);
    }

    @Override
    public Object likeness(int value) {
      int kind = grouping.kindOf(value);
      return List.of(prefix.unusedOfKind[kind], prefix.runWith(kind), prefix.unused[value]);
    }

    @Override
    Sieve sieveAfter(int kind) {
      int size = prefix.unusedOfKind[kind];
      return without(size).with(Sieve.ofRuns(size - 1, most, most - prefix.runWith(kind)));
    }

    @Override
    void takeKind(int kind) {
      int size = prefix.unusedOfKind[kind];
      Sieve rest = without(size);
      unused = rest.with(sieveOfKind(size - 1));
      others.clear();
      others.put(size - 1, rest);
    }

    private Sieve without(int size) {
      return others.computeIfAbsent(size, absent -> unused.without(sieveOfKind(size)));
    }
  }
}

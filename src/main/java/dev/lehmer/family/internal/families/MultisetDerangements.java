package dev.lehmer.family.internal.families;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.family.internal.apart.Grouping;
import dev.lehmer.family.internal.apart.KindsApartDraw;
import dev.lehmer.family.internal.apart.Sieve;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** {@code Families.derangements(List)}. Equal items are of one kind, and so are their places. */
public final class MultisetDerangements<T>
    extends SievedFamily<T, MultisetDerangements<T>.PlacePrefix> {

  public MultisetDerangements(ItemList<T> items) {
    super(items, new Grouping(items.size(), items::get));
  }

  @Override
  boolean isEmpty() {
    return grouping.largest() > length / 2;
  }

  @Override
  String whyEmpty() {
    return ": " + quote(items.get(grouping.itemOfLargest())) + " has more than half of the places";
  }

  @Override
  void requireValid(int[] values) {
    int place = grouping.firstKeptPlace(values);
    if (place >= 0) {
      throw new IllegalArgumentException(
          "a derangement must change every place, but one keeps " + quote(items.get(place)));
    }
  }

  @Override
  KindsApartDraw newDraw() {
    return KindsApartDraw.ofDerangements(grouping);
  }

  @Override
  Sieve sieveOfKind(int size) {
    return Sieve.ofPlaces(size, size);
  }

  @Override
  int freeSize() {
    return 0;
  }

  @Override
  PlacePrefix emptyPrefix() {
    return new PlacePrefix();
  }

  @Override
  Completions completions(PlacePrefix empty) {
    return new PlaceCompletions(empty);
  }

  @Override
  public String toString() {
    return "derangements of " + counted(length, "item");
  }

  final class PlacePrefix extends Prefix {
    final int[] unusedOfKind = grouping.sizes();
    final int[] openPlaces = grouping.sizes();

    PlacePrefix() {
      super(items.copies(), items.size());
    }

    // A kind that needs every open place of the other kinds must take this one.
    @Override
    IntPredicate allowed() {
      int barred = grouping.kindOf(length);
      IntPredicate fits = value -> grouping.kindOf(value) != barred;
      int urgent = first(0, fits.and(value -> needsEveryPlace(grouping.kindOf(value))));
      return urgent < 0 ? fits : value -> value == urgent;
    }

    private boolean needsEveryPlace(int kind) {
      return unusedOfKind[kind] + openPlaces[kind] == values.length - length;
    }

    @Override
    void push(int value) {
      openPlaces[grouping.kindOf(length)]--;
      unusedOfKind[grouping.kindOf(value)]--;
      super.push(value);
    }

    @Override
    int pop() {
      int value = super.pop();
      openPlaces[grouping.kindOf(length)]++;
      unusedOfKind[grouping.kindOf(value)]++;
      return value;
    }
  }

  private final class PlaceCompletions extends SievedCompletions {
    /** The sieve of the unused items and the open places. */
    private Sieve open = sieve.get();

    /** The same without the next place, once it is needed. */
    private @Nullable Sieve later;

    PlaceCompletions(PlacePrefix prefix) {
      super(prefix);
    }

    @Override
    public Object likeness(int value) {
      return List.of(prefix.unused[value], prefix.openPlaces[grouping.kindOf(value)]);
    }

    @Override
    Sieve sieveAfter(int kind) {
      if (later == null) {
        later = less(open, grouping.kindOf(prefix.length), 0, 1);
      }
      return less(later, kind, 1, 0);
    }

    @Override
    void takeKind(int kind) {
      open = sieveAfter(kind);
      later = null;
    }

    private Sieve less(Sieve sieve, int kind, int fewerItems, int fewerPlaces) {
      int size = prefix.unusedOfKind[kind];
      int places = prefix.openPlaces[kind];
      return sieve
          .without(Sieve.ofPlaces(size, places))
          .with(Sieve.ofPlaces(size - fewerItems, places - fewerPlaces));
    }
  }
}

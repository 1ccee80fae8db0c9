package dev.lehmer.junit;

import dev.lehmer.Shuffler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;

/**
 * Orders of a test's own list, to return from a {@code @MethodSource}. Each is a new, modifiable
 * list, named by the lexicographic rank of its permutation (above 200 items, by its place among the
 * draws). Items may repeat or be null. The streams are lazy, and must stay sequential.
 */
public final class InputOrders {
  private InputOrders() {}

  /** All n! orders of at most 10 items, starting with the given one. */
  public static <T extends @Nullable Object> Stream<Named<List<T>>> all(List<T> items) {
    return named(PermutationCase.all(items.size()), items);
  }

  /** So many uniform orders, at least one, which may repeat. */
  public static <T extends @Nullable Object> Stream<Named<List<T>>> random(
      List<T> items, int count, Shuffler shuffler) {
    return named(PermutationCase.random(items.size(), count, shuffler::permutation), items);
  }

  private static <T extends @Nullable Object> Stream<Named<List<T>>> named(
      Stream<PermutationCase> orders, List<T> items) {
    List<T> given = new ArrayList<>(items);
    return orders.map(order -> Named.of(order.name(given), order.permutation().apply(given)));
  }
}

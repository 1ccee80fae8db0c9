package dev.lehmer.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.split.internal.StableParts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a function gave for each item of a list: keys, numbered as they first appear, or amounts.
 */
final class ListColumn {
  /** The number of each item's key. */
  final int[] numbers;

  /** Each key once, by its number. */
  final List<@Nullable Object> distinct = new ArrayList<>();

  /** The amount of each item, with NaN for a missing one; empty in a column of keys. */
  final double[] amounts;

  ListColumn(double[] amounts) {
    numbers = new int[0];
    this.amounts = amounts;
  }

  <T extends @Nullable Object> ListColumn(
      List<T> items, Function<? super T, ? extends @Nullable Object> keyOf) {
    numbers = new int[items.size()];
    amounts = new double[0];
    Map<@Nullable Object, Integer> seen = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      Object key = keyOf.apply(items.get(i));
      Integer known = seen.putIfAbsent(comparable(key), distinct.size());
      numbers[i] = known == null ? distinct.size() : known;
      if (known == null) {
        distinct.add(key);
      }
    }
  }

  /** What the summary calls each key. */
  List<String> names() {
    return distinct.stream().map(ListColumn::name).toList();
  }

  /** The text of each label that is not empty. */
  static List<String> labelNames(@Nullable Collection<?> labels) {
    return labels == null
        ? List.of()
        : labels.stream().map(ListColumn::name).filter(name -> !name.isEmpty()).toList();
  }

  /** What a stable split hashes: the text that a table would hold for the key. */
  static byte[] stableBytes(@Nullable Object key) {
    if (key instanceof List<?> keys) {
      return StableParts.join(keys.stream().map(ListColumn::stableBytes).toList());
    } else if (key == null
        || key instanceof CharSequence
        || key instanceof Character
        || key instanceof Boolean
        || key instanceof UUID
        || key instanceof LocalDate
        || key instanceof Enum<?>
        || key instanceof BigDecimal
        || isInteger(key)) {
      return name(key).getBytes(UTF_8);
    }
    // The text of other types may differ from one run or JDK to the next.
    throw new IllegalArgumentException(
        "a stable split needs a key that is text, a whole or decimal number, a boolean, an enum,"
            + (" a UUID, a LocalDate or a list of these, but got a " + key.getClass().getTypeName())
            + "; give groupedBy a function that returns one");
  }

  /** The key in a form whose {@code equals} compares values, as those of a table are compared. */
  private static Object comparable(@Nullable Object key) {
    if (key == null || key instanceof CharSequence) {
      return name(key);
    } else if (key instanceof List<?> keys) {
      return keys.stream().map(ListColumn::comparable).toList();
    } else if (key.getClass().isArray()) {
      throw new IllegalArgumentException(
          "a key must not be an array, which equals only itself; return a List or a String");
    }
    return key;
  }

  private static String name(@Nullable Object key) {
    if (key instanceof List<?> keys) {
      return keys.stream().map(ListColumn::name).collect(Collectors.joining(", "));
    } else if (key instanceof Enum<?> constant) {
      return constant.name();
    } else if (key instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return key == null ? "" : key.toString();
  }

  private static boolean isInteger(Object key) {
    return key instanceof Integer
        || key instanceof Long
        || key instanceof Short
        || key instanceof Byte
        || key instanceof BigInteger;
  }
}

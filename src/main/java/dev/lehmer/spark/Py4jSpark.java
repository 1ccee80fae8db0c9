package dev.lehmer.spark;

import dev.lehmer.Shuffler;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.notice.Listener;
import dev.lehmer.split.Split;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * {@link SparkShuffle} and {@link SparkSplit} for callers that have only strings, numbers, lists
 * and maps, as Python has through Py4J. Nothing here takes an array or varargs.
 *
 * <p>A {@code seed} is a string or a whole number, as for {@code --seed}, or else a {@link
 * Shuffler}. The {@code options} are those of {@code lehmer split}, and a null value is as none:
 *
 * <ul>
 *   <li>{@code stratify}, {@code group}: a column's name, or a list of them
 *   <li>{@code stratify_number}, with {@code bins}: a column's name, and a whole number
 *   <li>{@code stratify_labels}, with {@code label_separator}: a column's name, and text
 *   <li>{@code names}: a list with a name for each part
 *   <li>{@code group_identical}, {@code per_class}, {@code stable}, {@code keep_order}, {@code
 *       strict}: true or false
 * </ul>
 */
public final class Py4jSpark {
  private Py4jSpark() {}

  /** As {@link SparkShuffle#shuffle(Dataset, Shuffler)}. */
  public static <T> Dataset<T> shuffle(Dataset<T> rows, Object seed) {
    return SparkShuffle.shuffle(rows, shuffler(seed));
  }

  /** As {@link SparkShuffle#shuffle(Dataset, int, Shuffler)}. */
  public static <T> Dataset<T> shuffle(Dataset<T> rows, int partitions, Object seed) {
    return SparkShuffle.shuffle(rows, partitions, shuffler(seed));
  }

  /** As {@link SparkShuffle#weightedSample(Dataset, int, String, Shuffler)}. */
  public static <T> Dataset<T> weightedSample(Dataset<T> rows, int k, String weights, Object seed) {
    return SparkShuffle.weightedSample(rows, k, weights, shuffler(seed));
  }

  /** Parts in proportion to the weights, which are any numbers. */
  public static <T> SplitDatasets<T> split(
      Dataset<T> rows, List<?> weights, Object seed, Map<String, ?> options) {
    double[] numbers =
        weights.stream()
            .mapToDouble(weight -> as(Number.class, "a weight", weight).doubleValue())
            .toArray();
    return apply(rows, Split.parts(numbers), seed, options);
  }

  /** Parts of so many rows. Each count is a whole number, or "rest". */
  public static <T> SplitDatasets<T> counts(
      Dataset<T> rows, List<?> counts, Object seed, Map<String, ?> options) {
    long[] numbers = counts.stream().mapToLong(Py4jSpark::count).toArray();
    return apply(rows, Split.counts(numbers), seed, options);
  }

  /** {@code k} folds, which {@link SplitDatasets#fold} gives. */
  public static <T> SplitDatasets<T> folds(
      Dataset<T> rows, int k, Object seed, Map<String, ?> options) {
    return apply(rows, Split.folds(k), seed, options);
  }

  private static <T> SplitDatasets<T> apply(
      Dataset<T> rows, Split parts, Object seed, Map<String, ?> options) {
    SparkSplit<T> table = SparkSplit.of(rows);
    Split split = parts;
    for (Map.Entry<String, ?> option : options.entrySet()) {
      String name = option.getKey();
      Object value = option.getValue();
      if (value == null) {
        continue;
      }
      switch (name) {
        case "stratify" -> table = table.stratifiedBy(strings(name, value));
        case "stratify_number" -> {
          String column = as(String.class, name, value);
          Object bins = options.get("bins");
          table =
              bins == null
                  ? table.stratifiedByNumber(column)
                  : table.stratifiedByNumber(column, as(Integer.class, "bins", bins));
        }
        case "stratify_labels" -> {
          String column = as(String.class, name, value);
          Object separator = options.get("label_separator");
          table =
              separator == null
                  ? table.stratifiedByLabels(column)
                  : table.stratifiedByLabels(
                      column, as(String.class, "label_separator", separator));
        }
        case "bins" -> requireWith(name, "stratify_number", options);
        case "label_separator" -> requireWith(name, "stratify_labels", options);
        case "group" -> table = table.groupedBy(strings(name, value));
        case "group_identical" -> table = isOn(name, value) ? table.groupingIdentical() : table;
        case "strict" -> table = isOn(name, value) ? table.withListener(Listener.STRICT) : table;
        case "names" -> split = split.named(strings(name, value));
        case "per_class" -> split = isOn(name, value) ? split.perClass() : split;
        case "stable" -> split = isOn(name, value) ? split.stable() : split;
        case "keep_order" -> split = isOn(name, value) ? split.keepingOrder() : split;
        default ->
            throw new IllegalArgumentException(
                ("there is no option " + Messages.quote(name) + "; the options are stratify, ")
                    + "stratify_number, bins, stratify_labels, label_separator, group, "
                    + "group_identical, names, per_class, stable, keep_order and strict");
      }
    }
    return table.into(split, shuffler(seed));
  }

  private static void requireWith(String option, String other, Map<String, ?> options) {
    if (options.get(other) == null) {
      throw new IllegalArgumentException("the option " + option + " needs " + other);
    }
  }

  private static boolean isOn(String option, Object value) {
    return as(Boolean.class, option, value);
  }

  private static String[] strings(String option, Object value) {
    List<?> all = value instanceof List<?> list ? list : List.of(value);
    return all.stream().map(text -> as(String.class, option, text)).toArray(String[]::new);
  }

  private static long count(@Nullable Object count) {
    if ("rest".equals(count)) {
      return Split.REST;
    } else if ((count instanceof Integer || count instanceof Long)
        && ((Number) count).longValue() >= 0) {
      return ((Number) count).longValue();
    }
    throw new IllegalArgumentException(
        "a count must be a whole number of at least 0, or 'rest', but was " + describe(count));
  }

  private static Shuffler shuffler(@Nullable Object seed) {
    if (seed instanceof Shuffler shuffler) {
      return shuffler;
    } else if (seed instanceof String || seed instanceof Integer || seed instanceof Long) {
      return Shuffler.seeded(seed.toString());
    }
    throw new IllegalArgumentException(
        "seed must be a string, a whole number or a Shuffler, but was " + describe(seed));
  }

  private static <V> V as(Class<V> type, String what, @Nullable Object value) {
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          what + " must be a " + type.getSimpleName() + ", but was " + describe(value));
    }
    return type.cast(value);
  }

  private static String describe(@Nullable Object value) {
    return value == null
        ? "null"
        : "the " + value.getClass().getSimpleName() + " " + Messages.quote(value.toString());
  }
}

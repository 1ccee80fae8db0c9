package dev.lehmer.cli.files;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.split.Split;
import dev.lehmer.split.SplitSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The value of {@code --parts} or {@code --counts}: amounts between commas, each maybe named. */
final class SplitParts {
  private final String flag;
  private final String text;
  private final List<String> names = new ArrayList<>();
  private final List<String> amounts = new ArrayList<>();

  private SplitParts(String flag, String text) {
    this.flag = flag;
    this.text = text;
    for (String part : text.split(",", -1)) {
      int equals = part.lastIndexOf('=');
      if (equals >= 0) {
        names.add(part.substring(0, equals).strip());
      }
      amounts.add(part.substring(equals + 1));
    }
  }

  static Split weights(String text) {
    SplitParts parts = new SplitParts("--parts", text);
    double[] weights;
    try {
      weights = ShuffleValues.weights(String.join(",", parts.amounts));
    } catch (IllegalArgumentException e) {
      throw parts.bad("must be numbers such as 80,10,10 or fit=9,holdout=1, at least one above 0");
    }
    if (weights.length < 2) {
      throw parts.bad("needs a weight for each part, such as 80,20");
    }
    return parts.named(Split.parts(weights));
  }

  static Split counts(String text) {
    SplitParts parts = new SplitParts("--counts", text);
    long[] counts = parts.amounts.stream().map(String::strip).mapToLong(parts::count).toArray();
    if (Arrays.stream(counts).filter(count -> count == Split.REST).count() > 1) {
      throw parts.bad("must have at most one rest");
    }
    return parts.named(Split.counts(counts));
  }

  /**
   * Whether the weights are unequal whole numbers, too large for percentages, yet not the sizes.
   */
  static boolean looksLikeCounts(Split split, SplitSummary summary) {
    double[] weights = split.weights();
    double sum = Arrays.stream(weights).sum();
    return sum > 100
        && Arrays.stream(weights).distinct().count() > 1
        && sum != summary.rows().stream().mapToLong(rows -> rows).sum()
        && Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight));
  }

  private long count(String amount) {
    if (amount.equalsIgnoreCase("rest")) {
      return Split.REST;
    } else if (!amount.matches("0|[1-9][0-9]{0,17}")) {
      // A leading zero is refused because 1,000 would be two parts.
      throw bad(
          "must be whole numbers with no separator of thousands, such as train=rest,test=1000");
    }
    return Long.parseLong(amount);
  }

  private Split named(Split split) {
    if (!names.isEmpty() && names.size() < amounts.size()) {
      throw bad("must name all parts or none");
    }
    return names.isEmpty() ? split : split.named(names.toArray(String[]::new));
  }

  private IllegalArgumentException bad(String rule) {
    return new IllegalArgumentException(flag + " " + rule + ", but was " + Messages.quote(text));
  }
}

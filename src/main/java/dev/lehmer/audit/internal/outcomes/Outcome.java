package dev.lehmer.audit.internal.outcomes;

import dev.lehmer.audit.internal.maths.Tails;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one test measured, before the verdict. Words and plots cost more than the test of a small
 * table, and are made only when asked for.
 *
 * @param statistic a chi-square sum or, if there are no degrees of freedom, a count
 * @param logP the natural logarithm of the p-value
 */
public record Outcome(
    Check check,
    double statistic,
    long degrees,
    double logP,
    Supplier<String> words,
    @Nullable Supplier<Plot> plot) {

  /** The largest departure from what was expected, in plain words. */
  public String finding() {
    return words.get();
  }

  /** Of a test whose statistic is a count. */
  public static Outcome ofCount(Check check, long count, double logP, Supplier<String> words) {
    return new Outcome(check, (double) count, 0, logP, words, null);
  }

  /** One test that is made of several: the strongest of them, corrected for their number. */
  public static Outcome worstOf(int parts, IntFunction<Outcome> part) {
    Outcome worst =
        IntStream.range(0, parts)
            .mapToObj(part)
            .min(Comparator.comparingDouble(Outcome::logP))
            .orElseThrow();
    double logP = Tails.smallestOf(parts, worst.logP);
    return new Outcome(worst.check, worst.statistic, worst.degrees, logP, worst.words, null);
  }

  public static Outcome worstOf(Check check, List<Outcome> parts) {
    Outcome worst = worstOf(parts.size(), parts::get);
    return new Outcome(check, worst.statistic, worst.degrees, worst.logP, worst.words, null);
  }

  public Outcome withPlot(Supplier<Plot> picture) {
    return new Outcome(check, statistic, degrees, logP, words, picture);
  }

  public Outcome withContext(String context) {
    return new Outcome(check, statistic, degrees, logP, () -> context + finding(), plot);
  }
}

package dev.lehmer.junit;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Report;
import dev.lehmer.audit.Samples;
import dev.lehmer.audit.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Assertions that throw a plain {@link AssertionError}, and so work in any test framework. */
public final class ShuffleAssertions {
  private static final int MOST_ITEMS_FOR_ALL_ORDERS = 7;
  private static final int RANDOM_ORDERS = 1000;

  private ShuffleAssertions() {}

  /**
   * Fails with the audit's report unless the samples pass for uniform permutations. A uniform
   * shuffle fails once in 1,000 runs, so give it a fixed seed.
   */
  public static void assertUniform(Samples samples) {
    assertUniform(Audit.ofPermutations(), samples);
  }

  /**
   * Fails with the report unless the samples pass this audit. Too few samples fail too. Warnings
   * about a text of samples are logged.
   */
  public static void assertUniform(Audit audit, Samples samples) {
    System.Logger log = System.getLogger(ShuffleAssertions.class.getName());
    pass(audit.run(samples)).warnings().forEach(text -> log.log(System.Logger.Level.WARNING, text));
  }

  /**
   * Fails with the report unless the samples pass this audit, such as {@code
   * Audit.ofChoices(3).withWeights(5, 3, 1)}, with no {@link Report#conditions condition}.
   */
  public static void assertPasses(Audit audit, Samples samples) {
    Report report = pass(audit.run(samples));
    if (!report.conditions().isEmpty()) {
      throw new AssertionError("the pass has a condition\n" + report);
    }
  }

  private static Report pass(Report report) {
    if (report.verdict() != Verdict.PASS) {
      throw new AssertionError(report.toString());
    }
    return report;
  }

  /**
   * Fails unless the function gives one result for the items in any order, and names an order that
   * breaks it. It tries all orders of up to 7 items, and beyond that 1,000 that are the same in
   * every run. Each call gets a new, modifiable list. Arrays are compared by their contents.
   */
  public static <T extends @Nullable Object> void assertIndependentOfOrder(
      List<T> items, Function<? super List<T>, ? extends @Nullable Object> function) {
    List<T> given = new ArrayList<>(items);
    Object expected = function.apply(new ArrayList<>(given));
    int n = given.size();
    Stream<PermutationCase> orders =
        n <= MOST_ITEMS_FOR_ALL_ORDERS
            ? PermutationCase.all(n)
            : PermutationCase.random(n, RANDOM_ORDERS, Shuffler.seeded(0)::permutation);
    orders.forEachOrdered(
        order -> {
          Object actual;
          try {
            actual = function.apply(order.permutation().apply(given));
          } catch (RuntimeException e) {
            throw new AssertionError("the function threw for the order of " + order.name(given), e);
          }
          if (!Objects.deepEquals(expected, actual)) {
            throw new AssertionError(
                "the result depends on the order: it is "
                    + text(expected)
                    + " for the items as given, but "
                    + text(actual)
                    + " for the order of "
                    + order.name(given));
          }
        });
  }

  private static String text(@Nullable Object result) {
    String wrapped = Arrays.deepToString(new Object[] {result});
    return wrapped.substring(1, wrapped.length() - 1);
  }
}

package dev.lehmer.split;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumbersAndLabelsTest {
  @Test
  void binsAreThoseThatSortingGives() {
    SplittableRandom random = new SplittableRandom(2);
    double[] awkward = {
      -0.0, 0, 1, Math.nextUp(1.0), -Double.MAX_VALUE, Double.MIN_VALUE, Double.NaN
    };
    for (int bins : new int[] {1, 2, 3, 7, 10, 50}) {
      List<Double> numbers =
          IntStream.range(0, 300)
              .mapToObj(i -> i % 3 == 0 ? awkward[random.nextInt(7)] : random.nextGaussian())
              .toList();
      ListSplit<Double> rows = ListSplit.of(numbers);
      assertThat(
              rows.stratifiedByNumber(x -> x, bins)
                  .into(Split.folds(3), Shuffler.seeded(1))
                  .parts())
          .isEqualTo(
              rows.stratifiedBy(x -> binByCounting(x, numbers, bins))
                  .into(Split.folds(3), Shuffler.seeded(1))
                  .parts());
    }
  }

  @Test
  void aSmallPartGetsFewerBinsAndTheTableShowsThem() {
    List<Integer> numbers = IntStream.range(0, 10).boxed().toList();
    SplitSummary summary =
        ListSplit.of(numbers)
            .stratifiedByNumber(x -> x - 2.5)
            .into(Split.parts(80, 20), Shuffler.seeded(1))
            .summary();
    assertThat(summary.table())
        .isEqualTo(
            """
                           train  test  all
            rows               8     2   10
              [-2.5, 2.5)      4     1    5
              [2.5, 6.5]       4     1    5
            """);
  }

  @Test
  void eachLabelIsNearItsShareAndTotalsAreExact() {
    for (int seed = 0; seed < 3; seed++) {
      List<List<Integer>> rows = labelled(3000, seed);
      assertThat(new HashSet<>(rows)).hasSizeGreaterThan(2500);
      SplitResult<List<Integer>> result =
          ListSplit.of(rows)
              .stratifiedByLabels(row -> row)
              .into(Split.parts(80, 20), Shuffler.seeded(seed));
      assertThat(result.summary().rows()).containsExactly(2400L, 600L);
      assertThat(worstLabel(rows, result.part("test"), 0.2)).isLessThan(1.5);
    }
  }

  @Test
  void labelsLeaveClassesWithinOneRow() {
    List<List<Integer>> labels = labelled(500, 4);
    List<Row> rows = Row.table(500, i -> i * i % 11, i -> 0);
    SplitResult<Row> result =
        ListSplit.of(rows)
            .stratifiedBy(Row::type)
            .stratifiedByLabels(row -> labels.get(row.id()))
            .into(Split.parts(7, 2, 1), Shuffler.seeded(1));
    assertThat(Row.worstGap(rows, result, new double[] {7, 2, 1})).isLessThan(1);
    assertThat(result.summary().rows()).containsExactly(350L, 100L, 50L);
  }

  @Test
  void aRareLabelReachesEveryFold() {
    List<List<Integer>> rows = labelled(300, 5);
    List.of(3, 50, 51, 200, 299).forEach(row -> rows.get(row).add(99));
    assertThat(
            ListSplit.of(rows)
                .stratifiedByLabels(row -> row)
                .into(Split.folds(5), Shuffler.seeded(1))
                .parts())
        .allMatch(fold -> fold.stream().anyMatch(row -> row.contains(99)));
  }

  private static int binByCounting(double number, List<Double> all, int bins) {
    long m = all.stream().filter(x -> !x.isNaN()).count();
    long below = all.stream().filter(x -> x < number).count();
    long equal = all.stream().filter(x -> x == number).count();
    return Double.isNaN(number) ? -1 : (int) (bins * (2 * below + equal) / (2 * m));
  }

  /** Rows with 40 labels, from common to rare. Some have none. */
  private static List<List<Integer>> labelled(int n, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<Integer>> rows = new ArrayList<>();
    for (int row = 0; row < n; row++) {
      rows.add(new ArrayList<>());
      for (int label = 0; label < 40; label++) {
        if (random.nextDouble() < 0.6 / StrictMath.pow(label + 1, 0.7)) {
          rows.get(row).add(label);
        }
      }
    }
    return rows;
  }

  private static double worstLabel(
      List<List<Integer>> all, List<List<Integer>> part, double share) {
    double[] gaps = new double[40];
    all.forEach(row -> row.forEach(label -> gaps[label] -= share));
    part.forEach(row -> row.forEach(label -> gaps[label]++));
    return Arrays.stream(gaps).map(Math::abs).max().orElseThrow();
  }
}

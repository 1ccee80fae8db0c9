package dev.lehmer.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lehmer.Shuffler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CountsTest {
  private static final List<Row> ROWS = Row.table(1000, i -> i * i % 7, i -> i % 97);

  @Test
  void plainCountsAreTheFirstRunsOfTheShuffle() {
    List<Row> shuffled = Shuffler.seeded(1).shuffled(ROWS);
    SplitResult<Row> result = ListSplit.of(ROWS).into(Split.counts(30, 7), Shuffler.seeded(1));
    assertThat(result.part("train")).isEqualTo(shuffled.subList(0, 30));
    assertThat(result.part("test")).isEqualTo(shuffled.subList(30, 37));
    assertThat(result.leftOut()).isEqualTo(shuffled.subList(37, 1000));
    assertThat(result.fold(1).train()).isEqualTo(result.part("train"));
    assertThat(result.partOf(shuffled.get(37).id())).isEqualTo(-1);
  }

  @Test
  void stratifiedSizesAreExactAndClassesWithinOneRow() {
    ListSplit<Row> rows = ListSplit.of(ROWS).stratifiedBy(Row::type);
    for (int test = 0; test < 60; test++) {
      SplitResult<Row> result =
          rows.into(Split.counts(Split.REST, 13, test), Shuffler.seeded(test));
      assertThat(result.summary().rows()).containsExactly(987L - test, 13L, (long) test);
      assertThat(Row.worstGap(ROWS, result, new double[] {987 - test, 13, test})).isLessThan(1);
    }
  }

  @Test
  void countsForEachClassGiveABalancedSample() {
    List<Row> sample =
        ListSplit.of(ROWS)
            .stratifiedBy(Row::type)
            .into(Split.counts(2).perClass(), Shuffler.seeded(1))
            .part("sample");
    assertThat(sample).extracting(Row::type).containsExactlyInAnyOrder(0, 0, 1, 1, 2, 2, 4, 4);
  }

  @Test
  void groupsComeAsNearAsAnySetOfThemCan() {
    SplittableRandom random = new SplittableRandom(1);
    for (int table = 0; table < 300; table++) {
      List<Integer> groups = new ArrayList<>();
      Set<Integer> sums = new HashSet<>(Set.of(0));
      for (int group = 0; group < 2 + table % 14; group++) {
        int size = random.nextInt(1, 60);
        groups.addAll(Collections.nCopies(size, group));
        sums.addAll(sums.stream().map(sum -> sum + size).toList());
      }
      int wanted = random.nextInt(1, groups.size());
      ListSplit<Row> rows =
          ListSplit.of(Row.table(groups.size(), i -> i % 5 / 3, groups::get)).groupedBy(Row::group);
      List<Row> test =
          (table % 2 == 0 ? rows : rows.stratifiedBy(Row::type))
              .into(Split.counts(Split.REST, wanted), Shuffler.seeded(table))
              .part("test");
      assertThat(Math.abs(test.size() - wanted))
          .isEqualTo(sums.stream().mapToInt(sum -> Math.abs(sum - wanted)).min().orElseThrow());
    }
  }

  @Test
  void theTableShowsWhatGroupsDidNotAllow() {
    SplitResult<Row> result =
        ListSplit.of(Row.table(100, i -> 0, i -> i / 10))
            .groupedBy(Row::group)
            .into(Split.counts(27), Shuffler.seeded(1));
    assertThat(result.summary().table())
        .isEqualTo(
            """
                    sample  left out  all
            rows        30        70  100
            asked       27        73  100
            groups       3         7   10
            """);
  }

  @Test
  void tooFewRowsNameThePartOrClass() {
    ListSplit<Row> rows = ListSplit.of(ROWS).stratifiedBy(Row::type);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.into(Split.counts(900, 101), Shuffler.seeded(1)))
        .withMessage("the data has 1,000 rows, which leaves 100, but test needs 101");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.into(Split.counts(200).perClass(), Shuffler.seeded(1)))
        .withMessage("class '0' has 143 rows, but sample needs 200");
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Split.counts(Split.REST, Split.REST));
    assertThatIllegalArgumentException().isThrownBy(() -> Split.counts(5, -2));
    assertThatIllegalArgumentException().isThrownBy(() -> Split.counts());
    assertThatIllegalStateException().isThrownBy(() -> Split.counts(5).stable());
    assertThatIllegalStateException().isThrownBy(() -> Split.folds(5).perClass());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ListSplit.of(ROWS).into(Split.counts(5).perClass(), Shuffler.seeded(1)));
  }
}

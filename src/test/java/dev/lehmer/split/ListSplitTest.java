package dev.lehmer.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Shuffler;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.WarningException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

/** Its one statistical check takes 0.00002 of the error budget. */
class ListSplitTest {
  private static final List<Row> ROWS = Row.table(200, i -> i % 3, i -> i % 37);
  private static final ListSplit<Row> PLAIN = ListSplit.of(ROWS);
  private static final List<ListSplit<Row>> MODES =
      List.of(
          PLAIN,
          PLAIN.stratifiedBy(Row::type),
          PLAIN.groupedBy(Row::group),
          PLAIN.stratifiedBy(Row::type).groupedBy(Row::group));

  @Test
  void plainPartsAreRunsOfTheShuffle() {
    List<Row> shuffled = new ArrayList<>(ROWS);
    Shuffler.seeded(1).shuffle(shuffled);
    assertThat(PLAIN.into(Split.parts(80, 20), Shuffler.seeded(1)).parts())
        .containsExactly(shuffled.subList(0, 160), shuffled.subList(160, 200));
  }

  @Test
  void keepingTheOrderChangesNoRowsPart() {
    for (ListSplit<Row> mode : MODES) {
      List<List<Row>> shuffled = mode.into(Split.parts(3, 2, 1), Shuffler.seeded(2)).parts();
      shuffled.forEach(part -> part.sort(Comparator.comparingInt(Row::id)));
      assertThat(mode.into(Split.parts(3, 2, 1).keepingOrder(), Shuffler.seeded(2)).parts())
          .isEqualTo(shuffled);
    }
  }

  @Test
  void foldsTestEveryRowOnceAndTrainOnTheRest() {
    for (ListSplit<Row> mode : MODES) {
      List<Row> tested = new ArrayList<>();
      for (Fold<Row> fold : mode.into(Split.folds(4), Shuffler.seeded(3)).folds()) {
        tested.addAll(fold.test());
        assertThat(fold.train())
            .hasSize(ROWS.size() - fold.test().size())
            .doesNotHaveDuplicates()
            .doesNotContainAnyElementsOf(fold.test());
      }
      tested.sort(Comparator.comparingInt(Row::id));
      assertThat(tested).isEqualTo(ROWS);
    }
  }

  @Test
  void anEmptyListGivesEmptyParts() {
    ListSplit<String> none = ListSplit.of(List.of());
    for (ListSplit<String> mode :
        List.of(none, none.stratifiedBy(s -> s), none.stratifiedBy(s -> s).groupedBy(s -> s))) {
      SplitResult<String> result = mode.into(Split.parts(1, 1), Shuffler.seeded(1));
      assertThat(result.parts()).containsExactly(List.of(), List.of());
      assertThat(result.summary().warnings()).containsExactly("train and test are empty");
    }
  }

  @Test
  void aStableSplitMovesNoRowWhenOthersChange() {
    List<Integer> rows = IntStream.range(0, 5000).boxed().toList();
    List<Integer> changed = new ArrayList<>(IntStream.range(100, 6000).boxed().toList());
    Collections.reverse(changed);
    Split split = Split.parts(70, 20, 10).stable();
    SplitResult<Integer> before = ListSplit.of(rows).into(split, Shuffler.seeded(4));
    SplitResult<Integer> after = ListSplit.of(changed).into(split, Shuffler.seeded(4));
    assertThat(IntStream.range(100, 5000))
        .allMatch(row -> before.partOf(row) == after.partOf(5999 - row));

    long[] sizes = before.summary().rows().stream().mapToLong(Long::longValue).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(split.weights(), sizes)).isGreaterThan(2e-5);
    assertThat(ListSplit.of(rows).into(split, Shuffler.seeded(5)).part(2))
        .doesNotContainSequence(before.part(2));
  }

  @Test
  void aStableGroupIsItsText() {
    Split split = Split.folds(7).stable();
    assertThat(PLAIN.groupedBy(Row::group).into(split, Shuffler.seeded(6)).parts())
        .isEqualTo(
            PLAIN.groupedBy(row -> "" + row.group()).into(split, Shuffler.seeded(6)).parts());
  }

  @Test
  void keysThatWouldSilentlyFailAreRefused() {
    Split stable = Split.parts(1, 1).stable();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.groupedBy(row -> new int[] {row.group()}))
        .withMessageContaining("array");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.into(stable, Shuffler.seeded(1)))
        .withMessageContaining("dev.lehmer.split.Row");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.stratifiedBy(Row::type).into(stable, Shuffler.seeded(1)))
        .withMessageContaining("cannot be stratified");
  }

  @Test
  void badDescriptionsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Split.parts(0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Split.parts(1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> Split.folds(1));
    assertThatIllegalArgumentException().isThrownBy(() -> Split.folds(257));
    assertThatIllegalArgumentException().isThrownBy(() -> Split.parts(1, 1).named("a", "a"));
  }

  @Test
  void theMostFoldsEachGetTheirRow() {
    SplitResult<Row> result =
        ListSplit.of(Row.table(256, i -> i % 2, i -> 0))
            .stratifiedBy(Row::type)
            .into(Split.folds(256), Shuffler.seeded(1));
    assertThat(result.parts()).hasSize(256).allMatch(part -> part.size() == 1);
  }

  @Test
  void theTableShowsRowsClassesAndGroups() {
    SplitSummary summary =
        ListSplit.of(Row.table(2000, i -> i % 10 == 0 ? 1 : 0, i -> i / 10))
            .stratifiedBy(row -> row.type() == 0 ? "ham" : null)
            .groupedBy(Row::group)
            .into(Split.parts(3, 1), Shuffler.seeded(1))
            .summary();
    assertThat(summary.table())
        .isEqualTo(
            """
                       train  test    all
            rows       1,500   500  2,000
              ham      1,350   450  1,800
              (empty)    150    50    200
            groups       150    50    200
            """);
    assertThat(summary.warnings()).isEmpty();
  }

  @Test
  void warningsNameWhatIsProbablyAMistake() {
    assertThat(warnings(100, i -> i == 0 ? "rare" : "common"))
        .singleElement()
        .asString()
        .matches("class 'rare' \\(1 row\\) is missing from (train|test)");
    assertThat(warnings(100, i -> "0." + i).get(0))
        .contains("100 classes in 100 rows", "continuous");
    assertThat(warnings(4000, i -> "0." + i % 200).get(0)).contains("continuous");
    assertThat(warnings(4000, i -> "kind" + i % 200)).isEmpty();
    for (List<String> twins :
        List.of(List.of("Cat", "cat"), List.of("cat", "cat\u00a0"), List.of("1", "1.0"))) {
      assertThat(warnings(100, i -> twins.get(i % 2)))
          .singleElement()
          .asString()
          .contains("'" + twins.get(0) + "' and '" + twins.get(1) + "' differ only");
    }
    assertThat(
            PLAIN
                .groupedBy(row -> row.id() < 50 ? -1 : row.id())
                .into(Split.parts(80, 10, 10), Shuffler.seeded(1))
                .summary()
                .warnings())
        .contains(
            "one group has 50 of the 200 rows, more than the whole share of validation and test");
  }

  @Test
  void severalColumnsAreAListOfKeys() {
    SplitSummary summary =
        PLAIN
            .stratifiedBy(row -> Arrays.asList(row.id() % 2, row.id() % 5 == 0 ? "x" : "y"))
            .into(Split.parts(1, 1), Shuffler.seeded(1))
            .summary();
    assertThat(summary.table()).containsPattern("1, x +10 +10 +20");
  }

  @Test
  void aSplitIsAValue() {
    Split split = Split.parts(80, 20).named("fit", "holdout").stable();
    assertThat(split)
        .isEqualTo(Split.parts(80, 20).stable().named("fit", "holdout"))
        .hasSameHashCodeAs(Split.parts(80, 20).stable().named("fit", "holdout"))
        .isNotEqualTo(split.keepingOrder())
        .hasToString("parts(fit=80, holdout=20), stable");
    assertThat(Split.counts(80, 20)).isNotEqualTo(Split.parts(80, 20));
    assertThat(Split.counts(Split.REST, 5).perClass())
        .hasToString("counts(train=rest, test=5), per class");
  }

  @Test
  void aSecondColumnReplacesTheFirstWithAWarning() {
    ListSplit<Row> twice = PLAIN.stratifiedBy(Row::group).stratifiedBy(Row::type);
    SplitResult<Row> result = twice.into(Split.folds(2), Shuffler.seeded(1));
    assertThat(result.parts())
        .isEqualTo(MODES.get(1).into(Split.folds(2), Shuffler.seeded(1)).parts());
    assertThat(result.summary().warnings()).singleElement().asString().contains("stratifiedBy");
    assertThatExceptionOfType(WarningException.class)
        .isThrownBy(
            () -> twice.withListener(Listener.STRICT).into(Split.folds(2), Shuffler.seeded(1)));
  }

  @Test
  void aStableDateIsItsIsoText() {
    Split split = Split.folds(7).stable();
    Function<Row, LocalDate> date = row -> LocalDate.of(2024, 2, 1 + row.id() % 29);
    assertThat(PLAIN.groupedBy(date).into(split, Shuffler.seeded(6)).parts())
        .isEqualTo(
            PLAIN
                .groupedBy(row -> "2024-02-%02d".formatted(1 + row.id() % 29))
                .into(split, Shuffler.seeded(6))
                .parts());
  }

  @Test
  void identicalItemsAreCountedOrKeptTogether() {
    ListSplit<Integer> items =
        ListSplit.of(IntStream.range(0, 300).map(i -> i % 220).boxed().toList());
    Fold<Integer> fold = items.into(Split.parts(2, 1), Shuffler.seeded(1)).fold(1);
    long inTest = fold.test().stream().filter(fold.train()::contains).count();
    assertThat(inTest).isPositive();
    assertThat(items.into(Split.parts(2, 1), Shuffler.seeded(1)).summary().table())
        .containsPattern("identical +" + inTest + " +" + inTest);
    Fold<Integer> kept =
        items.groupingIdentical().into(Split.parts(2, 1), Shuffler.seeded(1)).fold(1);
    assertThat(kept.test()).doesNotContainAnyElementsOf(kept.train());
  }

  private static List<String> warnings(int n, IntFunction<String> classOf) {
    return ListSplit.of(IntStream.range(0, n).boxed().toList())
        .stratifiedBy(classOf::apply)
        .into(Split.parts(80, 20), Shuffler.seeded(1))
        .summary()
        .warnings();
  }
}

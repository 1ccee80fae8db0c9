package dev.lehmer.split.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabelSetsTest {
  private final LabelSets sets = new LabelSets();

  @Test
  void orderAndRepeatsDoNotCount() {
    assertThat(sets.numberOf(List.of("a", "b"))).isEqualTo(0);
    assertThat(sets.numberOf(List.of())).isEqualTo(1);
    assertThat(sets.numberOf(List.of("b", "a", "b"))).isEqualTo(0);
    assertThat(sets.numberOf(List.of("b"))).isEqualTo(2);
    assertThat(sets.mostInSet()).isEqualTo(2);
  }

  @Test
  void aSetComesBackHoweverFarApartItsLabelsAre() {
    int[] all = IntStream.range(0, 20_000).toArray();
    for (int[] labels :
        new int[][] {all, {}, {126}, {127}, {128}, {0, 128, 384}, {16_383}, {1, 19_999}}) {
      int set = sets.numberOf(IntStream.of(labels).mapToObj(String::valueOf).toList());
      assertThat(sets.labelsOf(set)).isEqualTo(labels);
    }
  }
}

package dev.lehmer;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that leave their input alone: {@code shuffled} and the collectors. */
class CopiesAndStreamsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 33, 5000})
  void everyWayToACopyGivesTheOrderOfShuffle(int n) {
    List<Integer> items = List.copyOf(Oracle.range(n));
    List<Integer> expected = new ArrayList<>(items);
    keyed().shuffle(expected);
    assertThat(keyed().shuffled(items)).isEqualTo(expected);
    assertThat(keyed().shuffled(new TreeSet<>(items))).isEqualTo(expected);
    assertThat(items.stream().collect(keyed().toShuffledList())).isEqualTo(expected);
    assertThat(items.parallelStream().collect(keyed().toShuffledList())).isEqualTo(expected);
    assertThat(keyed().permutation(n).stream().boxed().toList()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 2500, 9000})
  @SuppressWarnings("StreamToIterable") // It is read once.
  void aCollectedSampleIsThatOfTheItemsAlsoInParallel(int k) {
    List<Integer> all = Oracle.range(5000);
    List<Integer> odd = all.stream().filter(i -> i % 2 == 1).toList();
    List<Integer> expected = Shuffler.seeded(1).sample(odd, k);
    assertThat(all.parallelStream().filter(i -> i % 2 == 1).collect(Shuffler.seeded(1).toSample(k)))
        .isEqualTo(expected);
    Stream<Integer> stream = odd.stream();
    List<Integer> streamed = Shuffler.seeded(1).sample(stream::iterator, k);
    assertThat(streamed).isEqualTo(expected);
  }

  @Test
  void groupsDrawOneAfterAnotherInTheOrderOfTheirMap() {
    List<Integer> items = Oracle.range(900);
    Shuffler shuffler = Shuffler.seeded(1);
    Map<Integer, List<Integer>> expected = new TreeMap<>();
    for (int group : List.of(0, 1, 2)) {
      expected.put(group, shuffler.sample(items.stream().filter(i -> i % 3 == group).toList(), 4));
    }
    Map<Integer, List<Integer>> collected =
        items.parallelStream()
            .collect(groupingBy(i -> i % 3, TreeMap::new, Shuffler.seeded(1).toSample(4)));
    assertThat(collected).isEqualTo(expected);
  }

  @Test
  void aCopyIsNewAndModifiableAndMayHoldNull() {
    List<String> items = Arrays.asList("a", null, "c", "d", "e");
    List<String> copy = Shuffler.seeded(42).shuffled(items);
    copy.add("f");
    assertThat(copy).containsExactly("d", null, "a", "e", "c", "f");
    assertThat(items).containsExactly("a", null, "c", "d", "e");
    assertThat(items.stream().collect(Shuffler.seeded(42).toShuffledList()))
        .isEqualTo(copy.subList(0, 5));
  }

  @Test
  void aNegativeSizeIsRefusedBeforeTheStreamIsRead() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shuffler.seeded(1).toSample(-1))
        .withMessage("k must be at least 0, but was -1");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 100})
  @SuppressWarnings("JdkObsolete") // A linked list takes another path.
  void anUnmodifiableListIsRefusedWithTheRemedy(int n) {
    List<Integer> linked = Collections.unmodifiableList(new LinkedList<>(Oracle.range(n)));
    for (List<Integer> items : List.of(List.copyOf(linked), linked)) {
      assertThatThrownBy(() -> Shuffler.seeded(1).shuffle(items))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContainingAll("items must be", items.getClass().getName(), "shuffled(items)");
      assertThatThrownBy(() -> Shuffler.seeded(1).deal(items, 1))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("sample(items, k)");
      assertThatThrownBy(() -> Shuffler.seeded(1).shuffleTogether(new int[n], items))
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("argument 1 must be a list that can be changed");
    }
  }

  // A keyed order also depends on the size, so a call that opened the wrong stream would show.
  private static Shuffler keyed() {
    return Shuffler.keyed(new byte[16], "copies");
  }
}

package dev.lehmer.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders without long runs, and derangements and arrangements of items that repeat. */
class RepeatsTest {
  private final Shuffler shuffler = Shuffler.seeded("repeats");

  /** Every way for up to n items to be equal. Each item is its own first position. */
  private static List<List<Integer>> patterns(int n) {
    List<List<Integer>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < n; i++) {
      List<Integer> shorter = all.get(i);
      for (int item = 0; item <= shorter.size(); item++) {
        if (item == shorter.size() || shorter.get(item) == item) {
          List<Integer> longer = new ArrayList<>(shorter);
          longer.add(item);
          all.add(longer);
        }
      }
    }
    return all;
  }

  private static boolean ascends(List<Integer> items) {
    return items.equals(items.stream().sorted().toList());
  }

  private static List<Integer> kinds(String sizes) {
    return Oracle.kinds(Arrays.stream(sizes.split(" ")).mapToInt(Integer::parseInt).toArray());
  }

  private static List<Integer> playlist(int artists, int songsOfOneMore) {
    IntStream songs = IntStream.range(0, artists).map(artist -> 1 + artist * 7 % 30);
    return Oracle.kinds(IntStream.concat(songs, IntStream.of(songsOfOneMore)).toArray());
  }

  private void assertMembers(Family<List<Integer>> family, List<List<Integer>> members) {
    assertThat(family.count()).isEqualTo(members.size());
    assertThat(family.stream().toList()).isEqualTo(members);
    assertThat(Oracle.range(members.size()).stream().map(family::unrank).toList())
        .isEqualTo(members);
    assertThat(members.stream().map(member -> family.rank(member).intValueExact()).toList())
        .isEqualTo(Oracle.range(members.size()));
    if (!members.isEmpty()) {
      assertThat(members).contains(family.draw(shuffler));
    }
  }

  private static void assertRefused(Runnable action, String... parts) {
    assertThatIllegalArgumentException().isThrownBy(action::run).withMessageContainingAll(parts);
  }

  @Test
  @Tag("slow")
  void everySmallCaseAgreesWithBruteForce() {
    for (List<Integer> items : patterns(6)) {
      int n = items.size();
      assertMembers(
          Families.derangements(items),
          Oracle.lists(items, n, list -> Oracle.changesAll(items, list)));
      // The other two depend on the order of the items only through their first appearances.
      for (int k : n < 5 || ascends(items) ? Oracle.range(n + 2) : List.<Integer>of()) {
        assertMembers(Families.arrangements(items, k), Oracle.lists(items, k, list -> true));
        if (k > 0 && k <= Math.max(1, Oracle.longestRun(items))) {
          assertMembers(
              Families.maxRun(items, k),
              Oracle.lists(items, n, list -> Oracle.longestRun(list) <= k));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"7 4, 2", "9 2, 3", "5 1 4, 3", "6 6, 4"})
  void longerRunsAgreeWithBruteForce(String sizes, int k) {
    List<Integer> items = kinds(sizes);
    assertMembers(
        Families.maxRun(items, k),
        Oracle.lists(items, items.size(), list -> Oracle.longestRun(list) <= k));
  }

  @Test
  void itemsThatShareAKeyStayDifferent() {
    for (List<Integer> items : patterns(5)) {
      for (int k : new int[] {1, 2}) {
        Predicate<List<Integer>> shortRuns =
            list -> Oracle.longestRun(list.stream().map(item -> item % 3).toList()) <= k;
        assertMembers(
            Families.maxRun(items, item -> item % 3, k),
            Oracle.lists(items, items.size(), shortRuns));
      }
    }
  }

  @Test
  void countsAreThePublishedOnes() {
    // The first is a term of OEIS A114938.
    assertThat(Families.maxRun(kinds("2 2 2 2 2"), 1).count()).isEqualTo(39_480);
    assertThat(Families.maxRun(List.of("MISSISSIPPI".split("")), 1).count()).isEqualTo(2016);
    assertThat(Families.arrangements(List.of("MISSISSIPPI".split("")), 4).count()).isEqualTo(176);
    // For three equal kinds, derangements are the Franel numbers: the sum of C(n, k)^3.
    assertThat(Families.derangements(kinds("10 10 10")).count()).isEqualTo(38_165_260);
    assertThat(Families.derangements(Oracle.range(40)).count())
        .isEqualTo(Families.derangements(40).count());
  }

  // The first two are too crowded for shuffling, and so are woven.
  @ParameterizedTest
  @CsvSource({"9 7 1, 1", "17 8, 2", "3 2 2, 1", "5 4, 2"})
  void drawsAreUniformAndRepairedShufflesAreNot(String sizes, int k) {
    List<Integer> items = kinds(sizes);
    Family<List<Integer>> family = Families.maxRun(items, k);
    List<List<Integer>> members = family.stream().toList();
    assertThat(Oracle.uniformity(members, () -> family.draw(shuffler)))
        .isGreaterThan(Oracle.ALPHA_OF_REPEATS);
    if (items.size() < 10) {
      assertThat(Oracle.uniformity(members, repairing(items, l -> Oracle.longestRun(l) <= k)))
          .isLessThan(Oracle.ALPHA_OF_REPEATS);
    }
  }

  @Test
  void derangementsAreUniformAndRepairedShufflesAreNot() {
    List<Integer> items = kinds("3 2 2 1");
    Family<List<Integer>> family = Families.derangements(items);
    List<List<Integer>> members = family.stream().toList();
    assertThat(Oracle.uniformity(members, () -> family.draw(shuffler)))
        .isGreaterThan(Oracle.ALPHA_OF_REPEATS);
    assertThat(Oracle.uniformity(members, repairing(items, l -> Oracle.changesAll(items, l))))
        .isLessThan(Oracle.ALPHA_OF_REPEATS);
  }

  @Test
  void arrangementsAreUniformAndSamplesAreNot() {
    List<Integer> items = kinds("2 5 1 3");
    Family<List<Integer>> family = Families.arrangements(items, 3);
    List<List<Integer>> members = family.stream().toList();
    assertThat(Oracle.uniformity(members, () -> family.draw(shuffler)))
        .isGreaterThan(Oracle.ALPHA_OF_REPEATS);
    assertThat(Oracle.uniformity(members, () -> shuffler.sample(items, 3)))
        .isLessThan(Oracle.ALPHA_OF_REPEATS);
  }

  /** Shuffles, swaps each faulty place with the first later one that mends it, or starts again. */
  private Supplier<List<Integer>> repairing(List<Integer> items, Predicate<List<Integer>> valid) {
    return () -> {
      List<Integer> list = new ArrayList<>(items);
      do {
        shuffler.shuffle(list);
        for (int i = 0; i < list.size(); i++) {
          for (int j = i + 1; j < list.size() && !valid.test(list.subList(0, i + 1)); j++) {
            Collections.swap(list, i, j);
          }
        }
      } while (!valid.test(list));
      return list;
    };
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1541, 1", "3082, 2", "1500, 2", "0, 3"})
  void drawsUnevenAndTightPlaylists(int songsOfOneMore, int k) {
    List<Integer> artists = playlist(100, songsOfOneMore);
    List<Integer> songs = Oracle.range(artists.size());
    List<Integer> order = Families.maxRun(songs, artists::get, k).draw(shuffler);
    assertThat(order.stream().sorted().toList()).isEqualTo(songs);
    assertThat(Oracle.longestRun(order.stream().map(artists::get).toList())).isLessThanOrEqualTo(k);
  }

  @Test
  void distinctItemsAreDerangedAsNumbersAre() {
    Shuffler ours = Shuffler.keyed(Vectors.secret(), "agree");
    Shuffler theirs = Shuffler.keyed(Vectors.secret(), "agree");
    assertThat(Families.derangements(Oracle.range(30)).draw(ours))
        .isEqualTo(Oracle.boxed(Families.derangements(30).draw(theirs).toArray()));
  }

  @Test
  void namesWhatIsWrong() {
    List<String> songs = List.of("a1", "b1", "b2", "b3");
    assertRefused(
        () -> Families.maxRun(songs, song -> song.charAt(0), 1).draw(shuffler),
        "'b' appears 3 times",
        "only 2");
    assertRefused(() -> Families.maxRun(playlist(100, 1542), 1).draw(shuffler), "only 1541");
    assertRefused(() -> Families.derangements(kinds("1 2")).unrank(0), "'1' has more than half");
    assertRefused(() -> Families.maxRun(songs, 0), "k must be at least 1");
    assertRefused(() -> Families.maxRun(kinds("3 1"), 2).rank(List.of(0, 0, 0, 3)), "'0'", "row");
    assertRefused(() -> Families.derangements(kinds("1 1")).rank(List.of(0, 1)), "keeps '0'");
    assertRefused(
        () -> Families.arrangements(kinds("2 1"), 2).rank(List.of(2, 2)), "'2' may appear 1 time");
    int[] calls = {0};
    assertRefused(() -> Families.maxRun(kinds("2"), item -> calls[0]++, 1), "equal keys");
  }

  @Test
  void refusesWorkBeyondTheLimits() {
    List<Integer> large = kinds("14000 14000 14000");
    assertRefused(() -> Families.maxRun(large, 1).draw(shuffler), "42000 items", "runs of up to 9");
    assertRefused(() -> Families.maxRun(large, 2).draw(shuffler), "any 2200 items");
    assertRefused(() -> Families.derangements(large).draw(shuffler), "any 30000 items");
    assertRefused(() -> Families.maxRun(large, 1).count(), "1e13");
    assertRefused(() -> Families.maxRun(large, 1).unrank(BigInteger.ONE), "ranks", "limited");
    assertRefused(() -> Families.derangements(kinds("600 600 600")).unrank(1), "ranks", "c = 600");
    assertRefused(() -> Families.arrangements(large, 2001).draw(shuffler), "2000");
    assertRefused(() -> Families.arrangements(large, 2000).count(), "1e7");
    assertRefused(() -> Families.arrangements(large, 1000).unrank(1), "ranks", "limited");
  }
}

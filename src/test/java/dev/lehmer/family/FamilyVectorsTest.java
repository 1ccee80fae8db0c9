package dev.lehmer.family;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Shuffler;
import dev.lehmer.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vectors come from an independent implementation of docs/seeded-order.md. */
class FamilyVectorsTest {
  static Stream<Object[]> rows() {
    return rowsOf("family-vectors.tsv");
  }

  static Stream<Object[]> listRows() {
    return rowsOf("list-family-vectors.tsv");
  }

  private static Stream<Object[]> rowsOf(String file) {
    return Vectors.rows(file).stream().map(row -> Arrays.copyOf(row, 6, Object[].class));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void drawsNeverChange(
      String source, String text, String family, int n, String first, String sha256) {
    String[] name = (family + ":0").split(":", -1);
    Function<Shuffler, List<Integer>> draw = draw(name[0], n, Integer.parseInt(name[1]));
    assertSecondDraw(draw, Vectors.shuffler(source, text), first, sha256);
  }

  @ParameterizedTest
  @MethodSource("listRows")
  void drawsOfListsNeverChange(
      String source, String text, String family, String items, String first, String sha256) {
    String[] name = (family + ":0").split(":", -1);
    Family<? extends List<?>> lists = lists(name[0], items, Integer.parseInt(name[1]));
    assertSecondDraw(lists::draw, Vectors.shuffler(source, text), first, sha256);
  }

  private static void assertSecondDraw(
      Function<Shuffler, ? extends List<?>> draw, Shuffler shuffler, String first, String sha256) {
    List<?> second = Stream.generate(() -> draw.apply(shuffler)).limit(2).toList().get(1);
    assertThat(second.stream().limit(12).map(String::valueOf)).containsExactly(first.split(" "));
    assertThat(Vectors.sha256(second.stream())).isEqualTo(sha256);
  }

  private static Family<? extends List<?>> lists(String name, String items, int k) {
    if (name.equals("combinations")) {
      return Families.combinationsOfLongs(Long.parseLong(items), k);
    }
    List<Integer> kinds = dealt(items);
    return switch (name) {
      case "arrangements" -> Families.arrangements(kinds, k);
      case "derangements" -> Families.derangements(kinds);
      case "max-run" -> Families.maxRun(Oracle.range(kinds.size()), kinds::get, k);
      default -> throw new AssertionError(name);
    };
  }

  private static List<Integer> dealt(String terms) {
    List<Integer> sizes = new ArrayList<>();
    for (String term : terms.split(" ", -1)) {
      String[] factors = term.split("x", -1);
      sizes.addAll(Collections.nCopies(Integer.parseInt(factors[0]), Integer.valueOf(factors[1])));
    }
    return Oracle.range(Collections.max(sizes)).stream()
        .flatMap(round -> Oracle.range(sizes.size()).stream().filter(k -> sizes.get(k) > round))
        .toList();
  }

  private static Function<Shuffler, List<Integer>> draw(String name, int n, int k) {
    return switch (name) {
      case "derangements" -> s -> Oracle.boxed(Families.derangements(n).draw(s).toArray());
      case "cycles" -> s -> Oracle.boxed(Families.withCycles(n, k).draw(s).toArray());
      case "multiset" -> Families.multiset(Oracle.range(n).stream().map(i -> i % k).toList())::draw;
      case "arrangements" -> Families.arrangements(n, k)::draw;
      case "teams" -> ring(n, (i, j) -> i % k == j % k);
      case "near" -> ring(n, (i, j) -> Oracle.distance(n, i, j) <= k);
      case "sparse" -> ring(n, (i, j) -> Oracle.distance(n, i, j) > k);
      default -> throw new AssertionError(name);
    };
  }

  private static Function<Shuffler, List<Integer>> ring(
      int n, BiPredicate<Integer, Integer> apart) {
    return Rings.of(Oracle.range(n), Oracle.pairs(n, apart))::draw;
  }
}

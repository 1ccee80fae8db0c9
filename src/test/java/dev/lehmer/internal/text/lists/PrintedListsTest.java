package dev.lehmer.internal.text.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Vocabulary;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts a tilde stands for a line break. */
class PrintedListsTest {
  private static final List<String> NUMBERS = List.of("2/0/3/1", "1/3/2/0", "3/2/0/1");
  private static final List<String> NAMES =
      List.of("Cy/Ann/Dee/Bob", "Bob/Dee/Cy/Ann", "Dee/Cy/Ann/Bob");

  /** A line for each sample, whose number replaces # and whose items, so joined, replace @. */
  private static String each(String form, String separator, List<String> samples) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < samples.size(); k++) {
      text.append(
          form.replace("#", "" + (k + 1)).replace("@", samples.get(k).replace("/", separator)));
      text.append('~');
    }
    return lines(text.toString());
  }

  private static String lines(String text) {
    return text.replace('~', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          @                                                    ¦ ` `
          Shuffled: @                                          ¦ `, `
          Shuffled:@                                           ¦ `,`
          my shuffled deck = @                                 ¦ ` `
          run #: @ (took # ms)                                 ¦ ` `
          #) @                                                 ¦ ` `
          #. @                                                 ¦ `, `
          t#,@,0.#5                                            ¦ `,`
          #\t@                                                 ¦ `,`
          | # | @ |                                            ¦ ` | `
          @                                                    ¦ ` -> `
          │ # │ @ │~├───┼───┤                                  ¦ ` │ `
          <@>                                                  ¦ `, `
          <order>@</order>                                     ¦ ` `
          Ranking: @                                           ¦ ` > `
          @                                                    ¦ ` - `
          [1] @~9 Levels: a b c ... z                          ¦ ` `
          [INFO] [Test worker] @                               ¦ ` `
          2026-03-01 09:15:0#,123 INFO deck - @                ¦ ` `
          2026-03-01 09:15:0#,123 [main] INFO  a.Deck - [@]    ¦ `, `
          [2026-03-01 09:15:0#] [pid 1#] [@] took # ms         ¦ ` `
          time=09:15:0# level=INFO msg=done order="[@]"        ¦ ` `
          {"at":#,"message":"shuffled [@]"}                    ¦ `, `
          #,"@"                                                ¦ ` `
          #,"[@]"                                              ¦ `, `
          [1] "@"                                              ¦ ` `
          []int{@}                                             ¦ `, `
          {# [@]}                                              ¦ ` `
          [src/main.rs:5:#] deck = [~    @,~]                  ¦ `,~    `
          Deck { id: #, cards: [@], cut: (#, 7) }              ¦ `, `
          {:run=>#, :order=>[@]}                               ¦ `, `
          {"run":#,"tags":["x","y","z","w"],"order":[@]}       ¦ `,`
          {~ "order": [~  @~ ],~ "run": #~}                    ¦ `,~  `
          $VAR1 = [~  @~];                                     ¦ `,~  `
          Int32[@]                                             ¦ `, `
          4-element Vector{Any}:~ @                            ¦ `~ `
          @                                                    ¦ `~`
          - - @                                                ¦ `~  - `
          ans =~~   @~                                         ¦ `   `
          Run #~@~-----                                        ¦ ` `
          #~@                                                  ¦ ` `
          [[#]]~[1] @~                                         ¦ ` `
          [#,]  @                                              ¦ `  `
          tensor([@], device='cuda:0')                         ¦ `, `
          <tf.Tensor: shape=(4,), numpy=array([@], dtype=i4)>  ¦ `, `
          Uint8Array(4) [ @ ]                                  ¦ `, `
          (4) [@]                                              ¦ `, `
          res#: List[Int] = List(@)                            ¦ `, `
          Out[#]= {@}                                          ¦ `, `
          (@)                                                  ¦ ` `
          [#, [@]]                                             ¦ `, `
          (#, @)                                               ¦ `, `
          [[@]]                                                ¦ `], [`
          [ \u001b[33m@\u001b[39m ]                            ¦ `\u001b[39m, \u001b[33m`
          """)
  void whatStandsAroundAListIsNoPartOfIt(String form, String separator) {
    assertThat(Printed.read(each(form, separator, NUMBERS)).lists()).isEqualTo(NUMBERS);
    assertThat(Printed.read(each(form, separator, NAMES)).lists()).isEqualTo(NAMES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[2,0,3,1],[1,3,2,0],[3,2,0,1]]",
        "[[2 0 3 1] [1 3 2 0] [3 2 0 1]]",
        "[(2, 0, 3, 1), (1, 3, 2, 0), (3, 2, 0, 1)]",
        "((2 0 3 1) (1 3 2 0) (3 2 0 1))",
        "[2,0,3,1][1,3,2,0][3,2,0,1]",
        "[[[2,0,3,1],[1,3,2,0]],[[3,2,0,1]]]",
        "[array([2, 0, 3, 1]), array([1, 3, 2, 0]),~ array([3, 2, 0, 1])]",
        "[~[2,0,3,1],~[1,3,2,0],~[3,2,0,1],",
        "[2 0 3 1; 1 3 2 0; 3 2 0 1]",
        "x = [~2 0 3 1~1 3 2 0~3 2 0 1~];",
        "3×4 Matrix{Int64}:~ 2 0 3 1~ 1 3 2 0~ 3 2 0 1",
        "{\"n\":4,\"items\":[0,1,2,3],\"samples\":[[2,0,3,1],[1,3,2,0],[3,2,0,1]],\"ok\":true}",
        "[{\"i\":1,\"p\":[2,0,3,1]},{\"i\":2,\"p\":[1,3,2,0]},{\"i\":3,\"p\":[3,2,0,1]}]",
        "{\"a\":[2,0,3,1],\"b\":[1,3,2,0],\"c\":[3,2,0,1]}",
        "[{\"0\":2,\"1\":0,\"2\":3,\"3\":1},{\"0\":1,\"1\":3,\"2\":2,\"3\":0},{\"0\":3,\"1\":2,\"2\":0,\"3\":1}]",
        "[0,1,2,3] -> [2,0,3,1]~[0,1,2,3] -> [1,3,2,0]~[0,1,2,3] -> [3,2,0,1]",
        "before: 0 1 2 3~after: 2 0 3 1~before: 0 1 2 3~after: 1 3 2 0~before: 0 1 2 3~after: 3 2 0"
            + " 1",
        "Original: [0,1,2,3]~Shuffled: [2,0,3,1]~Shuffled: [1,3,2,0]~Shuffled: [3,2,0,1]",
        "Ann Lee: 2 0 3 1~Bob: 1 3 2 0~Cy de Vos: 3 2 0 1",
        "09:15:00 start~09:15:01 [2 0 3 1]~09:15:02 cache miss~09:15:03 [1 3 2 0]~09:15:04 [3 2 0"
            + " 1]~09:15:05 done",
        "[np.int64(2), np.int64(0), np.int64(3), np.int64(1)]~[2. 0. 3. 1.]~c(1L, 3L, 2L,"
            + " 0L)~[3,2,0,1]",
        "   0  1  2  3~0  2  0  3  1~1  1  3  2  0~2  3  2  0  1~~[3 rows x 4 columns]",
        "trial,0,1,2,3~t0,2,0,3,1~t1,1,3,2,0~t2,3,2,0,1",
        "0  2~1  0~2  3~3  1~dtype: int64~0  1~1  3~2  2~3  0~dtype: int64~0  3~1  2~2  0~3 "
            + " 1~dtype: int64",
        "     [,1] [,2] [,3] [,4]~[1,] 2 0 3 1~[2,] 1 3 2 0~[3,] 3 2 0 1",
        "## [1] 2 0~## [3] 3 1~## [1] 1 3~## [3] 2 0~## [1] 3 2~## [3] 0 1",
        "Columns 1 through 3~2 0 3~Column 4~1~Columns 1 through 3~1 3 2~Column 4~0~Columns 1"
            + " through 3~3 2 0~Column 4~1",
        "```text~2 0 3 1~1 3 2 0~3 2 0 1~```",
        "Shuffled:  [1] 2 0~ [3] 3 1~Shuffled:  [1] 1 3~ [3] 2 0~Shuffled:  [1] 3 2~ [3] 0 1",
        "2-0-3-1~1-3-2-0~3-2-0-1",
        "run 1: 2031~run 2: 1320~run 3: 3201",
        "02 00 03 01~01 03 02 00~03 02 00 01"
      })
  void wholeTextsGiveTheSameSamples(String text) {
    assertThat(Printed.read(lines(text)).lists().stream().distinct()).isEqualTo(NUMBERS);
    assertThat(Printed.read(lines(text)).lists()).hasSize(text.contains("np.") ? 4 : 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Shuffled: @         ¦ 'Shuffled:'
          Shuffled @          ¦ 'Shuffled'
          @ ok                ¦ 'ok'
          42 @                ¦ '42'
          [1] @               ¦ '[1]'
          run # of 3: [@] ok  ¦ 'run 1 of 3:', 'ok'
          ans =~@             ¦ the line 'ans ='
          array([@])          ¦ ``
          """)
  void whatIsLeftOutIsNamed(String form, String leftOut) {
    Printed printed = Printed.read(each(form, " ", NUMBERS));
    assertThat(printed.lists()).isEqualTo(NUMBERS);
    assertThat(printed.leftOut()).isEqualTo(leftOut);
  }

  @ParameterizedTest
  @CsvSource({
    "4 @, 4/@",
    "@ 4, @/4",
    "-1 @, -1/@",
    "5 4 @, 5/4/@",
    "4 5 @, 4/5/@",
    "Shuffled: 4 @, 4/@",
    "[1] 4 @ 5, 4/@/5",
    "[Joker @], Joker/@"
  })
  void aNumberThatStaysInPlaceIsStillAnItem(String form, String items) {
    assertThat(Printed.read(each(form, " ", NUMBERS)).lists())
        .isEqualTo(NUMBERS.stream().map(sample -> items.replace("@", sample)).toList());
  }

  @Test
  void aNameThatStaysInPlaceIsAnItemUnlessItLooksUnlikeTheOthers() {
    assertThat(Printed.read(each("Christopher @", " ", NAMES)).lists().get(0))
        .isEqualTo("Christopher/" + NAMES.get(0));
    for (String form : List.of("INFO @", "result @", "Deck\t@", "> @", "@ 17")) {
      assertThat(Printed.read(each(form, " ", NAMES)).lists()).as(form).isEqualTo(NAMES);
    }
    String[] given = {"Ann", "Bob", "Cy", "Dee"};
    assertThat(
            Printed.read(each("Eve @", " ", NAMES), Shape.PERMUTATION, Writing.ANY, given).lists())
        .isEqualTo(NAMES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@", "Shuffled: @", "run #: [@]", "[Test worker] @", "Here it is now~@"})
  void aShuffleThatMovesNothingIsPassedOn(String form) {
    List<String> same = List.of("0/1/2", "0/1/2", "0/1/2");
    assertThat(Printed.read(each(form, " ", same)).lists()).isEqualTo(same);
  }

  @Test
  void cyclesThatAllStartAlikeMayBeTours() {
    String tours = "[0, 2, 1, 3]\n[0, 3, 2, 1]\n".repeat(25);
    assertThat(Printed.read(tours, Shape.CYCLE, Writing.ANY).notes()).contains("--format cycles");
    assertThat(Printed.read(tours + "[1, 2, 3, 0]", Shape.CYCLE, Writing.ANY).notes()).isEmpty();
  }

  @Test
  void namesMayHaveSeveralWords() {
    List<String> cards =
        List.of(
            "Ace of Clubs/Two of Clubs/Joker",
            "Joker/Ace of Clubs/Two of Clubs",
            "Two of Clubs/Joker/Ace of Clubs");
    for (String form : List.of("@", "Hand #: @", "#,@", "09:15:0# INFO [@]")) {
      assertThat(Printed.read(each(form, ", ", cards)).lists()).as(form).isEqualTo(cards);
    }
    String[] given = {"Ace of Clubs", "Two of Clubs", "Joker"};
    assertThat(Printed.read(each("@", " ", cards), Shape.PERMUTATION, Writing.ANY, given).lists())
        .isEqualTo(cards);
  }

  @Test
  void pairsAreItemsIfTheListsOfThemAreSamples() {
    List<String> pairs =
        List.of("(0, 1)/(1, 0)/(1, 1)", "(1, 1)/(0, 1)/(1, 0)", "(1, 0)/(1, 1)/(0, 1)");
    assertThat(Printed.read(each("[@]", ", ", pairs)).lists()).isEqualTo(pairs);
    assertThat(Printed.read(each("[@]", ",~ ", pairs), Shape.CYCLE, Writing.ANY).lists())
        .isEqualTo(pairs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"@", "draw #: @", "# @", "[1] @", "{\"n\":[1,49],\"pick\":[@]}", "#,\"@\""})
  void selectionsHaveTheExpectedLength(String form) {
    for (List<String> picks :
        List.of(List.of("1/9/30", "1/12/44", "1/5/6"), List.of("7", "40", "12"))) {
      int length = picks.get(0).split("/", -1).length;
      Expected expected =
          new Expected(Shape.SELECTION, length, Writing.ANY, new Vocabulary(List.of()));
      assertThat(Printed.read(each(form, " ", picks), expected).lists()).isEqualTo(picks);
    }
  }

  @Test
  void listsThatAreNotRearrangementsReachTheCaller() {
    for (List<String> lists :
        List.of(
            List.of("4/9/30", "8/12/44", "1/5/6"),
            List.of("0/0/2", "1/2/2", "0/1/1"),
            List.of("a/b/a/b", "b/b/a/a", "a/a/b/b"))) {
      for (String form : List.of("@", "run #: @", "{\"in\":[0,1],\"out\":[@]}")) {
        assertThat(Printed.read(each(form, " ", lists)).lists()).as(form).isEqualTo(lists);
      }
    }
    assertThat(Printed.read("0110\n1100\n0101", Shape.MULTISET, Writing.ANY).lists())
        .containsExactly("0/1/1/0", "1/1/0/0", "0/1/0/1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (0 2 1 3)~(0 3 2 1)~(0 1 2 3)        ¦ CYCLE       ¦ ANY      ¦ 2/3/1/0 ¦ ''
          (1,3,2,4)~(1,4,3,2)~(1,2,3,4)        ¦ CYCLE       ¦ ANY      ¦ 3/4/2/1 ¦ ''
          (4, 1, 3, 2)~(4, 3, 2, 1)            ¦ CYCLE       ¦ ANY      ¦ 3/4/2/1 ¦ ''
          (1324)~(1432)~(1234)                 ¦ CYCLE       ¦ ANY      ¦ 3/4/2/1 ¦ ''
          (a c b d)~(a d c b)                  ¦ CYCLE       ¦ ANY      ¦ c/d/b/a ¦ ''
          ring 1: (0 2~ 1 3)~ring 2: (0 3 2 1) ¦ CYCLE       ¦ ANY      ¦ 2/3/1/0 ¦ ''
          [ (1,3,2,4), (1,2)(3,4) ]            ¦ CYCLE       ¦ ANY      ¦ 3/4/2/1 ¦ ''
          (2 1 3 0)~(3 2 1 0)~(0 1 2 3)        ¦ CYCLE       ¦ ANY      ¦ 2/3/1/0 ¦ --format one-line
          (2, 1, 3, 0)~(3, 2, 1, 0)            ¦ CYCLE       ¦ ANY      ¦ 2/1/3/0 ¦ --format cycles
          (2, 3, 1, 0)~(3, 0, 1, 2)            ¦ CYCLE       ¦ ANY      ¦ 2/3/1/0 ¦ ''
          (0 2 1 3)~(0 3 2 1)                  ¦ CYCLE       ¦ ONE_LINE ¦ 0/2/1/3 ¦ ''
          (0 2 1 3)~(0 3 2 1)                  ¦ PERMUTATION ¦ ANY      ¦ 0/2/1/3 ¦ --format cycles
          (0 2)~(3)(1 2)~(0 1)(2 3)            ¦ PERMUTATION ¦ CYCLES   ¦ 2/1/0/3 ¦ ''
          ()~(1,4)~(2,3)                       ¦ PERMUTATION ¦ CYCLES   ¦ 1/2/3/4 ¦ ''
          (12)(34)~(132)~(1)                   ¦ PERMUTATION ¦ CYCLES   ¦ 2/1/4/3 ¦ ''
          Permutation(3)(0, 1)~Permutation(0, 3) ¦ PERMUTATION ¦ CYCLES ¦ 1/0/2/3 ¦ ''
          {"p":"(1 2)(3 4)"}~{"p":"(1 3)"}     ¦ PERMUTATION ¦ CYCLES   ¦ 2/1/4/3 ¦ ''
          """)
  void roundBracketsAreCyclesOrTuples(
      String text, Shape shape, Writing writing, String first, String flag) {
    Printed printed = Printed.read(lines(text), shape, writing);
    assertThat(printed.lists().get(0)).isEqualTo(first);
    assertThat(printed.notes().replaceFirst(".* add ", "")).isEqualTo(flag);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          [5 1 3 ... 0 9 2]~[4 8 3 ... 7 6 1]                    ¦ line 1: the samples must be printed in full
          [ 2, 0,~ ... 3 more items~]~[ 1, 4,~ ... 3 more items~] ¦ in full
          [[0,1,2],[2,0,1],[1,2,0], ... 7 more items]            ¦ in full
          [[0 1 2]~ [2 0 1]~ ...~ [1 2 0]]                       ¦ in full
          0 2 0 1~1 1 2 0~2 0 1 2~.. .. .. ..~9 0 2 1            ¦ line 4: the samples must be printed in full
          3~1~⋮~2~4~7~⋮~1                                        ¦ in full
          2 0 1 ...~1 2 0 ...~0 1 2 ...                          ¦ in full
          [[0,1,2],null,[2,0,1],[1,2,0]]                         ¦ but has 'null'
          list(c(2, 1, 3), 1:3, c(3, 1, 2), c(1, 3, 2))          ¦ but has '1:3'
          [[0 1 2] [2 0 1] [] [1 2 0]]                           ¦ but has '[]'
          [{"p":[0,1,2]},{"p":[2,0,1]},{"error":1},{"p":[1,2,0]}] ¦ but has '{"error":1}'
          [0 1 2]~[2 0 1]~[1 2                                   ¦ line 3: the bracket '[' must be closed
          [0 1 2]~[2 0~[1 2 0]~[0 2 1]                           ¦ line 2
          (1 2)(3 4)~(1 3 2)~(1 4)                               ¦ line 1: this looks like cycle notation; add --format cycles
          a: [0,1,2] b: [2,1,0]~a: [1,0,2] b: [0,2,1]~a: [2,0,1] b: [1,0,2] ¦ both that after 'a' and that after 'b'
          {"i":[0,1],"c":["a","b"]}~{"i":[1,0],"c":["b","a"]}~{"i":[0,1],"c":["a","b"]} ¦ print only one
          `     [,1] [,2] [,3]~[1,] 1 3 1~[2,] 2 1 3~[3,] 3 2 2~[4,] 4 4 4` ¦ transposed
          """)
  void whatCannotBeReadSafelyIsRefused(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Printed.read(lines(text)))
        .withMessageStartingWith("in, line ")
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"oops", "null", "[]", "[7]", "run 9: failed", "2 0 3", "5"})
  void aStrayLineAmongTheSamplesIsNotSkipped(String stray) {
    for (String form : List.of("@", "[@]", "run #: [@]", "Shuffled: @")) {
      String samples = each(form, " ", NUMBERS);
      List<String> lists = Printed.read(samples + stray + "\n" + samples).lists();
      assertThat(lists).as(form).hasSize(7);
      assertThat(lists.get(3)).isNotIn(NUMBERS);
    }
  }
}

package dev.lehmer.keyed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCharacterTest {
  private static final String KEYBOARD = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabilo";

  /** These three laws are all that the proof uses, for codes of any length. */
  @Test
  void everyAcceptedSizeHasAGroupAndATwist() {
    for (int size = CheckGroup.SMALLEST; size <= Alphabet.LARGEST; size++) {
      CheckGroup group = new CheckGroup(size);
      int[] twist = IntStream.range(0, size).map(group::twist).toArray();
      int[][] times = new int[size][];
      for (int u = 0; u < size; u++) {
        int left = u;
        times[u] = IntStream.range(0, size).map(v -> group.times(left, v)).toArray();
      }
      assertThat(isPermutation(twist) && isGroup(times)).as("size %d", size).isTrue();
      assertThat(missedSwaps(times, twist)).as("size %d", size).isZero();
      assertThat(missedSwaps(times, IntStream.range(0, size).toArray())).isPositive();
    }
  }

  /** The last ones put alphabets side by side that read each other's characters. */
  @ParameterizedTest
  @CsvSource({
    "**,",
    "999,",
    "A-9,",
    "9A,",
    "****, abc",
    "***, abcdef",
    "**, 0123456789ab",
    "O*I,",
    "A*,",
    "*A,",
    "9*,",
    "A*, 01",
    "*9, OIL",
    "*A, abilo1",
    "9*A, 0oI"
  })
  @Tag("slow")
  void noTypoOfAnyCodeGivesAnotherNumber(String pattern, String alphabet) {
    assertThat(misread(CodeFormatTest.format(pattern, alphabet).withCheck())).isEmpty();
  }

  @Test
  void withoutTheCheckTyposGoUnseen() {
    assertThat(misread(CodeFormat.ofPattern("99"))).contains("12 as 13", "12 as 21");
  }

  @Test
  void twoCharactersAreRefusedWithTheReason() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeFormat.ofLength(8, "01").withCheck())
        .withMessageContaining("with 2, it cannot catch both");
  }

  private static List<String> misread(CodeFormat format) {
    List<String> found = new ArrayList<>();
    for (long number = 0; number < format.size(); number++) {
      String code = format.format(number).replace("-", "");
      assertThat(format.parse(code)).isEqualTo(number);
      // Every swap of every code, but wrong characters, which are many, in every seventh.
      for (String typo : typos(code, format.size() <= 100 || number % 7 == 0 ? KEYBOARD : "")) {
        if (parseOr(format, typo, number) != number) {
          found.add(code + " as " + typo);
        }
      }
    }
    return found;
  }

  private static long parseOr(CodeFormat format, String code, long ifRefused) {
    try {
      return format.parse(code);
    } catch (IllegalArgumentException e) {
      return ifRefused;
    }
  }

  private static List<String> typos(String code, String keys) {
    List<String> typos = new ArrayList<>();
    for (int i = 0; i < code.length(); i++) {
      for (int k = 0; k < keys.length(); k++) {
        typos.add(code.substring(0, i) + keys.charAt(k) + code.substring(i + 1));
      }
      if (i > 0) {
        typos.add(
            code.substring(0, i - 1) + code.charAt(i) + code.charAt(i - 1) + code.substring(i + 1));
      }
    }
    return typos;
  }

  private static int missedSwaps(int[][] times, int[] twist) {
    int missed = 0;
    for (int u = 0; u < twist.length; u++) {
      for (int v = 0; v < u; v++) {
        missed += times[u][twist[v]] == times[v][twist[u]] ? 1 : 0;
      }
    }
    return missed;
  }

  // By Light's test, associativity needs checking only about generators: here the powers of two.
  private static boolean isGroup(int[][] times) {
    int size = times.length;
    boolean holds = true;
    for (int u = 0; u < size; u++) {
      holds &= isPermutation(times[u]) && times[u][0] == u && times[0][u] == u;
      for (int generator = 1; generator < size; generator *= 2) {
        for (int v = 0; v < size; v++) {
          holds &= times[times[u][generator]][v] == times[u][times[generator][v]];
        }
      }
      int lowest = Integer.lowestOneBit(u);
      holds &= times[u - lowest][lowest] == u;
    }
    return holds;
  }

  private static boolean isPermutation(int[] values) {
    BitSet seen = new BitSet();
    IntStream.of(values).forEach(seen::set);
    return seen.nextClearBit(0) == values.length;
  }
}

package dev.lehmer;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lehmer.family.Families;
import dev.lehmer.keyed.CodeFormat;
import dev.lehmer.keyed.KeyedCodes;
import dev.lehmer.keyed.KeyedPermutation;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.simple.RandomSource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Where the JDK would find the fault, the error still names the argument, its value and the rule.
 */
class ErrorMessagesTest {
  static List<Arguments> faults() {
    Permutation three = Permutation.identity(3);
    Shuffler shuffler = Shuffler.seeded(1);
    List<String> withNull = Arrays.asList("a", null);
    return List.of(
        fault(() -> three.get(3), "k must be in [0, 3), but was 3"),
        fault(
            () -> three.compose(Permutation.identity(4)),
            "other must have this permutation's size, 3, but had 4"),
        fault(() -> Permutation.sorting(withNull), "items[1] must not be null"),
        fault(() -> Families.multiset(withNull), "items[1] must not be null"),
        fault(() -> shuffler.shuffle(new int[5], 3, 1), "0 <= from <= to <= 5, but were 3 and 1"),
        fault(() -> shuffler.shuffleTogether(new int[1], null), "argument 1 must be an array"),
        fault(
            () -> ClassicShuffles.sattolo(List.of(1, 2), RandomSource.SPLIT_MIX_64.create(1L)),
            "items must be a list that can be changed"),
        fault(() -> KeyedPermutation.draw(5, shuffler).stream(0, 6), "<= 5, but were 0 and 6"),
        fault(
            () -> KeyedCodes.draw(CodeFormat.ofLength(1), shuffler).encodeAll(new long[] {0, 32}),
            "ids[1] must be in [0, 32), but was 32"),
        fault(() -> CodeFormat.ofPattern("xx-00"), "but was 'xx-00'"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void theMessageNamesTheFault(ThrowingCallable call, String message) {
    assertThatThrownBy(call).hasMessageContaining(message);
  }

  private static Arguments fault(ThrowingCallable call, String message) {
    return arguments(call, message);
  }
}

package dev.lehmer.keyed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lehmer.Permutation;
import dev.lehmer.Shuffler;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Report;
import dev.lehmer.audit.Samples;
import dev.lehmer.audit.Verdict;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One sample from each of many keys, which differ in only a few bits. */
@Tag("slow")
class AcrossKeysTest {
  /** There are 25 audits that must pass, within an error budget of 0.001. */
  private static final double LEVEL = 0.001 / 25;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 127, 128, 129})
  void theRandomAccessPermutationIsUniform(int n) {
    assertPasses(audit(n, key -> whole(KeyedPermutation.of(n, secret(key), ""))));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 52})
  void keyedShufflesAreUniform(int n) {
    assertPasses(audit(n, key -> Shuffler.keyed(secret(key), "").permutation(n)));
  }

  @Test
  void contextsAreIndependent() {
    assertPasses(
        audit(
            5,
            key ->
                between(
                    KeyedPermutation.of(5, secret(key), "a"),
                    KeyedPermutation.of(5, secret(key), "b"))));
  }

  @Test
  void sizesAreIndependentUnderAKeyAndUnderASeed() {
    assertPasses(betweenSizes(key -> Shuffler.keyed(secret(key), ""), 5));
    assertPasses(betweenSizes(Shuffler::seeded, 5));
    assertThat(betweenSizes(Shuffler::seeded, 4).verdict()).isEqualTo(Verdict.FAIL);
  }

  /** The fault of a Feistel network: every place is uniform, but no permutation is odd. */
  @Test
  void theAuditRejectsEvenPermutationsOnly() {
    Report report =
        audit(
            64,
            key -> {
              Permutation drawn = Shuffler.keyed(secret(key), "").permutation(64);
              int[] images = drawn.toArray();
              if (drawn.sign() < 0) {
                images[0] = drawn.get(1);
                images[1] = drawn.get(0);
              }
              return Permutation.of(images);
            });
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void theAuditRejectsTooFewRounds() {
    Report report =
        audit(
            16,
            key -> {
              RoundFunction function = new RoundFunction(new SecretKeySpec(secret(key), "AES"), 16);
              long[] places = LongStream.range(0, 16).toArray();
              SwapOrNot.draw(16, 1, 5, function.words(0)).apply(places, 16, function);
              return permutation(places);
            });
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
  }

  private static Report betweenSizes(LongFunction<Shuffler> shufflers, int other) {
    return audit(
        4,
        key ->
            between(
                KeyedPermutation.draw(4, shufflers.apply(key)),
                KeyedPermutation.draw(other, shufflers.apply(key))));
  }

  /** The second, less its values beyond the first's range, undone by the first. */
  private static Permutation between(KeyedPermutation first, KeyedPermutation second) {
    long[] shared = second.stream().filter(value -> value < first.size()).toArray();
    return permutation(first.inverse().getAll(shared));
  }

  private static Report audit(int n, LongFunction<Permutation> ofKey) {
    return Audit.ofPermutations()
        .withLevel(LEVEL)
        .run(Samples.ofSeeds(n, ofKey).withCount(n < 10 ? 5000 : n < 40 ? 2000 : 1000));
  }

  private static void assertPasses(Report report) {
    assertThat(report.verdict()).as(report::toString).isEqualTo(Verdict.PASS);
  }

  private static Permutation whole(KeyedPermutation permutation) {
    return permutation(permutation.getAll(LongStream.range(0, permutation.size()).toArray()));
  }

  private static Permutation permutation(long[] values) {
    return Permutation.of(Arrays.stream(values).mapToInt(Math::toIntExact).toArray());
  }

  private static byte[] secret(long number) {
    return ByteBuffer.allocate(16).putLong(number).array();
  }
}

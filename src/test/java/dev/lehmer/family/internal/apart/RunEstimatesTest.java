package dev.lehmer.family.internal.apart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lehmer.Shuffler;
import dev.lehmer.family.Families;
import dev.lehmer.family.Oracle;
import dev.lehmer.family.internal.apart.RunEstimates.Estimate;
import dev.lehmer.internal.words.WeightedChoice;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunEstimatesTest {
  /** Three kinds and the largest; the third has its runs, and the second is to choose. */
  @ParameterizedTest
  @CsvSource({"0, 2, 48", "0, 3, 40", "7, 2, 48", "200, 2, 32", "30, 4, 300"})
  void theExactCountsAreWithinTheErrors(int loose, int most, int precision) {
    List<Sieve> sieves =
        List.of(Sieve.ofRuns(11, most), Sieve.ofRuns(20, most), Sieve.ofRuns(25, most));
    int[] runs = {0, 0, 19, 31};
    RunEstimates estimates = new RunEstimates(loose, sieves, loose + 56, 31, precision);

    Sieve all = sieves.stream().reduce(Sieve.OPEN, Sieve::with);
    assertInProportion(
        estimates.ofLargest(loose + 56, 45), all.ordersWithBlocks(loose + 56, 31, 45));

    Sieve others = sieves.get(0).with(Sieve.ofRuns(19, 1)).with(Sieve.ofRuns(31, 1));
    assertInProportion(
        estimates.ofKind(1, runs, loose + 30, 10, 20), others.ordersWithBlocks(loose + 61, 10, 20));
  }

  /** One factor must take every exact count into its estimate's interval. */
  private static void assertInProportion(Estimate[] estimates, BigInteger[] exact) {
    for (int i = 0; i < exact.length; i++) {
      BigInteger least = estimates[i].value().subtract(estimates[i].error());
      for (int j = 0; j < exact.length; j++) {
        BigInteger greatest = estimates[j].value().add(estimates[j].error());
        assertThat(least.multiply(exact[j])).isLessThanOrEqualTo(greatest.multiply(exact[i]));
      }
    }
    assertThat(estimates).anyMatch(estimate -> estimate.value().compareTo(estimate.error()) > 0);
  }

  @Test
  void roughEstimatesGiveTheExactChoiceAndTakeTheSameWords() {
    BigInteger[] exact = integers(1000, 1000, 1000);
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      // A third is 0x5555… in binary, so that word needs another.
      long first = trial % 10 == 0 ? 0x5555_5555_5555_5555L : random.nextLong();
      long[] script = {first, random.nextLong(), 0};
      var one = LongStream.of(script).iterator();
      var other = LongStream.of(script).iterator();
      assertThat(
              WeightedChoice.amongEstimates(
                  one::nextLong, integers(1040, 990, 950), BigInteger.valueOf(100), () -> exact))
          .isEqualTo(WeightedChoice.among(other::nextLong, exact));
      assertThat(one.nextLong()).isEqualTo(other.nextLong());
    }
  }

  /** A word of 0 lies on a border, so each choice needs the exact counts, and takes the fewest. */
  @Test
  void aWordOnABorderIsSettledExactly() {
    int[][] lengths = new RunLengths(22, new int[] {4, 6, 8}, 2).draw(() -> 0);
    assertThat(Arrays.stream(lengths).map(ofKind -> ofKind.length)).containsExactly(2, 3, 4);
  }

  /** Release 1.1.0 made these with exact counts alone; for the last, with its limit lifted. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1500, 10, 1, 33f928", "10000, 1000, 1, f0589bdd", "2520, 6, 0, 1536eced"})
  void playlistsGetTheOrdersOfExactCounts(int songs, int artists, double skew, String hash) {
    List<Integer> order = Families.maxRun(zipf(songs, artists, skew), 2).draw(Shuffler.seeded(1));
    assertThat(Integer.toHexString(order.hashCode())).isEqualTo(hash);
  }

  @Test
  void aRefusalNamesALimitThatWorks() {
    List<Integer> songs = zipf(40_000, 100, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.maxRun(songs, 2).draw(Shuffler.seeded(1)))
        .withMessageContainingAll("too long", "runs of up to 5 would work");
    assertThat(Oracle.longestRun(Families.maxRun(songs, 5).draw(Shuffler.seeded(1)))).isLessThan(6);
  }

  @Test
  void aFewLargeKindsAreRefusedSinceTheyNeedLongEstimates() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Families.maxRun(zipf(10_000, 20, 0), 2).draw(Shuffler.seeded(1)))
        .withMessageContainingAll("too long", "runs of up to 3 would work");
  }

  private static List<Integer> zipf(int songs, int artists, double skew) {
    double sum = 0;
    for (int artist = 1; artist <= artists; artist++) {
      sum += Math.pow(artist, -skew);
    }
    List<Integer> all = new ArrayList<>();
    for (int artist = 1; artist <= artists; artist++) {
      int count = (int) Math.round(songs * Math.pow(artist, -skew) / sum);
      all.addAll(Collections.nCopies(count, artist));
    }
    return all;
  }

  private static BigInteger[] integers(long... values) {
    return LongStream.of(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }
}

package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.maths.Tails;
import dev.lehmer.audit.internal.models.SampleHistory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells faults of seeding apart, by how the samples repeat and follow one another. */
final class SeedingFaults {
  private static final double LOG_NO_LUCK = Math.log(1e-9);
  private static final int FEWEST_REPEATS = 3;

  /** Fewer orders could hide a pattern. */
  private static final int FEWEST_ORDERS = 64;

  /** Enough to show a pattern, and few enough to sort in a small heap. */
  private static final int MOST_SAMPLES = 1 << 19;

  private final CauseEvidence evidence;
  private final List<int[]> samples;
  private final int count;

  /** The fingerprints, with each run of equal ones taken once. */
  private final long[] runs;

  private final Multiplicities ofRuns;

  /** How often the values of an array come up. */
  private record Multiplicities(int distinct, int repeated, int most, double chanceOfMatch) {
    static Multiplicities of(long[] values) {
      long[] sorted = values.clone();
      Arrays.sort(sorted);
      int distinct = 0;
      int repeated = 0;
      int most = 0;
      double matches = 0;
      for (int i = 0, times = 0; i < sorted.length; i++) {
        times = i > 0 && sorted[i] == sorted[i - 1] ? times + 1 : 1;
        distinct += times == 1 ? 1 : 0;
        repeated += times == 2 ? 1 : 0;
        most = Math.max(most, times);
        matches += times - 1;
      }
      return new Multiplicities(
          distinct, repeated, most, 2 * matches / sorted.length / sorted.length);
    }
  }

  SeedingFaults(CauseEvidence evidence) {
    this.evidence = evidence;
    samples = evidence.samples;
    SampleHistory history = evidence.history;
    count = Math.min(MOST_SAMPLES, history.fingerprinted());
    runs =
        IntStream.range(0, count)
            .filter(i -> i == 0 || history.fingerprintAt(i) != history.fingerprintAt(i - 1))
            .mapToLong(history::fingerprintAt)
            .toArray();
    ofRuns = Multiplicities.of(runs);
  }

  /** Whether all samples are the same, beyond luck. */
  boolean isConstant() {
    return runs.length == 1 && (count - 1) * Math.log(evidence.model.members()) > Math.log(1e4);
  }

  /** A fault that shows in the order of the samples. */
  Optional<Cause.Named> dependence() {
    if (comesInRuns() && !resemblesTheOneBefore()) {
      return Optional.of(Cause.CLOCK_SEED.named());
    }
    if (comesRoundAgain()) {
      return Optional.of(Cause.REUSED_SEED.named());
    }
    boolean steps = takesTheSameStep(0) || takesTheSameStep(evidence.model.length() - 1);
    return steps && !resemblesTheOneBefore()
        ? Optional.of(Cause.WEAK_GENERATOR.named())
        : Optional.empty();
  }

  /** Few orders that are equally likely, and that look fair if each is taken once. */
  Optional<Cause.Named> smallSeed() {
    // One order that comes again and again is a fallback, not a small seed.
    if (ofRuns.repeated() < FEWEST_REPEATS || ofRuns.distinct() < FEWEST_ORDERS) {
      return Optional.empty();
    }
    double orders = 1 / ofRuns.chanceOfMatch();
    boolean even =
        Tails.poisson(ofRuns.most(), runs.length / orders) + Math.log(orders) > Math.log(1e-4);
    if (!even || 16 * orders > evidence.model.members()) {
      return Optional.empty();
    }
    Set<Long> seen = new HashSet<>();
    List<int[]> different =
        samples.stream().filter(sample -> seen.add(evidence.model.fingerprint(sample))).toList();
    return different.size() >= FEWEST_ORDERS
            && TraitProfile.of(evidence.model, different).distance(evidence.fairProfile())
                < TraitProfile.ALIKE
        ? Optional.of(
            Cause.SMALL_SEED.with(Long.toString(Math.round(Math.log(orders) / Math.log(2)))))
        : Optional.empty();
  }

  // Far more often than the frequencies of the samples explain.
  private boolean comesInRuns() {
    int stays = count - runs.length;
    double byChance = count * Math.max(ofRuns.chanceOfMatch(), 1 / evidence.model.members());
    return runs.length > 1
        && stays >= FEWEST_REPEATS + 4 * byChance
        && (byChance == 0 || Tails.poisson(stays, byChance) < LOG_NO_LUCK);
  }

  // A stretch comes twice that is several times too long for luck.
  private boolean comesRoundAgain() {
    if (ofRuns.distinct() == runs.length || ofRuns.distinct() <= 2) {
      return false;
    }
    int length =
        3
            * (int)
                Math.ceil(
                    (LOG_NO_LUCK - 2 * Math.log(runs.length)) / Math.log(ofRuns.chanceOfMatch()));
    long[] stretches = new long[Math.max(0, runs.length - length + 1)];
    for (int start = 0; start < stretches.length; start++) {
      for (int i = start; i < start + length; i++) {
        stretches[start] = (stretches[start] + runs[i]) * 0x9e3779b97f4a7c15L;
      }
    }
    return Multiplicities.of(stretches).distinct() < stretches.length;
  }

  // One step other than 0 is far more frequent between neighbours than between any two samples.
  private boolean takesTheSameStep(int position) {
    int kinds = evidence.model.items.size();
    int[] next = new int[kinds];
    int[] any = new int[kinds];
    for (int i = 1; i < samples.size(); i++) {
      next[Math.floorMod(samples.get(i)[position] - samples.get(i - 1)[position], kinds)]++;
      any[Math.floorMod(samples.get(i)[position] - anySample()[position], kinds)]++;
    }
    return IntStream.range(1, kinds)
        .anyMatch(
            step ->
                next[step] > 1.5 * any[step]
                    && next[step] - any[step] > 6 * Math.sqrt(next[step] + any[step]));
  }

  // So does a weak shuffle that is run again on its own result, or a listing in order.
  private boolean resemblesTheOneBefore() {
    double excess = 0;
    int changes = 0;
    for (int i = 1; i < samples.size(); i++) {
      int[] sample = samples.get(i);
      if (!Arrays.equals(sample, samples.get(i - 1))) {
        excess += matches(sample, samples.get(i - 1)) - matches(sample, anySample());
        changes++;
      }
    }
    return excess > 1.5 * changes + 4 * Math.sqrt(changes);
  }

  private int[] anySample() {
    return samples.get(evidence.random.nextInt(samples.size()));
  }

  private double matches(int[] sample, int[] other) {
    return Trait.MATCHES.in(Trait.of(sample, other, evidence.model));
  }
}

package dev.lehmer.audit.internal.causes;

import dev.lehmer.ClassicShuffles;
import dev.lehmer.audit.internal.algorithms.GiftExchanges;
import dev.lehmer.audit.internal.algorithms.Samplers;
import dev.lehmer.audit.internal.models.Model;
import dev.lehmer.audit.internal.models.SampleHistory;
import dev.lehmer.audit.internal.samples.AuditKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.jspecify.annotations.Nullable;

/** The samples that a failed audit kept, and the means to draw others to set beside them. */
final class CauseEvidence {
  private static final int MOST_ENTRIES = 1 << 21;
  private static final int FEWEST_DRAWS = 2000;
  private static final int DRAWS_FOR_A_SHARE = 500;
  private static final double NO_LUCK = 1e-6;

  final Model model;
  final SampleHistory history;
  final List<int[]> samples;
  final UniformRandomProvider random = new SplitMix64(0x4341555345L);

  /** How many samples a simulation takes: enough that most of the noise is the evidence's. */
  final int draws;

  private final Supplier<int[]> fair;
  private @Nullable TraitProfile profile;
  private @Nullable TraitProfile fairProfile;

  CauseEvidence(Model model, SampleHistory history) {
    this.model = model;
    this.history = history;
    samples = history.samples();
    draws =
        Math.max(
            1, Math.min(MOST_ENTRIES / model.length(), Math.max(FEWEST_DRAWS, 3 * samples.size())));
    fair =
        simulate(
            switch (model.kind()) {
              case CYCLES -> items -> ClassicShuffles.sattolo(items, random);
              case DERANGEMENTS -> items -> GiftExchanges.rejection(items, random);
              case ARRANGEMENTS, COMBINATIONS, CHOICES ->
                  new Samplers(model.items.size(), random)::fair;
              default -> items -> ClassicShuffles.fisherYates(items, random);
            });
  }

  /** The samples of a draw that works in place on the items in their starting order. */
  Supplier<int[]> simulate(Consumer<int[]> draw) {
    int[] start = Arrays.copyOf(model.items.startingOrder(), model.length());
    return () -> {
      int[] sample = start.clone();
      draw.accept(sample);
      if (model.kind() == AuditKind.COMBINATIONS) {
        Arrays.sort(sample);
      }
      return sample;
    };
  }

  TraitProfile profile() {
    if (profile == null) {
      profile = TraitProfile.of(model, samples);
    }
    return profile;
  }

  TraitProfile fairProfile() {
    if (fairProfile == null) {
      fairProfile = TraitProfile.of(model, fair, draws);
    }
    return fairProfile;
  }

  boolean looksLike(Consumer<int[]> draw) {
    return profile().distance(TraitProfile.of(model, simulate(draw), draws)) < TraitProfile.ALIKE;
  }

  /** Whether all samples have a property, which those of a fair draw would not. */
  boolean always(Predicate<int[]> property) {
    if (!samples.stream().allMatch(property)) {
      return false;
    }
    int trials = Math.min(draws, DRAWS_FOR_A_SHARE);
    double share =
        (Stream.generate(fair).limit(trials).filter(property).count() + 1.0) / (trials + 1);
    // A sample that only repeats the one before is no new evidence.
    long changes =
        IntStream.range(1, samples.size())
            .filter(i -> !Arrays.equals(samples.get(i), samples.get(i - 1)))
            .count();
    return Math.pow(share, (double) changes) < NO_LUCK;
  }

  /** Whether all samples have one value of a trait, which those of a fair draw would not. */
  boolean always(Trait trait, double value) {
    return always(sample -> valueOf(trait, sample) == value);
  }

  boolean isConstant(Trait trait) {
    return always(trait, valueOf(trait, samples.get(0)));
  }

  double most(Trait trait) {
    return samples.stream().mapToDouble(sample -> valueOf(trait, sample)).max().orElseThrow();
  }

  double valueOf(Trait trait, int[] sample) {
    return trait.in(Trait.of(sample, sample, model));
  }
}

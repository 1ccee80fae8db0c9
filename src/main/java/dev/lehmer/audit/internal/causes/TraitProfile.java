package dev.lehmer.audit.internal.causes;

import dev.lehmer.audit.internal.models.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The means and variances of some samples' traits, and of a coarse table of their positions. */
final class TraitProfile {
  /** With about 100 means to compare, chance goes beyond this once in 400 times. */
  static final double ALIKE = 4.2;

  private static final int TRAITS = Trait.values().length;
  private static final int MOST_UNBINNED = 8;
  private static final int BINS = 4;

  private final Model model;
  private final int[] rowStarts;
  private final int columns;
  private final double[] means;
  private final double[] squares;
  private int[] previous;
  private int count;

  private TraitProfile(Model model, int[] previous) {
    this.model = model;
    this.previous = previous;
    int rows = bins(model.length());
    columns = bins(model.items.size());
    rowStarts = new int[model.length()];
    Arrays.setAll(rowStarts, k -> TRAITS + k * rows / rowStarts.length * columns);
    means = new double[TRAITS + rows * columns];
    squares = new double[means.length];
  }

  /** Of at least two samples. */
  static TraitProfile of(Model model, List<int[]> samples) {
    TraitProfile profile = new TraitProfile(model, samples.get(samples.size() - 1));
    samples.forEach(profile::add);
    return profile;
  }

  /** Of so many new samples. */
  static TraitProfile of(Model model, Supplier<int[]> draw, int count) {
    TraitProfile profile = new TraitProfile(model, draw.get());
    while (profile.count < count) {
      profile.add(draw.get());
    }
    return profile;
  }

  private static int bins(int size) {
    return size <= MOST_UNBINNED ? size : BINS;
  }

  // Welford's method, which keeps the variance of a constant at 0.
  private void add(int[] sample) {
    double[] values = Arrays.copyOf(Trait.of(sample, previous, model), means.length);
    int kinds = model.items.size();
    for (int k = 0; k < sample.length; k++) {
      values[rowStarts[k] + sample[k] * columns / kinds]++;
    }
    previous = sample;
    double weight = 1.0 / ++count;
    for (int i = 0; i < values.length; i++) {
      double gap = values[i] - means[i];
      means[i] += gap * weight;
      squares[i] += gap * (values[i] - means[i]);
    }
  }

  double mean(Trait trait) {
    return trait.in(means);
  }

  /** The largest gap between two means, in standard errors. */
  double distance(TraitProfile other) {
    double most = 0;
    for (int i = 0; i < means.length; i++) {
      double gap = Math.abs(means[i] - other.means[i]);
      double variance = Math.max(squares[i] / count, other.squares[i] / other.count);
      most =
          Math.max(most, gap == 0 ? 0 : gap / Math.sqrt(variance / count + variance / other.count));
    }
    return most;
  }
}

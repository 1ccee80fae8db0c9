package dev.lehmer.stats;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Samples;
import java.util.stream.IntStream;

/**
 * Lehmer's own weighted draw, under its audit.
 *
 * @param expect a value of {@code --expect}
 * @param pattern weights between spaces, which repeat up to the size
 */
record WeightedCase(String expect, int size, String pattern) {
  double[] weights() {
    String[] cells = pattern.split(" ", -1);
    return IntStream.range(0, size)
        .mapToDouble(item -> Double.parseDouble(cells[item % cells.length]))
        .toArray();
  }

  Audit audit() {
    return AuditCase.audit(expect, size).withWeights(weights());
  }

  Samples samples(String seed) {
    Shuffler shuffler = Shuffler.seeded(seed);
    double[] weights = weights();
    return switch (expect) {
      case "choices" ->
          Samples.ofChoices(size, shuffler.weightedChoices(weights).iterator()::nextInt);
      case "permutations" -> Samples.ofDraws(size, () -> shuffler.weightedPermutation(weights));
      default -> {
        int k = Integer.parseInt(expect.substring(expect.indexOf(':') + 1));
        yield Samples.ofArrayDraws(size, () -> shuffler.weightedSample(weights, k));
      }
    };
  }

  /** The audit and its weights, as one column of a table. */
  String name() {
    return expect + (pattern.equals("1") ? "" : " by " + pattern);
  }
}

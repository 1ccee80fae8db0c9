package dev.lehmer.stats;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Samples;
import dev.lehmer.audit.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;

/** Gives item 0 the excess that a report says is caught 95% of the time, and counts the catches. */
final class AuditDetection {
  private static final int AUDITS = 500;
  private static final int SAMPLES = 2000;

  /** Fewer catches have a chance below 1e-4 if the report is right. */
  private static final int FEWEST_CATCHES = 455;

  private static final List<WeightedCase> CASES =
      List.of(
          new WeightedCase("choices", 2, "1"),
          new WeightedCase("choices", 6, "1"),
          new WeightedCase("choices", 100, "1"),
          new WeightedCase("choices", 4, "1 9 90 900"),
          new WeightedCase("permutations", 6, "1"),
          new WeightedCase("permutations", 20, "1"));

  private AuditDetection() {}

  static void remake() throws IOException {
    List<String> rows = new ArrayList<>(List.of("audit,size,samples,excess,audits,caught"));
    for (WeightedCase draw : CASES) {
      Audit audit = draw.audit();
      String json = audit.run(draw.samples("detection").withCount(SAMPLES)).toJson();
      String excess = json.replaceAll("(?s).*\"detectableExcess\": ([^,]*),.*", "$1");
      Samples biased = biased(draw, Double.parseDouble(excess)).withCount(SAMPLES);
      long caught =
          Stream.generate(() -> audit.run(biased).verdict())
              .limit(AUDITS)
              .filter(verdict -> verdict == Verdict.FAIL)
              .count();
      rows.add(
          String.join(
              ",", draw.name(), draw.size() + "," + SAMPLES, excess, AUDITS + "," + caught));
      if (caught < FEWEST_CATCHES) {
        throw new IllegalStateException("too few catches: " + rows);
      }
    }
    AuditStats.saveCsv("detection.csv", rows);
  }

  /** Item 0 comes first too often, and the rest follow in uniform order. */
  private static Samples biased(WeightedCase draw, double excess) {
    double[] weights = draw.weights();
    double total = Arrays.stream(weights).sum();
    double chance = weights[0] / total * (1 + excess);
    weights[0] = (total - weights[0]) * chance / (1 - chance);
    Shuffler shuffler = Shuffler.seeded("detection " + draw.name() + " " + draw.size());
    PrimitiveIterator.OfInt firsts = shuffler.weightedChoices(weights).iterator();
    if (draw.expect().equals("choices")) {
      return Samples.ofChoices(draw.size(), firsts::nextInt);
    }
    return Samples.ofArrayShuffle(
        draw.size(),
        order -> {
          int first = firsts.nextInt();
          order[first] = 0;
          order[0] = first;
          shuffler.shuffle(order, 1, order.length);
        });
  }
}

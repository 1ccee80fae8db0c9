package dev.lehmer.audit;

import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.SampleSource;
import java.io.IOException;

/** Lets a benchmark read samples without testing them. */
public final class ParseOnly {
  private ParseOnly() {}

  /** Reads every sample, and sums their first items so that the work cannot be left out. */
  public static long checksum(Samples samples) throws IOException {
    Hypothesis hypothesis = Hypothesis.of(AuditKind.PERMUTATIONS);
    long[] sum = {0};
    try (SampleSource source = samples.open(hypothesis)) {
      samples.forEach(source, hypothesis, images -> sum[0] += images[0]);
    }
    return sum[0];
  }
}

package dev.lehmer.files;

import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.internal.PartSizes;
import java.util.List;
import java.util.stream.IntStream;

/** Notices a split that is legal, but almost surely not meant. */
final class PartWarnings {
  private PartWarnings() {}

  /** Judges a split of {@code n} records. The first outputs are the first input's parts. */
  static void check(long n, double[] weights, List<RecordTarget> outputs, Listener listener) {
    if (weights.length == 1) {
      listener.warn(
          new Warning(
              Warning.Kind.PARTS,
              "a single weight takes all the records; give one for each part, as in 80,20"));
      return;
    }
    long[] sizes = PartSizes.sizes(n, weights);
    List<RecordTarget> empty =
        IntStream.range(0, sizes.length)
            .filter(part -> sizes[part] == 0 && weights[part] > 0)
            .mapToObj(outputs::get)
            .toList();
    if (!empty.isEmpty()) {
      listener.warn(
          new Warning(
              Warning.Kind.PARTS,
              (subject(empty) + " empty, with only " + n + " in all to share out")
                  + "; use fewer parts, or weights that are nearer each other"));
    }
  }

  private static String subject(List<RecordTarget> parts) {
    return switch (parts.size()) {
      case 1 -> parts.get(0) + " is";
      case 2 -> parts.get(0) + " and " + parts.get(1) + " are";
      default -> parts.get(0) + " and " + (parts.size() - 1) + " more parts are";
    };
  }
}

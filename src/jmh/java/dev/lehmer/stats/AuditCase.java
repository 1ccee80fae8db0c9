package dev.lehmer.stats;

import dev.lehmer.Shuffler;
import dev.lehmer.audit.Algorithm;
import dev.lehmer.audit.Audit;
import dev.lehmer.audit.Samples;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** What {@code audit --algorithm A --expect E --size N} runs. */
record AuditCase(Algorithm algorithm, String expect, int size) {
  /** Each known-bad draw, under each audit that it should fail, at two sizes. */
  static List<AuditCase> knownBad() {
    List<AuditCase> cases = new ArrayList<>();
    for (Algorithm algorithm : EnumSet.range(Algorithm.SATTOLO, Algorithm.FEW_SWAPS)) {
      cases.add(new AuditCase(algorithm, "permutations", 6));
      cases.add(new AuditCase(algorithm, "permutations", 52));
    }
    for (Algorithm algorithm :
        List.of(Algorithm.SATTOLO, Algorithm.HAT, Algorithm.REPAIR_BY_SWAP)) {
      cases.add(new AuditCase(algorithm, "derangements", 6));
      cases.add(new AuditCase(algorithm, "derangements", 20));
    }
    for (Algorithm algorithm : EnumSet.range(Algorithm.HALVES_APART, Algorithm.EQUAL_APART)) {
      cases.add(new AuditCase(algorithm, "multiset", 8));
      cases.add(new AuditCase(algorithm, "multiset", 104));
    }
    for (String family : List.of("combinations", "arrangements")) {
      for (Algorithm algorithm : EnumSet.range(Algorithm.RESERVOIR_SLOTS, Algorithm.FIXED_STRIDE)) {
        if (algorithm != Algorithm.RESERVOIR_SLOTS || family.equals("arrangements")) {
          cases.add(new AuditCase(algorithm, family + ":6", 49));
          cases.add(new AuditCase(algorithm, family + ":10", 1_000_000));
        }
      }
    }
    // A 32-bit seed is no flaw for the 720 orders of 6 items.
    cases.remove(new AuditCase(Algorithm.SEED_32_BIT, "permutations", 6));
    return cases;
  }

  Audit audit() {
    return audit(expect, size);
  }

  static Audit audit(String expect, int size) {
    String[] parts = expect.split(":", -1);
    return switch (parts[0]) {
      case "cycles" -> Audit.ofCycles();
      case "derangements" -> Audit.ofDerangements();
      case "choices" -> Audit.ofChoices(size);
      case "multiset" -> Audit.ofMultiset();
      case "arrangements" -> Audit.ofArrangements(size, Integer.parseInt(parts[1]));
      case "combinations" -> Audit.ofCombinations(size, Integer.parseInt(parts[1]));
      default -> Audit.ofPermutations();
    };
  }

  Samples samples(String seed) {
    return algorithm.samples(size, Shuffler.seeded(seed));
  }

  /** The first three columns of a table's row. */
  String columns() {
    return algorithm + "," + expect + "," + size;
  }
}

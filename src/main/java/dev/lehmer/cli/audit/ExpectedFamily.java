package dev.lehmer.cli.audit;

import dev.lehmer.audit.Audit;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.internal.check.Messages;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value of {@code --expect}; {@code drawn} is the K of a family that has one. */
record ExpectedFamily(String name, @Nullable Integer drawn) {
  static final String NAMES =
      "permutations, cycles, derangements, multiset, choices, arrangements:K or combinations:K";

  private static final Pattern FORM =
      Pattern.compile(
          "permutations|cycles|derangements|multiset|choices|(arrangements|combinations):(\\d{1,9})");

  static ExpectedFamily parse(String text) {
    Matcher form = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!form.matches()) {
      throw new UsageException("--expect must be " + NAMES + ", but was " + Messages.quote(text));
    }
    return form.group(1) == null
        ? new ExpectedFamily(form.group(), null)
        : new ExpectedFamily(form.group(1), Integer.valueOf(form.group(2)));
  }

  boolean isSelection() {
    return drawn != null || name.equals("choices");
  }

  boolean takesWeights() {
    return Set.of("choices", "permutations", "arrangements").contains(name);
  }

  Audit audit(@Nullable Integer size) {
    if (!isSelection()) {
      return switch (name) {
        case "cycles" -> Audit.ofCycles();
        case "derangements" -> Audit.ofDerangements();
        case "multiset" -> Audit.ofMultiset();
        default -> Audit.ofPermutations();
      };
    }
    if (size == null) {
      throw new UsageException(
          "--expect " + name + (drawn == null ? "" : ":" + drawn) + " needs --size N or --items");
    }
    if (drawn == null) {
      return Audit.ofChoices(size);
    }
    return name.equals("arrangements")
        ? Audit.ofArrangements(size, drawn)
        : Audit.ofCombinations(size, drawn);
  }
}

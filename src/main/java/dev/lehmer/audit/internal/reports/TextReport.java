package dev.lehmer.audit.internal.reports;

import dev.lehmer.audit.internal.outcomes.Outcome;
import dev.lehmer.audit.internal.samples.AuditKind;
import dev.lehmer.audit.internal.samples.Hypothesis;
import dev.lehmer.audit.internal.samples.TextReading;
import dev.lehmer.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A report in plain words. The other formats take their sentences from here. */
public final class TextReport {

  private TextReport() {}

  public static String of(Findings findings) {
    StringBuilder text = new StringBuilder(headline(findings) + ": " + summary(findings) + "\n");
    findings.likelyCause().ifPresent(cause -> text.append("Likely cause: " + cause + ".\n"));
    notes(findings).forEach(note -> text.append(note).append('\n'));
    if (findings.failed()) {
      text.append('\n');
      findings
          .testsByFinding()
          .forEach((finding, tests) -> text.append("- " + tests + ": " + finding + "\n"));
    }
    if (findings.failed() || findings.passed()) {
      text.append('\n').append(row("test", "statistic", "df", "p-value"));
      for (Outcome outcome : findings.outcomes()) {
        String p = Phrases.pValue(outcome.logP()) + (findings.isFailure(outcome) ? "  FAILED" : "");
        text.append(row(outcome.check().id(), statistic(outcome), degrees(outcome), p));
      }
    }
    return text.toString();
  }

  /** The name of the verdict's constant. */
  static String verdict(Findings findings) {
    return findings.failed() ? "FAIL" : findings.passed() ? "PASS" : "NOT_ENOUGH_SAMPLES";
  }

  static String headline(Findings findings) {
    if (findings.failed()) {
      return findings.isComparison() ? "DIFFERENT" : "BIASED";
    }
    return findings.passed() ? "PASS" : "NO VERDICT";
  }

  static String summary(Findings findings) {
    String samples = samples(findings.subject());
    String expected = expected(findings.subject().hypothesis());
    String evidence =
        " (p = "
            + Phrases.pValue(findings.logP())
            + " over "
            + Phrases.count(findings.outcomes().size(), "test")
            + ", level "
            + Phrases.digits(findings.level(), 6)
            + ")"
            + (findings.conditions().isEmpty() ? "" : ", but only if ")
            + String.join(" and ", findings.conditions())
            + ".";
    boolean comparison = findings.isComparison();
    if (findings.passed()) {
      return samples + (comparison ? " show no difference" : " look like " + expected) + evidence;
    }
    if (findings.failed()) {
      return samples
          + (comparison ? " come from different shuffles" : " cannot pass for " + expected)
          + evidence;
    }
    return "not enough samples, about "
        + findings.subject().samplesNeeded()
        + " needed"
        + (comparison ? " of each shuffle" : "")
        + "; got "
        + samples
        + ".";
  }

  /** Such as "5,000 samples of 6 from 49 items". */
  private static String samples(Findings.Subject subject) {
    String counts =
        subject.samples().stream()
            .map(count -> Phrases.count((double) count))
            .collect(Collectors.joining(" and "));
    String plural = subject.samples().equals(List.of(1L)) ? "" : "s";
    String items = Phrases.count(subject.size(), "item");
    if (subject.hypothesis().kind() == AuditKind.CHOICES) {
      return counts + " draw" + plural + " from " + items;
    }
    int drawn = subject.hypothesis().drawn();
    String some = drawn > 0 ? Phrases.count(drawn) + " from " : "";
    return counts + " sample" + plural + " of " + some + items;
  }

  private static String expected(Hypothesis hypothesis) {
    String family =
        switch (hypothesis.kind()) {
          case CYCLES -> "single cycles";
          case MULTISET -> "orders of a multiset";
          case CHOICES -> "independent choices";
          default -> Phrases.hyphenated(hypothesis.kind().name());
        };
    return hypothesis.isWeighted() ? family + " with these weights" : "uniform " + family;
  }

  /** The sentences between the verdict, or its cause, and the findings. */
  static List<String> notes(Findings findings) {
    List<String> notes = new ArrayList<>();
    if (findings.passed()) {
      notes.add(DetectableBias.describe(findings));
    }
    Optional<String> fact = findings.plainestFact();
    String lead =
        findings.isComparison() ? "What differs: " : "The cause is unknown. What was seen: ";
    fact.ifPresent(seen -> notes.add(lead + seen + "."));
    findings.diagnosis().remarks().stream()
        .filter(remark -> !fact.equals(Optional.of(remark)))
        .forEach(remark -> notes.add(Phrases.capitalized(remark) + "."));
    for (TextReading text : findings.subject().texts()) {
      String leftOut =
          text.leftOut().isEmpty() ? "" : "; left out: " + String.join(", ", text.leftOut());
      notes.add("Read as " + text.items() + leftOut + ".");
      notes.add(lines(text));
      text.warnings().forEach(warning -> notes.add("Note: " + warning + "."));
    }
    if (findings.isOrderGuessed()) {
      notes.add(guessedOrder(findings.subject().hypothesis()));
    }
    return notes;
  }

  private static String guessedOrder(Hypothesis hypothesis) {
    if (hypothesis.isWeighted()) {
      return "The weights were given to the items in sorted order; --items sets another.";
    }
    if (hypothesis.kind() == AuditKind.CHOICES) {
      return "The items were taken in sorted order. Naming a cause needs the order that your code has them in; give it with --items.";
    }
    return "The starting order was guessed to be the sorted one; give it with --items. A wrong guess"
        + " cannot cause a false alarm, but it hides the cause and blunts the tests of "
        + (hypothesis.kind().isSelection()
            ? "ends, gaps and regions."
            : "regions, neighbours, patterns, fixed points, cycles and inversions.");
  }

  private static String lines(TextReading text) {
    return text.lines().entrySet().stream()
        .filter(kind -> kind.getValue() > 0)
        .map(kind -> kind.getKey().phrase(kind.getValue()))
        .collect(Collectors.joining(", ", "Lines: ", "."));
  }

  static String statistic(Outcome outcome) {
    return String.format(
        Locale.ROOT, outcome.degrees() == 0 ? "%,.0f" : "%,.1f", outcome.statistic());
  }

  static String degrees(Outcome outcome) {
    return outcome.degrees() == 0 ? "-" : Phrases.count((double) outcome.degrees());
  }

  private static String row(String name, String statistic, String degrees, String p) {
    return String.format(Locale.ROOT, "%-19s  %14s  %7s  %s", name, statistic, degrees, p) + "\n";
  }
}
